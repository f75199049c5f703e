ThisBuild / scalaVersion := "2.10.6"
sbtPlugin := true

lazy val recipe = project.settings(
  libraryDependencies += "com.adobe.platform.ml" %% "authoring-sdk" % "2.0.0" classifier "jar-with-dependencies"
)
