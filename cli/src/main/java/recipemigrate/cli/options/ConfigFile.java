package recipemigrate.cli.options;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import recipemigrate.rewriter.text.SavedText;

/** Reads {@code .recipe-migrate.toml}, whose keys are the options' names. */
final class ConfigFile {
    private ConfigFile() {}

    /** Errors call the file {@code name}. */
    static Values read(Path file, String name) {
        Map<Option, Values.Given> given = new EnumMap<>(Option.class);
        Path folder = Objects.requireNonNull(file.getParent());
        try (JsonParser toml = new TomlFactory()
                .createParser(SavedText.decode(file, Files.readAllBytes(file))
                        .source()
                        .text())) {
            toml.nextToken();
            while (toml.nextToken() == JsonToken.FIELD_NAME) {
                Option option = option(toml.currentName(), name);
                String origin = "'" + option.key() + "' in " + name;
                given.put(option, new Values.Given(texts(toml, option, origin), origin, folder));
            }
        } catch (JsonProcessingException broken) {
            JsonLocation at = broken.getLocation();
            String place = at == null ? "" : ":" + at.getLineNr() + ":" + at.getColumnNr();
            throw new UsageException(name + place + ": invalid TOML: " + broken.getOriginalMessage(), broken);
        } catch (IOException unreadable) {
            throw UsageException.cannot("read " + name, unreadable);
        }
        Values values = new Values(given);
        values.checkOpposites();
        return values;
    }

    private static Option option(String key, String name) {
        Option option = Option.withKey(key).orElse(null);
        if (option == null) {
            List<String> keys = Stream.of(Option.values())
                    .filter(Option::isConfigurable)
                    .map(Option::key)
                    .toList();
            String suggestion = Suggestions.suggestion(key, keys);
            throw new UsageException("unknown key '" + key + "' in " + name + "."
                    + (suggestion.isEmpty() ? " The keys are " + String.join(", ", keys) + "." : suggestion));
        }
        if (!option.isConfigurable()) {
            throw new UsageException("'" + key + "' in " + name + " works only on the command line.");
        }
        return option;
    }

    private static List<String> texts(JsonParser toml, Option option, String origin) throws IOException {
        JsonToken token = toml.nextToken();
        if (option.isSwitch() ? token.isBoolean() : token == JsonToken.VALUE_STRING) {
            return List.of(toml.getText());
        }
        if (option.isList() && token == JsonToken.START_ARRAY) {
            List<String> texts = new ArrayList<>();
            while (toml.nextToken() == JsonToken.VALUE_STRING) {
                texts.add(toml.getText());
            }
            if (toml.currentToken() == JsonToken.END_ARRAY) {
                return texts;
            }
        }
        String string = option.isList() ? "a list of strings" : "a string in quotes";
        throw new UsageException(origin + " must be " + (option.isSwitch() ? "true or false" : string) + ".");
    }
}
