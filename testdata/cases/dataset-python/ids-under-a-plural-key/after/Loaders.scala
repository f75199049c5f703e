import org.apache.spark.sql.SparkSession

object Loaders {
  def several(spark: SparkSession, settings: Map[String, String]) =
    spark.read.format("com.adobe.platform.dataset").load(settings("input.ids"))
}
