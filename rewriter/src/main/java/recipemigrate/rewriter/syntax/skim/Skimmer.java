package recipemigrate.rewriter.syntax.skim;

import java.util.ArrayList;
import java.util.List;
import recipemigrate.rewriter.syntax.Language;

/** Splits Scala, Java or Python into tokens. It gives up rather than take code for a string or a comment. */
final class Skimmer {
    private final String text;
    private final Language language;
    private final StringEnds strings;
    private final List<Token> tokens = new ArrayList<>();

    /** Java's interpreter runs this, and reads an array much faster than a string. Zeros at the end spare checks. */
    private final char[] chars;

    private final int length;

    Skimmer(String text, Language language) {
        this.text = text;
        this.language = language;
        this.length = text.length();
        this.chars = new char[length + 3];
        text.getChars(0, length, chars, 0);
        this.strings = new StringEnds(chars, length, language);
    }

    List<Token> tokens() {
        return tokens;
    }

    /** False if it gave up. */
    boolean skim() {
        // On the JVM a Unicode escape can stand for a quote, or end a comment.
        if (language != Language.PYTHON && text.indexOf('\\') >= 0 && text.contains("\\u")) {
            return false;
        }
        int at = 0;
        while (at >= 0 && at < length) {
            char next = chars[at];
            at = next == ' ' || next == '\n' || next == '\t' ? at + 1 : token(at);
        }
        return at >= 0;
    }

    /** Each of these methods returns where its token ends, or {@link StringEnds#UNKNOWN}. */
    private int token(int start) {
        int wordEnd = endOfWord(start);
        if (wordEnd > start) {
            return strings.isPrefix(start, wordEnd) ? string(start, wordEnd) : add(Token.Kind.WORD, start, wordEnd);
        }
        if (chars[start] > '~' || chars[start] < ' ') {
            return StringEnds.UNKNOWN;
        }
        return language == Language.PYTHON ? pythonMark(start) : jvmMark(start);
    }

    private int endOfWord(int start) {
        int end = start;
        for (char c = chars[end];
                (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '$';
                c = chars[end]) {
            end++;
        }
        return end;
    }

    private int pythonMark(int start) {
        return switch (chars[start]) {
            case '#' -> endOfLine(start);
            case '"', '\'' -> string(start, start);
            case '\\' -> start + 1;
            default -> add(Token.Kind.MARK, start, start + 1);
        };
    }

    private int jvmMark(int start) {
        char next = chars[start + 1];
        return switch (chars[start]) {
            case '"' -> string(start, start);
            case '\'' -> character(start);
            case '`' -> quotedName(start);
            case '<' -> startsXml(start) ? StringEnds.UNKNOWN : add(Token.Kind.MARK, start, start + 1);
            case '/' ->
                next == '/'
                        ? endOfLine(start)
                        : next == '*' ? endOfComment(start) : add(Token.Kind.MARK, start, start + 1);
            default -> add(Token.Kind.MARK, start, start + 1);
        };
    }

    private int endOfLine(int start) {
        int end = start;
        while (end < length && chars[end] != '\n') {
            end++;
        }
        return end;
    }

    private int endOfComment(int start) {
        int depth = 1;
        for (int at = start + 2; at < length; at++) {
            if (chars[at] == '*' && chars[at + 1] == '/') {
                at++;
                if (--depth == 0) {
                    return at + 1;
                }
            } else if (chars[at] == '/' && chars[at + 1] == '*' && language == Language.SCALA) {
                at++;
                depth++;
            }
        }
        return StringEnds.UNKNOWN;
    }

    /** A character, or the quote that starts one of Scala's symbols. */
    private int character(int start) {
        if (chars[start + 1] == '\\') {
            int close = text.indexOf('\'', start + 3);
            return close < 0 ? StringEnds.UNKNOWN : add(Token.Kind.WORD, start, close + 1);
        }
        return chars[start + 2] == '\''
                ? add(Token.Kind.WORD, start, start + 3)
                : add(Token.Kind.MARK, start, start + 1);
    }

    private int quotedName(int start) {
        int close = text.indexOf('`', start + 1);
        return close < 0 ? StringEnds.UNKNOWN : add(Token.Kind.WORD, start + 1, close) + 1;
    }

    private boolean startsXml(int start) {
        char next = chars[start + 1];
        return language == Language.SCALA
                && (start == 0 || " \t\n({>".indexOf(chars[start - 1]) >= 0)
                && (Character.isLetter(next) || next == '_' || next == '!' || next == '?');
    }

    private int string(int start, int quote) {
        boolean template = strings.isTemplate(start, quote);
        int end = strings.end(quote, template);
        if (end != StringEnds.UNKNOWN) {
            int quotes = strings.quotesAt(quote);
            String inside = text.substring(quote + quotes, end - quotes);
            // Java strips a text block's margin.
            boolean plain = inside.indexOf('\\') < 0 && (quotes == 1 || language != Language.JAVA);
            Token.Kind literal = plain ? Token.Kind.PLAIN_STRING : Token.Kind.ESCAPED_STRING;
            tokens.add(new Token(template ? Token.Kind.TEMPLATE : literal, inside));
        }
        return end;
    }

    private int add(Token.Kind kind, int start, int end) {

        tokens.add(new Token(kind, text.substring(start, end)));
        return end;
    }
}
