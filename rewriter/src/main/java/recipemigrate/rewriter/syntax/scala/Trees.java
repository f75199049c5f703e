package recipemigrate.rewriter.syntax.scala;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Node;
import scala.Option;
import scala.collection.immutable.Seq;
import scala.meta.Tree;

/** Reads scalameta's trees from Java. */
final class Trees {
    private Trees() {}

    static <T> List<T> list(Seq<T> items) {
        List<T> list = new ArrayList<>();
        for (scala.collection.Iterator<T> iterator = items.iterator(); iterator.hasNext(); ) {
            list.add(iterator.next());
        }
        return list;
    }

    static <T> @Nullable Node lower(Option<T> tree, Function<T, Node> lowering) {
        return tree.isEmpty() ? null : lowering.apply(tree.get());
    }

    static <T> List<Node> lowerAll(Seq<T> trees, Function<T, Node> lowering) {
        List<Node> nodes = new ArrayList<>();
        for (T tree : list(trees)) {
            nodes.add(lowering.apply(tree));
        }
        return nodes;
    }

    /**
     * The tree that this one is a lazy copy of. A child is copied once for each of its ancestors when it is read, so
     * walking the copies of a long chain takes quadratic time and memory.
     */
    @SuppressWarnings("ReferenceEquality") // A copy shares its prototype's origin unless it was given a new position.
    static Tree original(Tree tree) {
        Tree original = tree;
        while (original.privatePrototype() != null
                && original.privatePrototype().origin() == original.origin()) {
            original = original.privatePrototype();
        }
        return original;
    }
}
