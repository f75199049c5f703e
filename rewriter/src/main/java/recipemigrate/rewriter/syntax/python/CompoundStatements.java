package recipemigrate.rewriter.syntax.python;

import static recipemigrate.rewriter.syntax.python.PythonLexer.CLASS;
import static recipemigrate.rewriter.syntax.python.PythonLexer.DEF;
import static recipemigrate.rewriter.syntax.python.PythonLexer.FOR;
import static recipemigrate.rewriter.syntax.python.PythonLexer.IF;
import static recipemigrate.rewriter.syntax.python.PythonLexer.TRY;
import static recipemigrate.rewriter.syntax.python.PythonLexer.WHILE;
import static recipemigrate.rewriter.syntax.python.PythonLexer.WITH;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Branch;
import recipemigrate.rewriter.syntax.Loop;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Try;
import recipemigrate.rewriter.syntax.python.PythonParser.BlockContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ClassDefinitionContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ElifClauseContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ElseClauseContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ExceptClauseContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ForStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.FunctionDefinitionContext;
import recipemigrate.rewriter.syntax.python.PythonParser.IfStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.MatchStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.NamedExpressionContext;
import recipemigrate.rewriter.syntax.python.PythonParser.StatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.TryStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.WhileStatementContext;
import recipemigrate.rewriter.syntax.python.PythonParser.WithItemContext;
import recipemigrate.rewriter.syntax.python.PythonParser.WithStatementContext;

/** Lowers the statements that hold blocks. */
final class CompoundStatements {
    private CompoundStatements() {}

    static Node lower(StatementContext statement) {
        ParserRuleContext inner = (ParserRuleContext) statement.getChild(statement.getChildCount() - 1);
        return switch (inner.start.getType()) {
            case DEF -> Definitions.function(statement, (FunctionDefinitionContext) inner);
            case CLASS -> Definitions.classDefinition(statement, (ClassDefinitionContext) inner);
            case IF -> ifStatement((IfStatementContext) inner);
            case WHILE -> whileStatement((WhileStatementContext) inner);
            case FOR -> forStatement(statement, (ForStatementContext) inner);
            case TRY -> tryStatement((TryStatementContext) inner);
            case WITH -> withStatement(statement, (WithStatementContext) inner);
            default -> Patterns.match((MatchStatementContext) inner);
        };
    }

    private static Node ifStatement(IfStatementContext statement) {
        Node otherwise = statement.elseClause() == null
                ? null
                : Statements.block(statement.elseClause().block());
        List<ElifClauseContext> clauses = statement.elifClause();
        for (int i = clauses.size() - 1; i >= 0; i--) {
            ElifClauseContext clause = clauses.get(i);
            otherwise = branch(clause, clause.namedExpression(), clause.block(), otherwise);
        }
        return branch(statement, statement.namedExpression(), statement.block(), otherwise);
    }

    private static Node branch(
            ParserRuleContext clause, NamedExpressionContext condition, BlockContext block, @Nullable Node otherwise) {
        Node subject = Expressions.named(condition);
        Node then = Statements.block(block);
        List<Node> arms = otherwise == null ? List.of(then) : List.of(then, otherwise);
        return new Branch(Tokens.span(clause, Nodes.last(arms)), subject, arms, otherwise != null);
    }

    private static Node whileStatement(WhileStatementContext statement) {
        return loop(
                statement, Expressions.named(statement.namedExpression()), statement.block(), statement.elseClause());
    }

    private static Node forStatement(StatementContext statement, ForStatementContext loop) {
        Node header = Targets.iterate(loop.targets(), Expressions.tuple(loop.expressions()));
        return loop(statement, header, loop.block(), loop.elseClause());
    }

    private static Node loop(
            ParserRuleContext statement, Node header, BlockContext block, @Nullable ElseClauseContext elseClause) {
        Node body = Statements.block(block);
        Node loop = new Loop(Tokens.span(statement, body), Loop.Kind.STATEMENT, List.of(header), body);
        if (elseClause == null) {
            return loop;
        }
        Node arm = Statements.block(elseClause.block());
        Node keyword = Nodes.leaf(Tokens.span(elseClause.start), Opaque.Kind.OTHER);
        Node afterwards = new Branch(Tokens.span(elseClause, arm), keyword, List.of(arm), false);
        return new Block(Tokens.span(statement, arm), List.of(loop, afterwards));
    }

    private static Node tryStatement(TryStatementContext statement) {
        Node body = Statements.block(statement.block());
        List<Node> handlers = new ArrayList<>();
        boolean groups =
                statement.exceptClause(0) != null && statement.exceptClause(0).STAR() != null;
        for (ExceptClauseContext clause : statement.exceptClause()) {
            if ((clause.STAR() != null) != groups) {
                throw Tokens.refusal(clause.start, "one 'try' cannot have both 'except' and 'except*'");
            }
            handlers.add(handler(clause));
        }
        if (statement.elseClause() != null) {
            handlers.add(Statements.block(statement.elseClause().block()));
        }
        Node cleanup = statement.finallyClause() == null
                ? null
                : Statements.block(statement.finallyClause().block());
        return new Try(
                Tokens.span(statement, cleanup == null ? Nodes.last(handlers) : cleanup), body, handlers, cleanup);
    }

    /** A block of what the clause catches or binds, and then its body. */
    private static Node handler(ExceptClauseContext clause) {
        List<Node> parts = new ArrayList<>();
        if (clause.expression() != null) {
            Node caught = Expressions.lower(clause.expression());
            if (clause.NAME() != null) {
                parts.add(bind(caught, Nodes.name(clause.NAME())));
            } else if (clause.arithmetic() != null) {
                parts.add(Nodes.python2(bind(caught, Targets.check(Operators.arithmetic(clause.arithmetic())))));
            } else {
                parts.add(caught);
            }
        }
        parts.add(Statements.block(clause.block()));
        return new Block(Tokens.span(clause, Nodes.last(parts)), parts);
    }

    private static Node withStatement(StatementContext statement, WithStatementContext with) {
        List<Node> parts = new ArrayList<>();
        for (WithItemContext item : with.withItem()) {
            Node manager = Expressions.lower(item.expression());
            parts.add(item.target() == null ? manager : bind(manager, Targets.check(Targets.lower(item.target()))));
        }
        parts.add(Statements.block(with.block()));
        return new Opaque(Tokens.span(statement, Nodes.last(parts)), Opaque.Kind.GUARDED, parts);
    }

    private static Node bind(Node value, Node target) {
        return Nodes.assign(value.span().to(target.span()), Assign.Kind.BIND, target, value);
    }
}
