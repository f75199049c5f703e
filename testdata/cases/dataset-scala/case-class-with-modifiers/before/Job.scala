import org.apache.spark.sql.SparkSession
import scala.runtime.ScalaRunTime

final case class Shown(id: String, options: Map[String, String])

@SerialVersionUID(1L)
sealed case class Copied(id: String, options: Map[String, String])

object Job {
  def run(spark: SparkSession): Unit = {
    val shown = Shown("visits", Map("orgId" -> "org"))
    println(ScalaRunTime.stringOf(shown))
    spark.read.format("com.adobe.platform.dataset").options(shown.options).load(shown.id)

    val whole = Copied("orders", Map("orgId" -> "org"))
    read(spark, whole)
    read(spark, whole.copy(options = Map("orgId" -> "org", "batchId" -> "first")))
  }

  def read(spark: SparkSession, source: Copied): Unit =
    spark.read.format("com.adobe.platform.dataset").options(source.options).load(source.id)
}
