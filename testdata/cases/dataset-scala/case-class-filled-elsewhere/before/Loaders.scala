import org.apache.spark.sql.SparkSession
import pureconfig.ConfigSource
import pureconfig.generic.auto._

case class Configured(id: String, format: String = "com.adobe.platform.dataset")
case class Input(id: String)

object Loaders {
  def read(spark: SparkSession, source: Configured) = spark.read.format(source.format).load(source.id)

  def configured(spark: SparkSession) =
    read(spark, Configured("visits")).union(read(spark, ConfigSource.default.loadOrThrow[Configured]))

  def copied(spark: SparkSession) = {
    val both = Input("visits").copy(id = "visits,orders")
    spark.read.format("com.adobe.platform.dataset").load(both.id)
  }
}
