package recipemigrate.rewriter.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.Rule;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.RuleSet;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Span;

/** Small rules that stand for a migration, in which the name {@code old_api} is deprecated. */
public final class Toys {
    public static final String OLD = "old_api";
    public static final String NEW = "new_api";
    public static final String KEPT = "kept_api";

    private Toys() {}

    public static RuleDoc doc(String id, Severity severity) {
        return new RuleDoc(id, severity, "", "", new RuleDoc.Example("python", "", ""), "");
    }

    /** A rule that checks each file which holds a word. */
    public static Rule rule(String id, String word, BiFunction<Project, Path, List<Finding>> check) {
        return new Rule() {
            @Override
            public RuleDoc doc() {
                return Toys.doc(id, Severity.ERROR);
            }

            @Override
            public List<Path> candidates(Project project) {
                return project.containing(EnumSet.allOf(FileKind.class), Set.of(word));
            }

            @Override
            public List<Finding> check(Project project, Path file) {
                return check.apply(project, file);
            }
        };
    }

    /** A rule that reports each use of a name, with the fix, or null, that a function makes for it. */
    public static Rule onName(String id, String word, Function<Node, Fix> fix) {
        return rule(
                id,
                word,
                (project, file) -> uses(project, file, word).stream()
                        .map(use -> Finding.at(doc(id, Severity.ERROR), use, "`" + word + "` is deprecated.")
                                .withFix(fix.apply(use)))
                        .toList());
    }

    public static Rule rename() {
        return onName("rename", OLD, use -> Fix.safe(List.of(replace(use, NEW))));
    }

    private record Everywhere(Fix fix) {}

    /** Renames all uses in the project with one fix. */
    public static Rule renameTogether() {
        return rule("rename", OLD, (project, file) -> {
            Fix fix = project.shared(Everywhere.class, Toys::renameEverywhere).fix();
            return uses(project, file, OLD).stream()
                    .map(use -> Finding.at(doc("rename", Severity.ERROR), use, "Deprecated.")
                            .withFix(fix))
                    .toList();
        });
    }

    private static Everywhere renameEverywhere(Project project) {
        return new Everywhere(Fix.safe(project.containing(EnumSet.allOf(FileKind.class), Set.of(OLD)).stream()
                .flatMap(file -> uses(project, file, OLD).stream())
                .map(use -> replace(use, NEW))
                .toList()));
    }

    /** Creates an executable {@code run.sh} and a plain {@code notes.txt} beside each file that holds the word {@code packaged}. */
    public static Rule packaging() {
        return rule("package", "packaged", (project, file) -> {
            Path script = file.resolveSibling("run.sh");
            List<Fix.NewFile> files = List.of(
                    new Fix.NewFile(script, "#!/bin/sh\n", true),
                    new Fix.NewFile(file.resolveSibling("notes.txt"), "notes\n", false));
            Finding finding = Finding.at(
                    doc("package", Severity.ERROR), project.text(file).orElseThrow(), Span.at(0), "No script.");
            return project.exists(script)
                    ? List.of()
                    : List.of(finding.withFix(new Fix(Fix.Safety.SAFE, List.of(), files, List.of())));
        });
    }

    public static List<Node> uses(Project project, Path file, String word) {
        return project.document(file).stream()
                .flatMap(document -> document.trees().stream())
                .flatMap(tree -> tree.root().descendants().stream())
                .filter(node -> node instanceof Name && node.text().equals(word))
                .toList();
    }

    public static Edit replace(Node node, String text) {
        return new Edit(node.source(), node.span(), text);
    }

    public static Outcome run(Request request, Rule... rules) {
        return new Engine(new RuleSet(List.of(rules), Set.of(OLD), Set.of(KEPT), Set.of("said-once"))).run(request);
    }

    public static Outcome fix(Path path, Rule... rules) {
        return run(request(List.of(path), Request.Fixes.SAFE), rules);
    }

    public static Outcome check(Path path, Rule... rules) {
        return run(request(List.of(path), Request.Fixes.NONE), rules);
    }

    /** Writes a file with its folders. */
    public static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** A Python notebook with one code cell for each text, which needs no escape but for line breaks. */
    public static String notebook(String... cells) {
        return Stream.of(cells)
                .map(cell -> "  {\"cell_type\": \"code\", \"metadata\": {}, \"outputs\": [], \"source\": \""
                        + cell.replace("\n", "\\n") + "\"}")
                .collect(
                        Collectors.joining(
                                ",\n",
                                "{\"cells\": [\n",
                                "\n], \"metadata\": {\"kernelspec\": {\"name\": \"python3\", \"language\": \"python\"}}, \"nbformat\": 4, \"nbformat_minor\": 2}\n"));
    }

    /** The new text of the only file that changes. */
    public static String result(Outcome outcome) {
        assertThat(outcome.changes()).hasSize(1);
        return new String(outcome.changes().get(0).after(), UTF_8);
    }

    /** Each report as {@code FILE:LINE RULE fixed} or {@code left}, by its place before the run. */
    public static List<String> summary(Outcome outcome) {
        return outcome.reports().stream()
                .map(report -> report.path().getFileName() + ":"
                        + report.before().line() + " " + report.rule().id() + (report.fixed() ? " fixed" : " left"))
                .toList();
    }

    public static Request request(List<Path> paths, Request.Fixes fixes) {
        return new Request(
                Files.isDirectory(paths.get(0)) ? paths.get(0) : paths.get(0).getParent(),
                paths,
                fixes,
                path -> false,
                id -> true,
                report -> false,
                (stage, done, total) -> {});
    }
}
