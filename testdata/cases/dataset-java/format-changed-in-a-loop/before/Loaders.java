import org.apache.spark.sql.SparkSession;

class Loaders {
    static void both(SparkSession spark) {
        int round = 0;
        for (String source = "com.adobe.platform.dataset"; round < 2; round++) {
            spark.read().format(source).option("orgId", "org").load("visits");
            source = "parquet";
        }
    }

    static void untilDone(SparkSession spark) {
        String source = "parquet";
        do {
            spark.read().format(source).option("orgId", "org").load("visits");
        } while (!source.equals(source = "com.adobe.platform.dataset"));
    }
}
