package recipemigrate.rules.dataset.skim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.skim.Skim;
import recipemigrate.rewriter.syntax.skim.Token;
import recipemigrate.rules.dataset.analysis.Connector;

/**
 * What one file does with the helper of Adobe's PySpark sample. A migrated recipe keeps its name, and a call of it is a
 * finding only if nothing defines it.
 */
final class SampleHelper {
    private final Skim code;
    private boolean defined;
    private boolean called;

    SampleHelper(Skim code) {
        this.code = code;
    }

    /** Notes a mention of the helper. False if it is not a plain definition, call or import. */
    boolean takeMention(int at) {
        if (code.language() != Language.PYTHON) {
            return false;
        }
        if (code.at(at - 1).is("def")) {
            defined = true;
            return code.at(at - 1).startsLine();
        }
        if (code.at(at + 1).is("(")) {
            called = true;
            return true;
        }
        return code.at(statementAround(at)).is("from")
                && !code.at(at - 1).is("as")
                && !code.at(at + 1).is("as");
    }

    private int statementAround(int token) {
        int at = token;
        while (at > 0 && !code.at(at).startsLine()) {
            at--;
        }
        return at;
    }

    /** Whether each file that calls the helper defines it, or imports it from a neighbour that does. */
    static boolean isAlwaysDefined(Map<Path, SampleHelper> files) {
        for (Map.Entry<Path, SampleHelper> file : files.entrySet()) {
            SampleHelper use = file.getValue();
            boolean found = !use.called || use.defined;
            for (int at = 0; !found && at < use.code.tokens().size(); at++) {
                if (use.code.at(at).startsLine() && use.code.at(at).is("from")) {
                    SampleHelper source = files.get(use.neighbourImportedAt(at, file.getKey()));
                    found = source != null && source.defined;
                }
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    /** The file beside this one from which a statement imports the helper, or else this one. */
    private Path neighbourImportedAt(int from, Path file) {
        List<String> module = new ArrayList<>();
        int at = from + 1;
        for (; at < from + 4 && !code.at(at).is("import"); at++) {
            module.add(code.at(at).text());
        }
        Token last = code.at(at - 1);
        String folder = String.valueOf(file.resolveSibling("").getFileName());
        boolean beside = code.at(at).is("import")
                && last.kind() == Token.Kind.WORD
                && List.of(folder, ".", last.text())
                        .subList(3 - module.size(), 3)
                        .equals(module);
        boolean brings = code.at(at + 1).is("*");
        for (at++; at < code.tokens().size() && !code.at(at).startsLine(); at++) {
            brings |= code.at(at).is(Connector.SAMPLE_HELPER);
        }
        return beside && brings ? file.resolveSibling(last.text() + ".py") : file;
    }
}
