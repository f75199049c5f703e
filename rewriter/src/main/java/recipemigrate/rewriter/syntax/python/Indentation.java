package recipemigrate.rewriter.syntax.python;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import recipemigrate.rewriter.syntax.Refusal;

/** The stack of open blocks. As in Python 2, tabs and spaces may mix, with a tab stop every eight columns. */
final class Indentation {
    private static final int TAB_STOP = 8;

    private final Deque<Integer> columns = new ArrayDeque<>(List.of(0));

    int depth() {
        return columns.size() - 1;
    }

    /** Takes a logical line's leading white space, and gives the number of blocks it opens or, if negative, closes. */
    int moveTo(String text, int lineStart, int codeStart) {
        int column = measure(text, lineStart, codeStart);
        int before = depth();
        if (column > columns.element()) {
            columns.push(column);
        }
        while (column < columns.element()) {
            columns.pop();
        }
        if (column != columns.element()) {
            throw new Refusal(codeStart, "the indentation matches no outer block");
        }
        return depth() - before;
    }

    private static int measure(String text, int start, int end) {
        int column = 0;
        for (int at = start; at < end; at++) {
            char character = text.charAt(at);
            if (character == '\\' && column > 0) {
                break;
            }
            column = switch (character) {
                case ' ' -> column + 1;
                case '\t' -> (column / TAB_STOP + 1) * TAB_STOP;
                default -> 0;
            };
        }
        return column;
    }
}
