package recipemigrate.rules.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rewriter.syntax.notebook.Json;
import recipemigrate.rewriter.syntax.notebook.Notebook;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Span;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/** A notebook that asks for one of sparkmagic's kernels. */
record OldKernel(String scalaKernel) implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "old-kernel",
            Severity.ERROR,
            "A notebook asks for one of sparkmagic's PySpark or Spark kernels.",
            "Those kernels sent cells to Spark 2.3 through Livy, and are gone. Spark 2.4 notebooks run in one process, on the Python 3 or the Scala kernel.",
            new RuleDoc.Example(
                    "json",
                    "\"kernelspec\": {\"display_name\": \"PySpark3\", \"language\": \"\", \"name\": \"pyspark3kernel\"}",
                    "\"kernelspec\": {\"display_name\": \"Python 3\", \"language\": \"python\", \"name\": \"python3\"}"),
            "Safe. It sets `kernelspec` and `language_info`. `--scala-kernel` names the Scala kernel.");

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        Notebook document = notebook.document();
        boolean oldKernel = notebook.origin().hasOldKernel();
        String name = notebook.isPython() ? "python3" : scalaKernel;
        if (oldKernel ? name.equals(document.kernelName()) : !notebook.origin().hasOldLanguageInfo()) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>(Marker.edits(notebook));
        Optional<Json> kernel = object(document, "kernelspec").filter(unused -> oldKernel);
        kernel.ifPresent(spec -> {
            edits.add(document.setString(spec, "display_name", notebook.isPython() ? "Python 3" : "Scala"));
            edits.add(document.setString(spec, "language", notebook.isPython() ? "python" : "scala"));
            edits.add(document.setString(spec, "name", name));
        });
        object(document, "language_info")
                .ifPresent(info -> edits.addAll(
                        notebook.isPython()
                                ? pythonInfo(document, info)
                                : List.of(document.setString(info, "name", "scala"))));
        edits.removeIf(edit -> edit.source().slice(edit.span()).equals(edit.replacement()));

        Span place = document.metadata(oldKernel ? "kernelspec" : "language_info", "name")
                .orElseThrow()
                .span();
        String message = oldKernel
                ? "The kernel `" + document.kernelName() + "` is gone. Use `" + name + "`."
                : "`language_info` still describes the old PySpark kernel.";
        // Without a magic that crosses over, only the kernel's name still shows that there were two namespaces.
        Merge merge = Merge.of(notebook);
        boolean waits = !notebook.origin().hasCrossing() && !merge.isSafe();
        Fix fix = waits ? Fix.unsafe(edits) : Fix.safe(edits);
        return List.of(Finding.at(DOC, document.source(), place, message + (waits ? merge.obstacle() : ""))
                .withFix(fix));
    }

    private static List<Edit> pythonInfo(Notebook document, Json info) {
        List<Edit> edits = new ArrayList<>(List.of(document.setString(info, "name", "python")));
        if (info.get("pygments_lexer").isPresent()) {
            edits.add(document.setString(info, "pygments_lexer", "ipython3"));
        }
        if (info.string("version").startsWith("2")) {
            edits.add(document.setString(info, "version", "3"));
        }
        info.get("codemirror_mode", "name")
                .ifPresent(mode -> edits.add(new Edit(document.source(), mode.span(), "\"ipython\"")));
        info.get("codemirror_mode", "version")
                .ifPresent(mode -> edits.add(new Edit(document.source(), mode.span(), "3")));
        return edits;
    }

    private static Optional<Json> object(Notebook document, String key) {
        return document.metadata(key).filter(value -> value.kind() == Json.Kind.OBJECT);
    }
}
