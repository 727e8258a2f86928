package org.circuitroots.dense.groebner;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Budget;

/** An exact vector of coordinates in a {@link Quotient}, over one positive denominator. Its array is never changed. */
final class QuotientElement {
    final BigInteger[] entries;
    final BigInteger denominator;

    private QuotientElement(BigInteger[] entries, BigInteger denominator) {
        this.entries = entries;
        this.denominator = denominator;
    }

    /** Returns a basis vector, or zero if there is no such index. */
    static QuotientElement unit(int size, int index) {
        BigInteger[] entries = new BigInteger[size];
        Arrays.setAll(entries, k -> k == index ? BigInteger.ONE : BigInteger.ZERO);
        return new QuotientElement(entries, BigInteger.ONE);
    }

    /** Returns Σ factors[k]·vectors(k) / divisor in lowest terms. It asks for no vector whose factor is zero. */
    static QuotientElement combine(
            int size, BigInteger[] factors, IntFunction<QuotientElement> vectors, BigInteger divisor, Budget budget) {
        int[] used = IntStream.range(0, factors.length)
                .filter(k -> factors[k].signum() != 0)
                .toArray();
        BigInteger common = BigInteger.ONE;
        for (int k : used) {
            BigInteger own = vectors.apply(k).denominator;
            common = common.mod(own).signum() == 0 ? common : common.multiply(own.divide(Integers.gcd(common, own)));
        }
        BigInteger[] sum = new BigInteger[size];
        Arrays.fill(sum, BigInteger.ZERO);
        for (int k : used) {
            budget.check();
            QuotientElement vector = vectors.apply(k);
            BigInteger factor = factors[k].multiply(common.divide(vector.denominator));
            for (int i = 0; i < size; i++) {
                sum[i] = vector.entries[i].signum() == 0 ? sum[i] : sum[i].add(factor.multiply(vector.entries[i]));
            }
        }
        return lowestTerms(sum, common.multiply(divisor));
    }

    /** The first entries nearly always give the whole gcd, so each later one costs a single division. */
    private static QuotientElement lowestTerms(BigInteger[] entries, BigInteger denominator) {
        BigInteger content = denominator;
        for (int i = 0; i < entries.length && !content.equals(BigInteger.ONE); i++) {
            BigInteger[] division = entries[i].divideAndRemainder(content);
            if (division[1].signum() == 0) {
                entries[i] = division[0];
            } else {
                BigInteger smaller = Integers.gcd(content, division[1]).multiply(BigInteger.valueOf(content.signum()));
                BigInteger excess = content.divide(smaller);
                for (int k = 0; k < i; k++) {
                    entries[k] = entries[k].multiply(excess);
                }
                entries[i] = entries[i].divide(smaller);
                content = smaller;
            }
        }
        return new QuotientElement(entries, denominator.divide(content));
    }

    /** Returns a matrix, given by its columns, times this vector. */
    QuotientElement transform(IntFunction<QuotientElement> columns, Budget budget) {
        return combine(entries.length, entries, columns, denominator, budget);
    }

    /** Returns the index of the last entry that is not 0, of an element that is not. */
    int leading() {
        int index = entries.length - 1;
        while (entries[index].signum() == 0) {
            index--;
        }
        return index;
    }

    /** Returns the multiple whose leading entry is 1. */
    QuotientElement monic(Budget budget) {
        return combine(entries.length, new BigInteger[] {denominator}, k -> this, entries[leading()], budget);
    }

    boolean isZero() {
        return Arrays.stream(entries).allMatch(entry -> entry.signum() == 0);
    }

    boolean isEqualTo(QuotientElement other) {
        return denominator.equals(other.denominator) && Arrays.equals(entries, other.entries);
    }

    /** Returns the entries modulo a prime, or throws {@link ArithmeticException} if it divides the denominator. */
    long[] modulo(long prime) {
        BigInteger modulus = BigInteger.valueOf(prime);
        long inverse = denominator.modInverse(modulus).longValue();
        return Arrays.stream(entries)
                .mapToLong(entry -> entry.signum() == 0 ? 0 : entry.mod(modulus).longValue() * inverse % prime)
                .toArray();
    }
}
