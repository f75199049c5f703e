package recipemigrate.rewriter.spelling;

import java.util.List;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Interpolation;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.StringLiteral;

/** How each language writes the things that a rule may want to add. */
public enum Spelling {
    SCALA("// ", "", "%s(%s)", "sys.env(%s)", "()"),
    JAVA("// ", "()", "%s.get(%s)", "System.getenv(%s)", "{}"),
    PYTHON("# ", "()", "%s[%s]", "os.environ[%s]", "pass");

    private final String commentMarker;
    private final String accessorSuffix;
    private final String lookup;
    private final String environment;
    private final String nothing;

    Spelling(String commentMarker, String accessorSuffix, String lookup, String environment, String nothing) {
        this.commentMarker = commentMarker;
        this.accessorSuffix = accessorSuffix;
        this.lookup = lookup;
        this.environment = environment;
        this.nothing = nothing;
    }

    public static Spelling of(Node node) {
        return of(node.language());
    }

    public static Spelling of(Language language) {
        return valueOf(language.name());
    }

    /** A literal for a value that needs no escapes, in the quotes of the first string in or near a node. */
    public String string(String value, Node near) {
        String quote = "\"";
        if (this == PYTHON) {
            String model = Stream.of(near, near.statement())
                    .flatMap(node -> node.descendants().stream())
                    .filter(StringLiteral.class::isInstance)
                    .map(Node::text)
                    .findFirst()
                    .orElse(quote);
            quote = model.endsWith("'") ? "'" : quote;
            Interpolation around = near.enclosing(Interpolation.class);
            // Before Python 3.12 an f-string cannot hold its own kind of quote.
            if (around != null) {
                quote = around.text().endsWith("'") ? "\"" : "'";
            }
        }
        return quote + value + quote;
    }

    /** What follows the name of a Scala object's value when this language reads it. */
    public String accessorSuffix() {
        return accessorSuffix;
    }

    /** A comment of one line, whatever the text holds. */
    public String comment(String text) {
        // Java reads Unicode escapes even in comments.
        return commentMarker
                + String.join(" ", text.lines().map(String::strip).toList()).replace("\\u", "\\ u");
    }

    public String lookup(String map, String key) {
        return lookup.formatted(map, key);
    }

    /** Reads an environment variable. In Python that needs {@code import os}. */
    public String environment(String variable, Node near) {
        return environment.formatted(string(variable, near));
    }

    /** A statement that does nothing, for where the syntax needs one. */
    public String nothing() {
        return nothing;
    }

    public String importOf(List<String> path) {
        return "import " + String.join(".", path) + (this == JAVA ? ";" : "");
    }
}
