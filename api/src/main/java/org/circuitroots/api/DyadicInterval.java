package org.circuitroots.api;

import java.math.BigInteger;

/**
 * The interval [lo, hi]·2^exponent: what an {@link Enclosure} holds when doubles will not do. All rounding is outward.
 */
record DyadicInterval(BigInteger lo, BigInteger hi, long exponent) {
    /** Guard bits, so that rounding to b bits moves an end by less than 2^-(b+2) of the larger end. */
    private static final int GUARD = 4;

    static DyadicInterval of(double lo, double hi) {
        int exponent = Math.min(lo == 0 ? 1023 : Math.getExponent(lo), hi == 0 ? 1023 : Math.getExponent(hi)) - 52;
        return new DyadicInterval(scaled(lo, exponent), scaled(hi, exponent), exponent);
    }

    private static BigInteger scaled(double value, int exponent) {
        int own = Math.getExponent(value) - 52;
        return BigInteger.valueOf((long) Math.scalb(value, -own)).shiftLeft(own - exponent);
    }

    static DyadicInterval from(Rational value, int bits) {
        BigInteger top = value.numerator();
        BigInteger bottom = value.denominator();
        DyadicInterval numerator = new DyadicInterval(top, top, 0);
        if (bottom.bitCount() == 1) {
            return numerator.scale(-bottom.getLowestSetBit()).round(bits);
        }
        return numerator
                .round(bits + 4)
                .divide(new DyadicInterval(bottom, bottom, 0).round(bits + 4), bits + 2)
                .round(bits);
    }

    /** Returns the least e with |x| < 2^e throughout. */
    long magnitude() {
        return exponent + length();
    }

    private int length() {
        // A negative power of two is one bit shorter than its absolute value.
        int below = lo.signum() < 0 ? Math.max(lo.bitLength(), lo.getLowestSetBit() + 1) : 0;
        return Math.max(hi.signum() > 0 ? hi.bitLength() : 0, below);
    }

    /** Tells whether the width is at most 2^-bits of each end, for an interval that excludes zero. */
    boolean isAccurateTo(int bits) {
        BigInteger width = hi.subtract(lo);
        BigInteger nearest = lo.signum() > 0 ? lo : hi.negate();
        long spare = (long) nearest.bitLength() - width.bitLength() - bits;
        return width.signum() == 0
                || (spare == 0
                        ? width.shiftLeft(Math.max(0, bits)).compareTo(nearest.shiftLeft(Math.max(0, -bits))) <= 0
                        : spare > 0);
    }

    DyadicInterval scale(long power) {
        return new DyadicInterval(lo, hi, Math.addExact(exponent, power));
    }

    DyadicInterval negate() {
        return new DyadicInterval(hi.negate(), lo.negate(), exponent);
    }

    DyadicInterval round(int bits) {
        int excess = length() - bits - GUARD;
        return excess > 0 ? at(exponent + excess) : this;
    }

    /** Rewrites the interval with another exponent, which is exact unless the exponent grows. */
    DyadicInterval at(long target) {
        if (target == exponent || length() == 0) {
            return target == exponent ? this : new DyadicInterval(lo, hi, target);
        }
        int shift = Math.toIntExact(Math.min(target - exponent, length() + 1L));
        BigInteger up = hi.shiftRight(shift);
        boolean inexact = hi.signum() != 0 && hi.getLowestSetBit() < shift;
        return new DyadicInterval(lo.shiftRight(shift), inexact ? up.add(BigInteger.ONE) : up, target);
    }

    /** Returns an exponent that keeps all of the larger interval, and as much of the smaller as can matter. */
    private long commonExponent(DyadicInterval other, int bits) {
        long exact = Math.min(exponent, other.exponent);
        long gap = magnitude() - other.magnitude();
        if (Math.abs(gap) <= 2) {
            return exact;
        }
        DyadicInterval larger = gap > 0 ? this : other;
        return Math.max(exact, Math.min(larger.exponent, larger.magnitude() - bits - GUARD) - 8);
    }

    DyadicInterval add(DyadicInterval other, int bits) {
        long common = commonExponent(other, bits);
        DyadicInterval x = at(common);
        DyadicInterval y = other.at(common);
        return new DyadicInterval(x.lo.add(y.lo), x.hi.add(y.hi), common).round(bits);
    }

