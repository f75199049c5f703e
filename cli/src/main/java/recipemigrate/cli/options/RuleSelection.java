package recipemigrate.cli.options;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.RuleSet;

/** Which rules run. */
public record RuleSelection(Set<String> selected, Set<String> ignored) {
    static RuleSelection of(Values values, RuleSet rules) {
        Set<String> selected = ids(values, Option.SELECT, rules);
        if (values.has(Option.SELECT) && selected.isEmpty()) {
            throw values.invalid(Option.SELECT, "", "Name at least one rule; --list-rules lists them.");
        }
        return new RuleSelection(selected, ids(values, Option.IGNORE, rules));
    }

    /** The rule with this id, which was given for this option. */
    public static RuleDoc find(String id, Values values, Option option, List<RuleDoc> docs) {
        for (RuleDoc doc : docs) {
            if (doc.id().equals(id)) {
                return doc;
            }
        }
        String suggestion =
                Suggestions.suggestion(id, docs.stream().map(RuleDoc::id).toList());
        throw values.invalid(option, id, "There is no such rule." + suggestion + " See --list-rules.");
    }

    public boolean isEnabled(String id) {
        return (selected.isEmpty() || selected.contains(id)) && !ignored.contains(id);
    }

    private static Set<String> ids(Values values, Option option, RuleSet rules) {
        Set<String> ids = new HashSet<>();
        for (String text : values.list(option)) {
            for (String id : text.split(",", -1)) {
                if (!id.isBlank()) {
                    ids.add(find(id.strip(), values, option, rules.docs()).id());
                }
            }
        }
        return Set.copyOf(ids);
    }
}
