val scala210 = "2.10.6"
val sparkVersion = "2.4.3"

lazy val recipe = project.settings(
  scalaVersion := "2.11.12",
  libraryDependencies += "com.adobe.platform.ml" %% "authoring-sdk" % "2.0.0" classifier "jar-with-dependencies",
  libraryDependencies += "org.apache.spark" %% "spark-sql" % sparkVersion
)

lazy val deploy = project.dependsOn(schemas).settings(
  sbtPlugin := true,
  scalaVersion := scala210,
  libraryDependencies += "org.json4s" % "json4s-native_2.10" % "3.5.0"
)

lazy val schemas = project.settings(
  scalaVersion := "2.10.6",
  libraryDependencies += "org.apache.spark" %% "spark-catalyst" % "2.1.0"
)

lazy val lint = project
