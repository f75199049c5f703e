package recipemigrate.rewriter.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/**
 * A node of the tree that Scala, Java and Python share.
 *
 * <p>Nodes are classes and not records because analyses key on their identity and climb to their parents. Children
 * stand in the order in which they are evaluated, which is not always that of the text.
 */
public abstract sealed class Node
        permits Argument,
                Assign,
                Block,
                Branch,
                Call,
                ClassDef,
                Dictionary,
                FunctionDef,
                Group,
                Import,
                Index,
                Interpolation,
                Loop,
                Name,
                Opaque,
                Parameter,
                Return,
                Select,
                Sequence,
                StringLiteral,
                Try {
    private final Span span;
    private final List<Node> children;
    private @Nullable Node parent;
    private @Nullable SyntaxTree tree;

    Node(Span span, List<? extends Node> children) {
        this.span = span;
        this.children = List.copyOf(children);
    }

    /** Flattens nodes, lists of nodes and nulls into one list of children. */
    static List<Node> join(@Nullable Object... parts) {
        List<Node> nodes = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof Node node) {
                nodes.add(node);
            } else if (part instanceof List<?> list) {
                nodes.addAll(join(list.toArray()));
            }
        }
        return nodes;
    }

    void attach(SyntaxTree owner) {
        tree = owner;
        for (Node child : children) {
            child.parent = this;
        }
    }

    public final Span span() {
        return span;
    }

    public final List<Node> children() {
        return children;
    }

    public final @Nullable Node parent() {
        return parent;
    }

    public final SyntaxTree tree() {
        return Objects.requireNonNull(tree, "the node is not part of a tree yet");
    }

    public final Source source() {
        return tree().source();
    }

    public final Language language() {
        return tree().language();
    }

    public final String text() {
        return source().slice(span);
    }

    /** This node and all below it, parents first. */
    public final List<Node> descendants() {
        if (tree != null && parent == null) {
            return tree.nodes();
        }
        List<Node> found = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>();
        pending.push(this);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            found.add(node);
            for (int i = node.children.size() - 1; i >= 0; i--) {
                pending.push(node.children.get(i));
            }
        }
        return found;
    }

    /** The nearest node of a type above this one. */
    public final <T extends Node> @Nullable T enclosing(Class<T> type) {
        for (Node node = parent; node != null; node = node.parent) {
            if (type.isInstance(node)) {
                return type.cast(node);
            }
        }
        return null;
    }

    /** The statement of the nearest block that is or holds this node. */
    public final Node statement() {
        Node node = this;
        while (node.parent != null && !(node.parent instanceof Block)) {
            node = node.parent;
        }
        return node;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + (tree == null ? span.toString() : "[" + text() + "]");
    }

    /** The span, widened to hold all the nodes. */
    public static Span covering(Span span, List<? extends Node> nodes) {
        int start = span.start();
        int end = span.end();
        for (Node node : nodes) {
            start = Math.min(start, node.span().start());
            end = Math.max(end, node.span().end());
        }
        return new Span(start, end);
    }
}
