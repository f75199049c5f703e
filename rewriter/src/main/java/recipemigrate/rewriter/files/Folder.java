package recipemigrate.rewriter.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A folder's entries by name, and what they tell about its purpose. */
public record Folder(Path path, Map<String, Path> entries) {
    public static final String PACKAGE_MARKER = "__init__.py";
    public static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.sbt", "build.gradle", "build.gradle.kts", "setup.py", "pyproject.toml");

    private static final Set<String> NEVER_SOURCE = Set.of(
            ".git",
            ".hg",
            ".svn",
            ".ipynb_checkpoints",
            "__pycache__",
            "site-packages",
            "dist-packages",
            "node_modules",
            ".eggs",
            ".tox",
            ".nox",
            ".mypy_cache",
            ".gradle",
            ".bloop",
            ".bsp",
            ".metals",
            ".scala-build");
    private static final Set<String> USUALLY_GENERATED = Set.of("target", "build", "dist", "out", "venv", ".venv");
    private static final Set<FileKind> HAND_WRITTEN =
            EnumSet.of(FileKind.SCALA, FileKind.JAVA, FileKind.PYTHON, FileKind.NOTEBOOK);

    static Folder read(Path path) throws IOException {
        Map<String, Path> entries = new HashMap<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(path)) {
            for (Path entry : stream) {
                String name = String.valueOf(entry.getFileName());
                // Two names that are not valid in the locale can decode alike.
                while (entries.putIfAbsent(name, entry) != null) {
                    name = "/" + name;
                }
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return new Folder(path, entries);
    }

    static boolean isNeverSource(String name) {
        return NEVER_SOURCE.contains(name) || name.endsWith(".egg-info");
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    boolean isPackage() {
        return has(PACKAGE_MARKER);
    }

    boolean hasBuildFile() {
        return !Collections.disjoint(entries.keySet(), BUILD_FILES);
    }

    boolean isVirtualEnvironment() {
        if (hasBuildFile() || has(".git")) {
            return false;
        }
        return has("pyvenv.cfg")
                || has("conda-meta")
                || (has("bin") && Files.exists(path.resolve("bin/activate_this.py")));
    }

    /** A name like {@code build} is no proof: packages and modules have such names too. */
    boolean isBuildOutput(Folder parent, boolean belowSourceRoot) {
        if (!USUALLY_GENERATED.contains(String.valueOf(path.getFileName()))
                || isPackage()
                || hasBuildFile()
                || has(".git")) {
            return false;
        }
        if (parent.isPackage()) {
            return false;
        }
        return parent.hasBuildFile() || !(belowSourceRoot || holdsCode());
    }

    private boolean holdsCode() {
        for (Path entry : entries.values()) {
            if (HAND_WRITTEN.contains(FileKind.of(entry))) {
                return true;
            }
        }
        return false;
    }
}
