package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Node;

/** A place where a value ends up. {@code brokenFile} goes with {@link Kind#IN_BROKEN_FILE}. */
public record Use(Node node, Kind kind, @Nullable Path brokenFile) {

    public Use(Node node, Kind kind) {
        this(node, kind, null);
    }

    public enum Kind {
        /** The node holds the value, and its parent does something with it. */
        OPERAND,
        /** The node hands the value to code that cannot be seen. */
        UNSEEN,
        /** The node is a class, a module or an instance that holds the value, and all its members are read there. */
        WHOLE,
        /** The node is the result of a function that nothing in the project calls. */
        RETURNED_TO_NOBODY,
        /** The node selects a member of the right name from a value whose class is not known. */
        POSSIBLE,
        /** The node defines a name that also stands in a file that does not parse. */
        IN_BROKEN_FILE
    }
}
