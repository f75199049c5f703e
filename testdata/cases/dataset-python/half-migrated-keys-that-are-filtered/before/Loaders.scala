import org.apache.spark.sql.SparkSession

object Loaders {
  def oldKeys(spark: SparkSession, settings: Map[String, String]) =
    spark.read.format("com.adobe.platform.query").options(settings.filterKeys(Set("orgId"))).load()
}
