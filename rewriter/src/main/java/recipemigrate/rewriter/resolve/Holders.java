package recipemigrate.rewriter.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Dictionary;
import recipemigrate.rewriter.syntax.FunctionDef;
import recipemigrate.rewriter.syntax.Index;
import recipemigrate.rewriter.syntax.Loop;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.Sequence;

/** Follows values into the collections and wrappers that hold them, and out again. It does not tell the two apart. */
final class Holders {
    /** Calls whose result holds their arguments. */
    private static final Set<String> WRAPPING = words("""
            Map dict list tuple sorted enumerate Some Option Try Success Right Left cond Future getOrElse orElse ofNullable
            requireNonNull broadcast parallelize format -> + ++ :+ +: :: :::""");

    /** Methods whose result holds what their receiver does. */
    private static final Set<String> KEEPING = words("""
            toList toSeq toArray toSet toVector toMap asJava asScala stream collect values items value get getOrElse head
            copy filter filterNot sortBy distinct reverse take flatten repartition coalesce cache + ++ :+ +: :: :::""");

    private static final Set<String> ADDING = words("add put append");

    private final Resolver resolver;
    private final Set<Object> seen = new HashSet<>();
    private final Deque<Use> pending = new ArrayDeque<>();

    private Holders(Resolver resolver) {
        this.resolver = resolver;
    }

    static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    /** The uses of some values and of their holders, other than those that only pass them on. */
    static List<Use> endsOf(List<Node> values, Resolver resolver) {
        Holders holders = new Holders(resolver);
        values.forEach(holders::follow);
        List<Use> ends = new ArrayList<>();
        while (!holders.pending.isEmpty()) {
            Use use = holders.pending.remove();
            if (use.kind() == Use.Kind.WHOLE || !holders.passOn(use)) {
                ends.add(use);
            }
        }
        return ends;
    }

    private void follow(Node value) {
        if (seen.add(value)) {
            pending.addAll(resolver.uses.withWholeReads(value));
        }
    }

    private void follow(Definition variable) {
        if (seen.add(variable)) {
            pending.addAll(resolver.uses.withWholeReads(variable));
        }
    }

    private boolean passOn(Use use) {
        Node value = use.node();
        Node parent = value.parent();
        Call taking = Nodes.callTaking(value);
        if (use.kind() != Use.Kind.OPERAND) {
            // A library that runs a lambda, as `map` does, keeps its results.
            return taking != null && Nodes.unwrap(value) instanceof FunctionDef && followed(taking);
        }
        if (taking != null) {
            return ADDING.contains(taking.name()) && taking.receiver() != null
                    ? followedFromItsStart(taking.receiver())
                    : (Nodes.listsItsArguments(taking) || WRAPPING.contains(taking.name())) && followed(taking);
        }
        if (parent instanceof Select select) {
            return passThrough(select);
        }
        if (parent instanceof Assign assign && value.equals(assign.value())) {
            return passInto(assign);
        }
        return (parent instanceof Sequence
                        || parent instanceof Dictionary
                        || parent instanceof Loop
                        || parent instanceof Index)
                && followed(parent);
    }

    private boolean passThrough(Select method) {
        Call call = Nodes.callOf(method);
        for (Argument argument : call == null ? List.<Argument>of() : call.arguments()) {
            if (Nodes.unwrap(argument.value()) instanceof FunctionDef lambda) {
                lambda.parameters().forEach(this::follow);
            }
        }
        return KEEPING.contains(method.member().identifier()) && followed(call == null ? method : call);
    }

    private boolean passInto(Assign assign) {
        Node target = assign.targets().isEmpty() ? null : assign.targets().get(0);
        if (assign.kind() == Assign.Kind.ITERATE) {
            Definition.targetsOf(assign).forEach(name -> follow(new Definition(assign, name, null)));
            return true;
        }
        return target instanceof Index entry
                ? followedFromItsStart(entry.receiver())
                : target != null && assign.kind() == Assign.Kind.ADD && followedFromItsStart(target);
    }

    private boolean followedFromItsStart(Node collection) {
        resolver.origins.of(collection, node -> false).forEach(this::follow);
        return true;
    }

    private boolean followed(Node holder) {
        follow(holder);
        return true;
    }
}
