package recipemigrate.rewriter.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Modifier;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Parameter;
import recipemigrate.rewriter.syntax.Select;

/** Finds the places that hand a class's instances to a library as data, alone or inside their {@link Holders}. */
final class Exports {
    private static final Set<String> SERIALIZERS = Holders.words(
            "dump dumps safe_dump vars asdict astuple toJson writeValue writeValueAsString writeObject createDataFrame");

    /** Members that a library gives to an instance or to a collection. */
    private static final Set<String> CONVERTERS =
            Holders.words("__dict__ _asdict dict json model_dump model_dump_json asJson toJson");

    /** The same for case classes. Most are those of Spark's datasets. */
    private static final Set<String> TABULATORS = Holders.words(
            "productIterator toDF toDS write writeStream select withColumn join union createOrReplaceTempView");

    private static final List<String> ASSERTING =
            List.of("assert", "require", "should", "must", "expect", "thenReturn");

    private final Resolver resolver;
    private final Map<ClassDef, List<Use>> ends = new HashMap<>();

    Exports(Resolver resolver) {
        this.resolver = resolver;
    }

    /** A case class or a record offers its parameters to any library. Other fields need one that reflects on them. */
    Stream<Node> of(ClassDef type, Definition field) {
        // A class may hold its own instances.
        if (ends.putIfAbsent(type, List.of()) == null) {
            ends.put(type, Holders.endsOf(type, resolver));
        }
        boolean offered = field.site() instanceof Parameter
                && (type.language() == Language.JAVA || type.modifiers().contains(Modifier.CASE));
        return ends.getOrDefault(type, List.of()).stream()
                .filter(use -> use.kind() == Use.Kind.WHOLE
                        || (use.kind() == Use.Kind.OPERAND
                                && (isSerialized(use.node()) || (offered && reachesALibrary(use.node())))))
                .map(Use::node);
    }

    private boolean isSerialized(Node value) {
        Call taking = Nodes.callTaking(value);
        return taking == null ? hasLibraryMember(value, CONVERTERS) : SERIALIZERS.contains(taking.name());
    }

    private boolean reachesALibrary(Node value) {
        Call taking = Nodes.callTaking(value);
        return taking == null
                ? hasLibraryMember(value, TABULATORS)
                : !resolver.library.isForPeople(taking)
                        && !isAssertion(taking)
                        && !(taking.name().matches("[=!]==?|equals?|be|contain")
                                && isAssertion(Nodes.callTaking(taking)))
                        && !isFollowed(taking, value);
    }

    private static boolean isAssertion(@Nullable Call call) {
        return call != null && ASSERTING.stream().anyMatch(call.name()::startsWith);
    }

    private boolean isFollowed(Call call, Node value) {
        List<Invocation> own = resolver.calls.targets(call).invocations();
        return !own.isEmpty()
                && value.parent() instanceof Argument argument
                && own.stream().allMatch(it -> it.parameterOf(argument) != null);
    }

    private boolean hasLibraryMember(Node value, Set<String> members) {
        Select select = Nodes.selectionOn(value);
        return select != null
                && members.contains(Nodes.lastName(select))
                && resolver.names.of(select).definitions.isEmpty();
    }
}
