package recipemigrate.rewriter.syntax.python;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import recipemigrate.rewriter.syntax.Limits;
import recipemigrate.rewriter.syntax.Refusal;

/** The generated parser, made to stop at the first error and at the nesting limit. */
final class StrictParser extends PythonParser {
    private static final int LONGEST_QUOTED_TOKEN = 30;

    private int nesting;

    StrictParser(Tokenizer tokenizer) {
        super(new UnbufferedTokenStream<>(tokenizer));
        getInterpreter().setPredictionMode(PredictionMode.SLL);
        removeErrorListeners();
        setErrorHandler(new FirstError());
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
        if (nests(rule) && ++nesting > Limits.MAX_NESTING) {
            throw Tokens.refusal(getCurrentToken(), Limits.TOO_DEEP);
        }
        super.enterRule(context, state, rule);
    }

    @Override
    public void exitRule() {
        if (nests(getContext().getRuleIndex())) {
            nesting--;
        }
        super.exitRule();
    }

    /** Every cycle of the grammar passes through one of these rules. */
    private static boolean nests(int rule) {
        return switch (rule) {
            case RULE_block, RULE_matchStatement, RULE_tupleParameter, RULE_closedPattern -> true;
            case RULE_condition, RULE_lambda, RULE_bareLambda, RULE_negation, RULE_signed, RULE_exponent -> true;
            case RULE_arguments, RULE_subscript, RULE_field -> true;
            case RULE_parenthesized, RULE_list, RULE_braces, RULE_backticks -> true;
            default -> false;
        };
    }

    private static final class FirstError extends BailErrorStrategy {
        @Override
        public void reportError(Parser parser, RecognitionException error) {
            throw unexpected(parser.getCurrentToken());
        }

        @Override
        public Token recoverInline(Parser parser) {
            Token found = parser.getCurrentToken();
            IntervalSet expected = parser.getExpectedTokens();
            if (expected.size() != 1) {
                throw unexpected(found);
            }
            int type = expected.getMinElement();
            if (type == INDENT) {
                throw Tokens.refusal(found, "expected an indented block");
            }
            String wanted = type == NAME ? "a name" : VOCABULARY.getLiteralName(type);
            // Before a closing bracket much else could have stood, such as a comma.
            if (wanted == null || type == NEWLINE || Tokens.closesBracket(type)) {
                throw unexpected(found);
            }
            throw Tokens.refusal(found, "expected " + wanted + " but found " + describe(found));
        }

        private static Refusal unexpected(Token token) {
            return Tokens.refusal(token, "unexpected " + describe(token));
        }

        private static String describe(Token token) {
            return switch (token.getType()) {
                case Token.EOF -> "end of code";
                case NEWLINE -> "end of line";
                case INDENT -> "indent";
                case DEDENT -> "end of block";
                case STRING, FSTRING_START, FSTRING_TEXT -> "string";
                default -> {
                    String text = token.getText();
                    yield text.length() <= LONGEST_QUOTED_TOKEN ? "'" + text + "'" : "name or number";
                }
            };
        }
    }
}
