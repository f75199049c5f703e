import org.apache.spark.sql.SparkSession
import scala.runtime.ScalaRunTime

case class Source(id: String, options: Map[String, String])

object Job {
  def run(spark: SparkSession): Unit = {
    val source = Source("visits", Map("orgId" -> "org"))
    println(ScalaRunTime.stringOf(source))
    spark.read.format("com.adobe.platform.dataset").options(source.options).load(source.id)
  }
}
