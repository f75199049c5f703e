package recipemigrate.rewriter.syntax.python;

import static recipemigrate.rewriter.syntax.python.PythonLexer.BACKTICK;
import static recipemigrate.rewriter.syntax.python.PythonLexer.BOOLEAN;
import static recipemigrate.rewriter.syntax.python.PythonLexer.ELLIPSIS;
import static recipemigrate.rewriter.syntax.python.PythonLexer.FSTRING_START;
import static recipemigrate.rewriter.syntax.python.PythonLexer.LAMBDA;
import static recipemigrate.rewriter.syntax.python.PythonLexer.LBRACE;
import static recipemigrate.rewriter.syntax.python.PythonLexer.LBRACKET;
import static recipemigrate.rewriter.syntax.python.PythonLexer.LPAREN;
import static recipemigrate.rewriter.syntax.python.PythonLexer.NAME;
import static recipemigrate.rewriter.syntax.python.PythonLexer.NONE;
import static recipemigrate.rewriter.syntax.python.PythonLexer.NUMBER;
import static recipemigrate.rewriter.syntax.python.PythonLexer.PYTHON2_NUMBER;
import static recipemigrate.rewriter.syntax.python.PythonLexer.RBRACE;
import static recipemigrate.rewriter.syntax.python.PythonLexer.RBRACKET;
import static recipemigrate.rewriter.syntax.python.PythonLexer.RPAREN;
import static recipemigrate.rewriter.syntax.python.PythonLexer.STRING;
import static recipemigrate.rewriter.syntax.python.PythonLexer.TILDE;
import static recipemigrate.rewriter.syntax.python.PythonLexer.WITH_LPAREN;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.text.Span;

/** Facts about tokens, and their spans. */
final class Tokens {
    private Tokens() {}

    static Refusal refusal(Token token, String reason) {
        return new Refusal(token.getStartIndex(), reason);
    }

    static boolean opensBracket(int type) {
        return type == LPAREN || type == WITH_LPAREN || type == LBRACKET || type == LBRACE;
    }

    static boolean closesBracket(int type) {
        return type == RPAREN || type == RBRACKET || type == RBRACE;
    }

    /** Whether a token starts an operand and could not also continue the expression before it. */
    static boolean onlyStartsOperand(int type) {
        return switch (type) {
            case NAME, NUMBER, PYTHON2_NUMBER, STRING, FSTRING_START, BOOLEAN, NONE, ELLIPSIS -> true;
            case LBRACE, BACKTICK, TILDE, LAMBDA -> true;
            default -> false;
        };
    }

    static boolean isName(Token token, String identifier) {
        return token.getType() == NAME
                && span(token).end() - token.getStartIndex() == identifier.length()
                && token.getText().equals(identifier);
    }

    /** The index of the token itself or, if it opens a bracket, of the one that closes it. */
    static int skipBrackets(List<? extends Token> tokens, int index) {
        int depth = 0;
        for (int at = index; ; at++) {
            int type = tokens.get(at).getType();
            if (opensBracket(type)) {
                depth++;
            } else if (closesBracket(type)) {
                depth--;
            }
            if (depth <= 0) {
                return at;
            }
        }
    }

    static Span span(Token token) {
        return new Span(token.getStartIndex(), token.getStopIndex() + 1);
    }

    /** Not for a rule that ends with a block, whose last tokens are line breaks. */
    static Span span(ParserRuleContext context) {
        return new Span(context.start.getStartIndex(), context.stop.getStopIndex() + 1);
    }

    static Span span(ParserRuleContext from, Node to) {
        return new Span(from.start.getStartIndex(), to.span().end());
    }
}
