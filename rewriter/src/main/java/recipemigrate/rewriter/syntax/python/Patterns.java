package recipemigrate.rewriter.syntax.python;

import static recipemigrate.rewriter.syntax.python.PythonLexer.NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Branch;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.python.PythonParser.CaseClauseContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ClosedPatternContext;
import recipemigrate.rewriter.syntax.python.PythonParser.DottedNameContext;
import recipemigrate.rewriter.syntax.python.PythonParser.MatchStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.PatternArgumentContext;
import recipemigrate.rewriter.syntax.python.PythonParser.PatternArgumentsContext;
import recipemigrate.rewriter.syntax.python.PythonParser.PatternContext;
import recipemigrate.rewriter.syntax.python.PythonParser.PatternEntryContext;
import recipemigrate.rewriter.syntax.python.PythonParser.PatternsContext;

/** Lowers {@code match}. Of a pattern there remain the names that it captures and the values that it reads. */
final class Patterns {
    private final List<Node> captures = new ArrayList<>();
    private final List<Node> reads = new ArrayList<>();

    private Patterns() {}

    static Node match(MatchStatementContext statement) {
        Node subject = Displays.tuple(statement.elements());
        List<Node> arms = new ArrayList<>();
        boolean exhaustive = false;
        for (CaseClauseContext clause : statement.caseClause()) {
            List<Node> parts = new ArrayList<>(List.of(new Patterns().bind(clause.patterns())));
            if (clause.namedExpression() != null) {
                parts.add(Expressions.named(clause.namedExpression()));
            } else {
                exhaustive |= isName(clause.patterns());
            }
            parts.add(Statements.block(clause.block()));
            arms.add(new Block(Tokens.span(clause, Nodes.last(parts)), parts));
        }
        return new Branch(Tokens.span(statement, Nodes.last(arms)), subject, arms, exhaustive);
    }

    private Node bind(PatternsContext patterns) {
        patterns(patterns);
        Node value = reads.isEmpty() ? null : Nodes.other(patterns, reads);
        return new Assign(Tokens.span(patterns), Assign.Kind.BIND, captures, value, null, Set.of());
    }

    private void patterns(PatternsContext patterns) {
        for (PatternContext pattern : patterns.pattern()) {
            pattern(pattern);
        }
    }

    private void pattern(PatternContext pattern) {
        for (ClosedPatternContext alternative : pattern.closedPattern()) {
            closed(alternative);
        }
        capture(pattern.NAME());
    }

    private void closed(ClosedPatternContext pattern) {
        capture(pattern.NAME());
        if (isName(pattern)) {
            capture(pattern.dottedName().NAME(0));
        } else if (pattern.dottedName() != null) {
            reads.add(dotted(pattern.dottedName()));
        } else if (pattern.strings() != null) {
            reads.add(Strings.lower(pattern.strings()));
        } else if (pattern.patterns() != null) {
            patterns(pattern.patterns());
        }
        if (pattern.patternArguments() != null) {
            arguments(pattern.patternArguments());
        }
        for (PatternEntryContext entry : pattern.patternEntry()) {
            capture(entry.NAME());
            if (entry.pattern() != null) {
                closed(entry.closedPattern());
                pattern(entry.pattern());
            }
        }
    }

    private void arguments(PatternArgumentsContext arguments) {
        boolean afterKeyword = false;
        for (PatternArgumentContext argument : arguments.patternArgument()) {
            boolean keyword = argument.ASSIGN() != null;
            if (keyword && !isName(argument.pattern(0))) {
                throw Tokens.refusal(argument.start, "a keyword must be a plain name");
            }
            if (afterKeyword && !keyword) {
                throw Tokens.refusal(argument.start, "a positional pattern follows a keyword pattern");
            }
            afterKeyword = keyword;
            pattern(argument.pattern(keyword ? 1 : 0));
        }
    }

    private void capture(@Nullable TerminalNode name) {
        if (name != null && !name.getText().equals("_")) {
            captures.add(Nodes.name(name));
        }
    }

    private static Node dotted(DottedNameContext dotted) {
        List<TerminalNode> names = dotted.NAME();
        Node value = Nodes.name(names.get(0));
        for (TerminalNode name : names.subList(1, names.size())) {
            Name member = Nodes.name(name);
            value = new Select(value.span().to(member.span()), value, member);
        }
        return value;
    }

    private static boolean isName(ParserRuleContext pattern) {
        return pattern.start.getType() == NAME && pattern.start.equals(pattern.stop);
    }
}
