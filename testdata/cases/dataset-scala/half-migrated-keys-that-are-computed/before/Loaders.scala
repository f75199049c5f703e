import org.apache.spark.sql.{DataFrame, SparkSession}

class Loaders(spark: SparkSession, settings: Map[String, String]) {
  private val Keys = Seq("orgId", "userToken")

  def mapped(): DataFrame = {
    val options = Keys.map(key => key -> settings(key)).toMap
    spark.read.format("com.adobe.platform.query").options(options).option("dataset-id", "visits").load()
  }

  def zipped(values: Seq[String]): DataFrame =
    spark.read.format("com.adobe.platform.query").options(Keys.zip(values).toMap).option("dataset-id", "visits").load()

  def folded(): DataFrame = {
    val start = spark.read.format("com.adobe.platform.query").option("dataset-id", "visits")
    Keys.foldLeft(start)((reader, key) => reader.option(key, settings(key))).load()
  }
}
