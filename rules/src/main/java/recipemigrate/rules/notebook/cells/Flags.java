package recipemigrate.rules.notebook.cells;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.notebook.Magic;

/** A magic's options, read as Python's argparse reads them: {@code -n -1}, {@code -odf}, {@code --out=df}. */
public final class Flags {
    /** Options that sparkmagic itself refused, or that cannot be known before the notebook runs. */
    public static final class Invalid extends Exception {
        private static final long serialVersionUID = 1;

        public Invalid(String message) {
            super(message);
        }
    }

    /** These take a value only if one follows, and are then on whatever it is. */
    private static final Set<String> SWITCHES = Set.of("quiet", "force");

    private final Map<String, String> values = new HashMap<>();

    /** The options are long names by their letter. */
    public Flags(Magic magic, Map<String, String> options) throws Invalid {
        Deque<String> words =
                magic.words().stream().map(magic.source()::slice).collect(Collectors.toCollection(ArrayDeque::new));
        if (words.stream().anyMatch(word -> word.contains("$") || word.contains("{"))) {
            throw new Invalid("its options are filled in from variables");
        }
        while (!words.isEmpty()) {
            String word = words.remove();
            if (!isOption(word)) {
                throw new Invalid("`" + word + "` is not one of its options");
            }
            boolean isLong = word.startsWith("--");
            int end = !isLong ? 2 : word.contains("=") ? word.indexOf('=') : word.length();
            List<String> matches = isLong
                    ? options.values().stream()
                            .filter(name -> name.startsWith(word.substring(2, end)))
                            .toList()
                    : Stream.ofNullable(options.get(word.substring(1, 2))).toList();
            if (matches.size() != 1) {
                throw new Invalid("`" + word + "` is not one of its options");
            }
            String value = word.substring(word.startsWith("=", end) ? end + 1 : end);
            if (value.isEmpty() && !words.isEmpty() && !isOption(words.element())) {
                value = words.remove();
            }
            if (value.isEmpty() && !SWITCHES.contains(matches.get(0))) {
                throw new Invalid("`" + word + "` has no value");
            }
            values.put(matches.get(0), value);
        }
    }

    private static boolean isOption(String word) {
        return word.length() > 1
                && word.charAt(0) == '-'
                && !Character.isDigit(word.charAt(1))
                && word.charAt(1) != '.';
    }

    public boolean has(String option) {
        return values.containsKey(option);
    }

    Optional<String> text(String option) {
        return Optional.ofNullable(values.get(option));
    }

    @Nullable
    String name(String option) throws Invalid {
        String value = values.get(option);
        if (value != null && !Code.isPythonName(value)) {
            throw new Invalid("`" + value + "` cannot be the name of a variable");
        }
        return value;
    }

    @Nullable
    Integer integer(String option) throws Invalid {
        String value = values.get(option);
        try {
            return value == null ? null : Integer.valueOf(value);
        } catch (NumberFormatException e) {
            throw new Invalid("`" + value + "` is not a number of rows");
        }
    }
}
