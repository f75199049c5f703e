package recipemigrate.rewriter.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.errors.InvalidPatternException;
import org.eclipse.jgit.ignore.IMatcher;

/** The ignore patterns in force in a folder. The last one that matches decides. */
final class GitIgnore {
    static final String FILE_NAME = ".gitignore";
    static final GitIgnore NONE = new GitIgnore(List.of());

    /** JGit's matcher is used without its rule class, which would start a logging framework. */
    private record Line(int folderLength, IMatcher matcher, boolean negated) {}

    private final List<Line> lines;

    private GitIgnore(List<Line> lines) {
        this.lines = lines;
    }

    /** What a folder gets from the repository around it. None if it is ignored itself, since the user named it. */
    static GitIgnore above(Path folder) {
        Path top = Repository.around(folder).orElse(folder);
        GitIgnore patterns = atTopOf(top);
        Path current = top;
        while (!current.equals(folder)) {
            patterns = patterns.with(current, current.resolve(FILE_NAME));
            current = current.resolve(folder.getName(current.getNameCount()));
            if (patterns.ignores(current, true)) {
                return NONE;
            }
        }
        return patterns;
    }

    static GitIgnore atTopOf(Path repository) {
        return NONE.with(repository, repository.resolve(".git/info/exclude"));
    }

    GitIgnore with(Path folder, Path file) {
        if (!Files.isRegularFile(file)) {
            return this;
        }
        String text;
        try {
            text = new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException unreadable) {
            // Git goes on too, and the effect is that more files are checked.
            return this;
        }
        int folderLength = folder.toString().length() + (folder.getParent() == null ? 0 : 1);
        List<Line> all = new ArrayList<>(lines);
        for (String line : text.replace("\uFEFF", "").replace("\r\n", "\n").split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                boolean negated = line.startsWith("!");
                all.add(new Line(folderLength, matcher(negated ? line.substring(1) : line), negated));
            }
        }
        return new GitIgnore(all);
    }

    private static IMatcher matcher(String pattern) {
        String unescaped = pattern.startsWith("\\#") || pattern.startsWith("\\!") ? pattern.substring(1) : pattern;
        boolean foldersOnly = unescaped.stripTrailing().endsWith("/");
        String trimmed = foldersOnly ? unescaped.stripTrailing() : unescaped;
        if (trimmed.isBlank() || trimmed.equals("/")) {
            return IMatcher.NO_MATCH;
        }
        try {
            return IMatcher.createPathMatcher(
                    foldersOnly ? trimmed.substring(0, trimmed.length() - 1) : trimmed, foldersOnly);
        } catch (InvalidPatternException invalid) {
            return IMatcher.NO_MATCH;
        }
    }

    boolean ignores(Path path, boolean isFolder) {
        if (lines.isEmpty()) {
            return false;
        }
        String whole = path.toString().replace(File.separatorChar, '/');
        String relative = whole;
        for (int i = lines.size() - 1; i >= 0; i--) {
            Line line = lines.get(i);
            if (relative.length() != whole.length() - line.folderLength()) {
                relative = whole.substring(line.folderLength());
            }
            if (line.matcher().matches(relative, isFolder, true)) {
                return !line.negated();
            }
        }
        return false;
    }
}
