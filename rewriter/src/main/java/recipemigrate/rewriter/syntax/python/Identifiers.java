package recipemigrate.rewriter.syntax.python;

import java.text.Normalizer;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import recipemigrate.rewriter.syntax.Refusal;

/** Python's rules for names beyond ASCII. */
final class Identifiers {
    private Identifiers() {}

    static void check(String text, Token name) {
        for (int at = name.getStartIndex(); at <= name.getStopIndex(); ) {
            int character = text.codePointAt(at);
            if (character > Byte.MAX_VALUE && !isAllowed(character, at == name.getStartIndex())) {
                throw unexpected(text, at);
            }
            at += Character.charCount(character);
        }
    }

    static Refusal unexpected(String text, int offset) {
        int character = text.codePointAt(offset);
        return new Refusal(
                offset,
                character > ' ' && character < Byte.MAX_VALUE
                        ? "unexpected '" + (char) character + "'"
                        : String.format(Locale.ROOT, "unexpected character U+%04X", character));
    }

    /** Python compares names in their compatibility form, in which a ligature equals its letters. */
    static String normalize(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > Byte.MAX_VALUE) {
                return Normalizer.normalize(name, Normalizer.Form.NFKC);
            }
        }
        return name;
    }

    private static boolean isAllowed(int character, boolean first) {
        // Python may know a newer Unicode than this JDK does.
        if (!Character.isDefined(character)) {
            return true;
        }
        return first
                ? Character.isUnicodeIdentifierStart(character)
                : Character.isUnicodeIdentifierPart(character) && !Character.isIdentifierIgnorable(character);
    }
}
