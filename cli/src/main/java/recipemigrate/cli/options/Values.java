package recipemigrate.cli.options;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Options as they were given, on the command line or in a file, before their meaning is checked. A switch has the
 * value {@code true} or {@code false}.
 */
public record Values(Map<Option, Given> given) {
    static final Values NONE = new Values(Map.of());

    /**
     * What was given for one option.
     *
     * @param origin how an error names the option
     * @param folder what a file name is relative to
     */
    record Given(List<String> texts, String origin, Path folder) {}

    public boolean has(Option option) {
        return given.containsKey(option);
    }

    public boolean isOn(Option option) {
        if (has(option)) {
            return last(option).equals("true");
        }
        // In a file, `docker = false` means `no-docker = true`.
        return option == Option.NO_DOCKER && has(Option.DOCKER) && !isOn(Option.DOCKER);
    }

    /** The last value given. */
    public Optional<String> text(Option option) {
        return has(option) ? Optional.of(last(option)) : Optional.empty();
    }

    List<String> list(Option option) {
        return has(option) ? get(option).texts() : List.of();
    }

    Optional<Path> file(Option option) {
        if (!has(option)) {
            return Optional.empty();
        }
        if (last(option).isEmpty()) {
            throw invalid(option, "", "Expected a file name.");
        }
        return Optional.of(Folders.resolve(get(option).folder(), last(option)));
    }

    /** The constant whose name, in lower case with hyphens, was given. */
    public <E extends Enum<E>> E choice(Option option, E fallback) {
        if (!has(option)) {
            return fallback;
        }
        checkChoice(option);
        String name = last(option).toUpperCase(Locale.ROOT).replace('-', '_');
        return Enum.valueOf(fallback.getDeclaringClass(), name);
    }

    public void checkChoice(Option option) {
        String text = last(option);
        if (!option.choices().contains(text)) {
            String expected = "Expected one of " + String.join(", ", option.choices()) + ".";
            throw invalid(option, text, expected + Suggestions.suggestion(text, option.choices()));
        }
    }

    UsageException invalid(Option option, String text, String advice) {
        return new UsageException(
                "invalid value '" + text + "' for " + get(option).origin() + ". " + advice);
    }

    void checkOpposites() {
        for (Option option : given.keySet()) {
            Option opposite = option.opposite().orElse(null);
            if (opposite != null && isSet(option) && isSet(opposite)) {
                throw new UsageException(get(option).origin() + " cannot be combined with "
                        + get(opposite).origin() + ".");
            }
        }
    }

    /** These values, with those of a file where they say nothing. */
    Values over(Values file) {
        Map<Option, Given> merged = new EnumMap<>(Option.class);
        merged.putAll(file.given);
        for (Option option : given.keySet()) {
            option.opposite().ifPresent(merged::remove);
        }
        if (has(Option.SELECT)) {
            merged.remove(Option.IGNORE);
        }
        merged.putAll(given);
        return new Values(merged);
    }

    private boolean isSet(Option option) {
        return has(option) && (!option.isSwitch() || isOn(option));
    }

    private String last(Option option) {
        List<String> texts = get(option).texts();
        return texts.get(texts.size() - 1);
    }

    private Given get(Option option) {
        return Objects.requireNonNull(given.get(option));
    }
}
