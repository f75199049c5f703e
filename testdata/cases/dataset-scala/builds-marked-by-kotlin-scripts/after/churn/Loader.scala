import org.apache.spark.sql.SparkSession

class Loader(spark: SparkSession) {
  val reader = spark.read.format("com.adobe.platform.query").option("ims-org", "org")

  def visits = reader.option("mode", "interactive").option("dataset-id", "visits").load()
}
