package recipemigrate.rules.build.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.build.model.Build;
import recipemigrate.rules.build.model.Component;
import recipemigrate.rules.build.model.Dependency;
import recipemigrate.rules.build.model.Use;
import recipemigrate.rules.build.model.UseSet;
import recipemigrate.rules.build.model.Value;

/** The poms of a recipe, of its parents and of their other modules. */
public record MavenBuild(List<MavenModule> modules, List<Dependency> dependencies, List<Use> uses) implements Build {
    public static List<MavenBuild> all(Project project) {
        List<Path> seeds = project.containing(Set.of(FileKind.POM), Set.of(Component.SDK_NAME));
        if (seeds.isEmpty()) {
            return List.of();
        }
        PomGraph graph = new PomGraph(project);
        List<MavenBuild> builds = new ArrayList<>();
        for (List<Pom> poms : graph.groupsOf(seeds)) {
            List<MavenModule> modules = poms.stream()
                    .map(pom -> new MavenModule(
                            graph.lineage(pom), graph.reactor(pom), options(project, graph.reactor(pom))))
                    .toList();
            UseCollector collected = new UseCollector(project, graph, modules);
            List<Dependency> dependencies = collected.dependencies();
            Optional<Dependency> sdk = dependencies.stream()
                    .filter(found -> found.is(Component.SDK) && !found.isManagement())
                    .findFirst();
            if (sdk.isPresent()) {
                builds.add(cycle(graph, modules)
                        .or(() -> sdk.filter(found -> collected.isBeyondLimit())
                                .map(found -> UseSet.refusal(found.site())))
                        .map(refusal -> new MavenBuild(modules, List.of(), List.of(refusal)))
                        .orElseGet(() -> new MavenBuild(modules, dependencies, collected.uses())));
            }
        }
        return builds;
    }

    /** Maven refuses a build whose parents form a cycle, so nothing in it has a value. */
    private static Optional<Use> cycle(PomGraph graph, List<MavenModule> modules) {
        return modules.stream()
                .filter(module -> module.lineage().stream().allMatch(graph::hasParent))
                .findFirst()
                .flatMap(module -> module.pom().root().first("parent", "artifactId"))
                .map(parent -> new Use(
                        Use.Purpose.SDK_VERSION,
                        Component.SDK_NAME,
                        new Value.Unknown("the parents of this pom form a cycle"),
                        XmlSite.of(parent)));
    }

    private static Map<String, String> options(Project project, Pom reactor) {
        Map<String, String> options = new HashMap<>();
        project.text(reactor.folder().resolve(".mvn").resolve("maven.config")).stream()
                .flatMap(source -> source.text().lines())
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split("\\s+")))
                .filter(word -> word.startsWith("-D") && word.contains("="))
                .forEach(word ->
                        options.put(word.substring(2, word.indexOf('=')), word.substring(word.indexOf('=') + 1)));
        return options;
    }

    @Override
    public List<Path> files() {
        return modules.stream().map(module -> module.pom().file()).toList();
    }
}
