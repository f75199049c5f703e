package recipemigrate.rewriter.syntax.python;

import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import recipemigrate.rewriter.syntax.Limits;
import recipemigrate.rewriter.text.Span;

/** The generated lexer, plus what depends on brackets and lines: logical lines, indentation and f-strings. */
final class Tokenizer extends PythonLexer {
    private final String text;
    private final Indentation indentation = new Indentation();
    private final ContextualTokens contextual = new ContextualTokens();
    private final List<Span> comments = new ArrayList<>();

    /** The brackets, f-strings and format specifications that are open, innermost first. */
    private final Deque<Token> open = new ArrayDeque<>();

    private final Deque<FormatString> formatStrings = new ArrayDeque<>();

    /** One logical line. Holding all the tokens of a file would take more memory than its tree. */
    private final List<CommonToken> tokens = new ArrayList<>();

    private int handedOut;
    private int lineOffset;
    private int lineFirstToken = -1;

    Tokenizer(String text) {
        // A stream of UTF-16 units rather than code points, so that its indexes are offsets in the source.
        super(CodePointCharStream.fromBuffer(CodePointBuffer.withChars(CharBuffer.wrap(text.toCharArray()))));
        this.text = text;
        if (text.indexOf('\0') >= 0) {
            throw Identifiers.unexpected(text, text.indexOf('\0'));
        }
    }

    @Override
    public Token nextToken() {
        if (handedOut == tokens.size()) {
            tokens.clear();
            handedOut = 0;
            readLine();
        }
        return tokens.get(handedOut++);
    }

    private void readLine() {
        while (tokens.isEmpty() || lineFirstToken >= 0) {
            if (isInside(FSTRING_START) || isInside(FORMAT_COLON)) {
                readFormatText();
            } else {
                accept((CommonToken) super.nextToken());
            }
        }
    }

    List<Span> comments() {
        return comments;
    }

    private void accept(CommonToken token) {
        switch (token.getType()) {
            case Token.EOF -> finish();
            case COMMENT -> comments.add(Tokens.span(token));
            case LINE_JOIN -> {
                if (_input.index() == text.length()) {
                    throw Tokens.refusal(token, "nothing follows the line continuation");
                }
            }
            case NEWLINE -> {
                if (open.isEmpty()) {
                    endLine(token.getStartIndex());
                }
            }
            case UNCLOSED_STRING -> throw Tokens.refusal(token, "the string is never closed");
            case STRAY -> throw Identifiers.unexpected(text, token.getStartIndex());
            default -> {
                if (lineFirstToken < 0) {
                    startLine(token.getStartIndex());
                }
                addCode(token);
            }
        }
    }

    private void addCode(CommonToken token) {
        int type = token.getType();
        switch (type) {
            case NAME -> Identifiers.check(text, token);
            case LPAREN, LBRACKET, LBRACE -> {
                if (open.size() > Limits.MAX_NESTING) {
                    throw Tokens.refusal(open.element(), Limits.TOO_DEEP);
                }
                open.push(token);
            }
            case RPAREN -> close(token, LPAREN);
            case RBRACKET -> close(token, LBRACKET);
            case RBRACE -> close(token, LBRACE);
            case FSTRING_START -> {
                open.push(token);
                formatStrings.push(new FormatString(token));
            }
            case COLON, WALRUS -> {
                if (!formatStrings.isEmpty() && formatStrings.element().isField(open.element())) {
                    open.push(consume(FORMAT_COLON, token.getStartIndex(), token.getStartIndex() + 1));
                    return;
                }
            }
            case COMMA, SEMICOLON -> {
                if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).getType() == type) {
                    throw Tokens.refusal(token, "unexpected '" + token.getText() + "'");
                }
            }
            default -> {}
        }
        tokens.add(token);
    }

    private void close(Token closer, int opener) {
        if (open.isEmpty()) {
            throw Tokens.refusal(closer, "unmatched '" + closer.getText() + "'");
        }
        if (!isInside(opener)) {
            throw Tokens.refusal(
                    closer,
                    "'" + closer.getText() + "' does not match '"
                            + open.element().getText() + "'");
        }
        Token closed = open.pop();
        if (!formatStrings.isEmpty() && formatStrings.element().isField(closed)) {
            formatStrings.element().closeField();
        }
    }

    private void readFormatText() {
        FormatString string = formatStrings.element();
        boolean inSpecification = isInside(FORMAT_COLON);
        int end = string.endOfText(text, _input.index(), inSpecification);
        if (end > _input.index()) {
            consume(FSTRING_TEXT, _input.index(), end);
        }
        if (text.charAt(end) == '{') {
            open.push(consume(LBRACE, end, end + 1));
            string.openField(open.element());
        } else if (inSpecification) {
            open.pop();
        } else {
            consume(FSTRING_END, end, end + string.quoteLength());
            open.pop();
            formatStrings.pop();
        }
    }

    private void startLine(int offset) {
        int change = indentation.moveTo(text, lineOffset, offset);
        for (int i = 0; i < Math.abs(change); i++) {
            add(change > 0 ? INDENT : DEDENT, offset, offset);
        }
        lineFirstToken = tokens.size();
    }

    private void endLine(int offset) {
        if (lineFirstToken >= 0) {
            add(NEWLINE, offset, offset);
            contextual.mark(tokens.subList(lineFirstToken, tokens.size()), indentation.depth());
        }
        lineFirstToken = -1;
        lineOffset = offset + 1;
    }

    private void finish() {
        if (!open.isEmpty()) {
            throw Tokens.refusal(open.element(), "'" + open.element().getText() + "' is never closed");
        }
        endLine(text.length());
        for (int i = 0; i < indentation.depth(); i++) {
            add(DEDENT, text.length(), text.length());
        }
        add(Token.EOF, text.length(), text.length());
    }

    private boolean isInside(int type) {
        return !open.isEmpty() && open.element().getType() == type;
    }

    /** Adds a token that the lexer did not make, and has the lexer go on after it. */
    private Token consume(int type, int start, int end) {
        _input.seek(end);
        return add(type, start, end);
    }

    private Token add(int type, int start, int end) {
        CommonToken token = new CommonToken(_tokenFactorySourcePair, type, Token.DEFAULT_CHANNEL, start, end - 1);
        tokens.add(token);
        return token;
    }
}
