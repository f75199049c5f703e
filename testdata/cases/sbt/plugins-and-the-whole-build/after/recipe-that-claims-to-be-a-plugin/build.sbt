sbtPlugin := true
scalaVersion := "2.11.12"
libraryDependencies += "com.adobe.platform.ml" %% "authoring-sdk" % "2.0.0" classifier "jar-with-dependencies"
