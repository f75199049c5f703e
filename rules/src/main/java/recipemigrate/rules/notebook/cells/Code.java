package recipemigrate.rules.notebook.cells;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/** Words, names and literals of Python and Scala, where there is no tree. */
public final class Code {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Set<String> PYTHON_KEYWORDS = words("""
            False None True and as assert async await break class continue def del elif else except finally for from
            global if import in is lambda nonlocal not or pass raise return try while with yield""");
    private static final Set<String> SCALA_KEYWORDS = words("""
            abstract case catch class def do else extends false final finally for forSome if implicit import lazy macro
            match new null object override package private protected return sealed super this throw trait true try type
            val var while with yield""");

    private Code() {}

    /** The distinct words of a text that is not, or cannot be, parsed. */
    public static Set<String> words(String text) {
        return WORD.matcher(text).results().map(word -> word.group()).collect(Collectors.toUnmodifiableSet());
    }

    /** Where each word in a part of a cell stands. */
    public static List<Span> wordSpans(Source cell, Span part) {
        return WORD.matcher(cell.text())
                .region(part.start(), part.end())
                .results()
                .map(word -> new Span(word.start(), word.end()))
                .toList();
    }

    public static boolean isPythonName(String text) {
        return WORD.matcher(text).matches() && !PYTHON_KEYWORDS.contains(text);
    }

    static String scalaName(String name) {
        return SCALA_KEYWORDS.contains(name) ? "`" + name + "`" : name;
    }

    /** A literal that both languages read alike. */
    public static String quote(String value) {
        return '"'
                + value.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\0", "\\u0000")
                + '"';
    }
}
