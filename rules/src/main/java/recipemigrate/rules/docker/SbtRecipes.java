package recipemigrate.rules.docker;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.build.model.Component;
import recipemigrate.rules.build.model.Dependency;
import recipemigrate.rules.build.model.Plan;
import recipemigrate.rules.build.model.RelativePaths;
import recipemigrate.rules.build.model.Site;
import recipemigrate.rules.build.model.Value;
import recipemigrate.rules.build.model.Versions;
import recipemigrate.rules.build.sbt.SbtBuild;
import recipemigrate.rules.build.sbt.SbtProject;

/** The recipes among the projects of an sbt build, with the jars that sbt-assembly makes of them. */
final class SbtRecipes {
    private final Project project;
    private final SbtBuild build;
    private final Plan plan;
    private final boolean hasAssembly;

    private SbtRecipes(Project project, SbtBuild build, Plan plan) {
        this.project = project;
        this.build = build;
        this.plan = plan;
        this.hasAssembly = build.hasPlugin(project, "sbt-assembly");
    }

    static List<Recipe> of(Project project, SbtBuild build, Plan plan) {
        SbtRecipes recipes = new SbtRecipes(project, build, plan);
        return Candidate.recipes(
                build.projects().stream().map(recipes::candidate).toList());
    }

    private Candidate candidate(SbtProject module) {
        List<Dependency> sdks = build.dependencies().stream()
                .filter(dependency -> dependency.is(Component.SDK) && !dependency.isManagement())
                .toList();
        Optional<Dependency> own = sdks.stream().filter(module::declares).findFirst();
        // Where the one project gets its dependencies in some way that is not followed, they are still its own.
        boolean sdk = own.isPresent() || build.projects().size() == 1;
        Site site = own.orElse(sdks.get(0)).site();
        Optional<Node> place = module.expression("name");
        String name =
                module.setting("name").map(plan::migrated).orElse(module.id().isEmpty() ? Value.GAP : module.id());
        Optional<Value> jarName = module.setting("assemblyJarName").or(() -> module.setting("jarName"));
        Recipe recipe = new Recipe(
                module.folder(),
                name,
                place.map(Node::source).orElse(site.source()),
                place.map(Node::span).orElse(site.span()),
                payload(module, name, jarName));
        return new Candidate(
                module.id(),
                module.dependsOn(),
                sdk ? Candidate.Level.OWN : Candidate.Level.NONE,
                jarName.isPresent() && jarName.get() instanceof Value.Literal
                        ? Candidate.Level.OWN
                        : Candidate.Level.INHERITED,
                recipe);
    }

    private Recipe.Payload payload(SbtProject module, String name, Optional<Value> jarName) {
        if (!hasAssembly) {
            return new Recipe.Unknown(
                    false, "The build makes no jar with its dependencies. Add the plugin sbt-assembly.");
        }
        if (!project.exists(module.folder())) {
            String folder = RelativePaths.between(build.root(), module.folder());
            return new Recipe.Unknown(false, "The project's folder, " + folder + ", does not exist. Make it.");
        }
        if (jarName.isEmpty() && name.startsWith(Value.GAP)) {
            return new Recipe.Unknown(
                    false, "The project's name is not known. Set `name` or `assemblyJarName` to a string.");
        }
        String file = jarName.map(value -> plan.migrated(value, part -> switch (part.name()) {
                    case "version" -> Optional.of(Value.GAP);
                    case "name" -> Optional.of(name);
                    case "normalizedName", "moduleName" ->
                        Optional.of(normalized(name))
                                .filter(usual -> part.whyUnknown().isPresent());
                    default -> Optional.empty();
                }))
                .orElse(name + "-assembly-" + Value.GAP + ".jar");
        String scope = module.folder().equals(build.root()) ? "" : module.id() + "/";
        return Recipe.jar(directory(module), file, build.root(), List.of("sbt", scope + "clean", scope + "assembly"));
    }

    /** As sbt makes a module's name of a project's. */
    private static String normalized(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\w" + Value.GAP + "]+", "-");
    }

    private String directory(SbtProject module) {
        if (Stream.of("assemblyOutputPath", "outputPath", "target", "crossTarget")
                .anyMatch(key -> module.expression(key).isPresent())) {
            return Value.GAP;
        }
        if (module.expression("crossPaths")
                .filter(value -> value.text().equals("false"))
                .isPresent()) {
            return "target";
        }
        return "target/scala-"
                + module.setting("scalaVersion")
                        .map(plan::migrated)
                        .filter(Versions::isFixed)
                        .map(Versions::binary)
                        .orElse("*");
    }
}
