package recipemigrate.rules.notebook.names;

import org.jspecify.annotations.Nullable;
import recipemigrate.rules.notebook.cells.SparkNotebook;

/**
 * A name that the two sides cannot share.
 *
 * @param place where one side overwrites the other's value
 * @param side the side that gets the new name; absent if neither can, for the reason in {@code obstacle}
 */
public record Collision(Mention place, SparkNotebook.@Nullable Side side, String newName, String obstacle) {}
