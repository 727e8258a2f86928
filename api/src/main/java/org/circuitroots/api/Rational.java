package org.circuitroots.api;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact fraction of any size, immutable, in lowest terms with a positive denominator. */
@SuppressWarnings("exports") // The annotations are not needed by modules that use this one.
public final class Rational implements LazyReal, Comparable<Rational> {
    /** The number 0. */
    public static final Rational ZERO = of(0);
    /** The number 1. */
    public static final Rational ONE = of(1);

    private final BigInteger numerator;
    private final BigInteger denominator;
    private @Nullable Enclosure estimate;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /** Returns an integer. */
    public static Rational of(long value) {
        return of(BigInteger.valueOf(value));
    }

    /** Returns an integer. */
    public static Rational of(BigInteger value) {
        return new Rational(Objects.requireNonNull(value, "value"), BigInteger.ONE);
    }

    /** Returns a quotient, or throws {@link ArithmeticException} if the denominator is zero. */
    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Returns a quotient, or throws {@link ArithmeticException} if the denominator is zero. */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        BigInteger common = Euclid.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(quotient(numerator, divisor), quotient(denominator, divisor));
    }

    /**
     * Finds the fraction p/q with p = q·residue modulo a positive modulus. If there is one whose terms are both below
     * √modulus / 4, it is returned. Any result satisfies the congruence, and has terms below √modulus.
     */
    public static Optional<Rational> reconstruct(BigInteger residue, BigInteger modulus) {
        int bits = (modulus.bitLength() - 2) / 2;
        BigInteger[] pair = Euclid.shortVector(residue, modulus, Math.max(bits, 0));
        if (pair[1].signum() == 0 || pair[1].abs().bitLength() > bits) {
            return Optional.empty();
        }
        Rational result = of(pair[0], pair[1]);
        return result.denominator.equals(pair[1].abs()) ? Optional.of(result) : Optional.empty();
    }

    private static BigInteger quotient(BigInteger multiple, BigInteger divisor) {
        if (divisor.equals(BigInteger.ONE)) {
            return multiple;
        }
        return divisor.signum() > 0 && divisor.bitCount() == 1
                ? multiple.shiftRight(divisor.getLowestSetBit())
                : multiple.divide(divisor);
    }

    /** Returns the numerator, which carries the sign. */
    public BigInteger numerator() {
        return numerator;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns -1, 0 or 1. */
    public int signum() {
        return numerator.signum();
    }

    @Override
    public int signum(Budget budget) {
        return signum();
    }

    /** Tells whether the denominator is 1. */
    public boolean isInteger() {
        return denominator.bitLength() == 1;
    }

    /** Returns the length in bits of the longer of the numerator and the denominator. */
    public int bitLength() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    /** Returns the sum. */
    public Rational add(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        if (denominator.equals(other.denominator)) {
            BigInteger sum = numerator.add(other.numerator);
            return isInteger() ? of(sum) : of(sum, denominator);
        }
        BigInteger common = Euclid.gcd(denominator, other.denominator);
        BigInteger rest = quotient(denominator, common);
        BigInteger sum = numerator.multiply(quotient(other.denominator, common)).add(other.numerator.multiply(rest));
        // Only a factor of both denominators can cancel.
        BigInteger cancelled = Euclid.gcd(sum, common);
        return new Rational(quotient(sum, cancelled), rest.multiply(quotient(other.denominator, cancelled)));
    }

    /** Returns the difference. */
    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    /** Returns the product. */
    public Rational multiply(Rational other) {
        if (isInteger() && other.isInteger()) {
            return of(numerator.multiply(other.numerator));
        }
        BigInteger first = Euclid.gcd(numerator, other.denominator);
        BigInteger second = Euclid.gcd(other.numerator, denominator);
        return new Rational(
                quotient(numerator, first).multiply(quotient(other.numerator, second)),
                quotient(denominator, second).multiply(quotient(other.denominator, first)));
    }

    /** Returns the quotient, or throws {@link ArithmeticException} if the divisor is zero. */
    public Rational divide(Rational other) {
        return multiply(other.pow(-1));
    }

    /** Returns a power, or throws {@link ArithmeticException} for a negative power of zero. */
    public Rational pow(int exponent) {
        if (exponent >= 0) {
            return new Rational(numerator.pow(exponent), denominator.pow(exponent));
        }
        if (signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs())
                .pow(Math.negateExact(exponent));
    }

    @Override
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    /** Returns the absolute value. */
    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    /** Returns the largest number of which both are integer multiples, or 0 if both are 0. It is subquadratic. */
    public Rational gcd(Rational other) {
        BigInteger multiple = quotient(denominator, Euclid.gcd(denominator, other.denominator))
                .multiply(other.denominator);
        return new Rational(Euclid.gcd(numerator, other.numerator), multiple);
    }

    @Override
    public Enclosure estimate() {
        Enclosure known = estimate;
        if (known == null) {
            known = Enclosure.from(this, Enclosure.DOUBLE_BITS);
            estimate = known;
        }
        return known;
    }

    @Override
    public Enclosure enclose(int bits, Budget budget) {
        return bits <= Enclosure.DOUBLE_BITS ? estimate() : Enclosure.from(this, bits);
    }

    @Override
    public Rational exact(Budget budget) {
        return this;
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** Returns the form {@code -3/4}, or {@code 5} for an integer. */
    @Override
    public String toString() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }
}
