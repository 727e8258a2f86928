package org.circuitroots.classification.approximate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.expressions.graph.Nodes;

/**
 * For each expression, one that is at least as large and in which nothing cancels: about the sum of the absolute values
 * of its terms. An equation that is divided by it has no scale, and does not come nearer to holding as its terms
 * shrink.
 */
final class AbsoluteSums {
    private final Map<Expression, Expression> sizes = new HashMap<>();

    /** Takes the expressions, and a chart for each of their symbols. */
    AbsoluteSums(List<Expression> expressions, List<String> symbols, List<RangeChart> charts) {
        for (int k = 0; k < symbols.size(); k++) {
            Expression symbol = Expression.symbol(symbols.get(k));
            double floor = charts.get(k).floor();
            sizes.put(symbol, floor == 0 ? abs(symbol) : sum(abs(symbol), Expression.of(RangeChart.exactly(floor))));
        }
        for (Expression node : Nodes.inOrder(expressions)) {
            if (!sizes.containsKey(node)) {
                sizes.put(node, derive(node));
            }
        }
    }

    /** Takes a node under the expressions. */
    Expression of(Expression node) {
        return Objects.requireNonNull(sizes.get(node));
    }

    private Expression derive(Expression node) {
        List<Expression> arguments = node.arguments();
        return switch (node.operator()) {
            case SUM, PRODUCT ->
                Expression.of(node.operator(), arguments.stream().map(this::of).toList());
            case QUOTIENT -> Nodes.of(Operator.QUOTIENT, of(arguments.get(0)), abs(arguments.get(1)));
            case POWER -> ofPower(node, arguments.get(0), arguments.get(1));
            case ABS -> of(arguments.get(0));
            case NUMBER, SYMBOL, PI, EXP, COSH -> abs(node);
            case SIN, COS, TANH -> Nodes.ONE;
            default -> sum(abs(node), Nodes.ONE);
        };
    }

    /** The power of the base's size would be far too large where the exponent is. */
    private Expression ofPower(Expression power, Expression base, Expression exponent) {
        if (!Nodes.isInteger(exponent) || exponent.value().signum() <= 0 || of(base).equals(abs(base))) {
            return abs(power);
        }
        Expression excess = sum(of(base), Nodes.of(Operator.PRODUCT, Nodes.MINUS_ONE, abs(base)));
        return sum(abs(power), Nodes.of(Operator.POWER, excess, exponent));
    }

    private static Expression abs(Expression node) {
        return Nodes.of(Operator.ABS, node);
    }

    private static Expression sum(Expression u, Expression v) {
        return Nodes.of(Operator.SUM, u, v);
    }
}
