package recipemigrate.rewriter.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import recipemigrate.rewriter.files.Inventory;

/** Which files a run may report on and write. */
final class Permissions {
    private final Inventory inventory;
    private final Predicate<Path> excluded;
    private final Map<Path, Boolean> exclusions = new HashMap<>();

    Permissions(Inventory inventory, Predicate<Path> excluded) {
        this.inventory = inventory;
        this.excluded = excluded;
    }

    boolean reports(Path path) {
        return inventory.isNamed(path) && !isExcluded(path);
    }

    /** Why a file may not be changed, in words that follow its name. */
    Optional<String> barsEditing(Path file) {
        if (isExcluded(file)) {
            return Optional.of("is excluded");
        }
        if (!inventory.isNamed(file)) {
            return Optional.of("is outside the named paths; name it too");
        }
        if (inventory.leadsOutside(file)) {
            return Optional.of("is a link to a file outside the named paths; name that file too");
        }
        return inventory.lists(file)
                ? Optional.empty()
                : Optional.of("is ignored, generated or behind a link; name it too");
    }

    /** Naming a file also allows new files beside it, as a build file calls for a Dockerfile. */
    Optional<String> barsCreating(Path file) {
        if (isExcluded(file)) {
            return Optional.of("is excluded");
        }
        boolean allowed = inventory.isInNamedFolder(file);
        return allowed ? Optional.empty() : Optional.of("is outside the named paths; name its folder");
    }

    /** The path by which this run knows a real path. */
    Path pathOf(Path real) {
        return inventory.pathOf(real);
    }

    boolean isExcluded(Path path) {
        Boolean known = exclusions.get(path);
        if (known == null) {
            Path parent = path.getParent();
            known = (parent != null && isExcluded(parent)) || excluded.test(path);
            exclusions.put(path, known);
        }
        return known;
    }
}
