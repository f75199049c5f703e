package recipemigrate.rules.dataset.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import recipemigrate.rewriter.resolve.Definition;
import recipemigrate.rewriter.resolve.Nodes;
import recipemigrate.rewriter.resolve.Program;
import recipemigrate.rewriter.resolve.Strings;
import recipemigrate.rewriter.resolve.Use;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Branch;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.FunctionDef;
import recipemigrate.rewriter.syntax.Index;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Loop;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Parameter;
import recipemigrate.rewriter.syntax.Return;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.Sequence;
import recipemigrate.rewriter.syntax.StringLiteral;

/** Tells when {@code load} may get more than one dataset's id. An id of which nothing is known counts as one, unless its name is a plural. */
final class SeveralIds {

    private static final Set<String> LIST_MAKERS = Set.of(
            "list",
            "split",
            "splitlines",
            "sorted",
            "tolist",
            "toList",
            "toSeq",
            "toArray",
            "Array",
            "copyOf",
            "copyOfRange",
            "loads");
    private static final Set<String> LIST_METHODS = Set.of("append", "extend", "insert", "sort");
    private static final Set<String> JOINING = Set.of("join", "mkString", "joining", "collect");

    private static final List<String> LIST_TYPES = List.of("list[", "sequence[", "seq<");

    private SeveralIds() {}

    static boolean mayBePassed(Step end, Argument id, Program program) {
        return id.spread() != Argument.Spread.NONE
                || (id.language() != Language.PYTHON && end.arguments().size() > 1)
                || areSeveral(id.value(), program, new HashSet<>());
    }

    private static boolean areSeveral(Node expression, Program program, Set<Node> seen) {
        Node value = Nodes.unwrap(expression);
        // Scala's `ids(0)` is a call too.
        Node mention = value instanceof Call call && (call.arguments().isEmpty() || program.isOwn(call))
                ? call.callee()
                : value;
        boolean list = (mention instanceof Name || mention instanceof Select)
                && program.definitions(mention).stream().anyMatch(it -> isList(it) || isUsedAsList(it, value, program));
        return list
                || (isPlural(mention) && program.constantString(value).isEmpty())
                || Stream.concat(Stream.of(value), new Elements(program).takenBy(value).stream())
                        .flatMap(it -> program.origins(it).stream())
                        .filter(seen::add)
                        .anyMatch(it -> makesSeveral(it, program, seen));
    }

    private static boolean makesSeveral(Node origin, Program program, Set<Node> seen) {
        if (ListArguments.isOne(origin, program)) {
            return true;
        }
        if (origin instanceof Index index) {
            boolean slice = index.key() instanceof Opaque && index.key().text().contains(":");
            return slice
                    && (Nodes.lastName(index.receiver()).equals("argv") || areSeveral(index.receiver(), program, seen));
        }
        if (origin instanceof Call call && JOINING.contains(call.name())) {
            return (call.arguments().isEmpty() && call.name().equals("collect"))
                    || call.descendants().stream()
                            .anyMatch(it -> it instanceof StringLiteral text
                                    && text.value().strip().equals(","));
        }
        return origin instanceof Sequence
                || origin instanceof Loop
                || (origin instanceof Call call && LIST_MAKERS.contains(call.name()))
                || (origin instanceof StringLiteral text && text.value().contains(","))
                || Strings.joinedParts(origin).stream().anyMatch(part -> areSeveral(part, program, seen));
    }

    private static boolean isPlural(Node mention) {
        String name = Nodes.lastName(mention);
        return name.equalsIgnoreCase("ids")
                || name.endsWith("Ids")
                || name.endsWith("IDs")
                || name.toLowerCase(Locale.ROOT).endsWith("_ids");
    }

    private static boolean isList(Definition definition) {
        Stream<Node> types = definition.site() instanceof FunctionDef function
                ? function.annotations().stream()
                : Stream.ofNullable(definition.declaredType());
        return types.map(type -> type.text().toLowerCase(Locale.ROOT))
                        .anyMatch(name -> name.endsWith("[]")
                                || name.equals("list")
                                || LIST_TYPES.stream().anyMatch(name::contains))
                || (definition.site() instanceof Parameter parameter && parameter.kind() == Parameter.Kind.REST);
    }

    private static boolean isUsedAsList(Definition definition, Node value, Program program) {
        if (!(value instanceof Name && value.language() == Language.PYTHON)
                || program.constantString(value).isPresent()) {
            return false;
        }
        List<Node> signs = program.uses(definition).stream()
                .map(Use::node)
                .filter(SeveralIds::isTreatedAsList)
                .toList();
        return !signs.isEmpty() && signs.stream().noneMatch(sign -> turnsListsAway(sign, value));
    }

    /** As {@code if isinstance(id, list): raise} does for the code after it. */
    private static boolean turnsListsAway(Node sign, Node later) {
        Call test = Nodes.callTaking(sign);
        if (!(test != null
                && test.name().equals("isinstance")
                && test.parent() instanceof Branch guard
                && guard.arms().get(0) instanceof Block arm
                && guard.parent() instanceof Block around)) {
            return false;
        }
        Node last = arm.statements().get(arm.statements().size() - 1);
        return (last instanceof Return || Nodes.isOpaque(last, Opaque.Kind.THROW))
                && Nodes.holds(around, later)
                && arm.span().end() <= later.span().start();
    }

    /** Nobody loops over or joins the letters of one id. */
    private static boolean isTreatedAsList(Node value) {
        Call taking = Nodes.callTaking(value);
        if (taking != null && taking.name().equals("isinstance")) {
            return taking.descendants().stream().anyMatch(it -> it instanceof Name type && type.is("list"));
        }
        return (taking != null && taking.name().equals("join") && taking.receiver() instanceof StringLiteral)
                || (value.parent() instanceof Assign loop && loop.kind() == Assign.Kind.ITERATE)
                || Step.on(value).filter(it -> LIST_METHODS.contains(it.name())).isPresent();
    }
}
