package recipemigrate.rewriter.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Dictionary;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Modifier;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Parameter;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.Sequence;

/** Finds the places that hand a class's instances to a library as data, alone or inside something else. */
final class Exports {
    private static final Set<String> SERIALIZERS = Set.of(
            "dump",
            "dumps",
            "safe_dump",
            "asdict",
            "astuple",
            "toJson",
            "writeValue",
            "writeValueAsString",
            "writeObject",
            "createDataFrame",
            "createDataset");

    /** Methods that a library gives to an instance or to a collection. */
    private static final Set<String> CONVERTERS =
            Set.of("toDF", "toDS", "asJson", "toJson", "productIterator", "_asdict", "model_dump", "model_dump_json");

    /** Calls whose result holds their argument. What later names a field of it is for {@link Strangers} to weigh. */
    private static final Set<String> WRAPPING = Set.of(
            "Map",
            "dict",
            "Some",
            "Option",
            "Try",
            "Success",
            "Right",
            "Left",
            "Future",
            "getOrElse",
            "orElse",
            "requireNonNull",
            "broadcast",
            "parallelize",
            "->",
            ":+");

    private static final Set<String> ADDING = Set.of("add", "put", "append");
    private static final Set<String> FOR_PEOPLE =
            Set.of("print", "println", "printf", "format", "trace", "debug", "info", "warn", "error");

    /** @param elements the places that see only the parameters of a case class or a record */
    private record Found(List<Node> everything, List<Node> elements) {}

    private final Resolver resolver;
    private final Map<ClassDef, Found> known = new HashMap<>();

    Exports(Resolver resolver) {
        this.resolver = resolver;
    }

    /** A case class or a record offers its parameters to any library. Other fields need one that reflects on them. */
    Stream<Node> of(ClassDef type, Definition field) {
        Found found = known.get(type);
        if (found == null) {
            found = new Found(new ArrayList<>(), new ArrayList<>());
            known.put(type, found);
            follow(type, found);
        }
        boolean element = field.site() instanceof Parameter
                && (type.language() == Language.JAVA || type.modifiers().contains(Modifier.CASE));
        return Stream.concat(found.everything().stream(), element ? found.elements().stream() : Stream.empty());
    }

    private void follow(ClassDef type, Found found) {
        Set<Node> seen = new LinkedHashSet<>(resolver.instances.of(type));
        Deque<Node> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            for (Use use : resolver.uses.withWholeReads(pending.remove())) {
                if (use.kind() == Use.Kind.WHOLE || (use.kind() == Use.Kind.OPERAND && isSerialized(use.node()))) {
                    found.everything().add(use.node());
                } else if (use.kind() == Use.Kind.OPERAND) {
                    List<Node> holders = holdersOf(use.node());
                    holders.stream().filter(seen::add).forEach(pending::add);
                    Call taking = Nodes.callTaking(use.node());
                    if (holders.isEmpty() && taking != null && !FOR_PEOPLE.contains(taking.name())) {
                        found.elements().add(use.node());
                    }
                }
            }
        }
    }

    private boolean isSerialized(Node value) {
        Call taking = Nodes.callTaking(value);
        Select select = Nodes.selectionOn(value);
        return (taking != null && SERIALIZERS.contains(taking.name()))
                || (select != null
                        && CONVERTERS.contains(Nodes.lastName(select))
                        && resolver.names.of(select).definitions.isEmpty());
    }

    /** The collections and wrappers that a value is put into. */
    private List<Node> holdersOf(Node value) {
        Node parent = value.parent();
        Call taking = Nodes.callTaking(value);
        if (parent instanceof Sequence || parent instanceof Dictionary) {
            return List.of(parent);
        }
        if (taking == null) {
            return List.of();
        }
        if (ADDING.contains(taking.name()) && taking.receiver() != null) {
            return resolver.origins.of(taking.receiver(), node -> false);
        }
        return Nodes.listsItsArguments(taking) || WRAPPING.contains(taking.name()) ? List.of(taking) : List.of();
    }
}
