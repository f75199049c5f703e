package recipemigrate.cli.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import recipemigrate.cli.options.Folders;
import recipemigrate.rewriter.engine.Location;
import recipemigrate.rewriter.engine.Report;

/**
 * What identifies a finding while the lines around it move.
 *
 * @param code a hash of the finding's line without its white space, since the line itself can hold a secret
 */
public record Fingerprint(String path, String rule, String code) {
    private static final int LONGEST_LINE = 500;

    public static Fingerprint of(Report report, Path base) {
        Location at = report.before();
        String line = at.lineText();
        // A notebook saved on one line changes with every run of it.
        if (line.length() > LONGEST_LINE) {
            int end = at.endLine() == at.line() ? at.endColumn() - at.column() : LONGEST_LINE;
            int[] found = line.codePoints().skip(at.column() - 1L).limit(end).toArray();
            line = new String(found, 0, found.length);
        }
        return new Fingerprint(
                Folders.relative(base, report.path()), report.rule().id(), hash(line.replaceAll("\\s", "")));
    }

    /** One string, which tells equal findings apart by their order. */
    public String id(int occurrence) {
        return hash(path + "\n" + rule + "\n" + code + "\n" + occurrence);
    }

    private static String hash(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }
}
