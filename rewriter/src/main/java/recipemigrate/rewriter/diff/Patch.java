package recipemigrate.rewriter.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.util.QuotedString;
import recipemigrate.rewriter.engine.FileChange;
import recipemigrate.rewriter.files.EscapedPaths;
import recipemigrate.rewriter.files.Repository;

/** A unified diff that {@code git apply}, run in the base folder, turns into the bytes and modes of a real run. */
public final class Patch {
    private final Path base;
    private final Path top;
    private final OutputStream out;

    private Patch(Path base, OutputStream out) {
        this.base = real(base);
        this.top = Repository.around(this.base).orElse(this.base);
        this.out = out;
    }

    /** Holds only one file's change in memory at a time. */
    public static void write(List<FileChange> changes, Path base, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        Patch patch = new Patch(base, buffered);
        for (FileChange change : changes) {
            patch.write(change);
        }
        buffered.flush();
    }

    /**
     * Git reads the paths under a {@code diff --git} line from the top of the repository, and silently skips those that
     * then lie outside the current folder. Below the top, that line is therefore left out where it can be.
     */
    private void write(FileChange change) throws IOException {
        Path file = real(change.path());
        boolean binary = BinaryPatch.isNeeded(change.before());

        boolean gitHeader = top.equals(base) || binary || change.isExecutable() || misleadsGit(name(base, file));
        Path from = gitHeader ? top : base;
        String oldName = quoted("a/", from, file);
        String newName = quoted("b/", from, file);
        if (gitHeader) {
            line("diff --git " + oldName + " " + newName);
            if (change.isNew()) {
                line("new file mode " + (change.isExecutable() ? "100755" : "100644"));
            }
        }
        if (binary) {
            BinaryPatch.write(change.before(), change.after(), out);
            return;
        }
        String end = newName.contains(" ") ? "\t" : "";
        line("--- " + (change.isNew() ? "/dev/null" : oldName + end));
        line("+++ " + newName + end);
        Hunks.write(change.before(), change.after(), out);
    }

    /** Without that line git guesses, and takes a path that starts like the current folder's to start at the top. */
    private boolean misleadsGit(String name) {
        String prefix = name(top, base) + "/";
        return name.startsWith(prefix) || ("a/" + name).startsWith(prefix) || ("b/" + name).startsWith(prefix);
    }

    private static String name(Path folder, Path file) {
        Path relative = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
        return relative.toString().replace(File.separatorChar, '/');
    }

    private static String quoted(String side, Path folder, Path file) {
        String name = name(folder, file);
        // JGit's quoting starts Java's security providers, which takes 10 ms.
        if (name.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '"' && c != '\\')) {
            return side + name;
        }
        if (name.indexOf('\uFFFD') < 0) {
            return QuotedString.GIT_PATH_MINIMAL.quote(side + name);
        }
        // The name's bytes are not valid in the locale, so they are spelled in octal.
        Matcher escapes = Pattern.compile("%(..)").matcher(EscapedPaths.between(folder, file));
        return '"'
                + side
                + escapes.replaceAll(escape -> "\\\\%03o".formatted(Integer.parseInt(escape.group(1), 16)))
                + '"';
    }

    /** Git patches no file through a link. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            Path parent = path.getParent();
            return parent == null ? path : real(parent).resolve(path.getFileName());
        }
    }

    private void line(String text) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
