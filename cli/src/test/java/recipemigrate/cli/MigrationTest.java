package recipemigrate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recipemigrate.cli.Sandbox.Run;

/** The three modes, their streams and their exit statuses. */
class MigrationTest {
    private Sandbox here;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        here = new Sandbox(folder.toRealPath());
    }

    @ParameterizedTest
    @ValueSource(strings = {"scala-recipe", "java-recipe", "pyspark-recipe"})
    void anExampleFailsTheCheckUntilItIsMigrated(String example) throws IOException {
        Map<String, String> original = here.copy(example).files();
        assertThat(here.run("--check").status()).isEqualTo(1);
        assertThat(here.run("--dry-run").status()).isZero();
        assertThat(here.files()).isEqualTo(original);

        Run migration = here.run();
        assertThat(migration.status()).isZero();
        assertThat(migration.out()).contains("created Dockerfile", "Left: no errors", "./login.sh", "./build.sh");
        assertThat(migration.out().lines().reduce((first, last) -> last).orElseThrow())
                .contains("Data Science Workspace");

        Map<String, String> migrated = here.files();
        assertThat(here.run("--check").status()).isZero();
        assertThat(here.run("--dry-run").out()).isEmpty();
        assertThat(here.run().status()).isZero();
        assertThat(here.files()).isEqualTo(migrated);
    }

    @Test
    void aRunThatChangesOneBuildOfACheckoutSaysThatTheRestWasNotRead() throws IOException {
        String warning = "The rest of the checkout was not read";
        here.write("library/setup.py", "").write("library/read.py", Sandbox.FIXABLE);
        assertThat(here.run("library", "--dry-run").err()).doesNotContain(warning);

        here.write(".git/HEAD", "");
        assertThat(here.run("--dry-run").err()).doesNotContain(warning);
        assertThat(here.in("library").run().out()).contains(warning, "recipe-migrate --check ..\n");
        assertThat(here.in("library").run().out()).doesNotContain(warning);
    }

    @Test
    void aFixThatIsHeldBackNamesTheOtherFileAsItMustBeTyped() throws IOException {
        here.write("setup.py", "").write("job/names.py", "FORMAT = \"com.adobe.platform.dataset\"\n");
        here.write(
                "job/io/read.py", "from job.names import FORMAT\n\ndf = spark.read.format(FORMAT).load(\"sales\")\n");

        assertThat(here.run("job/io/read.py").out()).contains("The fix must change job/names.py,");
        assertThat(here.in("job").run("io/read.py").out()).contains("The fix must change names.py,");
        assertThat(here.in("job").run("io/read.py", "names.py").status()).isZero();
    }

    @Test
    @Tag("runtime")
    void gitAppliesTheDryRunToTheSameBytesAndModes() throws Exception {
        for (String copy : List.of("patched", "migrated")) {
            here.in(copy + "/my recipe").copy("scala-recipe").write("naïve.py", Sandbox.FIXABLE.replace("\n", "\r\n"));
        }
        here.write("changes.patch", here.in("patched").run("--dry-run").out());
        assertThat(here.in("patched").exec("git", "apply", "../changes.patch").status())
                .isZero();
        here.in("migrated").run();
        assertThat(here.in("patched").files())
                .containsKey("my recipe/build.sh*")
                .isEqualTo(here.in("migrated").files());
    }

    @Test
    void aDryRunKeepsAllButTheDiffOffStandardOutput() throws IOException {
        Run run = here.write("a.py", Sandbox.FIXABLE)
                .write("b.py", Sandbox.BY_HAND)
                .run("--dry-run");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).startsWith("diff --git a/a.py b/a.py\n").doesNotContain("b.py", "Next");
        assertThat(run.err()).contains("b.py:1:", "clientSecret", "^^^", "Would fix", "by hand");
    }

    @Test
    void jsonSaysWhatThisRunFixed() throws IOException {
        here.write("a.py", Sandbox.FIXABLE).write("b.py", Sandbox.UNSAFE).write("c.py", Sandbox.BY_HAND);
        assertThat(errors(here.check())).containsExactly("a.py safe false", "b.py unsafe false", "c.py none false");
        List<String> safe = List.of("a.py safe true", "b.py unsafe false", "c.py none false");
        assertThat(errors(here.run("--dry-run", "--format", "json"))).isEqualTo(safe);
        assertThat(errors(here.run("--format=json"))).isEqualTo(safe);
        assertThat(errors(here.run("--format=json", "--unsafe-fixes")))
                .containsExactly("b.py unsafe true", "c.py none false");
    }

    @Test
    void aFileThatDoesNotParseFailsTheRunButNotTheOthers() throws IOException {
        here.write("a.py", Sandbox.BROKEN).write("b.py", Sandbox.FIXABLE).write("unrelated.py", "def (");
        Run run = here.run();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("a.py:1:53: failed: ").doesNotContain("unrelated", "\tat ");
        assertThat(here.read("a.py")).isEqualTo(Sandbox.BROKEN);
        assertThat(here.read("b.py")).contains("com.adobe.platform.query");
        assertThat(here.check().json().at("/failures/0/path").asText()).isEqualTo("a.py");
    }

    @Test
    void aMissingPathFailsTheCheck() {
        Run run = here.run("--check", "gone.py");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("gone.py");
    }

    @Test
    void oddNamesAreFiles() throws IOException {
        List<String> names = List.of("--check.py", "-old.py", "@args.py", "with space.py");
        for (String name : names) {
            here.write(name, Sandbox.FIXABLE);
        }
        assertThat(here.check(names.toArray(String[]::new)).paths()).isEqualTo(names);
        assertThat(here.check("--", "-old.py", "@args.py").paths()).containsExactly("-old.py", "@args.py");
    }

    @Test
    void aReportInAFileLeavesTheFindingsInTheLog() throws IOException {
        Run run = here.write("a.py", Sandbox.BY_HAND).check("--output", "out/report.json");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("a.py:1:");
        assertThat(here.read("out/report.json")).isEqualTo(here.check().out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "sarif", "gitlab"})
    void ourOwnReportIsNoFinding(String format) throws IOException {
        here.write("a.py", Sandbox.FIXABLE).run("--check", "--format", format, "--output", "report.json");
        assertThat(here.read("report.json")).contains("a.py");
        assertThat(here.check().paths()).containsExactly("a.py");
    }

    @Test
    void aReportThatCannotBeSavedStopsTheRunBeforeItWrites() throws IOException {
        Run run = here.write("a.py", Sandbox.FIXABLE).run("--output", "a.py/report.txt");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("cannot write a.py/report.txt");
        assertThat(here.read("a.py")).isEqualTo(Sandbox.FIXABLE);
    }

    @Test
    void quietPrintsOnlyTheErrorsThatAreLeft() throws IOException {
        assertThat(here.write("a.py", Sandbox.FIXABLE).run("--quiet")).isEqualTo(new Run(0, "", ""));
        assertThat(here.write("b.py", Sandbox.BY_HAND).run("-q").out())
                .startsWith("b.py:1:")
                .doesNotContain("Next");
    }

    private static List<String> errors(Run run) {
        Set<String> errors = new LinkedHashSet<>();
        for (JsonNode finding : run.json().get("findings")) {
            if (finding.get("severity").asText().equals("error")) {
                errors.add(
                        finding.get("path").asText() + " " + finding.get("fix").asText() + " " + finding.get("fixed"));
            }
        }
        return List.copyOf(errors);
    }
}
