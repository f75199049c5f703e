import org.apache.spark.sql.SparkSession
import scala.collection.mutable

object Job {
  def run(spark: SparkSession): Unit = {
    signedIn(spark)
    oneBatch(spark)
  }

  def signedIn(spark: SparkSession) = {
    val options = mutable.Map("orgId" -> "org")
    options += ("userToken" -> "user") += ("serviceToken" -> "service")
    spark.read.format("com.adobe.platform.dataset").options(options).load("visits")
  }

  def oneBatch(spark: SparkSession) = {
    val options = mutable.Map("orgId" -> "org")
    options.+=("userToken" -> "user").+=("batchId" -> "b7")
    spark.read.format("com.adobe.platform.dataset").options(options).load("visits")
  }
}
