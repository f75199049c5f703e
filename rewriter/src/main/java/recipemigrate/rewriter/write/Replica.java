package recipemigrate.rewriter.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/** A file that is like another in all but its content, so that it can take the other's place. */
final class Replica {
    private static final String OWNERSHIP = "unix:uid,gid,mode";

    /** The original belongs to someone else. */
    static final class ForeignOwner extends IOException {
        private static final long serialVersionUID = 1;

        ForeignOwner(IOException cause) {
            super("its owner and group could not be kept; run as its owner", cause);
        }
    }

    private Replica() {}

    static void make(Path original, Path replica, byte[] bytes, Disk disk) throws IOException {
        Map<String, Object> ownership = isUnix(original) ? Files.readAttributes(original, OWNERSHIP) : Map.of();
        // A copy brings along extended attributes and access lists, and is never more readable than its original.
        Files.copy(original, replica, StandardCopyOption.COPY_ATTRIBUTES);
        disk.fill(replica, bytes);
        if (isUnix(original) && !Files.readAttributes(replica, OWNERSHIP).equals(ownership)) {
            try {
                for (String attribute : List.of("uid", "gid", "mode")) {
                    Files.setAttribute(replica, "unix:" + attribute, ownership.get(attribute));
                }
            } catch (IOException e) {
                throw new ForeignOwner(e);
            }
        }
    }

    static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
