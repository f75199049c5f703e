package recipemigrate.rules.notebook.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import recipemigrate.rules.notebook.cells.SparkNotebook.Side;

/** A name that a side reads before it binds it must have come from its wildcard import, whatever the module. */
public final class WildcardNames {
    private WildcardNames() {}

    /** Adds those bindings, for the names that the other side's code binds too. */
    public static List<Mention> addTo(List<Mention> mentions) {
        List<Mention> all = new ArrayList<>(mentions);
        for (Side side : Side.values()) {
            Set<String> open = mentions.stream()
                    .filter(it ->
                            it.side() != side && it.binds() && it.node() != null && it.form() != Mention.Form.FIXED)
                    .map(Mention::name)
                    .filter(name -> !KnownNames.BUILTINS.contains(name)
                            && LivyName.of(name, true).isEmpty())
                    .collect(Collectors.toCollection(HashSet::new));
            Mention wildcard = null;
            for (Mention mention : mentions) {
                if (mention.side() != side) {
                    continue;
                }
                if (mention.name().endsWith(".*")) {
                    wildcard = mention;
                } else if (open.remove(mention.name())
                        && wildcard != null
                        && mention.reads()
                        && mention.node() != null
                        && !(mention.deferred() && isBound(mention, mentions))) {
                    all.add(all.indexOf(wildcard), binding(mention.name(), wildcard));
                }
            }
        }
        return all;
    }

    private static boolean isBound(Mention use, List<Mention> mentions) {
        return mentions.stream()
                .anyMatch(
                        it -> it.side() == use.side() && it.binds() && it.name().equals(use.name()));
    }

    private static Mention binding(String name, Mention wildcard) {
        return new Mention(
                name,
                wildcard.side(),
                wildcard.cell(),
                wildcard.span(),
                Mention.Role.BIND,
                false,
                Mention.Form.FIXED,
                wildcard.value() + "." + name,
                wildcard.node());
    }
}
