package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The difference P − Q of two products of powers, whose quotient is a level or its inverse. Neither has a polynomial
 * in its denominator, and the constants of P are positive.
 */
final class BinomialWall implements WallFunction {
    private final Sign orientation;
    private final MinorProduct quotient;
    private final List<String> parameters;
    private final Stages stages;

    BinomialWall(MinorProduct level, List<String> parameters, Stages stages) {
        // The highest power is written first.
        this.orientation = Sign.of(Collections.max(level.factors().values(), Comparator.comparing(BigInteger::abs))
                .signum());
        this.quotient = level.toward(orientation);
        this.parameters = parameters;
        this.stages = stages;
    }

    @Override
    public Sign signAt(List<Rational> point, Budget budget) {
        return signAt(point, () -> quotient.toward(orientation).at(point).logSign(stages, budget));
    }

    /** Returns the sign where the factors have the signs that they have at a point, and log|level| has a given sign. */
    Sign signAt(List<Rational> point, Supplier<Sign> logarithm) {
        int left = quotient.side(Sign.POSITIVE).signum(point);
        int right = quotient.side(Sign.NEGATIVE).times(quotient.coefficient()).signum(point);
        return Sign.of(
                left == right && left != 0
                        ? left * orientation.value() * logarithm.get().value()
                        : left - right);
    }

    /** Tells whether it changes sign wherever it is 0 and no factor is: some parameter is in one factor, linearly. */
    boolean cannotTouchZero() {
        for (int k = 0; k < parameters.size(); k++) {
            int parameter = k;
            List<Multivariate> slopes = quotient.factors().keySet().stream()
                    .map(factor -> factor.derivative(parameter))
                    .filter(slope -> !slope.isZero())
                    .toList();
            if (slopes.size() == 1 && slopes.get(0).isConstant()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String text() {
        SortedSet<BigInteger> exponents = new TreeSet<>(Comparator.reverseOrder());
        exponents.addAll(quotient.constants().keySet());
        quotient.factors().values().forEach(exponent -> exponents.add(exponent.abs()));
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (BigInteger exponent : exponents) {
            Rational constant =
                    quotient.constants().getOrDefault(exponent, Rational.ONE).abs();
            List<Multivariate> above = factorsWith(exponent);
            List<Multivariate> below = factorsWith(exponent.negate());
            // A constant goes with the factors of its exponent, or else in front.
            boolean isLeft = !above.isEmpty() || (below.isEmpty() && constant.compareTo(Rational.ONE) > 0);
            power(isLeft ? constant : Rational.ONE, above, exponent)
                    .ifPresent(text -> left.add(above.isEmpty() ? 0 : left.size(), text));
            power(isLeft ? Rational.ONE : constant.pow(-1), below, exponent)
                    .ifPresent(text -> right.add(below.isEmpty() ? 0 : right.size(), text));
        }
        return product(left) + (quotient.coefficient().signum(List.of()) > 0 ? " - " : " + ") + product(right);
    }

    private List<Multivariate> factorsWith(BigInteger exponent) {
        return quotient.factors().entrySet().stream()
                .filter(factor -> factor.getValue().equals(exponent))
                .map(Map.Entry::getKey)
                .sorted(MinorWall.AS_WRITTEN)
                .toList();
    }

    private Optional<String> power(Rational constant, List<Multivariate> factors, BigInteger exponent) {
        if (factors.isEmpty() && constant.equals(Rational.ONE)) {
            return Optional.empty();
        }
        List<String> parts = new ArrayList<>();
        if (!constant.numerator().equals(BigInteger.ONE)) {
            parts.add(constant.numerator().toString());
        }
        for (Multivariate factor : factors) {
            String text = new MinorWall(factor, parameters).text();
            parts.add(factor.size() > 1 ? "(" + text + ")" : text);
        }
        String base = product(parts) + (constant.isInteger() ? "" : "/" + constant.denominator());
        if (exponent.equals(BigInteger.ONE)) {
            return Optional.of(base);
        }
        return Optional.of((parts.size() == 1 && constant.isInteger() ? base : "(" + base + ")") + "^" + exponent);
    }

    private static String product(List<String> factors) {
        return factors.isEmpty() ? "1" : String.join("*", factors);
    }
}
