package recipemigrate.rules.notebook.names;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.notebook.Magic;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rules.notebook.cells.SparkNotebook;
import recipemigrate.rules.notebook.cells.SparkNotebook.Side;

/** Decides which {@code -o} must give a pandas frame, by what the notebook does with its name. */
public final class PandasFrames {
    private final SparkNotebook notebook;
    private final Set<Source> cells = new HashSet<>();
    private final Set<Mention> copies = new HashSet<>();

    /** A {@code %%spark -o} whose copy nobody uses will bind nothing, so its mention is taken out of the lists. */
    public PandasFrames(SparkNotebook notebook, Collection<List<Mention>> byName) {
        this.notebook = notebook;

        Set<Source> fetches =
                notebook.kernelMagics("spark").stream().map(Magic::source).collect(Collectors.toSet());
        for (List<Mention> ofName : byName) {
            for (Mention output : List.copyOf(ofName)) {
                if (!output.isLocal() || !output.binds() || output.form() != Mention.Form.GENERATED) {
                    continue;
                }
                boolean pandas = notebook.isPython() && isUsedAsPandas(output, ofName);
                if (pandas) {
                    cells.add(output.cell());
                }
                if (fetches.contains(output.cell()) && pandas) {
                    copies.add(output);
                } else if (fetches.contains(output.cell())) {
                    ofName.remove(output);
                }
            }
        }
    }

    /** Those whose {@code -o} gives a pandas frame. */
    public Set<Source> cells() {
        return cells;
    }

    /** The bindings that copy a Spark frame of the same name. */
    public Set<Mention> copies() {
        return copies;
    }

    private boolean isUsedAsPandas(Mention output, List<Mention> ofName) {
        if (ofName.stream().anyMatch(mention -> mention.isLocal() && mention.deferred() && !mention.binds())) {
            return true;
        }
        // The cells may have been run out of order.
        if (ofName.stream()
                .filter(Mention::isLocal)
                .findFirst()
                .filter(Mention::reads)
                .isPresent()) {
            return true;
        }
        boolean onlyLocal = ofName.stream().noneMatch(mention -> mention.binds() && !mention.isLocal());
        for (Mention later : ofName.subList(ofName.indexOf(output) + 1, ofName.size())) {
            if (later.isLocal() && later.overwrites()) {
                return false;
            }
            // Someone may have removed %%local by hand.
            if (later.reads() && (later.isLocal() || (onlyLocal && isPandasCall(later)))) {
                return true;
            }
        }
        return Mentions.of(notebook).lookup(Side.LOCAL).isPresent();
    }

    private static boolean isPandasCall(Mention use) {
        Node node = use.node();
        return node != null
                && node.parent() instanceof Select select
                && KnownNames.PANDAS_ONLY.contains(select.member().identifier());
    }
}
