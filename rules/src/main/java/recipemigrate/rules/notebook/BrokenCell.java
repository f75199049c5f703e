package recipemigrate.rules.notebook;

import java.util.ArrayList;
import java.util.List;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.syntax.notebook.CodeCell;
import recipemigrate.rewriter.text.Span;
import recipemigrate.rules.notebook.cells.LooseChain;
import recipemigrate.rules.notebook.cells.MagicNames;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/** A cell that does not parse. */
record BrokenCell() implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "broken-cell",
            Severity.ERROR,
            "A code cell of a notebook that is being migrated does not parse.",
            "Nothing in the cell can be checked or migrated, and \"Run all\" stops there. The other cells are still migrated.",
            new RuleDoc.Example("python", "total = <FILL IN>", ""),
            "Correct the cell, or make it a Markdown cell, and run again. There is a fix, which is safe, only for a read or write that lacks its backslashes, as those in Adobe's guide do.");

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        List<Finding> findings = new ArrayList<>();
        for (CodeCell cell : notebook.cells()) {
            SyntaxException error = cell.error();
            // Other rules report these cells whole.
            boolean reported = cell.language() != notebook.language()
                    || (notebook.origin().usesExtension() && cell.header().isPresent())
                    || cell.magics().stream().anyMatch(MagicNames::isMisplaced);
            if (error != null && !reported) {
                Span place =
                        Span.at(Math.min(error.offset(), cell.source().text().length()));
                Fix fix = LooseChain.fix(cell).map(Fix::safe).orElse(null);
                String advice = fix == null ? "Correct it and run again." : "The lines of this chain need backslashes.";
                findings.add(Finding.at(
                                DOC,
                                cell.source(),
                                place,
                                "The cell does not parse (" + error.getMessage() + "). " + advice)
                        .withFix(fix));
            }
        }
        return findings;
    }
}
