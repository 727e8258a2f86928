package org.circuitroots.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * A decimal number d.ddd·10^exponent, whose exponent may have any size. Where it stands for a real number, it is within
 * one unit of its last digit. Numbers are ordered by value; equal values with different digits are not {@code equals}.
 *
 * @param digits the digits with the sign; 0 stands for an exact zero
 * @param exponent the power of ten of the first digit; 0 for zero
 */
public record Decimal(BigInteger digits, BigInteger exponent) implements Comparable<Decimal> {
    /** An exact zero. */
    public static final Decimal ZERO = new Decimal(BigInteger.ZERO, BigInteger.ZERO);

    /** Refuses null. */
    public Decimal {
        Objects.requireNonNull(digits, "digits");
        Objects.requireNonNull(exponent, "exponent");
    }

    private static void checkPrecision(int precision) {
        if (precision < 1) {
            throw new IllegalArgumentException("a decimal needs at least one digit");
        }
    }

    /** Rounds a fraction to the nearest number with so many significant digits, at least one. */
    public static Decimal from(Rational value, int precision) {
        checkPrecision(precision);
        if (value.signum() == 0) {
            return ZERO;
        }
        BigDecimal near = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(precision));
        return new Decimal(near.unscaledValue(), BigInteger.valueOf(near.precision() - 1L - near.scale()))
                .round(precision);
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return digits.signum();
    }

    /** Returns the number of digits. */
    public int precision() {
        return new BigDecimal(digits).precision();
    }

    /** Returns the negative. */
    public Decimal negate() {
        return new Decimal(digits.negate(), exponent);
    }

    /** Returns the nearest number with exactly so many digits, padded with zeros if need be. */
    public Decimal round(int precision) {
        checkPrecision(precision);
        if (signum() == 0) {
            return this;
        }
        BigInteger rounded =
                mantissa().setScale(precision - 1, RoundingMode.HALF_UP).unscaledValue();
        return new BigDecimal(rounded).precision() > precision
                ? new Decimal(rounded.divide(BigInteger.TEN), exponent.add(BigInteger.ONE))
                : new Decimal(rounded, exponent);
    }

    private BigDecimal mantissa() {
        return new BigDecimal(digits, precision() - 1);
    }

    /** Returns the same number, or throws {@link ArithmeticException} if the exponent is too large for that. */
    public BigDecimal toBigDecimal() {
        return mantissa().scaleByPowerOfTen(exponent.intValueExact());
    }

    @Override
    public int compareTo(Decimal other) {
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        int order = exponent.compareTo(other.exponent);
        return order != 0
                ? signum() * order
                : digits.equals(other.digits) ? 0 : mantissa().compareTo(other.mantissa());
    }

    /** Returns the form {@code -1.4142e0}, or {@code 0} for an exact zero. */
    @Override
    public String toString() {
        return signum() == 0 ? "0" : mantissa().toPlainString() + "e" + exponent;
    }
}
