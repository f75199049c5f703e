import java.util.Arrays;
import java.util.EnumSet;
import org.apache.spark.sql.SparkSession;

public class Job {
    enum Required {
        ORG("orgId");

        final String key;

        Required(String key) {
            this.key = key;
        }
    }

    enum Secret {
        USER("userToken");

        private final String key;

        Secret(String name) {
            key = name;
        }

        String key() {
            return key;
        }
    }

    public static void run(SparkSession spark) {
        Arrays.stream(Required.values()).forEach(it -> System.out.println(it.key));
        EnumSet.allOf(Secret.class).forEach(it -> System.out.println(it.key()));
        spark.read()
                .format("com.adobe.platform.query")
                .option("ims-org", "org")
                .option("user-token", "user")
                .option("mode", "interactive")
                .option("dataset-id", "visits")
                .load();
    }
}
