package recipemigrate.rules.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recipemigrate.rewriter.engine.Outcome;
import recipemigrate.rewriter.engine.workspace.Snapshot;
import recipemigrate.rewriter.files.Inventory;
import recipemigrate.rules.dataset.analysis.Connector;
import recipemigrate.rules.dataset.analysis.Survey;

/** The shortcuts that keep files from being parsed must not change the result of any dataset case. */
class ShortcutsTest {
    private static final Map<String, String> COMMENT_MARKS = Map.of("py", "#", "scala", "//", "java", "//");

    /** More than the resolver searches one by one. */
    private static final int CROWD = 40;

    @TempDir
    Path folder;

    static List<Case> cases() throws IOException {
        return Case.matching("").stream()
                .filter(example -> example.name().startsWith("dataset-"))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theResultIsTheSameWhenTheScanPassesOverNoFile(Case example) throws IOException {
        assertMigrates(example, withTriggers(example.before()), withTriggers(example.after()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theResultIsTheSameAmongManyFilesWithTheSameWords(Case example) throws IOException {
        String words = example.before().files().values().stream()
                .flatMap(bytes -> Pattern.compile("\\w+")
                        .matcher(new String(bytes, ISO_8859_1))
                        .results())
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.joining(" "));
        assertMigrates(example, inCrowd(example.before(), words), inCrowd(example.after(), words));
    }

    @Test
    void filesThatCallANamesakeDoNotHideOneThatChangesAField() throws IOException {
        assertStaysAmongCopies(
                "instance-changed-by-a-stranger",
                "csv",
                "def read(reader):\n    return reader.options(header=True).load('stock')\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ids-passed-by-a-distant-file", "module-imported-by-name"})
    void filesThatCallANamesakeDoNotHideADistantCaller(String name) throws IOException {
        assertStaysAmongCopies(name, "file", "def slurp(file):\n    return file.read(), file.fetch(), file.source\n");
    }

    @Test
    void callersOfANamesakeAreOpenedOnlyIfTheModuleIsHandedOn() throws IOException {
        Files.createDirectory(folder.resolve(".git"));
        Path job = Files.writeString(folder.resolve("job.py"), """
                def reader(spark):
                    return spark.read.format("com.adobe.platform.dataset")
                def run(spark, id):
                    return reader(spark).load(id)
                """);
        for (int i = 0; i < CROWD; i++) {
            Files.writeString(
                    folder.resolve("other" + i + ".py"),
                    "def go(x):\n    x.run(1, 2).load()\n    x.reader(1).load()\n");
        }
        assertThat(filesOpenedFrom(job)).isEqualTo(1);

        Files.writeString(folder.resolve("main.py"), "import job\nregister(job)\n");

        assertThat(filesOpenedFrom(job)).isGreaterThan(10);
    }

    private void assertStaysAmongCopies(String name, String stem, String code) throws IOException {
        Case example = Case.matching(name).get(0);
        Tree crowded = new Tree(new TreeMap<>(example.before().files()), Set.of());
        for (int i = 0; i < CROWD; i++) {
            crowded.files().put(stem + i + ".py", code.getBytes(ISO_8859_1));
        }
        assertMigrates(example, crowded, crowded);
    }

    private int filesOpenedFrom(Path file) throws IOException {
        AtomicInteger opened = new AtomicInteger();
        Survey survey = new Survey(new Snapshot(Inventory.of(List.of(folder))), List.of(file), opened::incrementAndGet);
        assertThat(survey.groups()).hasSize(1);
        return opened.get();
    }

    private void assertMigrates(Case example, Tree before, Tree after) throws IOException {
        Files.createDirectory(folder.resolve(".git"));
        Outcome outcome = example.options().migrate(before.write(folder));
        Tree.read(folder).assertSameAs(after, example.name());
        assertThat(Case.leftBy(outcome, folder)).containsExactlyElementsOf(example.left());
    }

    private static Tree withTriggers(Tree tree) {
        Tree marked = new Tree(new TreeMap<>(tree.files()), tree.executables());
        marked.files().replaceAll((name, bytes) -> {
            String mark = COMMENT_MARKS.get(name.substring(name.lastIndexOf('.') + 1));
            String comment = mark == null ? "" : "\n" + mark + " " + Connector.NEW_OBJECT + "\n";
            return (new String(bytes, ISO_8859_1) + comment).getBytes(ISO_8859_1);
        });
        return marked;
    }

    private static Tree inCrowd(Tree tree, String words) {
        Tree crowded = new Tree(new TreeMap<>(tree.files()), tree.executables());
        for (int i = 0; i < CROWD; i++) {
            String stem = "crowd/Bystander" + i;
            crowded.files().put(stem + ".py", ("# " + words).getBytes(ISO_8859_1));
            crowded.files().put(stem + ".java", ("// " + words).getBytes(ISO_8859_1));
        }
        return crowded;
    }
}
