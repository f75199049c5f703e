package recipemigrate.rewriter.syntax.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.UnparsableStmt;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/**
 * Runs JavaParser, whose grammar lacks Java 16's enum as a statement. In a file that it rejects, a variable stands in for
 * each nested enum, which is parsed by itself at the same lines and columns and then takes the variable's place.
 */
final class Parsing {
    /** As long as the keyword, and valid both as a field and as a statement. */
    private static final String STAND_IN = "E e;";

    private final Source source;
    private final Places places;

    Parsing(Source source, Places places) {
        this.source = source;
        this.places = places;
    }

    CompilationUnit unit() throws SyntaxException {
        ParseResult<CompilationUnit> whole = run(source.text());
        return whole.isSuccessful() || places.nestedEnums().isEmpty()
                ? orExplain(whole)
                : inParts(new Span(0, source.text().length()));
    }

    private CompilationUnit inParts(Span part) throws SyntaxException {
        StringBuilder text = new StringBuilder(source.slice(part));
        Map<Integer, Span> enums = outermostEnumsIn(part);
        for (Span nested : enums.values()) {
            int start = nested.start() - part.start();
            blank(text, start, nested.end() - part.start());
            text.replace(start, start + STAND_IN.length(), STAND_IN);
        }
        CompilationUnit unit = orExplain(run(places.blanksUpTo(part.start()) + text));
        for (VariableDeclarator variable : unit.findAll(VariableDeclarator.class)) {
            Span nested = enums.remove(places.span(variable.getType()).start());
            if (nested != null) {
                graft(variable, nested);
            }
        }
        if (!enums.isEmpty()) {
            throw misplaced(enums.keySet().iterator().next());
        }
        return unit;
    }

    /** By their starts. An enum that is the part itself is not among them. */
    private Map<Integer, Span> outermostEnumsIn(Span part) {
        Map<Integer, Span> enums = new HashMap<>();
        int reached = part.start();
        for (Span nested : places.nestedEnums().stream()
                .sorted(Comparator.comparingInt(Span::start))
                .toList()) {
            boolean itself = nested.end() == part.end();
            if (nested.start() >= reached && nested.end() <= part.end() && !itself) {
                enums.put(nested.start(), nested);
                reached = nested.end();
            }
        }
        return enums;
    }

    private void graft(VariableDeclarator standIn, Span nested) throws SyntaxException {
        Node declaration = standIn.getParentNode().orElseThrow();
        Node place = declaration instanceof FieldDeclaration
                ? declaration
                : declaration.getParentNode().orElseThrow();
        if (!(place instanceof FieldDeclaration || place instanceof ExpressionStmt)) {
            throw misplaced(nested.start());
        }
        // The stand-in has taken the enum's annotations and modifiers, so it starts where they do.
        TypeDeclaration<?> type =
                inParts(new Span(places.span(place).start(), nested.end())).getType(0);
        if (place instanceof FieldDeclaration) {
            place.replace(type);
        } else {
            Statement holder = new UnparsableStmt(type.getTokenRange().orElseThrow());
            type.setParentNode(holder);
            place.replace(holder);
        }
    }

    private SyntaxException misplaced(int offset) {
        return new SyntaxException(source, offset, "unexpected `enum`");
    }

    private static void blank(StringBuilder text, int start, int end) {
        for (int at = start; at < end; at++) {
            if (text.charAt(at) != '\n') {
                text.setCharAt(at, ' ');
            }
        }
    }

    private CompilationUnit orExplain(ParseResult<CompilationUnit> result) throws SyntaxException {
        if (!result.isSuccessful()) {
            throw Problems.explain(result.getProblem(0), source, places);
        }
        return result.getResult().orElseThrow();
    }

    private static ParseResult<CompilationUnit> run(String text) {
        ParserConfiguration configuration =
                new ParserConfiguration().setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE);
        // They attach comments and hold code to one version's rules. Neither is wanted, and both are slow.
        configuration.getProcessors().clear();
        return new JavaParser(configuration).parse(text);
    }
}
