package org.circuitroots.integration;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/**
 * A positive number between lo·10^power and hi·10^power: interval arithmetic that shares nothing with the product's.
 */
record DecimalInterval(BigDecimal lo, BigDecimal hi, BigInteger power, int digits) {
    static DecimalInterval of(BigInteger value, int error, BigInteger power, int digits) {
        return new DecimalInterval(
                        new BigDecimal(value.abs().subtract(BigInteger.valueOf(error))),
                        new BigDecimal(value.abs().add(BigInteger.valueOf(error))),
                        power,
                        digits)
                .normalised();
    }

    private MathContext down() {
        return new MathContext(digits, RoundingMode.FLOOR);
    }

    private MathContext up() {
        return new MathContext(digits, RoundingMode.CEILING);
    }

    private DecimalInterval normalised() {
        int shift = hi.precision() - hi.scale();
        return new DecimalInterval(
                lo.scaleByPowerOfTen(-shift),
                hi.scaleByPowerOfTen(-shift),
                power.add(BigInteger.valueOf(shift)),
                digits);
    }

    DecimalInterval times(DecimalInterval other) {
        return new DecimalInterval(
                        lo.multiply(other.lo, down()), hi.multiply(other.hi, up()), power.add(other.power), digits)
                .normalised();
    }

    DecimalInterval pow(BigInteger exponent) {
        if (exponent.signum() < 0) {
            return new DecimalInterval(
                            BigDecimal.ONE.divide(hi, down()), BigDecimal.ONE.divide(lo, up()), power.negate(), digits)
                    .pow(exponent.negate());
        }
        DecimalInterval result = of(BigInteger.ONE, 0, BigInteger.ZERO, digits);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            result = exponent.testBit(bit) ? result.times(result).times(this) : result.times(result);
        }
        return result;
    }

    /**
     * Tells whether a signed sum may be zero, and is known to 20 digits of its largest term, so that the test means
     * something.
     */
    static boolean vanishes(List<DecimalInterval> terms, List<Boolean> negative) {
        BigInteger top = terms.stream()
                .map(DecimalInterval::power)
                .max(Comparator.naturalOrder())
                .orElse(BigInteger.ZERO);
        BigDecimal lower = BigDecimal.ZERO;
        BigDecimal upper = BigDecimal.ZERO;
        for (int j = 0; j < terms.size(); j++) {
            DecimalInterval term = terms.get(j);
            BigInteger gap = top.subtract(term.power);
            int shift = gap.min(BigInteger.valueOf(2L * term.digits)).intValueExact();
            BigDecimal least = gap.bitLength() < 31 && gap.intValue() == shift
                    ? term.lo.scaleByPowerOfTen(-shift)
                    : BigDecimal.ZERO;
            BigDecimal most = term.hi.scaleByPowerOfTen(-shift);
            lower = negative.get(j) ? lower.subtract(most) : lower.add(least);
            upper = negative.get(j) ? upper.subtract(least) : upper.add(most);
        }
        return lower.signum() <= 0
                && upper.signum() >= 0
                && upper.subtract(lower).compareTo(new BigDecimal("1e-20")) < 0;
    }
}
