package recipemigrate.rules.dataset.skim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recipemigrate.rewriter.engine.workspace.Snapshot;
import recipemigrate.rewriter.files.Inventory;
import recipemigrate.rules.cases.Case;
import recipemigrate.rules.cases.CaseOptions;
import recipemigrate.rules.cases.Tree;

/** Wherever the tokens are taken as proof that nothing is deprecated, the survey must agree. */
class CleanProjectTest {
    private static final CaseOptions SURVEYED_RULES =
            CaseOptions.parse("--check --select dataset-access,dataset-api,dataset-import");

    private static final String SCALA = """
            import com.adobe.platform.query.QSOption
            class Job(spark: SparkSession, id: String) {
              val reader = spark.read.format("com.adobe.platform.query").option(QSOption.imsOrg, "org")
              %s
            }
            """;
    private static final String JAVA = """
            import com.adobe.platform.query.QSOption;
            class Job {
              void run(SparkSession spark, String id) {
                DataFrameReader reader = spark.read().format("com.adobe.platform.query").option(QSOption.imsOrg(), "org");
                %s
              }
            }
            """;
    private static final String PYTHON = """
            qs = spark._jvm.com.adobe.platform.query.QSOption
            reader = spark.read.format("com.adobe.platform.query").option(qs.imsOrg(), "org")
            %s
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scala-recipe", "java-recipe", "pyspark-recipe"})
    void anExampleIsProvenOnceItIsMigrated(String name) throws IOException {
        Tree.read(Case.ROOT.resolveSibling(name)).write(folder);
        assertThat(isProven()).isFalse();
        CaseOptions.parse("").migrate(folder);
        assertThat(isProven()).isTrue();
    }

    @Test
    void noHalfMigratedCaseIsProvenInWhichTheSurveyFindsSomething() throws IOException {
        List<String> missed = new ArrayList<>();
        int proven = 0;
        for (Case example : Case.matching("dataset-")) {
            for (Tree tree : HalfMigrations.of(example)) {
                Tree.delete(folder);
                tree.write(folder);
                if (isProven()) {
                    proven++;
                    survey().forEach(finding -> missed.add(example + ": " + finding));
                }
            }
        }
        assertThat(missed).isEmpty();
        assertThat(proven).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reader.load(id)",
                "reader load id",
                "reader.load { id }",
                "reader.`load`(id)",
                "reader.option(\"path\", id).load()",
                "reader.option(\"USERTOKEN\", id).load()",
                "reader.option(\"user\" + \"Token\", id).load()",
                "reader.option(key = \"userToken\", value = id).load()",
                "reader.option(QSOption.orgId, id).load()",
                "reader.options(Map(\"userToken\" -> id)).load()",
                "val rows = s\"${reader.load(id).count} rows\"",
                "val quote = '\"'; reader.load(id); val other = '\"'",
                "/* /* */ \" */ reader.load(id) // \"",
                "val page = <a>//</a>; reader.load(id)",
                "val text = \"\"\"\\\"\"\"; reader.load(id); val more = \"\"\"\\\"\"\"",
                "spark.read.format(\"com.adobe.platform\" + \".dataset\").load()",
                "spark.read.format(\"com.\" + \"adobe.platform.dataset\").load()",
                "import com.adobe.platform.{dataset => old}; new old.PlatformSDK()"
            })
    void scalaWithSomethingOldIsNotProven(String code) throws IOException {
        assertFound("Job.scala", SCALA.formatted(code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reader.load(id);",
                "reader.<String>load(id);",
                "ids.stream().map(reader::load);",
                "reader.option(\"\"\"\n    userToken\"\"\", id).load();",
                "reader./* */load(id);",
                "/* /* */ reader.load(id); // */",
                "reader.option(\"userToken\", id).load();",
                "reader.option(\"user\\u0054oken\", id).load();",
                "reader.option(QSOption.serviceApiKey(), id).load();"
            })
    void javaWithSomethingOldIsNotProven(String code) throws IOException {
        assertFound("Job.java", JAVA.formatted(code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "reader.load(id)",
                "reader.load(path=id)",
                "reader.load(userToken=id)",
                "reader . \\\n load (id)",
                "(reader.load)(id)",
                "map(reader.load, ids)",
                "reader.options(userToken=id).load()",
                "reader.option(qs.apiKey, id).load()",
                "reader.option(qs.orgId(), id).load()",
                "reader.option('user' 'Token', id).load()",
                "reader.option('user\\x54oken', id).load()",
                "print(f'{reader.load(id).count()} rows')",
                "text = '#'; reader.load(id)",
                "text = r'\\''; reader.load(id); more = r'\\''",
                "reader.option(get_dataset_options(sc).orgId(), id).load()",
                "reader.option(dataset_options.apiKey(), id).load()",
                "spark.read.load(id, format='com.adobe.platform.query')",
                "spark.read.format('com.adobe.platform.%s' % 'dataset').load()",
                "def key():\n    return 'userToken'\nreader.option(key(), id).load()"
            })
    void pythonWithSomethingOldIsNotProven(String code) throws IOException {
        assertFound("job.py", PYTHON.formatted(code));
    }

    @Test
    void aFileThatNamesNoConnectorMayPassTheId() throws IOException {
        Files.writeString(folder.resolve("platform_reader.py"), PYTHON.formatted(""));
        assertThat(isProven()).isTrue();
        assertFound("job.py", "from platform_reader import reader\nreader.load('id')\n");
    }

    @Test
    void otherSourcesCommentsAndMessagesDoNotStandInTheWay() throws IOException {
        Files.writeString(folder.resolve("Job.scala"), SCALA.formatted("""
                def load(path: String) = spark.read.format("csv").option("header", "true").load(path)
                println(s"cannot load(id) for $id") // reader.load(id)
                """));
        assertThat(isProven()).isTrue();
        assertThat(survey()).isEmpty();
    }

    private void assertFound(String name, String code) throws IOException {
        Files.writeString(folder.resolve(name), code);
        assertThat(isProven()).isFalse();
        assertThat(survey()).isNotEmpty();
    }

    private boolean isProven() throws IOException {
        Files.createDirectories(folder.resolve(".git"));
        return CleanProject.isProven(new Snapshot(Inventory.of(List.of(folder))));
    }

    /** The proof is for the whole project or for none of it, so one more file turns it off. */
    private List<String> survey() throws IOException {
        Files.writeString(folder.resolve("Bystander.java"), "// DataSetOptions\n");
        assertThat(isProven()).isFalse();
        return SURVEYED_RULES.plan(folder).reports().stream()
                .map(report -> report.before() + " " + report.message())
                .toList();
    }
}
