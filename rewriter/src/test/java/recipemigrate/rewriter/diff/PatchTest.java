package recipemigrate.rewriter.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static recipemigrate.rewriter.engine.Toys.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recipemigrate.rewriter.engine.FileChange;
import recipemigrate.rewriter.engine.Toys;

class PatchTest {
    @TempDir
    Path folder;

    private static byte[] patch(List<FileChange> changes, Path base) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Patch.write(changes, base, bytes);
        return bytes.toByteArray();
    }

    @Test
    void startsEachHeaderOnALineOfItsOwn() throws IOException {
        write(folder, ".git/HEAD", "");
        write(folder, "a.py", "old_api()");
        write(folder, "b.py", "1\n2\n3\n4\nold_api()\n5\n6\n7\n8\n9\n10\n11\nold_api()\n");

        assertThat(new String(patch(Toys.fix(folder, Toys.rename()).changes(), folder), UTF_8))
                .isEqualTo("""
                diff --git a/a.py b/a.py
                --- a/a.py
                +++ b/a.py
                @@ -1 +1 @@
                -old_api()
                \\ No newline at end of file
                +new_api()
                \\ No newline at end of file
                diff --git a/b.py b/b.py
                --- a/b.py
                +++ b/b.py
                @@ -2,7 +2,7 @@
                 2
                 3
                 4
                -old_api()
                +new_api()
                 5
                 6
                 7
                @@ -10,4 +10,4 @@
                 9
                 10
                 11
                -old_api()
                +new_api()
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"no repository", "", "sub folder/recipe", "a"})
    void gitAppliesItFromAnyFolder(String place) throws Exception {
        assumeTrue(
                git(folder, new byte[0], place.equals("no repository") ? "--version" : "init") == 0,
                "git is installed");
        Path base = folder.resolve(place);
        for (String name :
                List.of("a.py", "a/a.py", "with space.py", "quo\"te\\tab\t.py", "-dash.py", "new\nline.py")) {
            write(base, name, "x = 1\r\nold_api()");
        }
        Files.write(base.resolve("wide one.py"), "\uFEFFold_api()\r\n".getBytes(StandardCharsets.UTF_16LE));
        Files.write(base.resolve("latin.py"), "old_api('\u00e9')\rx = 1\r".getBytes(StandardCharsets.ISO_8859_1));
        Path script = write(base, "setup.py", "packaged = old_api\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(base.resolve("link.py"), write(base, "linked.txt", "old_api()\n"));
        List<FileChange> changes =
                Toys.fix(base, Toys.rename(), Toys.packaging()).changes();
        assertThat(changes).hasSize(12);

        assertThat(git(base, patch(changes, base), "apply")).isZero();

        for (FileChange change : changes) {
            assertThat(change.path()).hasBinaryContent(change.after());
            assertThat(Files.isExecutable(change.path()))
                    .isEqualTo(change.isExecutable() || change.path().equals(script));
        }
        assertThat(link).isSymbolicLink();
    }

    @Test
    void spellsANameThatIsNotValidTextInOctal() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "the file system takes any bytes as a name");
        Files.writeString(Path.of(java.net.URI.create(folder.toUri() + "caf%E9%201.py")), "old_api()\n");

        byte[] patch = patch(Toys.fix(folder, Toys.rename()).changes(), folder);

        assertThat(new String(patch, UTF_8)).contains("+++ \"b/caf\\351\\0401.py\"\n");
    }

    private static int git(Path folder, byte[] input, String command) throws InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("git", "-c", "core.autocrlf=false", command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        try {
            Process git = builder.start();
            try (OutputStream in = git.getOutputStream()) {
                in.write(input);
            }
            return git.waitFor();
        } catch (IOException notInstalled) {
            return -1;
        }
    }
}
