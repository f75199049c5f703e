package recipemigrate.rules.notebook;

import java.nio.file.Path;
import java.util.List;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Rule;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.notebook.Magic;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/** A rule that looks only at notebooks which were written for the old platform. */
interface NotebookRule extends Rule {
    List<Finding> check(SparkNotebook notebook);

    @Override
    default List<Path> candidates(Project project) {
        return SparkNotebook.candidates(project);
    }

    @Override
    default List<Finding> check(Project project, Path file) {
        return SparkNotebook.of(project, file).map(this::check).orElse(List.of());
    }

    static Finding at(RuleDoc rule, Magic magic, String message) {
        return Finding.at(rule, magic.source(), magic.span(), message);
    }
}
