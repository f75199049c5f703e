import org.apache.spark.sql.SparkSession

case class Mapped(id: String, format: String)
case class Yielded(id: String, format: String)
case class Copied(id: String, format: String)

object Job {
  val ForMap = "com.adobe.platform.dataset"
  val ForYield = "com.adobe.platform.dataset"
  val ForCopy = "com.adobe.platform.dataset"

  def run(spark: SparkSession): Unit = {
    import spark.implicits._
    val ids = Seq("visits", "orders")
    ids.map(id => Mapped(id, ForMap)).toDF.show(false)
    val rows = for (id <- ids) yield Yielded(id, ForYield)
    rows.toList.toDF.show(false)
    (Copied("visits", ForCopy).copy(id = "orders") :: Nil).toDF.show(false)

    spark.read.format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", "visits").load()
    spark.read.format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", "visits").load()
    spark.read.format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", "visits").load()
  }
}
