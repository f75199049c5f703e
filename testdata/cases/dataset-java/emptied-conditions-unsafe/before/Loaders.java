import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.SparkSession;

class Loaders {
    static void ifGiven(SparkSession spark, String batch, String sandbox) {
        DataFrameReader reader = spark.read().format("com.adobe.platform.dataset").option("orgId", "org");
        if (batch != null && !batch.isEmpty()) {
            reader = reader.option("batchId", batch);
        }
        if (sandbox != null) reader.option("sandboxId", sandbox);
        reader.load("visits");
    }

    static void orElse(SparkSession spark, String batch) {
        DataFrameReader reader = spark.read().format("com.adobe.platform.dataset").option("orgId", "org");
        if (batch == null) {
            System.out.println("all batches");
        } else if (!batch.isEmpty()) {
            reader.option("batchId", batch);
        }
        reader.load("visits");
    }
}
