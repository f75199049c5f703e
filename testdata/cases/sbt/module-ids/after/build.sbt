scalaVersion := "2.11.12"

val sparkVersion = "2.4.3"

libraryDependencies ++= Seq(
  ModuleID("com.adobe.platform.ml", "authoring-sdk_2.11", "2.0.0").classifier("jar-with-dependencies"),
  ModuleID("org.apache.spark", "spark-sql", sparkVersion).cross(CrossVersion.binary) % Provided,
  sbt.ModuleID(name = "spark-mllib_2.11", revision = "2.4.3", organization = "org.apache.spark"),
  ("org.apache.spark" %% "spark-hive" % "2.4.3").withRevision("2.4.3"),
  ModuleID("org.example", "spark-helpers", "2.1.0")
)
