package recipemigrate.rewriter.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import recipemigrate.rewriter.engine.FileChange;
import recipemigrate.rewriter.files.Chunks;
import recipemigrate.rewriter.files.Journal;
import recipemigrate.rewriter.files.StagingNames;

/** A change whose new bytes wait beside their target, with the target's mode and owner. */
record StagedFile(FileChange change, Path target, Path staged) {
    private static final int WRITE_BITS = 0b010_010_010;
    private static final int MODE_BITS = 0xFFF;

    /** The target is the real file, so a link stays a link. */
    static StagedFile stage(FileChange change, byte[] bytes, Staging staging, Disk disk) throws IOException {
        Path path = change.path();
        Path target = change.isNew()
                ? Objects.requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName())
                : path.toRealPath();
        StagedFile file = new StagedFile(change, target, staging.own(StagingNames.temporaryBeside(target)));
        try {
            if (change.isNew()) {
                file.stageNew(bytes, disk);
            } else {
                file.stageReplacement(bytes, disk);
            }
            return file;
        } catch (IOException e) {
            staging.discard(file.staged());
            throw e;
        }
    }

    private void stageNew(byte[] bytes, Disk disk) throws IOException {
        Files.createFile(staged);
        disk.fill(staged, bytes);
        if (change.isExecutable() && Replica.isUnix(target)) {
            // Whoever the umask lets read may also run it, as with git.
            int mode = mode(staged);
            Files.setAttribute(staged, "unix:mode", mode | (mode & 0b100_100_100) >> 2);
        }
    }

    private void stageReplacement(byte[] bytes, Disk disk) throws IOException {
        // The superuser may write anything, but a file that nobody may write is meant to stay.
        if (!Files.isWritable(target) || (Replica.isUnix(target) && (mode(target) & WRITE_BITS) == 0)) {
            throw new IOException("it is read-only");
        }
        Replica.make(target, staged, bytes, disk);
    }

    private static int mode(Path file) throws IOException {
        return (Integer) Files.getAttribute(file, "unix:mode") & MODE_BITS;
    }

    void requireUnchanged() throws IOException {
        if (change.isNew()) {
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException("it was created while this run was at work");
            }
        } else if (!change.path().toRealPath().equals(target) || !Chunks.matches(target, change.before())) {
            throw new IOException("it changed after it was read; run again");
        }
    }

    Journal.Entry journalEntry() {
        return Journal.Entry.of(target, staged, change.isNew() ? null : change.before());
    }
}
