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
import recipemigrate.rules.notebook.cells.Origin;
import recipemigrate.rules.notebook.cells.SparkNotebook;
import recipemigrate.rules.notebook.session.Configuration;
import recipemigrate.rules.notebook.session.Session;
import recipemigrate.rules.notebook.session.SessionCode;

/** A {@code %%configure} cell. */
record ConfigureMagic() implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "configure-magic",
            Severity.ERROR,
            "A cell sets up the Livy session with `%%configure`.",
            "The notebook now builds its own session, and the settings belong on that builder.",
            new RuleDoc.Example(
                    "python",
                    "%%configure -f\n{\"executorMemory\": \"4g\"}",
                    "spark = (\n    SparkSession.builder\n    .config(\"spark.executor.memory\", \"4g\")\n    .getOrCreate()\n)"),
            "Safe. A cell that restarted the session still does, and one that had no effect becomes a comment. There is no fix for invalid JSON, or for a key that has no Spark setting, such as `proxyUser`.");

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        Session session = Session.of(notebook);
        List<Finding> findings = new ArrayList<>();
        for (Configuration configuration : session.configurations()) {
            String problem = configuration.isValid() ? "" : ", and " + configuration.problem();
            Finding finding = NotebookRule.at(
                    DOC,
                    configuration.magic(),
                    "`%%configure` is gone" + problem + ". Put the settings on the session's builder with `.config`.");
            findings.add(
                    configuration.isValid()
                            ? finding.withFix(Fix.safe(List.of(edit(notebook, session, configuration))))
                            : finding);
        }
        return findings;
    }

    private static Edit edit(SparkNotebook notebook, Session session, Configuration configuration) {
        Magic magic = configuration.magic();
        if (session.isInitial(configuration)) {
            return session.edit();
        }
        if (session.isBeforeStart(configuration)) {
            return CellEdits.commentOut(
                    notebook, magic, "The " + Origin.MARK + " never used these settings: later ones replaced them.");
        }
        if (!configuration.forced()) {
            return CellEdits.commentOut(
                    notebook,
                    magic,
                    "The " + Origin.MARK + " never used these settings: its session was already running.");
        }
        return CellEdits.replaceCell(
                magic, SessionCode.restart(notebook, session.renewedAfter(magic.source()), configuration.settings()));
    }
}
