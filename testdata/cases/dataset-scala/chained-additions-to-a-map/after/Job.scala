import org.apache.spark.sql.SparkSession
import scala.collection.mutable

object Job {
  def run(spark: SparkSession): Unit = {
    signedIn(spark)
    oneBatch(spark)
  }

  def signedIn(spark: SparkSession) = {
    val options = mutable.Map("ims-org" -> "org")
    options += ("user-token" -> "user") += ("service-token" -> "service")
    spark.read.format("com.adobe.platform.query").options(options).option("mode", "interactive").option("dataset-id", "visits").load()
  }

  def oneBatch(spark: SparkSession) = {
    val options = mutable.Map("orgId" -> "org")
    options.+=("userToken" -> "user").+=("batchId" -> "b7")
    spark.read.format("com.adobe.platform.dataset").options(options).load("visits")
  }
}
