package recipemigrate.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import recipemigrate.cli.options.UsageException;
import recipemigrate.rewriter.write.OutputWriter;

/**
 * A report or baseline that the user asked for. Missing folders are made.
 *
 * @param name what errors call it
 */
record SavedFile(Path path, String name) {
    void checkWritable() {
        try {
            Path folder = Objects.requireNonNull(path.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(Files.exists(path) ? path : folder)) {
                throw new AccessDeniedException(name);
            }
        } catch (IOException failed) {
            throw UsageException.cannot("write " + name, failed);
        }
    }

    void write(byte[] bytes) {
        checkWritable();
        try {
            OutputWriter.write(path, bytes);
        } catch (IOException failed) {
            throw UsageException.cannot("write " + name, failed);
        }
    }
}
