package recipemigrate.rewriter.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.syntax.Argument;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Node;

/** A key and its value, as Scala and Java write them out. */
public record MapEntry(Node key, Node value) {

    /** Scala's {@code key -> value}. */
    public static Optional<MapEntry> ofArrow(Node node) {
        return node instanceof Call pair
                        && Set.of("->", "→").contains(pair.name())
                        && pair.receiver() != null
                        && !pair.arguments().isEmpty()
                ? Optional.of(
                        new MapEntry(pair.receiver(), pair.arguments().get(0).value()))
                : Optional.empty();
    }

    /** The arguments of Java's {@code Map.of(key, value, ...)}. */
    public static List<MapEntry> ofAlternating(List<Argument> arguments) {
        List<MapEntry> entries = new ArrayList<>();
        for (int i = 0; i + 1 < arguments.size(); i += 2) {
            entries.add(
                    new MapEntry(arguments.get(i).value(), arguments.get(i + 1).value()));
        }
        return entries;
    }
}
