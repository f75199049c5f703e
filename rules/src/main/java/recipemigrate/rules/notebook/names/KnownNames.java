package recipemigrate.rules.notebook.names;

import java.util.Set;
import recipemigrate.rules.notebook.cells.Code;

/** Names that libraries define. */
public final class KnownNames {
    /** Python's built-ins that libraries and notebooks tend to hide. */
    static final Set<String> BUILTINS = Code.words("""
            abs all any ascii bin bool bytes chr compile complex dict dir display divmod enumerate filter float format
            hash hex id input int iter len list map max min next object oct open ord pow print range repr reversed round
            set slice sorted str sum tuple type vars zip""");

    /** Attributes of a pandas frame that a Spark frame lacks. */
    static final Set<String> PANDAS_ONLY = Code.words("""
            apply astype boxplot hist iloc index info iterrows itertuples loc merge pivot_table plot reset_index
            set_index shape sort_index sort_values to_csv to_dict to_numpy value_counts values""");

    /** Spark 2.4's SQL functions, in Scala and in Python. */
    public static final Set<String> SQL_FUNCTIONS = Code.words("""
            abs acos add_months approxCountDistinct approx_count_distinct array array_contains array_distinct
            array_except array_intersect array_join array_max array_min array_position array_remove array_repeat
            array_sort array_union arrays_overlap arrays_zip asc asc_nulls_first asc_nulls_last ascii asin atan atan2 avg
            base64 bin bitwiseNOT broadcast bround callUDF cbrt ceil coalesce col collect_list collect_set column concat
            concat_ws conv corr cos cosh count countDistinct covar_pop covar_samp crc32 create_map cume_dist current_date
            current_timestamp date_add date_format date_sub date_trunc datediff dayofmonth dayofweek dayofyear decode
            degrees dense_rank desc desc_nulls_first desc_nulls_last element_at encode exp explode explode_outer expm1
            expr factorial first flatten floor format_number format_string from_json from_unixtime from_utc_timestamp
            get_json_object greatest grouping grouping_id hash hex hour hypot initcap input_file_name instr isnan isnull
            json_tuple kurtosis lag last last_day lead least length levenshtein lit locate log log10 log1p log2 lower lpad
            ltrim map_concat map_from_arrays map_from_entries map_keys map_values max md5 mean min minute
            monotonicallyIncreasingId monotonically_increasing_id month months_between nanvl negate next_day not ntile
            pandas_udf percent_rank pmod posexplode posexplode_outer pow quarter radians rand randn rank regexp_extract
            regexp_replace repeat reverse rint round row_number rpad rtrim schema_of_json second sequence sha1 sha2
            shiftLeft shiftRight shiftRightUnsigned shuffle signum sin sinh size skewness slice sort_array soundex
            spark_partition_id split sqrt stddev stddev_pop stddev_samp struct substring substring_index sum sumDistinct
            tan tanh toDegrees toRadians to_date to_json to_timestamp to_utc_timestamp translate trim trunc typedLit udf
            unbase64 unhex unix_timestamp upper var_pop var_samp variance weekofyear when window year""");

    private static final Set<String> MATH = Code.words("""
            acos asin atan atan2 ceil cos cosh degrees e exp expm1 factorial floor hypot isnan log log10 log1p log2 pi pow
            radians sin sinh sqrt tan tanh trunc""");

    private static final Set<String> NUMPY = Code.words("""
            abs all any array average broadcast cbrt ceil cos cosh degrees e exp expm1 floor hypot isnan log log10 log1p
            log2 max mean median min pi radians rand randn random repeat rint round shape shuffle sin sinh size sort split
            sqrt std sum tan tanh trunc var where""");

    private KnownNames() {}

    /** The names that matter among those that a wildcard import of a module brings. */
    static Set<String> exportedBy(String module) {
        return switch (module) {
            case "pyspark.sql.functions", "org.apache.spark.sql.functions" -> SQL_FUNCTIONS;
            case "math" -> MATH;
            case "numpy", "pylab", "matplotlib.pylab", "scipy" -> NUMPY;
            default -> Set.of();
        };
    }
}
