import java.util.Arrays;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

public class Job {
    enum Key {
        ORG("orgId");

        final String key;

        Key(String key) {
            this.key = key;
        }

        static boolean areAllIn(Map<String, String> settings) {
            return Arrays.stream(values()).allMatch(it -> settings.containsKey(it.key));
        }
    }

    public static void run(SparkSession spark) {
        System.out.println(Key.areAllIn(Map.of("orgId", "org")));
        spark.read().format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", "visits").load();
    }
}
