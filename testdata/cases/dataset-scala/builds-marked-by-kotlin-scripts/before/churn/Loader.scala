import org.apache.spark.sql.SparkSession

class Loader(spark: SparkSession) {
  val reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")

  def visits = reader.load("visits")
}
