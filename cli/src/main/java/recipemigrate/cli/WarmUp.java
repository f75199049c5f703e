package recipemigrate.cli;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has a second core set up streams and patterns, which are slow to start, while the first reads options and lists files. */
final class WarmUp {
    private WarmUp() {}

    static void start() {
        Thread thread = new Thread(WarmUp::useStreamsAndPatterns, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static List<Object> useStreamsAndPatterns() {
        return List.of(
                Stream.of("a").toList(),
                Pattern.compile("(?i)[a-z\\w][^a-]\\s*.").matcher("ab c").find(),
                Stream.of("a")
                        .sorted(Comparator.comparing(String::length).thenComparing(String::trim))
                        .collect(Collectors.joining()),
                Stream.of("a").collect(Collectors.toSet()),
                Stream.of("a").findFirst(),
                Stream.of("a").anyMatch(String::isEmpty));
    }
}
