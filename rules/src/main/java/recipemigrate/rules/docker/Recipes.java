package recipemigrate.rules.docker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.Settings;
import recipemigrate.rules.build.Builds;
import recipemigrate.rules.build.gradle.GradleBuild;
import recipemigrate.rules.build.maven.MavenBuild;
import recipemigrate.rules.build.model.RelativePaths;
import recipemigrate.rules.build.model.Value;

/** Finds the recipes of a project, whatever builds them. */
final class Recipes {
    private static final List<String> OWN_NAMES = List.of(Dockerfile.NAME, "dockerfile", "Containerfile");
    private static final List<String> OTHER_PLACES = List.of("docker/Dockerfile", "src/main/docker/Dockerfile");

    private Recipes() {}

    /** A folder with two builds is one recipe, and the first build that can make an image stands for it. */
    static List<Recipe> withoutDockerfile(Project project, Settings settings) {
        Builds builds = Builds.of(project, settings);
        List<Recipe> all = new ArrayList<>();
        for (MavenBuild build : builds.maven()) {
            all.addAll(MavenRecipes.of(project, build, builds.plan(build), folder -> !hasDockerfile(project, folder)));
        }
        builds.sbt().forEach(build -> all.addAll(SbtRecipes.of(project, build, builds.plan(build))));
        builds.gradle().forEach(build -> build.sdk().forEach(sdk -> all.add(ofGradle(build, sdk))));
        all.addAll(PySparkRecipes.of(project, folder -> !hasDockerfile(project, folder)));
        Map<Path, Recipe> byFolder = new TreeMap<>();
        for (Recipe recipe : all) {
            if (!hasDockerfile(project, recipe.folder()) && !isPackedFromAbove(project, recipe)) {
                byFolder.merge(
                        recipe.folder(), recipe, (one, other) -> isUnknown(one) && !isUnknown(other) ? other : one);
            }
        }
        return List.copyOf(byFolder.values());
    }

    private static boolean isUnknown(Recipe recipe) {
        return recipe.payload() instanceof Recipe.Unknown;
    }

    private static Recipe ofGradle(GradleBuild build, GradleBuild.Library sdk) {
        Path script = sdk.source().path();
        boolean ownScript = script.endsWith("build.gradle") || script.endsWith("build.gradle.kts");
        return new Recipe(
                ownScript ? Objects.requireNonNull(script.getParent()) : build.root(),
                Value.GAP,
                sdk.source(),
                sdk.span(),
                new Recipe.Unknown(false, "The name of a Gradle build's fat jar is known only when it runs."));
    }

    /** One in a subfolder may serve something else, such as a test database. */
    private static boolean hasDockerfile(Project project, Path folder) {
        return OWN_NAMES.stream().anyMatch(name -> project.exists(folder.resolve(name)))
                || OTHER_PLACES.stream().anyMatch(name -> holds(project, folder.resolve(name), "/application."));
    }

    /** A build of several modules may keep the Dockerfile at its root. */
    private static boolean isPackedFromAbove(Project project, Recipe recipe) {
        if (!(recipe.payload() instanceof Recipe.Jar jar)) {
            return false;
        }
        Path dockerfile = jar.buildFolder().resolve(Dockerfile.NAME);
        return holds(project, dockerfile, "/application.jar")
                && holds(project, dockerfile, RelativePaths.between(jar.buildFolder(), recipe.folder()) + "/");
    }

    private static boolean holds(Project project, Path file, String text) {
        return project.text(file).filter(source -> source.text().contains(text)).isPresent();
    }
}
