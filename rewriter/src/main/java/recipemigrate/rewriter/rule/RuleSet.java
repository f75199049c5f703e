package recipemigrate.rewriter.rule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A migration.
 *
 * @param deprecatedNames a file that holds one of these matters: failing to read or parse it fails the run
 * @param keptNames these outlast the migration, so a file that holds one matters only if a rule tries to read it
 * @param oncePerRun ids of the notes that are worth saying only once
 */
public record RuleSet(List<Rule> rules, Set<String> deprecatedNames, Set<String> keptNames, Set<String> oncePerRun) {
    /** The docs of all rules and of their notes, by id. */
    public List<RuleDoc> docs() {
        Map<String, RuleDoc> byId = new TreeMap<>();
        byId.put(UnusedSuppression.DOC.id(), UnusedSuppression.DOC);
        for (Rule rule : rules) {
            byId.put(rule.doc().id(), rule.doc());
            rule.notes().forEach(note -> byId.put(note.id(), note));
        }
        return List.copyOf(byId.values());
    }
}
