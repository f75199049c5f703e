import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

public class Job {
    public static void run(SparkSession spark) {
        String wanted = "visits,orders";
        for (String id : Arrays.asList(wanted.split(","))) {
            spark.read().format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", id).load();
        }
        Stream.of(wanted.split(","))
                .forEach(id -> spark.read().format("com.adobe.platform.query").option("ims-org", "org").option("mode", "interactive").option("dataset-id", id).load());
    }
}
