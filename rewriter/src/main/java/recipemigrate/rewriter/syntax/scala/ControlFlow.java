package recipemigrate.rewriter.syntax.scala;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recipemigrate.rewriter.syntax.Block;
import recipemigrate.rewriter.syntax.Branch;
import recipemigrate.rewriter.syntax.Loop;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Return;
import recipemigrate.rewriter.syntax.Try;
import recipemigrate.rewriter.text.Span;
import scala.collection.immutable.Seq;
import scala.meta.Case;
import scala.meta.Term;

/** Lowers branches, loops and jumps. */
final class ControlFlow {
    private final Lowering lowering;

    ControlFlow(Lowering lowering) {
        this.lowering = lowering;
    }

    Optional<Node> lower(Term term, Span span) {
        if (term instanceof Term.If branch) {
            return Optional.of(branch(branch, span));
        }
        if (term instanceof Term.Match match) {
            // When no case matches, nothing after the match runs either.
            return Optional.of(new Branch(
                    span, lowering.lower(match.expr()), cases(match.casesBlock().cases()), true));
        }
        if (term instanceof Term.TryClause attempt) {
            return Optional.of(attempt(attempt, span));
        }
        if (term instanceof Term.Return exit) {
            return Optional.of(new Return(span, isWritten(exit.expr()) ? lowering.lower(exit.expr()) : null));
        }
        if (term instanceof Term.Throw exit) {
            return Optional.of(new Opaque(span, Opaque.Kind.THROW, List.of(lowering.lower(exit.expr()))));
        }
        return loop(term, span);
    }

    /** Each case is a block of its pattern, its guard and its body. */
    List<Node> cases(Seq<Case> cases) {
        return Trees.lowerAll(cases, this::arm);
    }

    private Node arm(Case arm) {
        List<Node> parts = new ArrayList<>(List.of(lowering.variables.pattern(arm.pat())));
        if (arm.cond().isDefined()) {
            parts.add(lowering.lower(arm.cond().get()));
        }
        Span span = lowering.tokens.span(arm);
        parts.add(isWritten(arm.body()) ? lowering.lower(arm.body()) : new Block(Span.at(span.end()), List.of()));
        return new Block(Node.covering(span, parts), parts);
    }

    private Node branch(Term.If branch, Span span) {
        lowering.tokens.claimAfter(span.start() + "if".length());
        Node condition = lowering.lower(branch.cond());
        List<Node> arms = new ArrayList<>(List.of(lowering.lower(branch.thenp())));
        if (isWritten(branch.elsep())) {
            arms.add(lowering.lower(branch.elsep()));
        }
        return new Branch(span.to(arms.get(arms.size() - 1).span()), condition, arms, arms.size() == 2);
    }

    private Node attempt(Term.TryClause attempt, Span span) {
        Node body = lowering.lower(attempt.expr());
        List<Node> handlers = List.of();
        if (attempt instanceof Term.TryWithHandler handled) {
            handlers = List.of(lowering.lower(handled.catchp()));
        } else if (attempt instanceof Term.Try plain && plain.catchClause().isDefined()) {
            handlers = cases(plain.catchClause().get().cases());
        }
        return new Try(span, body, handlers, Trees.lower(attempt.finallyp(), lowering::lower));
    }

    private Optional<Node> loop(Term term, Span span) {
        if (term instanceof Term.While loop) {
            lowering.tokens.claimAfter(span.start() + "while".length());
            return Optional.of(conditional(span, loop.expr(), loop.body()));
        }
        if (term instanceof Term.Do loop) {
            lowering.tokens.claimLast(span);
            return Optional.of(conditional(span, loop.expr(), loop.body()));
        }
        if (term instanceof Term.ForClause loop) {
            Loop.Kind kind = term instanceof Term.ForYield ? Loop.Kind.COMPREHENSION : Loop.Kind.STATEMENT;
            List<Node> header = Trees.lowerAll(loop.enumsBlock().enums(), lowering.variables::enumerator);
            return Optional.of(new Loop(span, kind, header, lowering.lower(loop.body())));
        }
        return Optional.empty();
    }

    private Node conditional(Span span, Term condition, Term body) {
        return new Loop(span, Loop.Kind.STATEMENT, List.of(lowering.lower(condition)), lowering.lower(body));
    }

    /** Scalameta fills in a missing {@code else} or value with a unit that has no text. */
    private boolean isWritten(Term term) {
        return !lowering.tokens.span(term).isEmpty();
    }
}
