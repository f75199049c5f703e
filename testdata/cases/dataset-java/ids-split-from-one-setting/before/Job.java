import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

public class Job {
    public static void run(SparkSession spark) {
        String wanted = "visits,orders";
        for (String id : Arrays.asList(wanted.split(","))) {
            spark.read().format("com.adobe.platform.dataset").option("orgId", "org").load(id);
        }
        Stream.of(wanted.split(","))
                .forEach(id -> spark.read().format("com.adobe.platform.dataset").option("orgId", "org").load(id));
    }
}
