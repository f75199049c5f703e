package recipemigrate.rewriter.resolve;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Name;

/** Python's data classes and named tuples, which take their annotated fields as arguments. */
final class DataClasses {
    /** Fields with these words may take no place among the arguments. */
    private static final List<String> UNPLACED = List.of("ClassVar", "KW_ONLY", "init", "kw_only");

    private static final Set<String> COPYING = Set.of("replace", "_replace", "evolve");

    private DataClasses() {}

    /** Whether a constructor that nobody wrote may give a field another value than its default. */
    static boolean maySet(ClassDef type, Definition field, Resolver resolver) {
        if (type.language() != Language.PYTHON
                || (type.annotations().isEmpty() && type.parents().isEmpty())
                || !(field.target() instanceof Name name && field.declaredType() != null)
                || !resolver.members.lookUp(type, "__init__").definitions.isEmpty()) {
            return false;
        }
        int place = earliestPlace(field, resolver);
        return resolver.instances.madeOf(type).anyMatch(call -> passes(call, name, place))
                || resolver.references.filesAround(name.identifier(), field.site()).stream()
                        .flatMap(file -> COPYING.stream().flatMap(it -> file.mentions(it).stream()))
                        .flatMap(mention -> Stream.ofNullable(Nodes.callOf(mention)))
                        .anyMatch(copy -> copy.arguments().stream().anyMatch(it -> mayName(it, name)));
    }

    /** With a parent's fields, any place may be this one's. */
    private static int earliestPlace(Definition field, Resolver resolver) {
        ClassDef owner = Objects.requireNonNull(field.site().enclosing(ClassDef.class));
        return resolver.hierarchy.family(owner).size() > 1
                ? 0
                : (int) owner.body().statements().stream()
                        .takeWhile(it -> it.span().end() <= field.site().span().start())
                        .filter(it -> it instanceof Assign earlier
                                && earlier.type() != null
                                && UNPLACED.stream().noneMatch(earlier.text()::contains))
                        .count();
    }

    private static boolean passes(Call call, Name field, int place) {
        return call.arguments().stream().filter(it -> it.keyword() == null).count() > place
                || call.arguments().stream()
                        .anyMatch(it -> it.spread() == Argument.Spread.SEQUENCE || mayName(it, field));
    }

    private static boolean mayName(Argument argument, Name field) {
        Name keyword = argument.keyword();
        return keyword == null ? argument.spread() == Argument.Spread.MAP : keyword.is(field.identifier());
    }
}
