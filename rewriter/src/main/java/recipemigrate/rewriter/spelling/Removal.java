package recipemigrate.rewriter.spelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/** Removes statements, list elements and calls of a chain, with their separators and the lines that they leave empty. */
public final class Removal {

    private final EditList edits;
    private final Map<Source, BitSet> doomed = new LinkedHashMap<>();
    private final Set<Node> statements = new LinkedHashSet<>();
    private final List<Edit> lines = new ArrayList<>();

    public Removal(EditList edits) {
        this.edits = edits;
    }

    public void statement(Node statement) {
        statements.add(statement);
    }

    /** Puts a line before the statement that holds a node. It stays even if the code around it goes. */
    public void leaveLine(Node place, String line) {
        lines.add(Layout.lineBefore(place, line));
    }

    /** Removes some of a list's elements, which commas part. */
    public void elements(Node list, List<Span> all, Set<Span> removed) {
        String text = list.source().text();
        int lastKept = -1;
        int lastComma = -1;
        boolean trailingComma = false;
        for (int i = 0; i < all.size(); i++) {
            Span element = all.get(i);
            int next = Layout.nextCode(list, element.end());
            trailingComma = text.startsWith(",", next);
            if (!removed.contains(element)) {
                lastKept = i;
                lastComma = next;
            } else {
                mark(list.source(), element.start(), element.end());
                mark(list.source(), next, trailingComma ? next + 1 : next);
            }
        }
        if (lastKept >= 0 && lastKept < all.size() - 1 && !trailingComma) {
            mark(list.source(), lastComma, lastComma + 1);
        }
    }

    /** Removes one method call from the middle or the end of a chain. */
    public void link(Call call) {
        Select callee = (Select) call.callee();
        Source source = call.source();
        int from = callee.receiver().span().end();
        int name = callee.member().span().start();
        int end = call.span().end();
        boolean commented = !Layout.comments(call, from, name).isEmpty()
                || (source.line(from) != source.line(name)
                        && Layout.trailingComment(call, end).isPresent());
        if (!commented) {
            edits.replace(source, from, end, "");
            return;
        }
        int dot = Layout.nextCode(call, from);
        if (source.line(dot) == source.line(name) || !source.text().startsWith(".", end)) {
            mark(source, dot, dot + 1);
            mark(source, name, end);
        } else {
            mark(source, name, end + 1);
        }
    }

    /** Turns all that was asked for into edits. */
    public void finish() {
        Set<Node> emptied = new HashSet<>();
        for (Node statement : statements) {
            Node parent = statement.parent();
            boolean needsOne = !(parent instanceof Block block)
                    || (block.parent() != null
                            && statement.language() == Language.PYTHON
                            && statements.containsAll(block.statements())
                            && emptied.add(block));
            int end = statement.span().end();
            int next = skipSpaces(statement.source().text(), end, 1);
            boolean semicolon = statement.source().text().startsWith(";", next);
            if (needsOne) {
                int to = semicolon && statement.language() == Language.JAVA ? next + 1 : end;
                edits.replace(
                        statement.source(),
                        statement.span().start(),
                        to,
                        Spelling.of(statement).nothing());
            } else {
                mark(statement.source(), statement.span().start(), semicolon ? next + 1 : end);
            }
        }
        doomed.forEach(this::sweep);
        lines.forEach(line -> edits.add(outsideRemovals(line)));
    }

    private Edit outsideRemovals(Edit line) {
        Source source = line.source();
        for (Span run : runs(doomed.getOrDefault(source, new BitSet()))) {
            if (run.overlaps(line.span())) {
                boolean afterCode = run.start() > source.lineStart(run.start());
                return Edit.insert(
                        source,
                        run.start(),
                        afterCode ? "\n" + line.replacement().stripTrailing() : line.replacement());
            }
        }
        return line;
    }

    private void mark(Source source, int start, int end) {
        doomed.computeIfAbsent(source, key -> new BitSet()).set(start, end);
    }

    private void sweep(Source source, BitSet marks) {
        String text = source.text();
        for (Span run : runs(marks)) {
            int next = skipSpaces(text, run.end(), 1);
            marks.set(run.end(), marks.get(next) ? next : run.end());
        }
        for (Span run : runs(marks)) {
            int left = skipSpaces(text, run.start() - 1, -1) + 1;
            int right = skipSpaces(text, run.end(), 1);
            boolean lineEnds = right == text.length() || text.charAt(right) == '\n';
            if (source.startsLine(run.start()) && lineEnds) {
                marks.set(left, Math.min(right + 1, text.length()));
            } else if (lineEnds || (")]}".indexOf(text.charAt(right)) >= 0 && !source.startsLine(run.start()))) {
                marks.set(left, run.start());
            } else if (left < run.start() || text.charAt(run.start()) != ',') {
                marks.set(run.end(), right);
            }
        }
        for (Span run : runs(marks)) {
            closeGap(text, run, marks);
        }
        runs(marks).forEach(run -> edits.add(Edit.delete(source, run)));
    }

    /** Leaves no doubled blank line behind, and none at either end of the text. */
    private static void closeGap(String text, Span run, BitSet marks) {
        int start = run.start();
        while (start > 0 && marks.get(start - 1)) {
            start--;
        }
        if (start > 0 && text.charAt(start - 1) != '\n') {
            return;
        }
        int blanksBefore = 0;
        while (text.startsWith("\n\n", start - blanksBefore - 2)) {
            blanksBefore++;
        }
        int blanksAfter = 0;
        while (text.startsWith("\n", run.end() + blanksAfter)) {
            blanksAfter++;
        }
        if (run.end() == text.length()) {
            marks.set(start - blanksBefore - (start > 0 && !text.endsWith("\n") ? 1 : 0), start);
        } else {
            String lineAbove =
                    text.substring(text.lastIndexOf('\n', start - 2) + 1, start).strip();
            boolean opensImports = text.startsWith("import ", run.end() + blanksAfter)
                    && blanksBefore == 0
                    && (lineAbove.isEmpty() || lineAbove.startsWith("/"));
            boolean opens = start == 0
                    || opensImports
                    || text.startsWith("{\n", start - 2)
                    || text.startsWith(":\n", start - 2);
            marks.set(run.end(), run.end() + (opens ? blanksAfter : Math.min(blanksBefore, blanksAfter)));
        }
    }

    private static int skipSpaces(String text, int from, int direction) {
        int at = from;
        while (at >= 0 && at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at += direction;
        }
        return at;
    }

    private static List<Span> runs(BitSet marks) {
        List<Span> runs = new ArrayList<>();
        for (int start = marks.nextSetBit(0); start >= 0; start = marks.nextSetBit(marks.nextClearBit(start))) {
            runs.add(new Span(start, marks.nextClearBit(start)));
        }
        return runs;
    }
}
