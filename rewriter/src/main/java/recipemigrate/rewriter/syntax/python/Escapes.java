package recipemigrate.rewriter.syntax.python;

import java.util.HexFormat;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.syntax.StringLiteral;
import recipemigrate.rewriter.text.Span;

/** Decodes the text of a string. */
final class Escapes {
    private static final String LETTERS = "\\'\"abfnrtv";
    private static final String MEANINGS = "\\'\"\007\b\f\n\r\t\013";

    private final Span span;
    private final String text;
    private final StringBuilder value = new StringBuilder();
    private int at;

    /** Whether there is a Unicode escape that Python 3 rejects, as in a Windows path. */
    private boolean malformed;

    /** Whether a character is given by a name that the JDK does not know, such as an alias. */
    private boolean unknown;

    private Escapes(Span span, String text) {
        this.span = span;
        this.text = text;
    }

    /** In a string with no prefix Python 2 has no Unicode escapes, so it accepts malformed ones. */
    static Node decode(Span span, String text, boolean unprefixed) {
        return text.indexOf('\\') < 0
                ? new StringLiteral(span, text)
                : new Escapes(span, text).run(true, false, unprefixed);
    }

    static Node decodeFormatText(Span span, String text, boolean raw) {
        return new Escapes(span, text).run(!raw, true, false);
    }

    private Node run(boolean escapes, boolean doubledBraces, boolean unprefixed) {
        while (at < text.length()) {
            char character = text.charAt(at++);
            if (character == '\\' && escapes && at < text.length()) {
                escape();
            } else {
                value.append(character);
                at += doubledBraces && (character == '{' || character == '}') ? 1 : 0;
            }
        }
        if (malformed && !unprefixed) {
            throw new Refusal(span.start(), "the string has a malformed Unicode escape");
        }
        if (malformed || unknown) {
            return Nodes.leaf(span, malformed ? Opaque.Kind.PYTHON2 : Opaque.Kind.OTHER);
        }
        return new StringLiteral(span, value.toString());
    }

    private void escape() {
        char letter = text.charAt(at++);
        switch (letter) {
            case '\n' -> {}
            case 'x' -> {
                if (!hexadecimal(2)) {
                    throw new Refusal(span.start(), "the string has a malformed '\\x' escape");
                }
            }
            case 'u' -> malformed |= !hexadecimal(4);
            case 'U' -> malformed |= !hexadecimal(8);
            case 'N' -> named();
            case '0', '1', '2', '3', '4', '5', '6', '7' -> octal();
            default -> {
                int known = LETTERS.indexOf(letter);
                if (known < 0) {
                    value.append('\\');
                    at--;
                } else {
                    value.append(MEANINGS.charAt(known));
                }
            }
        }
    }

    private boolean hexadecimal(int digits) {
        for (int i = at; i < at + digits; i++) {
            if (i >= text.length() || !HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        int codePoint = HexFormat.fromHexDigits(text, at, at + digits);
        if (!Character.isValidCodePoint(codePoint)) {
            return false;
        }
        value.appendCodePoint(codePoint);
        at += digits;
        return true;
    }

    private void octal() {
        int start = at - 1;
        while (at < text.length() && at < start + 3 && text.charAt(at) >= '0' && text.charAt(at) <= '7') {
            at++;
        }
        value.append((char) Integer.parseInt(text, start, at, 8));
    }

    private void named() {
        int close = malformed || !text.startsWith("{", at) ? -1 : text.indexOf('}', at);
        if (close < 0) {
            malformed = true;
            return;
        }
        try {
            value.appendCodePoint(Character.codePointOf(text.substring(at + 1, close)));
        } catch (IllegalArgumentException unknownName) {
            unknown = true;
        }
        at = close + 1;
    }
}
