package recipemigrate.rewriter.syntax.skim;

import java.util.Locale;
import java.util.Set;
import recipemigrate.rewriter.syntax.Language;

/** Finds where the strings of a text end. */
final class StringEnds {
    static final int UNKNOWN = -1;

    private static final Set<String> PYTHON_PREFIXES = Set.of("r", "u", "b", "f", "br", "rb", "ur", "fr", "rf");

    private final char[] chars;
    private final int length;
    private final Language language;

    /** The array goes on for three characters after the text. */
    StringEnds(char[] chars, int length, Language language) {
        this.chars = chars;
        this.length = length;
        this.language = language;
    }

    /** Whether a word belongs to a string that follows it, as in {@code f"…"}. */
    boolean isPrefix(int start, int end) {
        if (language == Language.PYTHON) {
            return (chars[end] == '"' || chars[end] == '\'') && PYTHON_PREFIXES.contains(prefix(start, end));
        }
        return chars[end] == '"' && language == Language.SCALA;
    }

    boolean isTemplate(int start, int quote) {
        return start < quote
                && (language == Language.SCALA || prefix(start, quote).contains("f"));
    }

    private String prefix(int start, int end) {
        return new String(chars, start, end - start).toLowerCase(Locale.ROOT);
    }

    int quotesAt(int quote) {
        return chars[quote + 1] == chars[quote] && chars[quote + 2] == chars[quote] ? 3 : 1;
    }

    /** The offset after the string that opens at a quote. */
    int end(int quote, boolean template) {
        int quotes = quotesAt(quote);
        boolean scala = language == Language.SCALA;
        int at = quote + quotes;
        while (at != UNKNOWN && at < length) {
            char c = chars[at];
            if (c == chars[quote] && (quotes == 1 || closesLongString(at))) {
                return at + quotes;
            } else if (c == '\\' && !(scala && quotes == 3)) {
                at = afterEscape(at, template);
            } else if (template && c == (scala ? '$' : '{')) {
                at = scala ? afterDollar(at) : afterField(at, chars[quote]);
            } else {
                at = quotes == 1 && c == '\n' ? UNKNOWN : at + 1;
            }
        }
        return UNKNOWN;
    }

    /** Of more than three quotes, Scala takes the last and the others the first. */
    private boolean closesLongString(int at) {
        return quotesAt(at) == 3 && (language != Language.SCALA || chars[at + 3] != '"');
    }

    /** A backslash does not keep a template's code from starting. */
    private int afterEscape(int at, boolean template) {
        return template && (chars[at + 1] == '$' || chars[at + 1] == '{') ? at + 1 : at + 2;
    }

    private int afterDollar(int at) {
        return chars[at + 1] == '{' ? afterBlock(at + 2) : chars[at + 1] == '"' ? UNKNOWN : at + 2;
    }

    /** Scala's code may hold plain strings. Whatever else could hide a brace is left to the parser. */
    private int afterBlock(int start) {
        int depth = 1;
        int at = start;
        while (at != UNKNOWN && at < length && depth > 0) {
            char c = chars[at];
            if (c == '"') {
                at = Character.isJavaIdentifierPart(chars[at - 1]) ? UNKNOWN : end(at, false);
            } else if (c == '\'' || c == '`' || c == '<' || (c == '/' && "/*".indexOf(chars[at + 1]) >= 0)) {
                at = UNKNOWN;
            } else {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
                at++;
            }
        }
        return at;
    }

    /** Python's code may hold strings in the other kind of quotes. Braces in those are left to the parser. */
    private int afterField(int start, char quote) {
        if (chars[start + 1] == '{') {
            return start + 2;
        }
        int depth = 0;
        boolean inString = false;
        for (int at = start; at < length; at++) {
            char c = chars[at];
            boolean brace = c == '{' || c == '}';
            if (c == quote || c == '#' || c == '\\' || (inString && brace)) {
                break;
            }
            inString ^= c == '"' || c == '\'';
            depth += !brace ? 0 : c == '{' ? 1 : -1;
            if (depth == 0) {
                return at + 1;
            }
        }
        return UNKNOWN;
    }
}
