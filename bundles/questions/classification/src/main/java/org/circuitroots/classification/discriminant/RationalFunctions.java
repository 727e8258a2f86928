package org.circuitroots.classification.discriminant;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Rational;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Writes rational expressions as quotients of polynomials. It is not thread-safe. */
final class RationalFunctions {
    private static final int MOST_EXPONENT = 1000;

    private final List<String> variables;
    private final ExactAlgebra algebra;
    private final Map<Expression, Quotient> known = new HashMap<>();
    private final SortedSet<Multivariate> divisors = new TreeSet<>();

    /**
     * A quotient of polynomials.
     *
     * @param below the factors of the denominator, with their multiplicities. Some may be constants.
     */
    record Quotient(Multivariate above, SortedMap<Multivariate, Integer> below) {}

    /** Takes the names of the variables, in the order of their numbers. */
    RationalFunctions(List<String> variables, ExactAlgebra algebra) {
        this.variables = variables;
        this.algebra = algebra;
    }

    /** Returns the factors of all that it has divided by. Where none is 0, its results are the expressions' values. */
    SortedSet<Multivariate> divisors() {
        return divisors;
    }

    /** Converts an expression, or throws {@link UndeterminedException} if it is not rational or is too large. */
    Quotient of(Expression expression) {
        for (Expression node : Nodes.inOrder(List.of(expression))) {
            if (!known.containsKey(node)) {
                known.put(node, convert(node));
            }
        }
        return Objects.requireNonNull(known.get(expression));
    }

    private Quotient convert(Expression node) {
        List<Quotient> parts = node.arguments().stream()
                .map(argument -> Objects.requireNonNull(known.get(argument)))
                .toList();
        return switch (node.operator()) {
            case NUMBER ->
                new Quotient(
                        Multivariate.of(node.value().numerator()),
                        new TreeMap<>(Map.of(Multivariate.of(node.value().denominator()), 1)));
            case SYMBOL -> {
                if (!variables.contains(node.name())) {
                    throw notRational();
                }
                yield whole(Multivariate.variable(variables.indexOf(node.name())));
            }
            case SUM -> {
                SortedMap<Multivariate, Integer> common = commonDenominator(parts);
                yield new Quotient(
                        parts.stream().map(part -> times(part, common)).reduce(Multivariate.ZERO, Multivariate::add),
                        common);
            }
            case PRODUCT -> parts.stream().reduce(whole(Multivariate.ONE), this::product);
            case QUOTIENT -> product(parts.get(0), inverse(parts.get(1)));
            case POWER -> power(parts.get(0), node.arguments().get(1));
            default -> throw notRational();
        };
    }

    private static UndeterminedException notRational() {
        return new UndeterminedException("it needs rates and coefficients that are quotients of polynomials");
    }

    private static Quotient whole(Multivariate polynomial) {
        return new Quotient(polynomial, new TreeMap<>());
    }

    /** Returns a multiple of the denominators of some quotients. */
    static SortedMap<Multivariate, Integer> commonDenominator(Collection<Quotient> quotients) {
        SortedMap<Multivariate, Integer> common = new TreeMap<>();
        quotients.forEach(each -> each.below.forEach((factor, power) -> common.merge(factor, power, Math::max)));
        return common;
    }

    /** Multiplies a quotient by a multiple of its denominator. */
    Multivariate times(Quotient quotient, SortedMap<Multivariate, Integer> multiple) {
        Multivariate result = quotient.above;
        for (Map.Entry<Multivariate, Integer> factor : multiple.entrySet()) {
            for (int k = quotient.below.getOrDefault(factor.getKey(), 0); k < factor.getValue(); k++) {
                result = multiply(result, factor.getKey());
            }
        }
        return result;
    }

    private Multivariate multiply(Multivariate a, Multivariate b) {
        algebra.budget().spend(1 + (long) a.size() * b.size());
        return a.multiply(b);
    }

    private Quotient product(Quotient a, Quotient b) {
        SortedMap<Multivariate, Integer> below = new TreeMap<>(a.below);
        b.below.forEach((factor, power) -> below.merge(factor, power, Integer::sum));
        return new Quotient(multiply(a.above, b.above), below);
    }

    private Quotient inverse(Quotient quotient) {
        if (quotient.above.isZero()) {
            throw new UndeterminedException("it divides by 0");
        }
        SortedMap<Multivariate, Integer> below = new TreeMap<>(algebra.factorisation(quotient.above));
        divisors.addAll(below.keySet());
        BigInteger unit = quotient.above
                .terms()
                .lastEntry()
                .getValue()
                .divide(quotient.above.normal().terms().lastEntry().getValue());
        below.put(Multivariate.of(unit), 1);
        return new Quotient(times(whole(Multivariate.ONE), quotient.below), below);
    }

    private Quotient power(Quotient base, Expression exponent) {
        if (!Nodes.isInteger(exponent) || exponent.value().abs().compareTo(Rational.of(MOST_EXPONENT)) > 0) {
            throw notRational();
        }
        int times = exponent.value().numerator().intValueExact();
        return Collections.nCopies(Math.abs(times), times < 0 ? inverse(base) : base).stream()
                .reduce(whole(Multivariate.ONE), this::product);
    }
}
