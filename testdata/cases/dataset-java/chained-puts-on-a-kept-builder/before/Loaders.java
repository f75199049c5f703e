import com.google.common.collect.ImmutableMap;
import org.apache.spark.sql.SparkSession;

class Loaders {
    static void signedIn(SparkSession spark) {
        ImmutableMap.Builder<String, String> options = ImmutableMap.builder();
        options.put("orgId", "org").put("userToken", "user").put("serviceToken", "service");
        spark.read().format("com.adobe.platform.dataset").options(options.build()).load("visits");
    }

    static void oneBatch(SparkSession spark) {
        ImmutableMap.Builder<String, String> options = ImmutableMap.builder();
        options.put("orgId", "org").put("batchId", "b7");
        spark.read().format("com.adobe.platform.dataset").options(options.build()).load("visits");
    }
}
