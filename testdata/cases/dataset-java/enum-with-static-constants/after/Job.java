import java.util.logging.Logger;
import org.apache.spark.sql.SparkSession;

public class Job {
    enum Task {
        TRAINING,
        SCORING;

        static final String FORMAT = "com.adobe.platform.query";

        static Task parse(String name) {
            return valueOf(name.toUpperCase());
        }
    }

    enum Login {
        INSTANCE;

        static final Logger LOG = Logger.getLogger(Login.class.getName());

        final String key = "ims-org";
    }

    public static void run(SparkSession spark) {
        System.out.println(Task.parse("scoring"));
        spark.read().format(Task.FORMAT).option(Login.INSTANCE.key, "org").option("mode", "interactive").option("dataset-id", "visits").load();
    }
}