    DyadicInterval hull(DyadicInterval other) {
        long common = length() == 0 ? other.exponent : other.length() == 0 ? exponent : commonExponent(other, 4096);
        DyadicInterval x = at(common);
        DyadicInterval y = other.at(common);
        return new DyadicInterval(x.lo.min(y.lo), x.hi.max(y.hi), common);
    }

    DyadicInterval multiply(DyadicInterval other, int bits) {
        if (lo.signum() < 0 && hi.signum() <= 0) {
            return negate().multiply(other, bits).negate();
        }
        if (other.lo.signum() < 0 && other.hi.signum() <= 0) {
            return multiply(other.negate(), bits).negate();
        }
        DyadicInterval x = round(bits + 4);
        DyadicInterval y = other.round(bits + 4);
        long sum = Math.addExact(x.exponent, y.exponent);
        if (x.lo.signum() >= 0 && y.lo.signum() >= 0) {
            // The widths are short, so the upper product costs next to nothing once the lower is known.
            BigInteger lower = x.lo.multiply(y.lo);
            BigInteger spread = x.lo.multiply(y.hi.subtract(y.lo)).add(y.hi.multiply(x.hi.subtract(x.lo)));
            return new DyadicInterval(lower, lower.add(spread), sum).round(bits);
        }
        return new DyadicInterval(
                        x.lo.multiply(y.hi).min(x.hi.multiply(y.lo)),
                        x.lo.multiply(y.lo).max(x.hi.multiply(y.hi)),
                        sum)
                .round(bits);
    }

    /** Divides by an interval that excludes zero. */
    DyadicInterval divide(DyadicInterval other, int bits) {
        if (other.hi.signum() < 0) {
            return divide(other.negate(), bits).negate();
        }
        if (lo.signum() < 0 && hi.signum() <= 0) {
            return negate().divide(other, bits).negate();
        }
        DyadicInterval x = round(bits + 4);
        DyadicInterval rounded = other.round(bits + 4);
        DyadicInterval y = rounded.lo.bitLength() + 1 < rounded.hi.bitLength() ? other : rounded;
        int shift = Math.max(0, bits + GUARD + 4 + y.hi.bitLength() - x.length());
        BigInteger bottom = x.lo.shiftLeft(shift);
        BigInteger top = x.hi.shiftLeft(shift);
        long scale = Math.subtractExact(x.exponent, y.exponent) - shift;
        if (bottom.signum() < 0) {
            return new DyadicInterval(ceiling(bottom.negate(), y.lo).negate(), ceiling(top, y.lo), scale).round(bits);
        }
        // With bottom = q·y.hi + r, the upper end top / y.lo is q + (top − bottom + r + q·(y.hi − y.lo)) / y.lo.
        BigInteger[] q = bottom.divideAndRemainder(y.hi);
        BigInteger excess = top.subtract(bottom).add(q[1]).add(q[0].multiply(y.hi.subtract(y.lo)));
        return new DyadicInterval(q[0], q[0].add(ceiling(excess, y.lo)), scale).round(bits);
    }

    /** Divides and rounds up; neither number is negative. */
    private static BigInteger ceiling(BigInteger dividend, BigInteger divisor) {
        return dividend.signum() == 0
                ? dividend
                : dividend.subtract(BigInteger.ONE).divide(divisor).add(BigInteger.ONE);
    }

    /** Tells, exactly, whether the upper end is less than the other interval's lower end. */
    boolean isBelow(DyadicInterval other) {
        if (hi.signum() != other.lo.signum() || hi.signum() == 0) {
            return hi.signum() < other.lo.signum();
        }
        long gap = exponent + hi.bitLength() - other.exponent - other.lo.bitLength();
        if (Math.abs(gap) > 1) {
            return (gap < 0) == (hi.signum() > 0);
        }
        int shift = (int) (exponent - other.exponent);
        return hi.shiftLeft(Math.max(shift, 0)).compareTo(other.lo.shiftLeft(Math.max(-shift, 0))) < 0;
    }

    /** Returns the largest double that is at most value·2^exponent, or the one below it among the subnormals. */
    static double floor(BigInteger value, long exponent) {
        if (value.signum() == 0) {
            return 0;
        }
        int excess = Math.max(0, value.bitLength() - 53);
        int power = (int) Math.max(-2000, Math.min(2000, exponent + excess));
        double result = Math.scalb((double) value.shiftRight(excess).longValue(), power);
        return Math.abs(result) <= Double.MIN_NORMAL ? Math.nextDown(result) : Math.min(result, Double.MAX_VALUE);
    }
}
