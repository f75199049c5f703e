package recipemigrate.rewriter.syntax.scala;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.text.Span;
import scala.meta.Tree;
import scala.meta.inputs.Position;
import scala.meta.tokens.Token;
import scala.meta.tokens.Tokens;

/**
 * The places of tokens, brackets and comments. Scalameta's trees have no node for parentheses, and their positions
 * may take in parentheses and comments around them, so exact spans come from here.
 */
final class TokenTable {
    private static final int NONE = -1;

    private final String text;
    private final int[] starts;
    private final int[] ends;
    private final int[] partners;
    private final BitSet claimed = new BitSet();
    private final List<Span> comments = new ArrayList<>();
    private int count;

    TokenTable(String text, Tokens tokens) {
        this.text = text;
        starts = new int[tokens.length()];
        ends = new int[tokens.length()];
        partners = new int[tokens.length()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.length(); i++) {
            Token token = tokens.apply(i);
            if (token instanceof Token.Comment) {
                comments.add(new Span(token.start(), token.end()));
            } else if (!(token instanceof Token.Trivia) && token.end() > token.start()) {
                add(token, open);
            }
        }
    }

    private void add(Token token, Deque<Integer> open) {
        starts[count] = token.start();
        ends[count] = token.end();
        partners[count] = NONE;
        if (token instanceof Token.OpenDelim) {
            open.push(count);
            Refusal.checkDepth(open.size(), token.start());
        } else if (token instanceof Token.CloseDelim && !open.isEmpty()) {
            partners[count] = open.pop();
            partners[partners[count]] = count;
        }
        count++;
    }

    List<Span> comments() {
        return comments;
    }

    boolean startsWith(Span span, char first) {
        return !span.isEmpty() && text.charAt(span.start()) == first;
    }

    /** From a tree's first token to its last. */
    Span span(Tree tree) {
        Position position = tree.pos();
        int first = firstFrom(position.start());
        int last = lastUntil(position.end());
        return first > last ? Span.at(Math.max(0, position.start())) : new Span(starts[first], ends[last]);
    }

    /** A tree's span without the parentheses that enclose all of it. */
    Span bare(Tree tree) {
        Span span = span(tree);
        if (span.isEmpty()) {
            return span;
        }
        int first = firstFrom(span.start());
        int last = lastUntil(span.end());
        while (last - first > 1 && areParentheses(first, last)) {
            first++;
            last--;
        }
        return new Span(starts[first], ends[last]);
    }

    /** Takes the parentheses right around a span, unless they belong to something else, such as a call. */
    Optional<Span> claimAround(Span span) {
        int before = lastUntil(span.start());
        int after = firstFrom(span.end());
        if (before < 0 || claimed.get(before) || !areParentheses(before, after)) {
            return Optional.empty();
        }
        claimed.set(before);
        return Optional.of(new Span(starts[before], ends[after]));
    }

    /** The next token, up to its partner if it opens a bracket. */
    Span after(int offset) {
        int first = firstFrom(offset);
        return first == count ? Span.at(offset) : new Span(starts[first], ends[Math.max(first, partners[first])]);
    }

    /** Takes the brackets that come next, so that they do not count as a group around what they hold. */
    Span claimAfter(int offset) {
        claimed.set(firstFrom(offset));
        return after(offset);
    }

    /** Takes the brackets that a span ends with. */
    void claimLast(Span span) {
        claimed.set(partners[lastUntil(span.end())]);
    }

    private boolean areParentheses(int open, int close) {
        return partners[open] == close && text.charAt(starts[open]) == '(';
    }

    private int firstFrom(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, offset);
        return found >= 0 ? found : -found - 1;
    }

    private int lastUntil(int offset) {
        int found = Arrays.binarySearch(ends, 0, count, offset);
        return found >= 0 ? found : -found - 2;
    }
}
