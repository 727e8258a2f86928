package org.circuitroots.classification.approximate;

import org.circuitroots.algebra.number.Integers;

/** A square matrix in doubles, factored with partial pivoting. A singular one gives solutions that are not finite. */
final class LuFactors {
    private final double[][] rows;
    private final int[] order;

    /** Overwrites the leading square block of some rows. */
    LuFactors(double[][] matrix) {
        int n = matrix.length;
        rows = matrix.clone();
        order = Integers.upTo(n);
        for (int k = 0; k < n; k++) {
            swap(k, pivotRow(k));
            double[] top = rows[k];
            for (int i = k + 1; i < n; i++) {
                double[] row = rows[i];
                row[k] /= top[k];
                double factor = row[k];
                if (factor != 0) {
                    for (int j = k + 1; j < n; j++) {
                        row[j] -= factor * top[j];
                    }
                }
            }
        }
    }

    /** Returns the units of work that factoring takes. */
    static long work(int size) {
        return 1 + (long) size * size * size / 1500;
    }

    private int pivotRow(int column) {
        int best = column;
        for (int i = column + 1; i < rows.length; i++) {
            if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) {
                best = i;
            }
        }
        return best;
    }

    private void swap(int i, int j) {
        double[] row = rows[i];
        rows[i] = rows[j];
        rows[j] = row;
        int place = order[i];
        order[i] = order[j];
        order[j] = place;
    }

    double[] solve(double[] right) {
        int n = rows.length;
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            x[i] = right[order[i]];
            for (int j = 0; j < i; j++) {
                x[i] -= rows[i][j] * x[j];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            for (int j = i + 1; j < n; j++) {
                x[i] -= rows[i][j] * x[j];
            }
            x[i] /= rows[i][i];
        }
        return x;
    }
}
