package recipemigrate.rules.build;

import java.util.List;
import java.util.Set;
import recipemigrate.rewriter.rule.Rule;
import recipemigrate.rules.Settings;
import recipemigrate.rules.build.model.Component;

/** The rules for Maven, sbt and Gradle builds. */
public final class BuildRules {
    public static final Set<String> KEPT_NAMES = Set.of(Component.SDK_NAME);

    private BuildRules() {}

    public static List<Rule> all(Settings settings) {
        return List.of(
                new OldVersion(Component.SDK, settings),
                new OldVersion(Component.SPARK, settings),
                new OldVersion(Component.SCALA, settings),
                new MissingSdkClassifier(settings),
                new DatabricksAvro(settings),
                new HttpRepository(settings),
                new UnmigratedGradleBuild(settings));
    }
}
