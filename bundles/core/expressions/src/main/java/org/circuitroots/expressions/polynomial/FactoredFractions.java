package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;

/**
 * Clears expressions of the divisors that may be 0, and keeps both sides in factors. Nothing cancels, and the argument
 * of a function is left as it is. It is not thread-safe.
 */
final class FactoredFractions {
    private final Graph graph = Graph.absorbing(Limits.withoutText());
    private final Predicate<Expression> mayVanish;
    private final Predicate<Expression> isNegative;
    private final RemovablePoints multiples;
    private final Budget budget;
    private final Map<Expression, Factored> known = new HashMap<>();

    /** One of each set of divisors that are multiples of each other. */
    private final Set<Expression> divisors = new LinkedHashSet<>();

    /** Factors with their whole exponents. Only a factor above that is never 0 can have a negative one. */
    record Factored(Map<Expression, Rational> above, Map<Expression, Rational> below) {}

    FactoredFractions(Predicate<Expression> mayVanish, Predicate<Expression> isNegative, Budget budget) {
        this.isNegative = isNegative;
        this.mayVanish = mayVanish;
        this.multiples = new RemovablePoints(graph, budget);
        this.budget = budget;
    }

    /** Tells whether a node's arguments are cleared along with it. */
    private boolean isOpened(Expression node) {
        return RateLimits.isArithmetic(node) || isInverseRoot(node);
    }

    private boolean isInverseRoot(Expression node) {
        return node.operator() == Operator.POWER && !RateLimits.isArithmetic(node) && hasNegativeExponent(node);
    }

    boolean hasNegativeExponent(Expression power) {
        return isNegative.test(power.arguments().get(1));
    }

    Factored of(Expression node) {
        Factored fraction = known.get(node);
        if (fraction == null) {
            budget.check();
            fraction = clear(node);
            known.put(node, fraction);
        }
        return fraction;
    }

    private Factored clear(Expression node) {
        List<Expression> arguments = node.arguments();
        if (isInverseRoot(node)) {
            return inverse(whole(graph.apply(Operator.POWER, 0, arguments.get(0), graph.negative(arguments.get(1)))));
        }
        return switch (isOpened(node) ? node.operator() : Operator.SYMBOL) {
            case SUM -> parts(node).stream().allMatch(term -> term.below.isEmpty()) ? whole(node) : sum(parts(node));
            case PRODUCT, QUOTIENT -> product(parts(node), Rational.ONE);
            case POWER -> {
                Rational exponent = arguments.get(1).value();
                Factored base = of(arguments.get(0));
                yield product(List.of(exponent.signum() < 0 ? inverse(base) : base), exponent.abs());
            }
            default -> whole(node);
        };
    }

    /** Returns the terms of a sum, or the factors of a product or a quotient. */
    List<Factored> parts(Expression node) {
        List<Factored> parts = new ArrayList<>();
        for (Expression argument : node.arguments()) {
            parts.add(of(argument));
        }
        if (node.operator() == Operator.QUOTIENT) {
            parts.set(1, inverse(parts.get(1)));
        }
        return parts;
    }

    private static Factored whole(Expression node) {
        return new Factored(Map.of(node, Rational.ONE), Map.of());
    }

    private Factored inverse(Factored fraction) {
        Map<Expression, Rational> above = new LinkedHashMap<>(fraction.below);
        Map<Expression, Rational> below = new LinkedHashMap<>();
        fraction.above.forEach((factor, exponent) -> {
            if (!mayVanish.test(factor)) {
                above.merge(factor, exponent.negate(), Rational::add);
                return;
            }
            Expression same = divisors.stream()
                    .filter(other -> other.equals(factor)
                            || multiples.ratio(factor, other).isPresent())
                    .findFirst()
                    .orElse(factor);
            if (!same.equals(factor)) {
                Expression ratio = Expression.of(multiples.ratio(factor, same).orElseThrow());
                above.merge(ratio, exponent.negate(), Rational::add);
            }
            divisors.add(same);
            below.merge(same, exponent, Rational::add);
        });
        return new Factored(above, below);
    }

    private static Factored product(List<Factored> parts, Rational power) {
        Map<Expression, Rational> above = new LinkedHashMap<>();
        Map<Expression, Rational> below = new LinkedHashMap<>();
        for (Factored part : parts) {
            part.above.forEach((factor, exponent) -> above.merge(factor, exponent.multiply(power), Rational::add));
            part.below.forEach((factor, exponent) -> below.merge(factor, exponent.multiply(power), Rational::add));
        }
        return new Factored(above, below);
    }

    /** Adds fractions over their least common denominator. */
    Factored sum(List<Factored> terms) {
        Map<Expression, Rational> common = new LinkedHashMap<>();
        for (Factored term : terms) {
            term.below.forEach(
                    (factor, exponent) -> common.merge(factor, exponent, (a, b) -> a.compareTo(b) < 0 ? b : a));
        }
        List<Expression> cleared = new ArrayList<>();
        for (Factored term : terms) {
            Map<Expression, Rational> missing = new LinkedHashMap<>(common);
            term.below.forEach((factor, exponent) -> missing.merge(factor, exponent, Rational::subtract));
            cleared.add(graph.product(multiplied(term.above), multiplied(missing)));
        }
        return new Factored(Map.of(graph.apply(Operator.SUM, cleared, 0), Rational.ONE), common);
    }

    Expression multiplied(Map<Expression, Rational> factors) {
        return graph.apply(
                Operator.PRODUCT,
                factors.entrySet().stream()
                        .map(factor -> graph.power(factor.getKey(), factor.getValue()))
                        .toList(),
                0);
    }

    /** Returns the simplest expressions of which one is 0 wherever the product of some factors is. */
    Set<Expression> zeros(Map<Expression, Rational> factors) {
        Set<Expression> zeros = new LinkedHashSet<>();
        for (Expression factor : factors.keySet()) {
            if (mayVanish.test(factor)) {
                zeros.addAll(
                        switch (factor.operator()) {
                            case POWER, ODD_ROOT, ABS ->
                                zeros(of(factor.arguments().get(0)).above);
                            default -> Set.of(factor);
                        });
            }
        }
        return zeros;
    }
}
