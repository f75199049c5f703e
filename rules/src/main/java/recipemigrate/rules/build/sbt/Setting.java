package recipemigrate.rules.build.sbt;

import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;

/** {@code key := value}, in any scope. */
record Setting(String key, Assign assign, Node value) {
    private static final Set<String> ASSEMBLY_SCOPES =
            Set.of("/", "in", "sbt", "Keys", "AssemblyKeys", "ThisBuild", "Global", "Compile", "assembly");

    static Optional<Setting> of(Node node) {
        if (node instanceof Assign assign && assign.kind() == Assign.Kind.SET && assign.value() != null) {
            return Optional.of(new Setting(Expressions.assignedKey(assign), assign, assign.value()));
        }
        return Optional.empty();
    }

    /** Whether it holds for every project that does not set the key itself. */
    boolean isForWholeBuild() {
        return isForWholeBuild(assign);
    }

    static boolean isForWholeBuild(Assign assign) {
        for (Call call = assign.enclosing(Call.class); call != null; call = call.enclosing(Call.class)) {
            if (call.name().equals("inThisBuild")) {
                return true;
            }
        }
        return assign.targets().stream()
                .anyMatch(
                        target -> Expressions.mentions(target, "ThisBuild") || Expressions.mentions(target, "Global"));
    }

    /** False for the likes of {@code Docker / name} and {@code target in doc}, which the task assembly does not see. */
    boolean reachesAssembly() {
        return assign.targets().stream()
                .flatMap(target -> target.descendants().stream())
                .noneMatch(node ->
                        node instanceof Name name && !name.is(key) && !ASSEMBLY_SCOPES.contains(name.identifier()));
    }
}
