package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;

/**
 * Cancels the zeros that a numerator and a denominator share, so that u/(1 − exp(−u)) becomes 1/exprel(−u). The result
 * has the same value wherever there was one, its limit where there was 0/0, and no value elsewhere. It is not
 * thread-safe.
 */
public final class RemovablePoints implements UnaryOperator<Expression> {
    /** A product with more distinct factors, or with a higher power, is taken as one factor. */
    private static final int MOST_FACTORS = 64;

    private final Graph graph;
    private final Budget budget;
    private final boolean widens;
    private final PolynomialDivisors divisors;
    private final Map<Expression, Expression> known = new HashMap<>();
    private final Map<Expression, Map<Expression, Integer>> factorisations = new HashMap<>();
    private final Map<List<Expression>, Optional<Rational>> ratios = new HashMap<>();

    public RemovablePoints(Graph graph, Budget budget) {
        this(graph, budget, false);
    }

    /** @param widens whether every common factor cancels, so that the result may also have values elsewhere */
    RemovablePoints(Graph graph, Budget budget, boolean widens) {
        this.graph = graph;
        this.widens = widens;
        this.budget = budget;
        divisors = new PolynomialDivisors(budget);
    }

    @Override
    public Expression apply(Expression node) {
        Expression result = node.arguments().isEmpty() ? node : known.get(node);
        if (result == null) {
            budget.check();
            Map<Expression, Integer> factors = factors(node);
            Map<Expression, Integer> opened = factors.size() > 1 ? opened(factors) : factors;
            Map<Expression, Integer> left = opened.equals(factors) ? factors : cancelled(opened);
            boolean cancels = widens
                    ? !opened.equals(factors) || left.containsValue(0)
                    : !opened.equals(factors) && keepsDomain(opened.keySet(), left);
            if (!cancels) {
                List<Expression> arguments = new ArrayList<>();
                for (Expression argument : node.arguments()) {
                    arguments.add(apply(argument));
                }
                result = arguments.equals(node.arguments()) ? node : make(node.operator(), arguments, node);
            } else {
                result = product(left, node);
            }
            known.put(node, result);
        }
        return result;
    }

    /** A factor that cancels must not take its domain with it, as √u would from √u·sin u/(u·√u). */
    private static boolean keepsDomain(Set<Expression> before, Map<Expression, Integer> after) {
        return NaturalDomain.of(before)
                .missingFrom(after.entrySet().stream()
                        .filter(factor -> factor.getValue() != 0)
                        .map(Map.Entry::getKey)
                        .toList())
                .isEmpty();
    }

    private Expression make(Operator operator, List<Expression> arguments, Expression written) {
        return graph.apply(operator, arguments, graph.limits().offsetOf(written));
    }

    /** Returns the factors of a node, with their whole exponents. */
    Map<Expression, Integer> factors(Expression node) {
        Map<Expression, Integer> factors = factorisations.get(node);
        if (factors != null) {
            return factors;
        }
        List<Expression> arguments = node.arguments();
        factors = new LinkedHashMap<>();
        if (node.operator() == Operator.PRODUCT || node.operator() == Operator.QUOTIENT) {
            for (int k = 0; k < arguments.size(); k++) {
                multiply(factors, arguments.get(k), node.operator() == Operator.QUOTIENT && k == 1 ? -1 : 1);
            }
        } else if (node.operator() == Operator.POWER
                && Nodes.isInteger(arguments.get(1))
                && arguments.get(1).value().bitLength() < Byte.SIZE) {
            multiply(
                    factors,
                    arguments.get(0),
                    arguments.get(1).value().numerator().intValueExact());
        }
        if (factors.isEmpty()
                || factors.size() > MOST_FACTORS
                || factors.values().stream().anyMatch(exponent -> Math.abs(exponent) > MOST_FACTORS)) {
            factors = Map.of(node, 1);
        }
        factorisations.put(node, factors);
        return factors;
    }

