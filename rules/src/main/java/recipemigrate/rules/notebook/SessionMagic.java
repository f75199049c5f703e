package recipemigrate.rules.notebook;

import java.util.ArrayList;
import java.util.List;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rewriter.syntax.notebook.Magic;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rules.notebook.cells.CellEdits;
import recipemigrate.rules.notebook.cells.MagicNames;
import recipemigrate.rules.notebook.cells.Origin;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/** A magic that managed the Livy session. */
record SessionMagic() implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "session-magic",
            Severity.ERROR,
            "A cell uses `%%help`, `%%info`, `%%logs`, `%%cleanup` or `%%delete`.",
            "They described and ended Livy sessions, and there are none now.",
            new RuleDoc.Example("python", "%%info", "# The info magic is gone with the " + Origin.MARK + "."),
            "Safe. The cell becomes a comment.");

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        List<Finding> findings = new ArrayList<>();
        for (Magic magic : notebook.kernelMagics(MagicNames.SESSION_TOOLS.toArray(String[]::new))) {
            Edit edit = CellEdits.commentOut(
                    notebook, magic, "The " + magic.name() + " magic is gone with the " + Origin.MARK + ".");
            findings.add(NotebookRule.at(DOC, magic, "`" + magic.label() + "` is gone with Livy.")
                    .withFix(Fix.safe(List.of(edit))));
        }
        return findings;
    }
}
