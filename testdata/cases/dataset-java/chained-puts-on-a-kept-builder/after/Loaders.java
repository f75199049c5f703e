import com.google.common.collect.ImmutableMap;
import org.apache.spark.sql.SparkSession;

class Loaders {
    static void signedIn(SparkSession spark) {
        ImmutableMap.Builder<String, String> options = ImmutableMap.builder();
        options.put("ims-org", "org").put("user-token", "user").put("service-token", "service");
        spark.read().format("com.adobe.platform.query").options(options.build()).option("mode", "interactive").option("dataset-id", "visits").load();
    }

    static void oneBatch(SparkSession spark) {
        ImmutableMap.Builder<String, String> options = ImmutableMap.builder();
        options.put("orgId", "org").put("batchId", "b7");
        spark.read().format("com.adobe.platform.dataset").options(options.build()).load("visits");
    }
}
