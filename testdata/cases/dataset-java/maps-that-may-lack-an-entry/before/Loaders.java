import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.SparkSession;

class Loaders {
    static void withoutBlanks(SparkSession spark, String sandbox) {
        Map<String, String> options = new HashMap<>();
        options.put("orgId", "org");
        options.put("sandboxName", sandbox);
        options.entrySet().removeIf(entry -> entry.getValue().isEmpty());
        spark.read().format("com.adobe.platform.dataset").options(options).load("visits");
    }

    static void withoutNulls(SparkSession spark, String sandbox) {
        Map<String, String> options = new HashMap<>();
        options.put("orgId", "org");
        options.put("sandboxName", sandbox);
        options.values().removeIf(Objects::isNull);
        spark.read().format("com.adobe.platform.dataset").options(options).load("visits");
    }

    static void logged(SparkSession spark, String sandbox) {
        Map<String, String> options = optionsFor(sandbox);
        System.out.println(options);
        spark.read().format("com.adobe.platform.dataset").options(options).load("visits");
    }

    static Map<String, String> optionsFor(String sandbox) {
        Map<String, String> options = new HashMap<>();
        options.put("orgId", "org");
        if (sandbox == null) {
            return options;
        }
        options.put("sandboxName", sandbox);
        return options;
    }
}
