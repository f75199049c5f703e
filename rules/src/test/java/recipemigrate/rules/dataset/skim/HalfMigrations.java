package recipemigrate.rules.dataset.skim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import recipemigrate.rules.cases.Case;
import recipemigrate.rules.cases.Tree;

/** What a migration by hand may leave of a case: none of these trees spells the old format or object. */
final class HalfMigrations {
    /** A search and replace that gets a little further at each step. */
    private static final List<Map<String, String>> STEPS = List.of(
            Map.of("platform.dataset", "platform.query", "DataSetOptions", "QSOption"),
            Map.of("(?<!get_)dataset_options", "qs_option"),
            Map.of("\\.orgId", ".imsOrg", "\\.serviceApiKey", ".apiKey"),
            Map.of("(?<=[\"'])orgId", "ims-org", "(?<=[\"'])serviceApiKey", "api-key"),
            Map.of("(?<=[\"'])(user|service)Token", "$1-token"),
            Map.of("\\.(load|save)\\([^()]*\\)", ".$1()"));

    private HalfMigrations() {}

    static List<Tree> of(Case example) throws IOException {
        List<Tree> trees = new ArrayList<>();
        for (Tree start : List.of(example.before(), example.after())) {
            Tree tree = start;
            for (Map<String, String> step : STEPS) {
                tree = replaced(tree, step);
                trees.add(tree);
            }
        }
        for (Tree tree : withOneChangeUndone(example.before(), example.after())) {
            trees.add(replaced(tree, STEPS.get(0)));
        }
        return trees;
    }

    private static Tree replaced(Tree tree, Map<String, String> replacements) {
        Tree copy = copy(tree);
        replacements.forEach((pattern, text) -> copy.files()
                .replaceAll((name, bytes) ->
                        new String(bytes, ISO_8859_1).replaceAll(pattern, text).getBytes(ISO_8859_1)));
        return copy;
    }

    private static List<Tree> withOneChangeUndone(Tree before, Tree after) {
        List<Tree> trees = new ArrayList<>();
        before.files().forEach((name, bytes) -> {
            RawText old = new RawText(bytes);
            RawText migrated = new RawText(after.files().get(name));
            for (Edit change : new HistogramDiff().diff(RawTextComparator.DEFAULT, old, migrated)) {
                String text = migrated.getString(0, change.getBeginB(), false)
                        + old.getString(change.getBeginA(), change.getEndA(), false)
                        + migrated.getString(change.getEndB(), migrated.size(), false);
                Tree tree = copy(after);
                tree.files().put(name, text.getBytes(ISO_8859_1));
                trees.add(tree);
            }
        });
        return trees;
    }

    private static Tree copy(Tree tree) {
        return new Tree(new TreeMap<>(tree.files()), Set.of());
    }
}
