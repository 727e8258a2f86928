package org.circuitroots.linear;

import java.math.BigInteger;
import org.circuitroots.api.IntegerMatrix;

/**
 * One step of p-adic lifting for B·x = r: the next digit is B⁻¹·r modulo the base, and r becomes (r − B·digit)/base.
 */
final class DigitSolver {
    /** Up to this size, long entries make it worth raising the base to a power of the prime. */
    private static final int WIDE_BASE_ROWS = 24;

    private final IntegerMatrix square;
    private final int[][] inverse;
    private final int prime;
    /** The rows in words, or none if residuals could overflow one. */
    private final long[][] words;
    /** The inverse modulo the base, or none if the base is the prime. */
    private BigInteger[][] wideInverse = new BigInteger[0][];

    private BigInteger base;
    private final long primeInverse;

    DigitSolver(IntegerMatrix square, int[][] inverse, int prime, int entryBits) {
        this.square = square;
        this.inverse = inverse;
        this.prime = prime;
        this.base = BigInteger.valueOf(prime);
        int size = square.rows();
        // Newton's iteration for 1/p modulo 2^64 starts with 3 correct bits.
        long reciprocal = prime;
        for (int i = 0; i < 5; i++) {
            reciprocal *= 2 - prime * reciprocal;
        }
        primeInverse = reciprocal;
        boolean small = entryBits + Integer.SIZE - Integer.numberOfLeadingZeros(size + 1) <= 61;
        words = new long[small ? size : 0][size];
        for (int i = 0; i < words.length; i++) {
            for (int j = 0; j < size; j++) {
                words[i][j] = square.getLong(i, j);
            }
        }
        while (!small && size <= WIDE_BASE_ROWS && 2 * base.bitLength() < entryBits) {
            squareTheBase();
        }
    }

    BigInteger base() {
        return base;
    }

    /** Newton's iteration R ← R·(2I − B·R), a row at a time. */
    private void squareTheBase() {
        int size = square.rows();
        BigInteger[][] old = wideInverse.length > 0 ? wideInverse : new BigInteger[size][size];
        BigInteger next = base.multiply(base);
        BigInteger[][] reduced = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                old[i][j] = wideInverse.length > 0 ? old[i][j] : BigInteger.valueOf(inverse[i][j]);
                reduced[i][j] = square.get(i, j).remainder(next);
            }
        }
        wideInverse = new BigInteger[size][];
        for (int i = 0; i < size; i++) {
            BigInteger[] row = times(times(old[i], reduced, next), old, next);
            for (int j = 0; j < size; j++) {
                row[j] = old[i][j].shiftLeft(1).subtract(row[j]).remainder(next);
            }
            wideInverse[i] = row;
        }
        base = next;
    }

    private static BigInteger[] times(BigInteger[] row, BigInteger[][] matrix, BigInteger modulus) {
        BigInteger[] result = new BigInteger[row.length];
        for (int j = 0; j < row.length; j++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < row.length; k++) {
                sum = sum.add(row[k].multiply(matrix[k][j]));
            }
            result[j] = sum.remainder(modulus);
        }
        return result;
    }

    /** Returns the next digits, and updates the residual. */
    BigInteger[] next(BigInteger[] residual) {
        int size = residual.length;
        BigInteger[] digits = new BigInteger[size];
        if (wideInverse.length > 0) {
            BigInteger[] reduced = new BigInteger[size];
            for (int m = 0; m < size; m++) {
                reduced[m] = residual[m].remainder(base);
            }
            for (int k = 0; k < size; k++) {
                BigInteger sum = BigInteger.ZERO;
                for (int m = 0; m < size; m++) {
                    sum = sum.add(wideInverse[k][m].multiply(reduced[m]));
                }
                digits[k] = sum.remainder(base);
            }
        } else {
            long[] small = wordDigits(residual);
            for (int k = 0; k < size; k++) {
                digits[k] = BigInteger.valueOf(small[k]);
            }
            if (words.length > 0) {
                // The true quotient fits in a word, so it can be computed modulo 2^64.
                Panel.forEachRow(
                        size,
                        size,
                        i -> residual[i] =
                                BigInteger.valueOf((residual[i].longValue() - dot(words[i], small)) * primeInverse));
                return digits;
            }
        }
        Panel.forEachRow(size, size, i -> {
            BigInteger rest = residual[i];
            for (int j = 0; j < size; j++) {
                rest = square.signum(i, j) == 0
                        ? rest
                        : rest.subtract(square.get(i, j).multiply(digits[j]));
            }
            residual[i] = rest.divide(base);
        });
        return digits;
    }

    private long[] wordDigits(BigInteger[] residual) {
        int size = residual.length;
        long[] reduced = new long[size];
        for (int m = 0; m < size; m++) {
            reduced[m] = words.length > 0
                    ? residual[m].longValue() % prime
                    : residual[m].remainder(base).longValue();
        }
        long[] digits = new long[size];
        Panel.forEachRow(size, size, k -> {
            int[] row = inverse[k];
            long sum = 0;
            for (int m = 0; m < row.length; m++) {
                sum += row[m] * reduced[m];
            }
            digits[k] = sum % prime;
        });
        return digits;
    }

    private static long dot(long[] a, long[] b) {
        long sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
