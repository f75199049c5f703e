package recipemigrate.rules.dataset.skim;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.skim.Skim;
import recipemigrate.rewriter.syntax.skim.Token;
import recipemigrate.rules.dataset.analysis.Connector;
import recipemigrate.rules.dataset.analysis.Option;
import recipemigrate.rules.dataset.analysis.Step;

/** Judges the calls that can give a reader or a writer a key or an id, whatever they are called on. */
final class BuilderCalls {
    static final Set<String> METHODS = methods();
    static final Set<String> NEW_MEMBERS = newMembers();

    private static final Set<String> BEFORE_A_SCALA_NAME =
            Set.of("def", "val", "var", "(", "[", "{", ",", ";", "=", ":", ">");

    private final Skim code;

    BuilderCalls(Skim code) {
        this.code = code;
    }

    private static Set<String> methods() {
        Set<String> methods = new HashSet<>(Step.ENDS);
        methods.add("option");
        methods.add("options");
        return methods;
    }

    private static Set<String> newMembers() {
        Set<String> members = new HashSet<>();
        for (Option option : Option.values()) {
            if (option.hasEquivalent()) {
                members.add(option.member());
            }
        }
        return members;
    }

    /** Whether a mention of one of the methods is no call, or one with a new key, no id or another connector's. */
    boolean passesNothingOld(int at) {
        if (!mayBeCalled(at) || code.reads(at + 1, "(", ")")) {
            return true;
        }
        if (!code.at(at + 1).is("(")) {
            return false;
        }
        return code.at(at).is("option")
                ? isNewKey(at + 2)
                : !code.at(at).is("options") && hasOnlyAPath(at + 1) && followsOtherFormat(at);
    }

    private boolean mayBeCalled(int at) {
        Token before = code.at(at - 1);
        if (code.language() == Language.SCALA) {
            // After any other token it may be an infix call.
            return before.isString() || !BEFORE_A_SCALA_NAME.contains(before.text());
        }
        // Java's method references and type arguments, and Python's (reader.load)(id).
        boolean selected = before.is(".") || code.reads(at - 2, ":", ":") || endsTypeArguments(at - 1);
        boolean handedOn = code.language() == Language.PYTHON
                && Step.TAKING_AN_ID.contains(code.at(at).text());
        return selected && (handedOn || before.is(":") || code.at(at + 1).is("(") || code.reads(at + 1, ")"));
    }

    /** Tells {@code reader.<T>load} from the declaration {@code Dataset<Row> load}. */
    private boolean endsTypeArguments(int end) {
        if (code.language() != Language.JAVA || !code.at(end).is(">")) {
            return false;
        }
        Token before = code.at(code.partner(end) - 1);
        return before.is(".") || before.is(":");
    }

    private boolean isNewKey(int at) {
        Token key = code.at(at);
        if (key.kind() == Token.Kind.PLAIN_STRING) {
            Optional<Option> option = Option.withKey(key.text());
            return code.at(at + 1).is(",")
                    && (option.isEmpty() || option.get().key().equalsIgnoreCase(key.text()));
        }
        boolean python = code.language() == Language.PYTHON;
        Token member = code.at(at + 2);
        return (python ? key.kind() == Token.Kind.WORD : key.is(Connector.NEW_OBJECT))
                && code.at(at + 1).is(".")
                && member.kind() == Token.Kind.WORD
                && NEW_MEMBERS.contains(member.text())
                && (code.reads(at + 3, "(", ")", ",")
                        || (!python && code.at(at + 3).is(",")));
    }

    /** Python's {@code load} and {@code save} take options too. */
    private boolean hasOnlyAPath(int open) {
        int close = code.partner(open);
        for (int at = open + 1; at < close && code.language() == Language.PYTHON; at++) {
            if (code.at(at).is("(")) {
                at = code.partner(at);
            } else if (code.at(at).is("=") || code.at(at).is("*")) {
                return false;
            }
        }
        return close > open;
    }

    /** Whether a call's own chain names a format that is not Adobe's. */
    private boolean followsOtherFormat(int call) {
        int name = call;
        do {
            if (!code.reads(name - 2, ")", ".")) {
                return false;
            }
            name = code.partner(name - 2) - 1;
        } while (Step.CONFIGURING.contains(code.at(name).text())
                && !code.at(name).is("format"));
        Token format = code.at(name + 2);
        return code.reads(name - 1, ".", "format", "(")
                && format.kind() == Token.Kind.PLAIN_STRING
                && !format.text().contains("adobe")
                && code.at(name + 3).is(")");
    }
}
