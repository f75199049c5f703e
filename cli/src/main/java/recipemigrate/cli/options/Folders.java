package recipemigrate.cli.options;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The folders around a run: where the user stands, and where projects and their configuration begin. */
public final class Folders {
    private static final String CONFIGURATION = ".recipe-migrate.toml";

    private final Path folder;
    private final Map<Path, Optional<Path>> configurations = new ConcurrentHashMap<>();

    public Folders(Path folder) {
        this.folder = folder;
    }

    public Path folder() {
        return folder;
    }

    /** A path as reports give it: relative to the current folder, with forward slashes. */
    public String show(Path path) {
        return relative(folder, path);
    }

    public static String relative(Path base, Path path) {
        Path shown = Objects.equals(base.getRoot(), path.getRoot()) ? base.relativize(path) : path;
        return shown.toString().isEmpty() ? "." : shown.toString().replace(File.separatorChar, '/');
    }

    /** The configuration file in this folder or the nearest one above it. */
    Optional<Path> nearestConfiguration(@Nullable Path start) {
        if (start == null) {
            return Optional.empty();
        }
        Optional<Path> found = configurations.getOrDefault(start, Optional.empty());
        if (!configurations.containsKey(start)) {
            Path file = start.resolve(CONFIGURATION);
            found = Files.isRegularFile(file) ? Optional.of(file) : nearestConfiguration(start.getParent());
            configurations.put(start, found);
        }
        return found;
    }

    static Path resolve(Path base, String name) {
        try {
            Path path = base.resolve(name);
            // After a symbolic link, ".." is the parent of the link's target.
            boolean misleads = name.contains("..") && Files.exists(path) && !isSame(path, path.normalize());
            return misleads ? path.toRealPath() : path.normalize();
        } catch (InvalidPathException notAName) {
            throw new UsageException("'" + name + "' is not a file name here: " + notAName.getReason(), notAName);
        } catch (IOException unreadable) {
            throw UsageException.cannot("read " + name, unreadable);
        }
    }

    private static boolean isSame(Path one, Path other) throws IOException {
        return Files.exists(other) && Files.isSameFile(one, other);
    }
}
