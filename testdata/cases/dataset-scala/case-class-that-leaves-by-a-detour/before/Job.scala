import org.apache.spark.sql.SparkSession

case class Renamed(id: String, first: Map[String, String]) {
  def withId(other: String) = copy(id = other)
}
case class Spread(id: String, second: Map[String, String])
case class Sorted(id: String, third: Map[String, String])

object Job {
  def show(spark: SparkSession, rows: Spread*): Unit = {
    import spark.implicits._
    rows.toDF().show(false)
  }

  def run(spark: SparkSession): Unit = {
    import spark.implicits._
    val renamed = Renamed("visits", Map("orgId" -> "org"))
    Seq(renamed.withId("orders")).toDF().show(false)
    spark.read.format("com.adobe.platform.dataset").options(renamed.first).load("visits")

    val spread = Spread("visits", Map("orgId" -> "org"))
    show(spark, spread)
    spark.read.format("com.adobe.platform.dataset").options(spread.second).load("visits")

    val sorted = Sorted("visits", Map("orgId" -> "org"))
    Seq(sorted).sortWith(_.id < _.id).zipWithIndex.toDF().show(false)
    spark.read.format("com.adobe.platform.dataset").options(sorted.third).load("visits")
  }
}
