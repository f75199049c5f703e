package recipemigrate.rewriter.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static recipemigrate.rewriter.engine.Toys.renameTogether;
import static recipemigrate.rewriter.engine.Toys.summary;
import static recipemigrate.rewriter.engine.Toys.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.Rule;
import recipemigrate.rewriter.rule.Severity;

/** Findings that share a fix move together or not at all. */
class SharedFixTest {
    @TempDir
    Path folder;

    private Path first;
    private Path second;

    @BeforeEach
    void writeRecipe() throws IOException {
        write(folder, "setup.py", "");
        first = write(folder, "jobs/a.py", "old_api()\n");
        second = write(folder, "lib/b.py", "old_api()\n");
    }

    private Request request(Predicate<Path> excluded, Predicate<String> enabled, Predicate<Report> accepted) {
        return new Request(
                folder, List.of(folder), Request.Fixes.SAFE, excluded, enabled, accepted, (stage, done, total) -> {});
    }

    private void assertHeldBack(Outcome outcome, String reason) {
        assertThat(outcome.changes()).isEmpty();
        assertThat(outcome.failures()).isEmpty();
        assertThat(summary(outcome)).containsExactly("a.py:1 rename left");
        assertThat(outcome.reports().get(0).fix()).isNull();
        assertThat(outcome.reports().get(0).message()).isEqualTo("Deprecated. " + reason);
    }

    @Test
    void movesAllFilesAsOneGroup() {
        Outcome outcome = Toys.run(Toys.request(List.of(first, second), Request.Fixes.SAFE), renameTogether());

        assertThat(outcome.changes()).extracting(FileChange::path).containsExactly(first, second);
        assertThat(outcome.changes().get(0).group())
                .isSameAs(outcome.changes().get(1).group());
    }

    @Test
    void namesAFileThatWasNotNamed() {
        String reason = "The fix must change ../lib/b.py, which is outside the named paths; name it too.";

        assertHeldBack(Toys.fix(first, renameTogether()), reason);
        assertHeldBack(Toys.fix(first.getParent(), renameTogether()), reason);
    }

    @Test
    void namesAFileInAnExcludedFolder() {
        assertHeldBack(
                Toys.run(request(second.getParent()::equals, id -> true, report -> false), renameTogether()),
                "The fix must change lib/b.py, which is excluded.");
    }

    @Test
    void namesASuppressedFinding() throws IOException {
        Files.writeString(second, "# recipe-migrate: ignore[rename]\nold_api()\n");

        assertHeldBack(
                Toys.fix(folder, renameTogether()),
                "Its fix is shared with the finding at lib/b.py:2, which is suppressed.");
    }

    @Test
    void namesAFindingOfTheBaseline() {
        assertHeldBack(
                Toys.run(
                        request(
                                path -> false,
                                id -> true,
                                report -> report.path().equals(second)),
                        renameTogether()),
                "Its fix is shared with the finding at lib/b.py:1, which is in the baseline.");
    }

    @Test
    void namesAFindingOfAnIgnoredRule() {
        Rule twoIds = Toys.rule(
                "rename",
                Toys.OLD,
                (project, file) -> renameTogether().check(project, file).stream()
                        .map(found -> file.equals(first)
                                ? found
                                : Finding.at(Toys.doc("other", Severity.ERROR), found.source(), found.span(), "Other.")
                                        .withFix(found.fix()))
                        .toList());

        assertHeldBack(
                Toys.run(request(path -> false, "rename"::equals, report -> false), twoIds),
                "Its fix is shared with the finding at lib/b.py:1, which belongs to the ignored rule other.");
    }

    @Test
    void keepsAnAcceptedFindingAcceptedWhenOtherFixesMoveIt() throws IOException {
        Files.writeString(second, "");
        Files.writeString(first, "old_api(1)\nold_api(2)\n");
        List<Integer> asked = new ArrayList<>();
        Rule addsLines =
                Toys.onName("rename", Toys.OLD, use -> Fix.safe(List.of(Toys.replace(use, "pass\npass\nnew_api"))));

        Outcome outcome = Toys.run(
                request(
                        path -> false,
                        id -> true,
                        report -> asked.add(report.before().line())
                                && report.before().line() == 2),
                addsLines);

        assertThat(Toys.result(outcome)).isEqualTo("pass\npass\nnew_api(1)\nold_api(2)\n");
        assertThat(summary(outcome)).containsExactly("a.py:1 rename fixed");
        assertThat(asked).containsExactly(1, 2);
    }

    @Test
    void createsFilesBesideANamedFileButOverwritesNone() throws IOException {
        Path build = write(folder, "setup.py", "packaged = True\n");
        assertThat(Toys.fix(build, Toys.packaging()).changes()).hasSize(2).allMatch(FileChange::isNew);

        write(folder, "notes.txt", "mine\n");
        Outcome outcome = Toys.fix(build, Toys.packaging());

        assertThat(outcome.changes()).isEmpty();
        assertThat(outcome.reports().get(0).message()).endsWith("The fix must create notes.txt, which exists already.");
    }
}
