scalaVersion := "2.11.12"

val sparkVersion = "2.1.0"

libraryDependencies ++= Seq(
  ModuleID("com.adobe.platform.ml", "authoring-sdk_2.11", "0.21.5"),
  ModuleID("org.apache.spark", "spark-sql", sparkVersion).cross(CrossVersion.binary) % Provided,
  sbt.ModuleID(name = "spark-mllib_2.10", revision = "2.2.0", organization = "org.apache.spark"),
  ("org.apache.spark" %% "spark-hive" % "2.4.3").withRevision("2.0.2"),
  ModuleID("org.example", "spark-helpers", sparkVersion)
)
