package recipemigrate.rules.docker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.xml.XmlElement;
import recipemigrate.rewriter.text.Span;
import recipemigrate.rules.build.maven.MavenBuild;
import recipemigrate.rules.build.maven.MavenModule;
import recipemigrate.rules.build.maven.ModuleView;
import recipemigrate.rules.build.model.Component;
import recipemigrate.rules.build.model.Plan;
import recipemigrate.rules.build.model.RelativePaths;
import recipemigrate.rules.build.model.Value;

/** The recipes among the modules of a Maven build. */
final class MavenRecipes {
    private static final String NO_FAT_JAR = "The build makes no jar with its dependencies. Add maven-assembly-plugin"
            + " with the descriptorRef jar-with-dependencies, or maven-shade-plugin.";

    private MavenRecipes() {}

    /** The recipes of a build, unless none of its folders passes the test. */
    static List<Recipe> of(Project project, MavenBuild build, Plan plan, Predicate<Path> wanted) {
        boolean anyWanted = false;
        for (MavenModule module : build.modules()) {
            anyWanted |= wanted.test(module.pom().folder());
        }
        if (!anyWanted || build.dependencies().isEmpty()) {
            return List.of();
        }
        return Candidate.recipes(build.modules().stream()
                .filter(module -> !module.pom().root().textAt("packaging").equals("pom"))
                .map(module -> candidate(project, module, plan))
                .toList());
    }

    private static Candidate candidate(Project project, MavenModule module, Plan plan) {
        ModuleView usual = module.with(Set.of());
        List<Set<String>> choices = new ArrayList<>(List.of(Set.of()));
        module.profiles().forEach(profile -> choices.add(Set.of(profile.profile())));
        Set<String> dependsOn = new HashSet<>();
        Optional<XmlElement> sdk = Optional.empty();
        Recipe.Payload payload = new Recipe.Unknown(false, NO_FAT_JAR);
        Candidate.Level fatJar = Candidate.Level.NONE;
        for (Set<String> profiles : choices) {
            ModuleView view = module.with(profiles);
            for (XmlElement dependency : view.all("dependencies", "dependency")) {
                String group = view.textAt(dependency, "groupId");
                String artifact = view.textAt(dependency, "artifactId");
                if (!view.textAt(dependency, "scope").equals("test")) {
                    dependsOn.add(group + ":" + artifact);
                }
                if (Component.of(group, artifact).equals(Optional.of(Component.SDK))) {
                    sdk = Optional.of(dependency);
                }
            }
            Optional<FatJar> jar =
                    fatJar == Candidate.Level.NONE ? FatJar.of(project, module, view, plan) : Optional.empty();
            if (jar.isPresent()) {
                boolean own = jar.get().run().layers().stream().anyMatch(module::owns);
                fatJar = own ? Candidate.Level.OWN : Candidate.Level.INHERITED;
                List<String> command = command(project, module, profiles, jar.get());
                payload = Recipe.jar(
                        jar.get().directory(),
                        jar.get().file(),
                        module.reactor().folder(),
                        command);
            }
        }
        Value name = usual.property("project.artifactId");
        XmlElement root = module.pom().root();
        Span span = root.first("artifactId")
                .map(XmlElement::span)
                .orElse(Span.at(root.span().start()));
        return new Candidate(
                usual.property("project.groupId").text() + ":" + name.text(),
                dependsOn,
                sdk.map(found -> module.owns(found) ? Candidate.Level.OWN : Candidate.Level.INHERITED)
                        .orElse(Candidate.Level.NONE),
                fatJar,
                new Recipe(module.pom().folder(), plan.migrated(name), root.source(), span, payload));
    }

    private static List<String> command(Project project, MavenModule module, Set<String> profiles, FatJar jar) {
        Path reactor = module.reactor().folder();
        List<String> command =
                new ArrayList<>(List.of(project.exists(reactor.resolve("mvnw")) ? "./mvnw" : "mvn", "--batch-mode"));
        profiles.forEach(profile -> command.add("-P" + profile));
        if (!reactor.equals(module.pom().folder())) {
            command.addAll(List.of(
                    "--projects=" + RelativePaths.between(reactor, module.pom().folder()), "--also-make"));
            if (!jar.run().isBound()) {
                // A goal on the command line runs in the parents and libraries too.
                command.add("-Dassembly.ignoreMissingDescriptor");
            }
        }
        command.add("clean");
        command.addAll(jar.goals());
        return command;
    }
}
