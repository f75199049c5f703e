package recipemigrate.rules.notebook.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.notebook.Magic;

/** A magic that ran code on one side for the other, with its options read. */
public sealed interface Transfer {
    Magic magic();

    /** {@code %%local}. */
    record Local(Magic magic) implements Transfer {}

    /** {@code %%sql}. */
    record Query(Magic magic, @Nullable String output, boolean quiet, Rows rows) implements Transfer {}

    /** {@code %%spark}. */
    record Fetch(Magic magic, @Nullable String output, Rows rows) implements Transfer {}

    /** {@code %%send_to_spark}. */
    record Send(Magic magic, String input, String output, boolean frame, int limit) implements Transfer {}

    /** One that cannot be converted, and why. */
    record Unreadable(Magic magic, String cause) implements Transfer {}

    record All(List<Transfer> list) {}

    static List<Transfer> all(SparkNotebook notebook) {
        return notebook.shared(
                        All.class,
                        unused -> new All(notebook.kernelMagics("local", "sql", "spark", "send_to_spark").stream()
                                .map(magic -> of(notebook, magic))
                                .toList()))
                .list();
    }

    private static Transfer of(SparkNotebook notebook, Magic magic) {
        if (!notebook.isPython()
                && (magic.name().equals("local") || magic.name().equals("send_to_spark"))) {
            return new Unreadable(magic, "it needs a Python process, which the Scala kernel does not have");
        }
        if (notebook.cell(magic.source()).language() != notebook.language()) {
            return new Unreadable(magic, "the magic above it makes the cell Python");
        }
        if (!notebook.isPython() && sharesItsCell(notebook, magic)) {
            return new Unreadable(magic, "its cell has another cell magic");
        }
        try {
            return switch (magic.name()) {
                case "local" -> new Local(magic);
                case "send_to_spark" -> send(magic);
                default -> fromSpark(notebook, magic);
            };
        } catch (Flags.Invalid e) {
            return new Unreadable(magic, String.valueOf(e.getMessage()));
        }
    }

    /** Once one is gone, the next would start the cell, and may make it Python. */
    private static boolean sharesItsCell(SparkNotebook notebook, Magic magic) {
        return notebook.cell(magic.source()).magics().stream()
                .anyMatch(other -> other.kind() == Magic.Kind.CELL && !other.equals(magic));
    }

    private static Transfer fromSpark(SparkNotebook notebook, Magic magic) throws Flags.Invalid {
        Map<String, String> options = new HashMap<>(
                Map.of("o", "output", "n", "maxrows", "m", "samplemethod", "r", "samplefraction", "c", "coerce"));
        if (magic.name().equals("spark")) {
            Flags flags = new Flags(magic, options);
            return new Fetch(magic, flags.name("output"), Rows.of(flags));
        }
        options.put("q", "quiet");
        Flags flags = new Flags(magic, options);
        if (SqlCell.leavesItsString(magic)) {
            return new Unreadable(
                    magic,
                    "its triple quotes made part of the query run as " + (notebook.isPython() ? "Python" : "Scala"));
        }
        return new Query(magic, flags.name("output"), flags.has("quiet"), Rows.of(flags));
    }

    private static Transfer send(Magic magic) throws Flags.Invalid {
        Flags flags = new Flags(magic, Map.of("i", "input", "t", "vartype", "n", "varname", "m", "maxrows"));
        String input = flags.name("input");
        String type = flags.text("vartype").orElse("str").toLowerCase(Locale.ROOT);
        if (input == null) {
            return new Unreadable(magic, "it has no `-i`");
        }
        if (!type.equals("str") && !type.equals("df")) {
            return new Unreadable(magic, "`-t` must be `str` or `df`");
        }
        if (!magic.source().slice(magic.body()).isBlank()) {
            return new Unreadable(magic, "it takes no body");
        }
        int limit = Objects.requireNonNullElse(flags.integer("maxrows"), 0);
        return new Send(
                magic,
                input,
                Objects.requireNonNullElse(flags.name("varname"), input),
                type.equals("df"),
                limit == 0 ? Rows.DEFAULT_LIMIT : limit);
    }
}
