import org.apache.spark.sql.SparkSession

object Job {
  def run(spark: SparkSession): Unit = {
    var format = "com.adobe.platform.dataset"
    @transient lazy val frame = spark.read.format(format).option("orgId", "org").load("visits")
    format = "com.example.warehouse"
    frame.count()
    spark.read.format("com.adobe.platform.dataset").option("orgId", "org").load("orders")
  }
}
