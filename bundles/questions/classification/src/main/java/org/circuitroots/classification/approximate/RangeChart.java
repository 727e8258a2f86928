package org.circuitroots.classification.approximate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;

/**
 * A smooth map from the whole line onto an open interval, so that no step leaves the interval. Far from the ends it is
 * an exponential, or a hyperbolic sine if the interval holds 0. Near an end it is logarithmic in the distance to it.
 * Its argument is called a coordinate. It is immutable.
 *
 * <p>The positive numbers y = exp u go onto an interval (from, to) of positive numbers by (from + y)/(1 + y/to). An
 * interval about 0 is the image of such a one under z ↦ (z − 1/z)/2.
 */
public final class RangeChart {
    /** An end that is further from 0 than 2 to this power is as good as none, in an interval about 0. */
    private static final int FARTHEST_BITS = 300;

    private static final double FARTHEST = 350;

    private static final double LOG_2 = Math.log(2);

    /** The values are multiples of this: by the image of y, or by its sine. */
    private final Rational unit;

    private final boolean isAboutZero;
    private final Rational from;
    /** It is 0 if there is no upper end. */
    private final Rational reciprocalOfTo;

    private final double roughUnit;
    private final double roughFrom;
    private final double roughReciprocal;

    private RangeChart(Rational unit, boolean isAboutZero, Rational from, Rational reciprocalOfTo) {
        this.unit = unit;
        this.isAboutZero = isAboutZero;
        this.from = from;
        this.reciprocalOfTo = reciprocalOfTo;
        this.roughUnit = rough(unit);
        this.roughFrom = rough(from);
        this.roughReciprocal = rough(reciprocalOfTo);
    }

    /** Takes the ends, or nothing for an infinite one. */
    public static RangeChart of(Optional<Rational> from, Optional<Rational> to) {
        if (from.isPresent() && from.get().signum() >= 0) {
            return oneSigned(Rational.ONE, from.get(), to);
        }
        if (to.isPresent() && to.get().signum() <= 0) {
            return oneSigned(Rational.of(-1), to.get().negate(), from.map(Rational::negate));
        }
        Rational unit = from.isPresent() && to.isPresent()
                ? Collections.min(List.of(Rational.ONE, to.get().subtract(from.get())))
                : Rational.ONE;
        return new RangeChart(unit, true, innerEnd(from, unit), innerEnd(to, unit));
    }

    /** The coordinate 0 gives a value near 1, or else one in the bulk of the interval. */
    private static RangeChart oneSigned(Rational sign, Rational from, Optional<Rational> to) {
        Rational size = Collections.max(List.of(from, Rational.ONE));
        Rational unit = Collections.min(List.of(size, to.orElse(size)));
        return new RangeChart(
                sign.multiply(unit),
                false,
                from.divide(unit),
                to.map(unit::divide).orElse(Rational.ZERO));
    }

    /** Returns exp(−asinh |end/unit|), rounded so that the chart stays inside the interval. */
    private static Rational innerEnd(Optional<Rational> end, Rational unit) {
        if (end.isEmpty()) {
            return Rational.ZERO;
        }
        double size = Math.min(Math.abs(rough(end.get().divide(unit))), Math.scalb(1.0, FARTHEST_BITS));
        return exactly((1 + 0x1p-48) / (size + Math.hypot(size, 1)));
    }

    /** Returns about a number's value. */
    static double rough(Rational value) {
        return Enclosure.from(value, 60).lowerDouble();
    }

    /** Takes a finite number. */
    static Rational exactly(double value) {
        return Enclosure.of(value, value).lowerBound();
    }

    /** Returns the size below which a value counts as small, or 0 if the values have one sign. */
    double floor() {
        return isAboutZero ? roughUnit / 2 : 0;
    }

    /** Returns about the value at a coordinate. */
    double value(double u) {
        double z = image(StrictMath.exp(u));
        return roughUnit * (isAboutZero ? (z - 1 / z) / 2 : z);
    }

    /** Returns about the derivative of that. */
    double slope(double u) {
        double y = StrictMath.exp(u);
        double z = image(y);
        double slope = y * (1 - z * roughReciprocal) / (1 + y * roughReciprocal);
        return roughUnit * (isAboutZero ? slope * (1 + 1 / (z * z)) / 2 : slope);
    }

    private double image(double y) {
        return (roughFrom + y) / (1 + y * roughReciprocal);
    }

    private Rational exactValue(double u) {
        Rational y = exactly(StrictMath.exp(Math.max(-2 * FARTHEST, Math.min(2 * FARTHEST, u))));
        Rational z = from.add(y).divide(Rational.ONE.add(y.multiply(reciprocalOfTo)));
        return unit.multiply(isAboutZero ? z.subtract(z.pow(-1)).divide(Rational.of(2)) : z);
    }

    /** Returns a shortest decimal other than 0 whose coordinate is within a tolerance. */
    public Rational shortest(double u, double tolerance) {
        Rational one = exactValue(u - tolerance);
        Rational other = exactValue(u + tolerance);
        if (one.signum() != other.signum()) {
            // A parameter that is 0 makes many a member special.
            other = exactValue(u).signum() > 0 ? other : one;
            one = other.divide(Rational.of(10));
        }
        int order = one.compareTo(other);
        return order == 0
                ? one
                : order < 0 ? Integers.shortestDecimal(one, other) : Integers.shortestDecimal(other, one);
    }

    /** Returns about the coordinate of a value, which is infinite on or past an end. */
    public double coordinate(Rational value) {
        Rational z = value.divide(unit);
        if (isAboutZero) {
            double size = Math.min(Math.abs(rough(z)), Double.MAX_VALUE / 4);
            z = exactly(size + Math.hypot(size, 1)).pow(z.signum());
        }
        Rational above = z.subtract(from);
        Rational below = Rational.ONE.subtract(z.multiply(reciprocalOfTo));
        if (above.signum() <= 0 || below.signum() <= 0) {
            return above.signum() <= 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return log(above.divide(below));
    }

    /** Returns the nearest coordinate whose exponential is a double with room to spare. */
    static double bounded(double u) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, u));
    }

    private static double log(Rational value) {
        Enclosure near = Enclosure.from(value, 60);
        return StrictMath.log(near.scale(-near.magnitude()).lowerDouble()) + near.magnitude() * LOG_2;
    }

    /**
     * Draws a coordinate. The logarithm of the value's size has about a given standard deviation, where it has room.
     */
    public double draw(Random random, double spread) {
        double u = bounded(spread * random.nextGaussian());
        if (isAboutZero && random.nextBoolean()) {
            double size = StrictMath.exp(u);
            return StrictMath.log(size + Math.hypot(size, 1)) * (random.nextBoolean() ? 1 : -1);
        }
        // A range that is vast is drawn from all over, and not only near 1.
        if (spread > 1 && random.nextInt(4) == 0) {
            double lowest = from.signum() > 0 ? log(from) : 0;
            double highest = reciprocalOfTo.signum() > 0 ? -log(reciprocalOfTo) : 0;
            return u + lowest + (highest - lowest) * random.nextDouble();
        }
        return u;
    }
}
