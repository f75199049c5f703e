package recipemigrate.cli.help;

import java.util.Locale;
import recipemigrate.rewriter.rule.RuleDoc;

/** A rule's documentation as Markdown, for {@code --explain}, the SARIF report and the rule reference. */
public final class RuleText {
    private RuleText() {}

    public static String severity(RuleDoc rule) {
        return rule.severity().name().toLowerCase(Locale.ROOT);
    }

    public static String markdown(RuleDoc rule) {
        StringBuilder text = new StringBuilder("## " + rule.id() + "\n\n");
        text.append(rule.what().strip())
                .append(" Severity: ")
                .append(severity(rule))
                .append(".\n\n");
        text.append("**Why.** ").append(rule.why().strip()).append("\n\n");
        text.append("**Fix.** ").append(rule.fixSafety().strip()).append('\n');
        RuleDoc.Example example = rule.example();
        text.append(fenced(example.after().isBlank() ? "Example" : "Before", example.language(), example.before()));
        text.append(fenced("After", example.language(), example.after()));
        return text.toString();
    }

    public static String oneLine(String text) {
        return text.strip().replace('\n', ' ');
    }

    private static String fenced(String title, String language, String code) {
        return code.isBlank() ? "" : "\n" + title + ":\n\n```" + language + "\n" + code.stripTrailing() + "\n```\n";
    }
}
