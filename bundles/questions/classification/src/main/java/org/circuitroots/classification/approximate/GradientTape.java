package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.circuitroots.api.Expression;
import org.circuitroots.expressions.graph.DoubleValues;
import org.circuitroots.expressions.graph.Nodes;

/** Some expressions in doubles, with their gradients by reverse differentiation. It is not thread-safe. */
final class GradientTape {
    /** The relative step of a difference quotient, for a function with no rule here. */
    private static final double STEP = 0x1p-20;

    private final Expression[] nodes;
    private final int[][] arguments;
    /** For each output, the nodes under it that are neither symbols nor constants, each before its arguments. */
    private final int[][] sweeps;

    private final int[] outputs;
    private final int[] computed;
    private final int symbols;
    private final boolean[] varies;
    private final double[] values;
    private final double[] adjoints;

    /** Takes all the symbols that the expressions have. */
    GradientTape(List<Expression> expressions, List<String> names) {
        List<Expression> all =
                new ArrayList<>(names.stream().map(Expression::symbol).toList());
        all.addAll(Nodes.inOrder(expressions));
        Map<Expression, Integer> places = new LinkedHashMap<>();
        all.forEach(node -> places.putIfAbsent(node, places.size()));
        ToIntFunction<Expression> place = node -> Objects.requireNonNull(places.get(node));
        symbols = names.size();
        nodes = places.keySet().toArray(Expression[]::new);
        arguments = new int[nodes.length][];
        varies = new boolean[nodes.length];
        values = new double[nodes.length];
        adjoints = new double[nodes.length];
        for (int k = 0; k < nodes.length; k++) {
            arguments[k] = nodes[k].arguments().stream().mapToInt(place).toArray();
            varies[k] = k < symbols || Arrays.stream(arguments[k]).anyMatch(argument -> varies[argument]);
            values[k] = varies[k] ? 0 : compute(k);
        }
        outputs = expressions.stream().mapToInt(place).toArray();
        computed = IntStream.range(symbols, nodes.length).filter(k -> varies[k]).toArray();
        sweeps = expressions.stream()
                .map(expression -> Nodes.inOrder(List.of(expression)).stream()
                        .map(place::applyAsInt)
                        .filter(k -> k >= symbols && varies[k])
                        .sorted(Comparator.reverseOrder())
                        .mapToInt(k -> k)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Returns about the value of an expression with no symbols. */
    static double constant(Expression expression) {
        return new GradientTape(List.of(expression), List.of()).value(0);
    }

    /** Returns how many operations one evaluation takes. */
    int size() {
        return computed.length;
    }

    /** Takes a value for each symbol. */
    void evaluate(double[] point) {
        System.arraycopy(point, 0, values, 0, symbols);
        for (int k : computed) {
            values[k] = compute(k);
        }
    }

    /** Returns an expression's value at the last point, or NaN if it seems to have none. */
    double value(int output) {
        return values[outputs[output]];
    }

    /** Returns an expression's gradient at the last point. */
    double[] gradient(int output) {
        Arrays.fill(adjoints, 0, symbols, 0);
        for (int k : sweeps[output]) {
            adjoints[k] = 0;
        }
        adjoints[outputs[output]] = 1;
        for (int k : sweeps[output]) {
            for (int a = 0; a < arguments[k].length; a++) {
                if (adjoints[k] != 0 && varies[arguments[k][a]]) {
                    adjoints[arguments[k][a]] += adjoints[k] * partial(k, a);
                }
            }
        }
        return Arrays.copyOf(adjoints, symbols);
    }

    private double compute(int k) {
        int[] own = arguments[k];
        return switch (nodes[k].operator()) {
            case NUMBER -> RangeChart.rough(nodes[k].value());
            case SYMBOL -> Double.NaN;
            case PI -> Math.PI;
            case SUM -> {
                double sum = 0;
                for (int argument : own) {
                    sum += values[argument];
                }
                yield sum;
            }
            case PRODUCT -> productWithout(own, -1);
            case IF_POSITIVE -> values[own[values[own[0]] > 0 ? 1 : 2]];
            default -> DoubleValues.of(nodes[k], values[own[0]], values[own[own.length - 1]]);
        };
    }

    private double productWithout(int[] factors, int skipped) {
        double product = 1;
        for (int a = 0; a < factors.length; a++) {
            if (a != skipped) {
                product *= values[factors[a]];
            }
        }
        return product;
    }

    /** Returns the derivative of a node in one of its arguments. */
    private double partial(int k, int argument) {
        int[] own = arguments[k];
        double u = values[own[0]];
        double v = values[own[own.length - 1]];
        return switch (nodes[k].operator()) {
            case SUM -> 1;
            case PRODUCT -> productWithout(own, argument);
            case QUOTIENT -> (argument == 0 ? 1 : -values[k]) / v;
            case POWER -> argument == 1 ? values[k] * Math.log(u) : u == 0 ? 0 : v * values[k] / u;
            case ABS -> Math.signum(u);
            case EXP -> values[k];
            case LOG -> 1 / u;
            case SIN -> Math.cos(u);
            case COS -> -Math.sin(u);
            case IF_POSITIVE -> argument == (u > 0 ? 1 : 2) ? 1 : 0;
            default -> {
                double step = STEP * (Math.abs(values[own[argument]]) + STEP);
                double du = argument == 0 ? step : 0;
                double dv = step - du;
                yield (DoubleValues.of(nodes[k], u + du, v + dv) - DoubleValues.of(nodes[k], u - du, v - dv))
                        / (2 * step);
            }
        };
    }
}
