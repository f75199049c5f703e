package recipemigrate.rewriter.syntax.skim;

import java.util.List;
import java.util.Optional;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.text.Source;

/**
 * A file's tokens without its comments. Getting them takes a hundredth of the time that a parser needs to start, and is
 * enough to show that a file need not be parsed.
 */
public record Skim(Language language, List<Token> tokens) {
    /** Empty where only a parser can tell code from text, as with XML literals or a string that is never closed. */
    public static Optional<Skim> of(Source source, Language language) {
        Skimmer skimmer = new Skimmer(source.text(), language);
        return skimmer.skim() ? Optional.of(new Skim(language, skimmer.tokens())) : Optional.empty();
    }

    /** Any index will do. Outside the file stand empty marks. */
    public Token at(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : Token.NONE;
    }

    /** Whether these words and marks stand in a row from an index on. */
    public boolean reads(int index, String... code) {
        for (int i = 0; i < code.length; i++) {
            if (!at(index + i).is(code[i])) {
                return false;
            }
        }
        return true;
    }

    /** The index of the round or angle bracket that pairs with the one at an index, or -1. */
    public int partner(int index) {
        boolean angled = at(index).is("<") || at(index).is(">");
        String open = angled ? "<" : "(";
        String close = angled ? ">" : ")";
        int direction = at(index).is(open) ? 1 : -1;
        int depth = 0;
        for (int i = index; i >= 0 && i < tokens.size(); i += direction) {
            depth += at(i).is(open) ? 1 : at(i).is(close) ? -1 : 0;
            if (depth == 0) {
                return i == index ? -1 : i;
            }
        }
        return -1;
    }
}
