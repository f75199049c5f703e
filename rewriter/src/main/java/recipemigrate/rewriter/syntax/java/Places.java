package recipemigrate.rewriter.syntax.java;

import com.github.javaparser.Range;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.text.Span;

/**
 * Turns JavaParser's lines and columns into offsets. One scan before the parse also finds the comments and the
 * nested enums, and refuses brackets that nest too deep for the parser to get through.
 */
final class Places {
    private static final String TEXT_BLOCK = "\"\"\"";
    private static final String ENUM = "enum";

    private record OpenEnum(int start, int depth) {}

    private final String text;
    private final int[] lineStarts;
    private final List<Span> comments = new ArrayList<>();
    private final List<Span> nestedEnums = new ArrayList<>();
    private int unclosed = -1;

    Places(String text) {
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            starts.add(at + 1);
        }
        lineStarts = starts.build().toArray();
        scan();
    }

    List<Span> comments() {
        return comments;
    }

    /** The enums within brackets, each from its keyword to its last brace. */
    List<Span> nestedEnums() {
        return nestedEnums;
    }

    /** The start of the first literal or comment that has no end. */
    Optional<Integer> unclosed() {
        return unclosed < 0 ? Optional.empty() : Optional.of(unclosed);
    }

    int offset(int line, int column) {
        return line > lineStarts.length
                ? text.length()
                : Math.min(text.length(), lineStarts[Math.max(line, 1) - 1] + Math.max(column, 1) - 1);
    }

    /** The white space after which a text starts at the line and column of an offset. */
    String blanksUpTo(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return "\n".repeat(line) + " ".repeat(offset - lineStarts[line]);
    }

    Span span(com.github.javaparser.ast.Node node) {
        Range range = node.getRange().orElseThrow();
        return new Span(offset(range.begin.line, range.begin.column), offset(range.end.line, range.end.column + 1));
    }

    /** The start of the first token at or after an offset. */
    int next(int offset) {
        int at = offset;
        while (at < text.length()) {
            int end = commentEnd(at);
            if (end == at && !Character.isWhitespace(text.charAt(at))) {
                break;
            }
            at = Math.max(end, at + 1);
        }
        return at;
    }

    /** The first of this character at or after an offset, in code that has no literal before it. */
    int find(char token, int offset) {
        int at = next(offset);
        while (at < text.length() && text.charAt(at) != token) {
            at = next(at + 1);
        }
        return at;
    }

    private void scan() {
        Deque<OpenEnum> open = new ArrayDeque<>();
        int depth = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int commentEnd = commentEnd(at);
            if (commentEnd > at) {
                comments.add(new Span(at, commentEnd));
                at = commentEnd;
            } else if (c == '"' || c == '\'') {
                at = literalEnd(at, text.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(c));
            } else {
                if (c == '(' || c == '[' || c == '{') {
                    Refusal.checkDepth(++depth, at);
                } else if (c == ')' || c == ']' || c == '}') {
                    depth--;
                    if (c == '}' && !open.isEmpty() && open.peek().depth() == depth) {
                        nestedEnums.add(new Span(open.pop().start(), at + 1));
                    }
                } else if (c == 'e' && depth > 0 && startsEnum(at)) {
                    open.push(new OpenEnum(at, depth));
                }
                at++;
            }
        }
    }

    private boolean startsEnum(int at) {
        if (!text.startsWith(ENUM, at) || Character.isJavaIdentifierPart(text.charAt(at - 1))) {
            return false;
        }
        int name = next(at + ENUM.length());
        return name > at + ENUM.length()
                && name < text.length()
                && Character.isJavaIdentifierStart(text.codePointAt(name));
    }

    /** The offset itself, unless a comment starts there. */
    private int commentEnd(int start) {
        if (text.startsWith("//", start)) {
            int end = text.indexOf('\n', start);
            return end < 0 ? text.length() : end;
        }
        if (text.startsWith("/*", start)) {
            int end = text.indexOf("*/", start + 2);
            return end < 0 ? giveUp(start, text.length()) : end + 2;
        }
        return start;
    }

    private int literalEnd(int start, String quote) {
        int at = start + quote.length();
        while (!text.startsWith(quote, at)) {
            if (at >= text.length() || (text.charAt(at) == '\n' && !quote.equals(TEXT_BLOCK))) {
                return giveUp(start, at);
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + quote.length();
    }

    private int giveUp(int start, int end) {
        if (unclosed < 0) {
            unclosed = start;
        }
        return end;
    }
}
