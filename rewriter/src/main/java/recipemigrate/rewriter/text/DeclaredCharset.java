package recipemigrate.rewriter.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Python's coding line and XML's declaration. */
final class DeclaredCharset {
    private static final int HEAD = 512;
    private static final String USUAL_XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"";

    /** Holds the pattern, so that it is compiled only for a file that may declare something. */
    private static final class Declaration {
        static final Pattern PATTERN = Pattern.compile("\\A(?:<\\?xml[^>]*?encoding\\s*=\\s*[\"']"
                + "|(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n))??[ \\t\\f]*#[^\\r\\n]*?coding[:=][ \\t]*)([A-Za-z0-9][-\\w.]*)");
    }

    private DeclaredCharset() {}

    /** Null if none is declared, if Java does not know it, or if the declaration itself is not written in it. */
    static @Nullable Charset of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        if (!head.contains("coding")) {
            return null;
        }
        if (head.startsWith(USUAL_XML)) {
            return UTF_8;
        }
        Matcher matcher = Declaration.PATTERN.matcher(head);
        if (!matcher.find()) {
            return null;
        }
        String name = matcher.group(1);
        // Python writes latin-1 and euc_kr where Java knows latin1 and euc-kr.
        for (String spelling :
                List.of(name, name.replace('_', '-'), name.replace("-", "").replace("_", ""))) {
            if (Charset.isSupported(spelling)) {
                Charset charset = Charset.forName(spelling);
                boolean extendsAscii =
                        charset.canEncode() && Arrays.equals(name.getBytes(charset), name.getBytes(UTF_8));
                return extendsAscii ? charset : null;
            }
        }
        return null;
    }
}
