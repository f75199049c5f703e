lazy val common = Seq(scalaVersion := "2.10.6")

lazy val recipe = project.settings(
  common,
  libraryDependencies += "com.adobe.platform.ml" %% "authoring-sdk" % "2.0.0" classifier "jar-with-dependencies"
)

lazy val deploy = project.settings(common, sbtPlugin := true)
