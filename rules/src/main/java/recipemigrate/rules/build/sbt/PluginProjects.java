package recipemigrate.rules.build.sbt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.StringLiteral;
import recipemigrate.rules.build.model.Component;

/**
 * The projects of a build that are sbt plugins, with the libraries that only they depend on. They run in sbt and on its
 * Scala, so their versions stay. A project that has the SDK is a recipe, whatever else it claims to be.
 */
final class PluginProjects {
    private final Set<Node> ownCode = new HashSet<>();
    private final List<Node> scalaVersions = new ArrayList<>();

    PluginProjects(List<SbtProject> projects) {
        List<SbtProject> plugins = withLibraries(projects, PluginProjects::isPlugin);
        if (plugins.isEmpty()) {
            return;
        }
        plugins.removeAll(withLibraries(projects, PluginProjects::hasSdk));
        for (SbtProject plugin : plugins) {
            ownCode.addAll(plugin.code());
            plugin.expression("scalaVersion").ifPresent(scalaVersions::add);
        }
        for (SbtProject project : projects) {
            if (!plugins.contains(project)) {
                ownCode.removeAll(project.code());
            }
        }
    }

    /** Whether this code holds for plugins and for nothing else. */
    boolean own(Node code) {
        Assign assign = code instanceof Assign itself ? itself : code.enclosing(Assign.class);
        return ownCode.contains(code) && (assign == null || !Setting.isForWholeBuild(assign));
    }

    /** The expressions that give the plugins their Scala, which other projects may share. */
    List<Node> scalaVersions() {
        return List.copyOf(scalaVersions);
    }

    private static boolean isPlugin(SbtProject project) {
        return project.expression("sbtPlugin")
                        .filter(value -> value.text().equals("true"))
                        .isPresent()
                || project.code().stream()
                        .anyMatch(node -> node instanceof Call call
                                && call.name().equals("enablePlugins")
                                && call.arguments().stream()
                                        .anyMatch(plugin ->
                                                Expressions.key(plugin.value()).equals("SbtPlugin")));
    }

    private static boolean hasSdk(SbtProject project) {
        return project.code().stream()
                .anyMatch(node ->
                        node instanceof StringLiteral text && text.value().startsWith(Component.SDK_NAME));
    }

    private static List<SbtProject> withLibraries(List<SbtProject> projects, Predicate<SbtProject> wanted) {
        List<SbtProject> found =
                new ArrayList<>(projects.stream().filter(wanted).toList());
        for (int at = 0; at < found.size(); at++) {
            Set<String> ids = found.get(at).dependsOn();
            found.addAll(projects.stream()
                    .filter(other -> ids.contains(other.id()) && !found.contains(other))
                    .toList());
        }
        return found;
    }
}
