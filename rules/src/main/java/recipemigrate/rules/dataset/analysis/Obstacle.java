package recipemigrate.rules.dataset.analysis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Node;

/**
 * Why an access cannot be migrated safely.
 *
 * @param advice what the user can do
 * @param setting the option that the remedy is about
 */
public record Obstacle(
        Node place,
        String cause,
        String advice,
        Remedy remedy,
        @Nullable Setting setting) {

    private static final int MOST_SHOWN = 3;

    /** What an unsafe fix does about it. */
    public enum Remedy {
        NONE,
        DROP_OPTION,
        GO_AHEAD
    }

    public static Obstacle of(Node place, String cause, String advice) {
        return new Obstacle(place, cause, advice, Remedy.NONE, null);
    }

    /** The first few causes, and then what to do about them, for someone who is looking at another node. */
    public static String describe(List<Obstacle> obstacles, Node here) {
        // An unknown key is a small matter beside a real obstacle, and is often another connector's.
        boolean blocked = obstacles.stream().anyMatch(it -> it.remedy == Remedy.NONE);
        Set<String> causes = new HashSet<>();
        List<Obstacle> shown = obstacles.stream()
                .filter(it -> !(blocked && it.remedy == Remedy.GO_AHEAD))
                .sorted(Comparator.comparing((Obstacle it) -> it.remedy != Remedy.NONE)
                        .thenComparing(it -> Place.of(it.place)))
                .filter(it -> causes.add(it.cause))
                .limit(MOST_SHOWN)
                .toList();
        return Stream.concat(
                        shown.stream().map(it -> it.cause + Phrases.pointer(it.place, here)),
                        shown.stream().map(Obstacle::advice))
                .distinct()
                .collect(Collectors.joining(". ", "", "."));
    }
}
