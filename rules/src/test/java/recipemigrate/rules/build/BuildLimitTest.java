package recipemigrate.rules.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recipemigrate.rewriter.engine.Outcome;
import recipemigrate.rewriter.engine.Report;
import recipemigrate.rules.cases.CaseOptions;

/** Builds whose dependencies all take their version through one long chain. The SDK comes last. */
class BuildLimitTest {
    private static final int CHAIN = 150;
    private static final int FEW = 100;
    private static final int TOO_MANY = 2_000;

    @TempDir
    Path folder;

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String sbt(int dependencies) {
        return "scalaVersion := \"2.11.12\"\nval v0 = \"2.1.0\"\n"
                + lines(CHAIN, at -> "val v" + (at + 1) + " = v" + at)
                + lines(
                        dependencies,
                        at -> "libraryDependencies += \"org.apache.spark\" %% \"s" + at + "\" % v" + CHAIN)
                + "libraryDependencies += \"com.adobe.platform.ml\" %% \"authoring-sdk\" % \"0.21.5\"\n";
    }

    private static String pom(int dependencies) {
        String dependency =
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>";
        return "<project><artifactId>recipe</artifactId><properties><v0>2.1.0</v0>"
                + lines(CHAIN, at -> "<v%d>${v%d}</v%1$d>".formatted(at + 1, at))
                + "</properties><dependencies>"
                + lines(dependencies, at -> dependency.formatted("org.apache.spark", "s" + at, "${v" + CHAIN + "}"))
                + dependency.formatted("com.adobe.platform.ml", "authoring-sdk_2.11", "0.21.5")
                + "</dependencies></project>";
    }

    private Outcome migrate(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return CaseOptions.parse("--no-docker").migrate(folder);
    }

    private void assertLimit(String file, IntFunction<String> build) throws IOException {
        assertThat(migrate(file, build.apply(FEW)).reports()).allMatch(Report::fixed);
        assertThat(folder.resolve(file)).content().contains("2.4.3", "2.0.0").doesNotContain("2.1.0");

        Outcome refused = migrate(file, build.apply(TOO_MANY));
        assertThat(refused.changes()).isEmpty();
        assertThat(refused.failures()).isEmpty();
        assertThat(refused.reports())
                .extracting(Report::message)
                .singleElement()
                .asString()
                .contains("more than 250,000 references");
    }

    @Test
    void anSbtBuildIsMigratedBelowTheLimitAndRefusedWholeBeyondIt() throws IOException {
        assertLimit("build.sbt", BuildLimitTest::sbt);
    }

    @Test
    void aMavenBuildIsMigratedBelowTheLimitAndRefusedWholeBeyondIt() throws IOException {
        assertLimit("pom.xml", BuildLimitTest::pom);
    }
}
