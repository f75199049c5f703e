package recipemigrate.rewriter.syntax.python;

import static recipemigrate.rewriter.syntax.python.PythonLexer.LPAREN;
import static recipemigrate.rewriter.syntax.python.PythonLexer.NAME;
import static recipemigrate.rewriter.syntax.python.PythonLexer.SLASH;
import static recipemigrate.rewriter.syntax.python.PythonLexer.STAR;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Parameter;
import recipemigrate.rewriter.syntax.Refusal;
import recipemigrate.rewriter.syntax.python.PythonParser.ExpressionContext;
import recipemigrate.rewriter.syntax.python.PythonParser.LambdaParameterContext;
import recipemigrate.rewriter.syntax.python.PythonParser.LambdaParametersContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ParameterContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ParameterNameContext;
import recipemigrate.rewriter.syntax.python.PythonParser.ParametersContext;
import recipemigrate.rewriter.syntax.python.PythonParser.StarExpressionContext;
import recipemigrate.rewriter.syntax.python.PythonParser.TupleParameterContext;
import recipemigrate.rewriter.text.Span;

/** Lowers the parameters of a function or lambda, and checks their order. */
final class Parameters {
    private final List<Parameter> list = new ArrayList<>();
    private final List<Node> python2 = new ArrayList<>();
    private boolean afterDefault;
    private boolean afterSlash;
    private boolean afterStar;
    private boolean afterDoubleStar;
    private @Nullable Token bareStar;

    private Parameters() {}

    static Parameters of(@Nullable ParametersContext context) {
        Parameters parameters = new Parameters();
        if (context != null) {
            for (ParameterContext parameter : context.parameter()) {
                StarExpressionContext annotation = parameter.starExpression();
                Node type = annotation == null ? null : Definitions.type(Expressions.item(annotation));
                parameters.add(Tokens.span(parameter), parameter.parameterName(), type, parameter.expression());
            }
        }
        return parameters.finish();
    }

    static Parameters ofLambda(@Nullable LambdaParametersContext context) {
        Parameters parameters = new Parameters();
        if (context != null) {
            for (LambdaParameterContext parameter : context.lambdaParameter()) {
                parameters.add(Tokens.span(parameter), parameter.parameterName(), null, parameter.expression());
            }
        }
        return parameters.finish();
    }

    List<Parameter> list() {
        return List.copyOf(list);
    }

    /** A mark for each parameter that only Python 2 accepts. */
    List<Node> python2() {
        return python2;
    }

    private void add(Span span, ParameterNameContext head, @Nullable Node type, @Nullable ExpressionContext initial) {
        Parameter.Kind kind = advance(head, initial != null);
        Node defaultValue = initial == null ? null : Expressions.lower(initial);
        if (head.NAME() != null) {
            Name name = Nodes.name(head.NAME());
            list.add(new Parameter(span, name, kind, type, defaultValue));
            if (Nodes.isReserved(name)) {
                python2.add(Nodes.leaf(name.span(), Opaque.Kind.PYTHON2));
            }
        } else if (type != null) {
            throw new Refusal(type, "only a named parameter can have a type");
        } else if (head.tupleParameter() != null) {
            python2.add(Nodes.leaf(Tokens.span(head), Opaque.Kind.PYTHON2));
            unpack(head.tupleParameter());
            if (defaultValue != null) {
                python2.add(defaultValue);
            }
        }
    }

    /** The names in a tuple get values that no argument shows, as those of a rest parameter do. */
    private void unpack(TupleParameterContext tuple) {
        for (ParseTree child : tuple.children) {
            if (child instanceof TupleParameterContext inner) {
                unpack(inner);
            } else if (child instanceof TerminalNode terminal
                    && terminal.getSymbol().getType() == NAME) {
                Name name = Nodes.name(terminal);
                list.add(new Parameter(name.span(), name, Parameter.Kind.REST, null, null));
            }
        }
    }

    private Parameter.Kind advance(ParameterNameContext head, boolean hasDefault) {
        Token first = head.start;
        require(!afterDoubleStar, first, "no parameter can follow the '**' parameter");
        if (first.getType() == NAME || first.getType() == LPAREN) {
            require(
                    hasDefault || !afterDefault || afterStar,
                    first,
                    "a parameter without a default follows one with a default");
            afterDefault |= hasDefault;
            bareStar = null;
            return afterStar ? Parameter.Kind.KEYWORD_ONLY : Parameter.Kind.PLAIN;
        }
        require(!hasDefault, first, "this parameter cannot have a default");
        if (first.getType() == SLASH) {
            require(!list.isEmpty() && !afterSlash && !afterStar, first, "unexpected '/'");
            afterSlash = true;
            return Parameter.Kind.PLAIN;
        }
        if (first.getType() == STAR) {
            require(!afterStar, first, "only one parameter can have a '*'");
            afterStar = true;
            bareStar = head.NAME() == null ? first : null;
            return Parameter.Kind.REST;
        }
        afterDoubleStar = true;
        return Parameter.Kind.KEYWORD_REST;
    }

    private Parameters finish() {
        if (bareStar != null) {
            throw Tokens.refusal(bareStar, "a named parameter must follow a bare '*'");
        }
        return this;
    }

    private static void require(boolean condition, Token token, String reason) {
        if (!condition) {
            throw Tokens.refusal(token, reason);
        }
    }
}
