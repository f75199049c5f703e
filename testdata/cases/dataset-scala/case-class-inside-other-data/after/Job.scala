import org.apache.spark.sql.SparkSession
import scala.runtime.ScalaRunTime
import scala.util.Try

case class Audited(id: String, options: Map[String, String])
case class Nested(id: String, options: Map[String, String])
case class Manifest(run: String, source: Nested)

case class Login(org: String) {
  private val options = Map("ims-org" -> org)
  def read(spark: SparkSession) = spark.read.format("com.adobe.platform.query").options(options).option("mode", "interactive").option("dataset-id", "clicks").load()
}

object Job {
  def audit(spark: SparkSession): Unit = {
    import spark.implicits._
    val audited = Audited("visits", Map("orgId" -> "org"))
    Seq(audited).toDF().write.json("audit")
    spark.read.format("com.adobe.platform.query").option("ims-org", audited.options("orgId")).option("mode", "interactive").option("dataset-id", audited.id).load()
  }

  def run(spark: SparkSession): Unit = {
    val nested = Nested("orders", Map("orgId" -> "org"))
    println(ScalaRunTime.stringOf(Manifest("first", nested)))
    spark.read.format("com.adobe.platform.query").option("ims-org", nested.options("orgId")).option("mode", "interactive").option("dataset-id", nested.id).load()

    Try(Login("org")).foreach(_.read(spark))
  }
}
