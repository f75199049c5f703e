package recipemigrate.rewriter.write;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import recipemigrate.rewriter.files.StagingNames;

/**
 * Saves a file such as a report by one rename, so that a failure leaves the old one whole. What cannot be replaced is
 * written as a shell's {@code >} would write it.
 */
public final class OutputWriter {
    private static final int MOST_LINKS = 40;

    private OutputWriter() {}

    /** The path is absolute, and its folder exists. */
    public static void write(Path path, byte[] bytes) throws IOException {
        write(path, bytes, Disk.REAL);
    }

    static void write(Path path, byte[] bytes, Disk disk) throws IOException {
        Optional<Path> target =
                plainFileBehind(path).filter(file -> Files.isWritable(Objects.requireNonNull(file.getParent())));
        if (target.isEmpty()) {
            Files.write(path, bytes);
            return;
        }
        try (Staging staging = new Staging()) {
            Path staged = staging.own(StagingNames.temporaryBeside(target.get()));
            staging.atomically(() -> replace(target.get(), staged, bytes, disk));
        }
    }

    /** It need not exist. Empty for a device, a pipe, or an open stream such as {@code /dev/stdout}. */
    private static Optional<Path> plainFileBehind(Path path) throws IOException {
        Path file = path;
        for (int links = 0; links < MOST_LINKS && file.getParent() != null; links++) {
            Path folder = Objects.requireNonNull(file.getParent()).toRealPath();
            file = folder.resolve(file.getFileName());
            if (folder.startsWith("/proc") || folder.startsWith("/dev/fd")) {
                break;
            }
            if (!Files.isSymbolicLink(file)) {
                return Optional.of(file).filter(end -> Files.isRegularFile(end) || !Files.exists(end));
            }
            file = folder.resolve(Files.readSymbolicLink(file));
        }
        return Optional.empty();
    }

    private static void replace(Path target, Path staged, byte[] bytes, Disk disk) throws IOException {
        try {
            stage(target, staged, bytes, disk);
        } catch (AccessDeniedException | Replica.ForeignOwner notOurs) {
            Files.write(target, bytes);
            return;
        }
        try {
            disk.rename(staged, target);
        } catch (IOException refused) {
            // A file that is mounted into a container can be written, but not replaced.
            Files.write(target, bytes);
        }
    }

    private static void stage(Path target, Path staged, byte[] bytes, Disk disk) throws IOException {
        if (Files.exists(target)) {
            Replica.make(target, staged, bytes, disk);
        } else {
            disk.fill(Files.createFile(staged), bytes);
        }
    }
}
