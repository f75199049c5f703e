package recipemigrate.rules.dataset.skim;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.skim.Skim;
import recipemigrate.rewriter.syntax.skim.Token;
import recipemigrate.rules.dataset.analysis.Connector;

/** Goes through one file's tokens for anything that could be part of a finding. */
final class CleanFile {
    /** A file with no trigger and none of these need not be looked at. */
    static final Set<String> WORDS = words();

    private final Skim code;
    private final BuilderCalls calls;

    CleanFile(Skim code) {
        this.code = code;
        this.calls = new BuilderCalls(code);
    }

    private static Set<String> words() {
        Set<String> words = new HashSet<>(BuilderCalls.METHODS);
        words.addAll(BuilderCalls.NEW_MEMBERS);
        words.addAll(List.of("adobe", Connector.NEW_OBJECT, Connector.OLD_VARIABLE));
        return words;
    }

    boolean isProven() {
        int at = 0;
        for (Token token : code.tokens()) {
            boolean harmless = switch (token.kind()) {
                case MARK -> true;
                case WORD -> !WORDS.contains(token.text()) || isHarmlessWord(at);
                case PLAIN_STRING, ESCAPED_STRING -> !mayMakeOldFormat(token);
                case TEMPLATE -> !mayMakeOldFormat(token) && !holdsCodeThatMatters(token.text());
            };
            if (!harmless) {
                return false;
            }
            at++;
        }
        return true;
    }

    private boolean isHarmlessWord(int at) {
        String word = code.at(at).text();
        if (BuilderCalls.METHODS.contains(word)) {
            return calls.passesNothingOld(at);
        }
        return switch (word) {
            case "adobe" -> !mayReachOldPackage(at);
            case Connector.NEW_OBJECT -> code.reads(at + 1, ".") || code.reads(at - 4, "platform", ".", "query", ".");
            case Connector.OLD_VARIABLE -> false;

            default -> !definesMember(at);
        };
    }

    /** As {@code import com.adobe.platform._} does. */
    private boolean mayReachOldPackage(int at) {
        if (!namesMember(at + 1)) {
            return true;
        }
        return code.at(at + 2).is("platform")
                && (!namesMember(at + 3) || code.at(at + 4).is("dataset"));
    }

    private boolean namesMember(int dot) {
        Token member = code.at(dot + 1);
        return code.at(dot).is(".") && member.kind() == Token.Kind.WORD && !member.is("_");
    }

    /** In Python any {@code x.apiKey()} is taken for the connector's key, so nothing else may offer such a method. */
    private boolean definesMember(int at) {
        Token before = code.at(at - 1);
        boolean keyword = before.is("(") || before.is(",");
        boolean assigned = code.at(at + 1).is("=")
                && (keyword ? code.at(at + 2).is("lambda") : !code.at(at + 2).isString());
        return code.language() == Language.PYTHON && (before.is("def") || before.is("as") || assigned);
    }

    private static boolean mayMakeOldFormat(Token string) {
        String text = string.text();
        return (text.contains("adobe") || text.endsWith("platform.dataset"))
                && (string.kind() != Token.Kind.PLAIN_STRING
                        || Connector.OLD_FORMAT.contains(text)
                        || text.contains("%")
                        || text.contains("{"));
    }

    private static boolean holdsCodeThatMatters(String template) {
        int code = template.indexOf('{');
        if (code >= 0) {
            for (String word : WORDS) {
                if (template.indexOf(word, code) >= 0 && !BuilderCalls.NEW_MEMBERS.contains(word)) {
                    return true;
                }
            }
        }
        return false;
    }
}
