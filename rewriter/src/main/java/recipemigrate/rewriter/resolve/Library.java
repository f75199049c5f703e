package recipemigrate.rewriter.resolve;

import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;

/** What a rule knows about the library whose uses it follows. */
public interface Library {
    /** Nothing is known, so that every doubt counts. */
    Library UNKNOWN = new Library() {
        @Override
        public boolean owns(Select select) {
            return false;
        }

        @Override
        public boolean isMeantFor(Node value) {
            return true;
        }

        @Override
        public boolean isForPeople(Call call) {
            return false;
        }
    };

    /** Whether a selection is taken for the library's, unless its receiver plainly is the project's. */
    boolean owns(Select select);

    /** Whether the code around a value treats it as one that is bound for the library. */
    boolean isMeantFor(Node value);

    /** Whether a call only shows its arguments, in a log line or an exception's message. */
    boolean isForPeople(Call call);
}
