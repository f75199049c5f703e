package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A dotted name of a package, of a module or of something outside the project.
 *
 * @param folder where a relative Python import starts
 */
record Qualified(@Nullable Path folder, List<String> path) {

    static Qualified of(List<String> path) {
        return new Qualified(null, path);
    }

    /** The path of a Python import, in which each leading dot is an empty segment. */
    static Qualified imported(List<String> path, Path from) {
        int dots = 0;
        Path folder = from;
        while (dots < path.size() && path.get(dots).isEmpty()) {
            folder = Objects.requireNonNullElse(folder.getParent(), folder);
            dots++;
        }
        return new Qualified(dots == 0 ? null : folder, path.subList(dots, path.size()));
    }

    Qualified prefix(int length) {
        return new Qualified(folder, path.subList(0, length));
    }

    Qualified child(String name) {
        List<String> longer = new ArrayList<>(path);
        longer.add(name);
        return new Qualified(folder, List.copyOf(longer));
    }
}