    private void multiply(Map<Expression, Integer> product, Expression node, int exponent) {
        factors(node).forEach((factor, own) -> product.merge(factor, own * exponent, Integer::sum));
    }

    /** Splits each factor that shares a zero with one on the other side of the fraction. */
    private Map<Expression, Integer> opened(Map<Expression, Integer> written) {
        Map<Expression, Integer> factors = divisors.split(written);
        Map<Expression, Integer> opened = new LinkedHashMap<>();
        factors.forEach((factor, exponent) -> {
            Optional<Vanishing> split = Vanishing.of(factor)
                    .filter(found -> factors.entrySet().stream()
                            .anyMatch(other -> other.getValue() * exponent < 0 && shareZero(factor, other.getKey())));
            if (split.isPresent()) {
                multiply(opened, split.get().zero(), exponent);
                multiply(opened, split.get().rest(), exponent);
            } else {
                opened.merge(factor, exponent, Integer::sum);
            }
        });
        return opened;
    }

    /** Two waves share a zero in every period. Cancelling one of those would only hide that they are periodic. */
    private boolean shareZero(Expression a, Expression b) {
        return !(isWave(a) && isWave(b))
                && zeros(a).stream()
                        .anyMatch(own -> zeros(b).stream()
                                .anyMatch(other -> ratio(own, other).isPresent()));
    }

    private static boolean isWave(Expression node) {
        return Nodes.inOrder(List.of(node)).stream()
                .map(Expression::operator)
                .anyMatch(Set.of(Operator.SIN, Operator.COS, Operator.TAN)::contains);
    }

    /** Returns the simplest expressions at whose zeros a factor is 0. */
    List<Expression> zeros(Expression factor) {
        return factors(Vanishing.of(factor).map(Vanishing::zero).orElse(factor)).entrySet().stream()
                .filter(part -> part.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the number r ≠ 0 for which a = r·b, if they are no constants and one is proved. */
    Optional<Rational> ratio(Expression a, Expression b) {
        return ratios.computeIfAbsent(List.of(a, b), pair -> {
            Set<String> symbols = Nodes.symbols(a);
            if (symbols.isEmpty() || !symbols.equals(Nodes.symbols(b))) {
                return Optional.empty();
            }
            NormalForm form = new NormalForm(List.copyOf(symbols), Set.of(), budget);
            return form.rationalValue(Nodes.of(Operator.QUOTIENT, a, b))
                    .filter(r -> r.signum() != 0
                            && form.isZero(Nodes.of(
                                    Operator.SUM, a, Nodes.of(Operator.PRODUCT, Expression.of(r.negate()), b))));
        });
    }

    /** Joins the factors that are multiples of each other. */
    private Map<Expression, Integer> cancelled(Map<Expression, Integer> factors) {
        Map<Expression, Integer> joined = new LinkedHashMap<>();
        factors.forEach((factor, exponent) -> {
            Expression same = joined.keySet().stream()
                    .filter(other -> ratio(factor, other).isPresent())
                    .findFirst()
                    .orElse(factor);
            if (!same.equals(factor)) {
                joined.merge(Expression.of(ratio(factor, same).orElseThrow()), exponent, Integer::sum);
            }
            joined.merge(same, exponent, Integer::sum);
        });
        return joined;
    }

    private Expression product(Map<Expression, Integer> factors, Expression written) {
        List<Expression> above = new ArrayList<>();
        List<Expression> below = new ArrayList<>();
        factors.forEach((factor, exponent) -> {
            if (exponent != 0) {
                boolean isBelow = exponent < 0 && !Nodes.isNumber(factor);
                Expression power = Nodes.number(isBelow ? -exponent : exponent);
                (isBelow ? below : above).add(make(Operator.POWER, List.of(apply(factor), power), written));
            }
        });
        return make(
                Operator.QUOTIENT,
                List.of(make(Operator.PRODUCT, above, written), make(Operator.PRODUCT, below, written)),
                written);
    }
}
