package recipemigrate.rewriter.syntax.python;

import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;
import recipemigrate.rewriter.syntax.Refusal;

/** An f-string that is being tokenized. Its fields hold ordinary tokens, so only its fixed text is scanned here. */
final class FormatString {
    private final Token start;
    private final boolean raw;
    private final String quote;
    private final Deque<Token> fields = new ArrayDeque<>();

    FormatString(Token start) {
        this.start = start;
        String prefix = Strings.prefix(start.getText());
        raw = prefix.contains("r");
        quote = start.getText().substring(prefix.length());
    }

    int quoteLength() {
        return quote.length();
    }

    void openField(Token brace) {
        fields.push(brace);
    }

    void closeField() {
        fields.pop();
    }

    boolean isField(Token bracket) {
        return bracket.equals(fields.peek());
    }

    /** The offset of the next field, or else of what ends the format specification or the string. */
    int endOfText(String text, int from, boolean inSpecification) {
        int at = from;
        while (at < text.length()) {
            char character = text.charAt(at);
            if (character == '\\') {
                at = afterEscape(text, at);
            } else if (character == '{' || character == '}') {
                boolean doubled = at + 1 < text.length() && text.charAt(at + 1) == character;
                if (inSpecification || (character == '{' && !doubled)) {
                    return at;
                }
                if (!doubled) {
                    throw new Refusal(at, "a single '}' is not allowed in an f-string");
                }
                at += 2;
            } else if (text.startsWith(quote, at)) {
                if (inSpecification) {
                    throw Tokens.refusal(fields.element(), "'{' is never closed");
                }
                return at;
            } else if (character == '\n' && quote.length() == 1) {
                if (inSpecification) {
                    return at;
                }
                break;
            } else {
                at++;
            }
        }
        throw Tokens.refusal(start, "the string is never closed");
    }

    private int afterEscape(String text, int backslash) {
        if (!raw && text.startsWith("N{", backslash + 1)) {
            int close = text.indexOf('}', backslash);
            return close < 0 ? text.length() : close + 1;
        }
        boolean beforeBrace = text.startsWith("{", backslash + 1) || text.startsWith("}", backslash + 1);
        return backslash + (beforeBrace ? 1 : 2);
    }
}
