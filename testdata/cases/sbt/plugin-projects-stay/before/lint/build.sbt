enablePlugins(SbtPlugin)
crossScalaVersions := Seq("2.10.7", "2.12.8")
