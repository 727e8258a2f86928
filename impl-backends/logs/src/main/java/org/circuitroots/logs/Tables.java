package org.circuitroots.logs;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;
import org.circuitroots.api.Enclosure;
import org.jspecify.annotations.Nullable;

/**
 * Logarithms to some hundreds of bits, in fixed point. Two short factors with known logarithms bring the argument
 * within 2⁻¹⁵ of 1, where a few terms of the series for artanh finish it.
 */
final class Tables {
    /** Past this the tables would cost more than they save. */
    static final int MOST_BITS = 1000;

    /** The point is a multiple of this, so that few tables are needed. */
    private static final int STEP = 128;
    /** All the roundings add up to less than 2 to this power units of the last place. */
    private static final int ERROR_BITS = 14;
    /** The factors are k/2⁸ from 1 to 2, and k/2¹⁶ a little below 1. Each table has fewer entries than this. */
    private static final int ENTRIES = 512;
    /** Entries are made when first needed. Any thread would make the same, so they may race. */
    private static final AtomicReferenceArray<@Nullable BigInteger> KNOWN =
            new AtomicReferenceArray<>(2 * ENTRIES * ((MOST_BITS + ERROR_BITS) / STEP + 2));

    private Tables() {}

    /** Encloses the logarithm of a single point from 1/2 to 1, within 2^-bits. */
    static Enclosure log(Enclosure point, int bits) {
        int size = (bits + ERROR_BITS) / STEP + 1;
        int places = size * STEP;
        // The floor moves the logarithm by less than 3 units.
        BigInteger scaled = point.scale(places).floor();
        double rough = point.lowerDouble();
        int first = (int) Math.ceil(0x1p8 / rough);
        int second = (int) Math.ceil(0x1p24 / (rough * first));
        BigInteger one = BigInteger.ONE.shiftLeft(places + 24);
        BigInteger near = scaled.multiply(BigInteger.valueOf((long) first * second));
        BigInteger t = near.subtract(one).shiftLeft(places).divide(near.add(one));
        BigInteger square = t.multiply(t).shiftRight(places);
        BigInteger sum = artanh(t, power -> power.multiply(square).shiftRight(places))
                .subtract(entry(2 * size * ENTRIES + first - (1 << 8), first, 1 << 8, places))
                .subtract(entry((2 * size + 1) * ENTRIES + (1 << 16) + 8 - second, second, 1 << 16, places));
        BigInteger error = BigInteger.ONE.shiftLeft(ERROR_BITS);
        return Enclosure.of(sum.subtract(error), sum.add(error), -places);
    }

    private static BigInteger entry(int index, long numerator, long denominator, int places) {
        BigInteger known = KNOWN.get(index);
        if (known == null) {
            BigInteger top = BigInteger.valueOf(numerator - denominator);
            BigInteger bottom = BigInteger.valueOf(numerator + denominator);
            BigInteger topSquared = top.multiply(top);
            BigInteger bottomSquared = bottom.multiply(bottom);
            known = artanh(
                    top.shiftLeft(places).divide(bottom),
                    power -> power.multiply(topSquared).divide(bottomSquared));
            KNOWN.set(index, known);
        }
        return known;
    }

    /**
     * Returns 2·Σ t^k/k over odd k, for |t| ≤ 0.34. A power errs by less than 3 units and a term by less than 4. There
     * are at most 400 terms, and the tail is below 6 units, so the result errs by less than 3,300.
     */
    private static BigInteger artanh(BigInteger t, UnaryOperator<BigInteger> timesSquare) {
        BigInteger sum = BigInteger.ZERO;
        BigInteger power = t.abs();
        for (int k = 1; power.signum() != 0; k += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(k)));
            power = timesSquare.apply(power);
        }
        return (t.signum() < 0 ? sum.negate() : sum).shiftLeft(1);
    }
}
