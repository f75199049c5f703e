import org.apache.spark.sql.{DataFrame, SparkSession}
import scala.util.Try

object Loaders {
  def each(spark: SparkSession, wanted: Seq[String]): Seq[DataFrame] = {
    val reader = spark.read.format("com.adobe.platform.query").option("ims-org", "org")
    wanted.map(reader.load)
  }

  def finished(spark: SparkSession): Try[DataFrame] =
    Try(spark.read.format("com.adobe.platform.query").option("ims-org", "org").option("dataset-id", "visits").load)
}
