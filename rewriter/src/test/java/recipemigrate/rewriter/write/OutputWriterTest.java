package recipemigrate.rewriter.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputWriterTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    private static List<Path> entries(Path of) throws IOException {
        try (Stream<Path> files = Files.list(of)) {
            return files.toList();
        }
    }

    @Test
    void aFullDiskLeavesTheOldFileAndNoOther() throws IOException {
        Path report = Files.writeString(folder.resolve("report"), "old");
        Disk full = new Disk() {
            @Override
            public void fill(Path staged, byte[] bytes) throws IOException {
                Files.writeString(staged, "n");
                throw new IOException("No space left on device");
            }
        };

        assertThatThrownBy(() -> OutputWriter.write(report, NEW, full)).hasMessageContaining("No space");
        assertThatThrownBy(() -> OutputWriter.write(folder.resolve("first"), NEW, full))
                .hasMessageContaining("No space");

        assertThat(report).hasContent("old");
        assertThat(entries(folder)).containsExactly(report);
    }

    @Test
    void keepsModesAndLinksEvenIfTheyDangle() throws IOException {
        Path report = folder.resolve("report");
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("report"));

        OutputWriter.write(link, "old".getBytes(UTF_8));
        Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-r-----"));
        OutputWriter.write(link, NEW);

        assertThat(link).isSymbolicLink();
        assertThat(report).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
                .isEqualTo("rw-r-----");
        assertThat(entries(folder)).containsExactlyInAnyOrder(link, report);
    }

    @Test
    void writesIntoAFileThatCannotBeReplaced() throws IOException {
        Path report = Files.writeString(folder.resolve("report"), "old");

        OutputWriter.write(report, NEW, new Disk() {
            @Override
            public void rename(Path staged, Path target) throws IOException {
                throw new IOException("Device or resource busy");
            }
        });

        assertThat(report).hasContent("new");
        assertThat(entries(folder)).containsExactly(report);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void leavesAnOpenStreamOnItsFile() throws IOException {
        Path log = Files.createFile(folder.resolve("log")).toRealPath();
        try (OutputStream stream = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            Path descriptor = entries(Path.of("/dev/fd")).stream()
                    .filter(entry -> leadsTo(entry, log))
                    .findFirst()
                    .orElseThrow();

            OutputWriter.write(descriptor, NEW);
            stream.write(" and more".getBytes(UTF_8));
        }

        assertThat(log).hasContent("new and more");
    }

    private static boolean leadsTo(Path link, Path file) {
        try {
            return Files.readSymbolicLink(link).equals(file);
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }
}
