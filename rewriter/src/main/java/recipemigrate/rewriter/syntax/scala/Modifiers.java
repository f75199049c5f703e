package recipemigrate.rewriter.syntax.scala;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import recipemigrate.rewriter.syntax.Modifier;
import recipemigrate.rewriter.syntax.Node;
import scala.collection.immutable.Seq;
import scala.meta.Mod;

/** The modifiers and annotations of a definition. */
record Modifiers(Set<Modifier> flags, List<Node> annotations) {
    static Modifiers of(Seq<Mod> mods, Lowering lowering) {
        Set<Modifier> flags = EnumSet.noneOf(Modifier.class);
        List<Node> annotations = new ArrayList<>();
        for (Mod mod : Trees.list(mods)) {
            if (mod instanceof Mod.Annot) {
                annotations.add(lowering.lower(mod));
            } else if (mod instanceof Mod.Implicit) {
                flags.add(Modifier.IMPLICIT);
            } else if (mod instanceof Mod.Lazy) {
                flags.add(Modifier.LAZY);
            } else if (mod instanceof Mod.Case) {
                flags.add(Modifier.CASE);
            } else if (mod instanceof Mod.Private access
                    && !(access.within() instanceof scala.meta.Name.Indeterminate)) {
                // Other files can see what is private[pkg].
                flags.add(Modifier.PRIVATE);
            }
        }
        return new Modifiers(flags, annotations);
    }
}
