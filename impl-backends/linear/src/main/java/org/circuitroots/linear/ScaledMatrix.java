package org.circuitroots.linear;

import java.math.BigInteger;
import java.util.Arrays;
import org.circuitroots.api.IntegerMatrix;

/**
 * An integer matrix with its rows and columns scaled by powers of two so that its largest entries are near 1, rounded to
 * doubles. Each double is within a relative 2^-52 of the true scaled entry, or within 2^-1074 if it underflows.
 */
final class ScaledMatrix {
    /** A column this close to the largest is left alone, which keeps exact residuals in machine words. */
    private static final int SLACK = 16;

    final IntegerMatrix source;
    final double[][] rows;
    /** Row i is divided by 2^rowBits[i]. */
    final int[] rowBits;
    /** Column j is multiplied by 2^columnBits[j]. */
    final int[] columnBits;

    ScaledMatrix(IntegerMatrix source) {
        this.source = source;
        int columns = source.columns();
        rows = new double[source.rows()][];
        rowBits = new int[rows.length];
        columnBits = new int[columns];
        Arrays.fill(columnBits, Integer.MAX_VALUE);
        boolean small = source.bitLength() <= IntegerMatrix.LONG_BITS;
        int[] lengths = new int[columns];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns; j++) {
                lengths[j] = small
                        ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(source.getLong(i, j)))
                        : source.get(i, j).abs().bitLength();
                rowBits[i] = Math.max(rowBits[i], lengths[j]);
            }
            for (int j = 0; j < columns; j++) {
                columnBits[j] = lengths[j] == 0 ? columnBits[j] : Math.min(columnBits[j], rowBits[i] - lengths[j]);
            }
        }
        for (int j = 0; j < columns; j++) {
            columnBits[j] = columnBits[j] <= SLACK || columnBits[j] == Integer.MAX_VALUE ? 0 : columnBits[j];
        }
        Panel.forEachRow(rows.length, columns, i -> rows[i] = scaledRow(i, small));
    }

    private double[] scaledRow(int i, boolean small) {
        double[] row = new double[columnBits.length];
        for (int j = 0; j < row.length; j++) {
            int power = columnBits[j] - rowBits[i];
            row[j] = small
                    ? (double) source.getLong(i, j) * Double.longBitsToDouble((power + 1023L) << 52)
                    : toDouble(source.get(i, j), power);
        }
        return row;
    }

    /** Returns value·2^power. */
    static double toDouble(BigInteger value, int power) {
        int excess = Math.max(0, value.bitLength() - IntegerMatrix.LONG_BITS);
        return Math.scalb((double) value.shiftRight(excess).longValue(), power + excess);
    }

    /** Returns, exactly, the matrix with only its columns scaled, times a vector whose entries are at most 2^48. */
    BigInteger[] multiply(long[] vector) {
        boolean small = source.bitLength() <= IntegerMatrix.LONG_BITS && vector.length <= 1 << 16;
        BigInteger[] product = new BigInteger[rows.length];
        int[] nonzero = new int[vector.length];
        int found = 0;
        for (int j = 0; j < vector.length; j++) {
            nonzero[found] = j;
            found += vector[j] == 0 ? 0 : 1;
        }
        int[] columns = Arrays.copyOf(nonzero, found);
        Panel.forEachRow(rows.length, columns.length, i -> {
            BigInteger sum = BigInteger.ZERO;
            long high = 0;
            long low = 0;
            for (int j : columns) {
                if (small && columnBits[j] == 0) {
                    long entry = source.getLong(i, j);
                    long term = entry * vector[j];
                    low += term;
                    high += Math.multiplyHigh(entry, vector[j]) + (Long.compareUnsigned(low, term) < 0 ? 1 : 0);
                } else if (source.signum(i, j) != 0) {
                    sum = sum.add(source.get(i, j)
                            .multiply(BigInteger.valueOf(vector[j]))
                            .shiftLeft(columnBits[j]));
                }
            }
            // The low word is unsigned: read as signed, it lends one to the high word.
            product[i] = sum.add(BigInteger.valueOf(high + (low >>> 63)).shiftLeft(Long.SIZE))
                    .add(BigInteger.valueOf(low));
        });
        return product;
    }
}
