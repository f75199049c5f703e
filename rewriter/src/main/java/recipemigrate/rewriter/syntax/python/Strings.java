package recipemigrate.rewriter.syntax.python;

import static recipemigrate.rewriter.syntax.python.PythonLexer.FSTRING_TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import recipemigrate.rewriter.syntax.Interpolation;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.StringLiteral;
import recipemigrate.rewriter.syntax.python.PythonParser.FieldContext;
import recipemigrate.rewriter.syntax.python.PythonParser.FormatStringContext;
import recipemigrate.rewriter.syntax.python.PythonParser.StringsContext;
import recipemigrate.rewriter.text.Span;

/** Lowers string literals and f-strings. */
final class Strings {
    private Strings() {}

    /** The letters before the first quote, in lower case. */
    static String prefix(String literal) {
        int length = 0;
        while (Character.isLetter(literal.charAt(length))) {
            length++;
        }
        return literal.substring(0, length).toLowerCase(Locale.ROOT);
    }

    static Node lower(StringsContext strings) {
        List<Node> parts = new ArrayList<>();
        int bytes = 0;
        for (ParseTree child : strings.children) {
            if (child instanceof TerminalNode literal) {
                String text = literal.getText();
                String prefix = prefix(text);
                bytes += prefix.contains("b") ? 1 : 0;
                parts.add(literal(Tokens.span(literal.getSymbol()), prefix, text.substring(prefix.length())));
            } else {
                parts.add(formatString((FormatStringContext) child));
            }
        }
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Span span = Tokens.span(strings);
        if (bytes == 0) {
            return new Interpolation(span, parts);
        }
        return new Opaque(span, bytes == parts.size() ? Opaque.Kind.CONSTANT : Opaque.Kind.PYTHON2, parts);
    }

    private static Node literal(Span span, String prefix, String quoted) {
        int quote = quoted.startsWith("\"\"\"") || quoted.startsWith("'''") ? 3 : 1;
        String body = quoted.substring(quote, quoted.length() - quote);
        if (prefix.contains("b")) {
            return Nodes.leaf(
                    span, body.chars().allMatch(c -> c <= Byte.MAX_VALUE) ? Opaque.Kind.CONSTANT : Opaque.Kind.PYTHON2);
        }
        if (prefix.contains("r")) {
            Node literal = new StringLiteral(span, body);
            return prefix.contains("u") ? Nodes.python2(literal) : literal;
        }
        return Escapes.decode(span, body, prefix.isEmpty());
    }

    private static Node formatString(FormatStringContext string) {
        boolean raw = prefix(string.start.getText()).contains("r");
        List<Node> parts = new ArrayList<>();
        for (ParseTree child : string.children) {
            if (child instanceof FieldContext field) {
                parts.add(field(field));
            } else if (child instanceof TerminalNode text && text.getSymbol().getType() == FSTRING_TEXT) {
                parts.add(Escapes.decodeFormatText(Tokens.span(text.getSymbol()), text.getText(), raw));
            }
        }
        return new Interpolation(Tokens.span(string), parts);
    }

    private static Node field(FieldContext field) {
        Node value = Expressions.value(field.assignedValue());
        if (field.ASSIGN() == null && field.BANG() == null && field.FORMAT_COLON() == null) {
            return value;
        }
        if (field.NAME() != null && !Set.of("r", "s", "a").contains(field.NAME().getText())) {
            throw Tokens.refusal(field.NAME().getSymbol(), "a conversion must be 'r', 's' or 'a'");
        }
        List<Node> parts = new ArrayList<>(List.of(value));
        for (FieldContext nested : field.field()) {
            parts.add(field(nested));
        }
        return Nodes.other(field, parts);
    }
}
