package recipemigrate.rewriter.syntax;

import recipemigrate.rewriter.text.Source;

/** A syntax error on its way out of a front end, through callbacks that cannot throw a checked exception. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String reason;

    public Refusal(int offset, String reason) {
        super(reason, null, false, false);
        this.offset = offset;
        this.reason = reason;
    }

    public Refusal(Node node, String reason) {
        this(node.span().start(), reason);
    }

    public static void checkDepth(int depth, int offset) {
        if (depth > Limits.MAX_NESTING) {
            throw new Refusal(offset, Limits.TOO_DEEP);
        }
    }

    public SyntaxException in(Source source) {
        return new SyntaxException(source, offset, reason);
    }
}
