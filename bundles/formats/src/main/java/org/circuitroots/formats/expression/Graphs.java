package org.circuitroots.formats.expression;

import java.util.ArrayList;
import java.util.List;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.jspecify.annotations.Nullable;

/** Keeps an expression as it was written, with what is a rational number worked out. */
public final class Graphs implements Arithmetic<Expression> {
    private final Symbols symbols;
    private final Graph graph;
    private final Calls calls;
    private final List<Expression> variables = new ArrayList<>();

    public Graphs(Symbols symbols, Limits limits, Budget budget) {
        this.symbols = symbols;
        this.graph = Graph.literal(limits);
        this.calls = new Calls(symbols, graph, budget);
    }

    @Override
    public Expression leaf(List<Term> value) {
        Rational number = Expansion.valueOf(value);
        while (variables.size() < symbols.variables().size()) {
            variables.add(Expression.symbol(symbols.variables().get(variables.size())));
        }
        return number != null
                ? Expression.of(number)
                : variables.get(value.get(0).monomial().variable(0));
    }

    @Override
    public Chain<Expression> sum() {
        List<Expression> terms = new ArrayList<>();
        return new Chain<>() {
            @Override
            public void add(Expression value, boolean inverted, int offset) {
                terms.add(inverted ? graph.apply(Operator.PRODUCT, offset, Nodes.MINUS_ONE, value) : value);
            }

            @Override
            public Expression finish(int offset) {
                return graph.apply(Operator.SUM, terms, offset);
            }
        };
    }

    /** The first division takes all that came before it, and later ones are factors, so a long chain is not deep. */
    @Override
    public Chain<Expression> product() {
        List<Expression> factors = new ArrayList<>();
        return new Chain<>() {
            private boolean divided;

            @Override
            public void add(Expression value, boolean inverted, int offset) {
                Expression dividend = Nodes.ONE;
                if (inverted && !divided) {
                    dividend = finish(offset);
                    factors.clear();
                    divided = true;
                }
                factors.add(inverted ? graph.apply(Operator.QUOTIENT, offset, dividend, value) : value);
            }

            @Override
            public Expression finish(int offset) {
                return graph.apply(Operator.PRODUCT, factors, offset);
            }
        };
    }

    @Override
    public Expression power(Expression base, Expression exponent, int offset, int exponentOffset) {
        return graph.apply(
                Operator.POWER, offset, base, Expression.of(calls.constant(exponent, "an exponent", exponentOffset)));
    }

    @Override
    public @Nullable Expression call(ExpressionParser<Expression> parser) {
        return calls.read(parser);
    }

    @Override
    public @Nullable Rational valueOf(Expression value) {
        return Nodes.isNumber(value) ? value.value() : null;
    }
}
