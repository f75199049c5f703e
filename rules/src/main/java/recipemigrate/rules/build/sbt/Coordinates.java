package recipemigrate.rules.build.sbt;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;

/**
 * Where the parts of {@code "group" %% "artifact" % "version"} or {@code ModuleID(group, artifact, version)} are written.
 *
 * @param start the call that joins the group and the artifact
 * @param version it may stand in a {@code map} over several names
 */
record Coordinates(Call start, Node group, Node artifact, Optional<Node> version) {
    private static final Set<String> JOINS = Set.of("%", "%%");
    private static final String CONSTRUCTOR = "ModuleID";

    static Optional<Coordinates> of(Node node, Strings strings) {
        if (!(node instanceof Call call)) {
            return Optional.empty();
        }
        if (call.name().equals(CONSTRUCTOR)) {
            return Expressions.argument(call, 0, "organization")
                    .flatMap(group -> Expressions.argument(call, 1, "name")
                            .map(artifact -> of(call, group, artifact, Expressions.argument(call, 2, "revision"))));
        }
        if (JOINS.contains(call.name())
                && call.callee() instanceof Select join
                && strings.of(join.receiver()).whyUnknown().isEmpty()) {
            return Expressions.operand(call).map(artifact -> of(call, join.receiver(), artifact, joinedVersion(call)));
        }
        return Optional.empty();
    }

    private static Coordinates of(Call start, Node group, Node artifact, Optional<Node> version) {
        return new Coordinates(
                start,
                group,
                artifact,
                Expressions.operandOf("withRevision", Expressions.chainOn(start))
                        .or(() -> version));
    }

    /** What follows the first {@code %} after a module's name. */
    private static Optional<Node> joinedVersion(Call name) {
        return Expressions.calledOn(name)
                .or(() -> mappedOver(name))
                .filter(call -> call.name().equals("%"))
                .flatMap(Expressions::operand);
    }

    /** {@code Seq(name, ...).map(_ % version)}. */
    private static Optional<Call> mappedOver(Call name) {
        if (!(name.parent() instanceof Argument argument) || !(argument.parent() instanceof Call list)) {
            return Optional.empty();
        }
        return Expressions.calledOn(list)
                .filter(call -> call.name().equals("map"))
                .flatMap(Expressions::operand)
                .flatMap(function -> function.descendants().stream()
                        .filter(node -> node instanceof Call call && call.receiver() instanceof Name)
                        .map(Call.class::cast)
                        .findFirst());
    }

    /** The calls that follow the start. */
    List<Call> chain() {
        return Expressions.chainOn(start);
    }

    /** Whether sbt adds the suffix of the project's Scala to the artifact. */
    boolean getsScalaSuffix() {
        return start.name().equals("%%")
                || chain().stream()
                        .anyMatch(call -> Set.of("cross", "withCrossVersion").contains(call.name())
                                && Expressions.operand(call)
                                        .filter(way -> Expressions.mentions(way, "binary"))
                                        .isPresent());
    }

    /** The call that completes this one module, with its configuration. Empty if it gets its version elsewhere. */
    Optional<Call> end() {
        return chain().stream()
                .takeWhile(call -> call.name().equals("%"))
                .reduce((earlier, later) -> later)
                .or(() -> Optional.of(start).filter(call -> call.name().equals(CONSTRUCTOR)))
                .filter(call -> version.isPresent());
    }
}
