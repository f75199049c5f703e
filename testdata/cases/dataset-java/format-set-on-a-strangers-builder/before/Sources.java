import org.apache.spark.sql.DataFrameReader;

public class Sources {
    public static void usePlatform(DataFrameReader reader) {
        reader.format("com.adobe.platform.dataset");
    }

    public static void describe() {
        System.out.format("source: %s%n", "com.adobe.platform.dataset");
    }
}
