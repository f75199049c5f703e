import org.apache.spark.sql.SparkSession;

class Loader {
    static void load(SparkSession spark) {
        spark.read().format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", "visits").load();
    }
}
