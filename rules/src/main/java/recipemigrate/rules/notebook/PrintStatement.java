package recipemigrate.rules.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.Severity;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Group;
import recipemigrate.rewriter.syntax.Import;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Sequence;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/** Python 2's {@code print} statement. */
record PrintStatement() implements NotebookRule {
    static final RuleDoc DOC = new RuleDoc(
            "print-statement",
            Severity.ERROR,
            "A cell uses Python 2's `print` statement.",
            "The old PySpark kernel often ran Python 2, and the new kernel is Python 3.",
            new RuleDoc.Example("python", "print \"rows:\", n,", "print(\"rows:\", n, end=\" \")"),
            "Safe.");

    static final RuleDoc DIVISION = new RuleDoc(
            "python2-division",
            Severity.NOTE,
            "A notebook with `print` statements divides values that may both be integers.",
            "Python 2 rounded such a quotient down, and Python 3 does not.",
            new RuleDoc.Example("python", "half = len(rows) / 2", "half = len(rows) // 2"),
            "There is no fix, since the types are not known. Only the first such division of a notebook is noted.");

    static final RuleDoc ITERATOR = new RuleDoc(
            "python2-iterator",
            Severity.NOTE,
            "A notebook with `print` statements keeps or shows the result of `map`, `filter` or `zip`.",
            "Python 2 gave a list. Python 3 gives an iterator, which is empty the second time that it is read.",
            new RuleDoc.Example("python", "names = map(str, ids)", "names = list(map(str, ids))"),
            "There is no fix, since one pass over the result needs no list.");

    private static final int KEYWORD = "print".length();

    @Override
    public RuleDoc doc() {
        return DOC;
    }

    @Override
    public List<RuleDoc> notes() {
        return List.of(DIVISION, ITERATOR);
    }

    @Override
    public List<Finding> check(SparkNotebook notebook) {
        List<Node> nodes = notebook.pythonNodes();
        List<Finding> findings = new ArrayList<>();
        boolean python2 = nodes.stream()
                .anyMatch(node ->
                        node instanceof Opaque print && print.kind() == Opaque.Kind.PRINT && !runsInPython3(print));
        for (Node node : nodes) {
            if (python2 && node instanceof Opaque print && print.kind() == Opaque.Kind.PRINT) {
                Fix fix = Fix.safe(edits(print)).withNotes(findings.isEmpty() ? changedMeanings(nodes) : List.of());
                findings.add(Finding.at(DOC, print, "Python 3 has no `print` statement. Call the function.")
                        .withFix(fix));
            }
        }
        return findings;
    }

    /** A bare {@code print} and {@code print(a),} prove nothing by themselves. */
    private static boolean runsInPython3(Opaque print) {
        return print.parts().isEmpty()
                || ((print.parts().get(0) instanceof Group || print.parts().get(0) instanceof Sequence)
                        && print.parts().get(0).text().startsWith("("));
    }

    private static List<Edit> edits(Opaque print) {
        Source cell = print.source();
        List<Node> values = new ArrayList<>(print.parts());
        List<String> keywords = new ArrayList<>();
        Node target =
                !values.isEmpty() && values.get(0) instanceof Opaque first && first.kind() == Opaque.Kind.PRINT_TARGET
                        ? values.remove(0)
                        : null;
        int open = print.span().start() + KEYWORD;
        int end = print.span().end();
        boolean comma = !values.isEmpty() && print.text().endsWith(",");
        if (comma) {
            keywords.add("end=\" \"");
        }
        if (target != null) {
            keywords.add("file=" + target.children().get(0).text());
        }
        String rest = String.join(", ", keywords) + ")";
        if (values.isEmpty()) {
            return List.of(new Edit(cell, new Span(open, end), "(" + rest));
        }
        return List.of(
                new Edit(cell, new Span(open, values.get(0).span().start()), "("),
                Edit.insert(cell, end, (keywords.isEmpty() ? "" : comma ? " " : ", ") + rest));
    }

    private static List<Finding> changedMeanings(List<Node> nodes) {
        Stream<Finding> iterators = nodes.stream()
                .filter(Python2Library::keepsIterator)
                .map(node -> Finding.at(
                        ITERATOR,
                        node,
                        "This was a list in Python 2 and is now an iterator. Put `list(...)` around it."));
        return Stream.concat(divisions(nodes).stream(), iterators).toList();
    }

    private static List<Finding> divisions(List<Node> nodes) {
        boolean future = nodes.stream()
                .anyMatch(node -> node instanceof Import statement
                        && statement.items().stream()
                                .anyMatch(item -> item.path().equals(List.of("__future__", "division"))));
        return nodes.stream()
                .filter(node -> !future
                        && node instanceof Call call
                        && call.name().equals("/")
                        && call.descendants().stream().noneMatch(PrintStatement::isFloat))
                .limit(1)
                .map(node -> Finding.at(
                        DIVISION,
                        node,
                        "Python 2 rounded a quotient of integers down. Use `//` here and below where that was meant."))
                .toList();
    }

    private static boolean isFloat(Node node) {
        return (node instanceof Name name && name.is("float"))
                || (node instanceof Opaque number
                        && number.kind() == Opaque.Kind.CONSTANT
                        && number.text().contains("."));
    }
}
