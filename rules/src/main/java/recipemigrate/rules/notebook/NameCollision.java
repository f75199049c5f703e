package recipemigrate.rules.notebook;

import java.util.ArrayList;
import java.util.List;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rules.notebook.cells.SparkNotebook;
import recipemigrate.rules.notebook.names.Collision;
import recipemigrate.rules.notebook.names.Mention;

/** A name that meant one thing locally and another in Spark. */
record NameCollision() implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "name-collision",
            Severity.ERROR,
            "A name has one value in the local cells and another in the Spark cells.",
            "The two sides now share one namespace, so one value would overwrite the other while it is still needed.",
            new RuleDoc.Example(
                    "python",
                    "%%spark -o sales\nsales = spark.table(\"sales\")",
                    "sales = spark.table(\"sales\")\nsales_local = sales.limit(2500).toPandas()"),
            "Safe: the local side is renamed, or else the Spark side, and a built-in that the other side hides is spelled `builtins.max`. Where neither side can be renamed with certainty, rename one yourself; `--unsafe-fixes` merges them as they are.");

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        Merge merge = Merge.of(notebook);
        List<Finding> findings = new ArrayList<>();
        for (Collision collision : merge.collisions()) {
            Mention place = collision.place();
            String advice = collision.side() == null
                    ? "Rename it on one side. That is not done for you, as " + collision.obstacle() + "."
                    : (collision.side() == SparkNotebook.Side.LOCAL ? "The local" : "Spark's") + " one becomes `"
                            + collision.newName() + "`.";
            String message = "`" + place.name()
                    + "` means one thing in local cells and another in Spark cells, which now share their names. "
                    + advice;
            findings.add(Finding.at(DOC, place.cell(), place.span(), message).withFix(merge.fix()));
        }
        return findings;
    }
}
