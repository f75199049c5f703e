package recipemigrate.rewriter.syntax.python;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Import;
import recipemigrate.rewriter.syntax.python.PythonParser.DottedNameContext;
import recipemigrate.rewriter.syntax.python.PythonParser.FromStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ImportStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ImportedModuleContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ImportedNameContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ImportedNamesContext;

/** Lowers {@code import} and {@code from ... import}. */
final class Imports {
    private Imports() {}

    static Import modules(ImportStatementContext statement) {
        List<Import.Item> items = new ArrayList<>();
        for (ImportedModuleContext module : statement.importedModule()) {
            List<String> path = segments(module.dottedName());
            items.add(new Import.Item(Tokens.span(module), path, alias(module.NAME()), Import.Form.MODULE));
        }
        return new Import(Tokens.span(statement), items);
    }

    static Import members(FromStatementContext statement) {
        int dots = statement.DOT().size() + 3 * statement.ELLIPSIS().size();
        List<String> module = new ArrayList<>(Collections.nCopies(dots, ""));
        if (statement.dottedName() != null) {
            module.addAll(segments(statement.dottedName()));
        } else if (dots == 0) {
            throw Tokens.refusal(statement.IMPORT().getSymbol(), "expected a module's name");
        }
        ImportedNamesContext names = statement.importedNames();
        List<Import.Item> items = new ArrayList<>();
        if (names.STAR() != null) {
            items.add(new Import.Item(Tokens.span(names), List.copyOf(module), null, Import.Form.WILDCARD));
        }
        for (ImportedNameContext name : names.importedName()) {
            List<String> path = new ArrayList<>(module);
            path.add(Nodes.name(name.NAME(0)).identifier());
            items.add(new Import.Item(Tokens.span(name), List.copyOf(path), alias(name.NAME(1)), Import.Form.MEMBER));
        }
        return new Import(Tokens.span(statement), items);
    }

    private static List<String> segments(DottedNameContext dotted) {
        List<String> segments = new ArrayList<>();
        for (TerminalNode name : dotted.NAME()) {
            segments.add(Nodes.name(name).identifier());
        }
        return List.copyOf(segments);
    }

    private static @Nullable String alias(@Nullable TerminalNode name) {
        return name == null ? null : Nodes.name(name).identifier();
    }
}
