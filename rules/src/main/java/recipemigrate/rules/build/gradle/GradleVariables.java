package recipemigrate.rules.build.gradle;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rules.build.model.Value;

/** The strings that a Gradle build gives names to, in its scripts and in gradle.properties. */
final class GradleVariables {
    /** Empty where a name is given several values. */
    private final Map<String, Optional<String>> values = new HashMap<>();

    private int references;

    void add(GradleScript script) {
        for (int i = 0; i < script.tokens().size(); i++) {
            GradleScript.Token sign = script.at(i - 1);
            if (script.at(i).kind() == GradleScript.Kind.STRING && (sign.is("=") || sign.is(":"))) {
                int name = script.at(i - 2).is("]") ? i - 3 : i - 2;
                put(
                        script.at(name).text(),
                        script.at(i + 1).is("+") ? Value.GAP : script.at(i).text());
            }
        }
    }

    void addProperties(Source file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(file.text()));
        } catch (IOException | IllegalArgumentException e) {
            // Gradle cannot read it either. The names stay unknown, and that is reported.
            return;
        }
        properties
                .stringPropertyNames()
                .forEach(name -> put(name, properties.getProperty(name).strip()));
    }

    private void put(String name, String value) {
        values.merge(lastPart(name), Optional.of(value), (one, other) -> one.equals(other) ? one : Optional.empty());
    }

    /** The string or the variable at an index, with anything that is added to it. */
    String expression(GradleScript script, int index) {
        references = 0;
        StringBuilder text = new StringBuilder();
        for (int i = index; i == index || script.at(i - 1).is("+"); i += 2) {
            GradleScript.Token token = script.at(i);
            text.append(token.kind() == GradleScript.Kind.STRING ? expand(token.text()) : lookUp(token.text()));
        }
        return text.toString();
    }

    private String lookUp(String name) {
        return ++references > Value.MAX_REFERENCES
                ? Value.GAP
                : values.getOrDefault(lastPart(name), Optional.empty())
                        .map(this::expand)
                        .orElse(Value.GAP);
    }

    private String expand(String text) {
        StringBuilder expanded = new StringBuilder();
        int at = 0;
        for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', at)) {
            int brace = text.startsWith("${", dollar) ? text.indexOf('}', dollar) : -1;
            int end = brace < 0 ? GradleScript.endOfWord(text, dollar + 1) : brace;
            expanded.append(text, at, dollar).append(lookUp(text.substring(dollar + (brace < 0 ? 1 : 2), end)));
            at = brace < 0 ? end : brace + 1;
        }
        return expanded.append(text, at, text.length()).toString();
    }

    /** One variable is reached as {@code x}, {@code ext.x} and {@code rootProject.ext.x}. */
    private static String lastPart(String name) {
        List<String> parts = new ArrayList<>(List.of(name.strip().split("\\.", -1)));
        while (parts.size() > 1
                && Set.of("ext", "project", "rootProject", "versions").contains(parts.get(0))) {
            parts.remove(0);
        }
        return String.join(".", parts);
    }
}
