package recipemigrate.rewriter.syntax;

import java.util.List;
import recipemigrate.rewriter.text.Span;

/** Syntax that passes a value through: parentheses, a cast, a type ascription or type arguments. */
public final class Group extends Node {

    private final Node inner;

    public Group(Span span, Node inner, List<Node> types) {
        super(span, join(inner, types));
        this.inner = inner;
    }

    public Node inner() {
        return inner;
    }
}
