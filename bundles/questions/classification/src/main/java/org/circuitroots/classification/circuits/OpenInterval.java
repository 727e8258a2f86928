package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * An open interval with exact ends. As a bound on the values of a polynomial, it stands for its closure.
 *
 * @param from the lower end
 * @param to the upper end
 */
record OpenInterval(End from, End to) {
    private static final Rational WIDE = Rational.of(16);

    /**
     * A fraction or an infinity.
     *
     * @param infinity its sign if it is infinite, and otherwise 0
     * @param value 0 if it is infinite
     */
    record End(int infinity, Rational value) implements Comparable<End> {
        static End of(Rational value) {
            return new End(0, value);
        }

        static End infinite(int sign) {
            return new End(sign, Rational.ZERO);
        }

        boolean isFinite() {
            return infinity == 0;
        }

        int signum() {
            return infinity + value.signum();
        }

        End negate() {
            return new End(-infinity, value.negate());
        }

        /** Takes two lower ends or two upper ones, so that infinities do not cancel. */
        End add(End other) {
            return isFinite() && other.isFinite() ? of(value.add(other.value)) : isFinite() ? other : this;
        }

        /** An infinite end is not attained, so its product with 0 is 0. */
        End multiply(End other) {
            return isFinite() && other.isFinite()
                    ? of(value.multiply(other.value))
                    : infinite(signum() * other.signum());
        }

        End pow(int exponent) {
            return new End(exponent % 2 == 0 ? infinity * infinity : infinity, value.pow(exponent));
        }

        @Override
        public int compareTo(End other) {
            return infinity != other.infinity ? infinity - other.infinity : value.compareTo(other.value);
        }
    }

    static OpenInterval of(Classification.Range range) {
        return new OpenInterval(
                range.from().map(End::of).orElse(End.infinite(-1)),
                range.to().map(End::of).orElse(End.infinite(1)));
    }

    /** Bounds a polynomial on a box, term by term. */
    static OpenInterval of(Multivariate polynomial, List<OpenInterval> box) {
        OpenInterval sum = point(Rational.ZERO);
        for (Map.Entry<Multidegree, BigInteger> term : polynomial.terms().entrySet()) {
            OpenInterval product = point(Rational.of(term.getValue()));
            for (int k : term.getKey().variables()) {
                product = product.multiply(box.get(k).pow(term.getKey().degree(k)));
            }
            sum = new OpenInterval(sum.from.add(product.from), sum.to.add(product.to));
        }
        return sum;
    }

    private static OpenInterval point(Rational value) {
        return new OpenInterval(End.of(value), End.of(value));
    }

    private static OpenInterval spanning(List<End> values) {
        return new OpenInterval(Collections.min(values), Collections.max(values));
    }

    private OpenInterval multiply(OpenInterval other) {
        return spanning(List.of(
                from.multiply(other.from), from.multiply(other.to), to.multiply(other.from), to.multiply(other.to)));
    }

    private OpenInterval pow(int exponent) {
        End low = from.pow(exponent);
        End high = to.pow(exponent);
        return spanning(contains(Rational.ZERO) ? List.of(low, high, End.of(Rational.ZERO)) : List.of(low, high));
    }

    OpenInterval times(Sign sign) {
        return sign == Sign.NEGATIVE ? new OpenInterval(to.negate(), from.negate()) : this;
    }

    boolean contains(Rational value) {
        return from.compareTo(End.of(value)) < 0 && End.of(value).compareTo(to) < 0;
    }

    Enclosure hull() {
        return Enclosure.of(
                from.isFinite() ? from.value.estimate().lowerDouble() : Double.NEGATIVE_INFINITY,
                to.isFinite() ? to.value.estimate().upperDouble() : Double.POSITIVE_INFINITY);
    }

    /** Returns a short fraction well inside. Where the ends differ much in size, it goes by their logarithms. */
    Rational middle() {
        if (contains(Rational.ZERO)) {
            return Rational.ZERO;
        }
        if (to.signum() <= 0) {
            return times(Sign.NEGATIVE).middle().negate();
        }
        if (!to.isFinite()) {
            return contains(Rational.ONE) ? Rational.ONE : beyond(from.value);
        }
        if (from.signum() == 0) {
            return contains(Rational.ONE)
                    ? Rational.ONE
                    : beyond(to.value.pow(-1)).pow(-1);
        }
        if (to.value.compareTo(from.value.multiply(WIDE)) > 0) {
            return Rational.of(2).pow((magnitude(from.value) + magnitude(to.value)) / 2);
        }
        Rational third = to.value.subtract(from.value).divide(Rational.of(3));
        return Integers.simplestBetween(from.value.add(third), to.value.subtract(third));
    }

    /** Takes a number that is at least 1, and about doubles its length. */
    private static Rational beyond(Rational value) {
        Rational whole = Rational.of(Integers.floor(value));
        return whole.multiply(whole).add(whole);
    }

    /** Returns log₂ of a positive number, with an error below 1. */
    private static int magnitude(Rational value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }
}
