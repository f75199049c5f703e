package recipemigrate.rewriter.syntax.java;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.util.ArrayList;
import java.util.List;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Import;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Limits;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.syntax.SyntaxTree;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/**
 * Parses Java of any version into the common tree. It is thread safe, and needs a stack of {@link Limits#STACK_BYTES}
 * for long chains. The span of a declaration or an expression that stands as a statement ends before the semicolon.
 */
public final class JavaFrontEnd {
    private JavaFrontEnd() {}

    public static SyntaxTree parse(Source source) throws SyntaxException {
        try {
            Places places = new Places(source.text());
            return lower(source, new Parsing(source, places).unit(), places);
        } catch (Refusal e) {
            throw e.in(source);
        } catch (StackOverflowError e) {
            // Nesting without brackets shows only once it is parsed.
            throw new SyntaxException(source, 0, Limits.TOO_DEEP);
        }
    }

    private static SyntaxTree lower(Source source, CompilationUnit unit, Places places) {
        Lowering lowering = new Lowering(places);
        List<Node> statements = new ArrayList<>();
        unit.getPackageDeclaration()
                .ifPresent(clause -> statements.addAll(lowering.expressions.all(clause.getAnnotations())));
        for (ImportDeclaration declaration : unit.getImports()) {
            if (!declaration.isModule()) {
                statements.add(lower(declaration, places));
            }
        }
        for (TypeDeclaration<?> type : unit.getTypes()) {
            statements.add(lowering.members.type(type));
        }
        List<String> packagePath = unit.getPackageDeclaration()
                .map(clause -> path(clause.getName()))
                .orElse(List.of());
        Block root = new Block(new Span(0, source.text().length()), statements);
        return new SyntaxTree(source, Language.JAVA, packagePath, root, places.comments());
    }

    private static Import lower(ImportDeclaration declaration, Places places) {
        Span name = places.span(declaration.getName());
        Span span =
                declaration.isAsterisk() ? new Span(name.start(), places.next(places.next(name.end()) + 1) + 1) : name;
        Import.Form form = declaration.isAsterisk() ? Import.Form.WILDCARD : Import.Form.MEMBER;
        return new Import(
                places.span(declaration), List.of(new Import.Item(span, path(declaration.getName()), null, form)));
    }

    private static List<String> path(com.github.javaparser.ast.expr.Name name) {
        return List.of(name.asString().split("\\.", -1));
    }
}
