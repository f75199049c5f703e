package recipemigrate.rules.dataset.analysis;

import java.util.Set;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.StringLiteral;

/** The command-line arguments for which argparse, optparse or Click give a Python script a list. */
final class ListArguments {
    private static final Set<String> DECLARING = Set.of("add_argument", "add_option", "argument", "option");

    private ListArguments() {}

    /** Whether some code declares one under the name by which the script reads it. */
    static boolean areDeclaredIn(Node code, String name) {
        return code.descendants().stream()
                .anyMatch(it -> it instanceof Call call
                        && DECLARING.contains(call.name())
                        && call.arguments().stream().anyMatch(argument -> names(argument, name))
                        && call.arguments().stream().anyMatch(ListArguments::asksForList));
    }

    private static boolean names(Argument argument, String name) {
        Name keyword = argument.keyword();
        return (keyword == null || keyword.is("dest"))
                && argument.value() instanceof StringLiteral flag
                && flag.value().replaceFirst("^-+", "").replace('-', '_').equals(name);
    }

    private static boolean asksForList(Argument argument) {
        Name keyword = argument.keyword();
        String value = argument.value() instanceof StringLiteral text
                ? text.value()
                : argument.value().text();
        return keyword != null
                && switch (keyword.identifier()) {
                    case "nargs" -> !value.equals("?") && !value.equals("None");
                    case "action" -> value.equals("append") || value.equals("extend");
                    case "multiple" -> value.equals("True");
                    default -> false;
                };
    }
}
