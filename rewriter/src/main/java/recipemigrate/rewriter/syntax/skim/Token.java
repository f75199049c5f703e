package recipemigrate.rewriter.syntax.skim;

/**
 * A word, a string or one other character of skimmed code.
 *
 * @param text for a string, what stands between its quotes
 */
public record Token(Kind kind, String text) {
    /** What lies before the first token and after the last. */
    static final Token NONE = new Token(Kind.MARK, "");

    public enum Kind {
        /** A name, a keyword or a number. */
        WORD,
        MARK,
        /** A string whose value is its text. */
        PLAIN_STRING,
        ESCAPED_STRING,
        /** A string that may hold code, in braces. */
        TEMPLATE
    }

    public boolean isString() {
        return kind != Kind.WORD && kind != Kind.MARK;
    }

    /** Whether it is this word or mark. */
    public boolean is(String code) {
        return text.equals(code) && !isString();
    }
}
