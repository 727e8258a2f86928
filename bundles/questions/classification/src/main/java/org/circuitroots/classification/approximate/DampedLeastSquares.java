package org.circuitroots.classification.approximate;

import java.util.Arrays;
import org.circuitroots.api.Budget;

/**
 * For a matrix J of any shape, the x that makes |Jx − r|² + λ|x|² least. It orthogonalises the rows of (J, √λ·I) by the
 * modified method of Gram and Schmidt. The normal equations would square a condition that a cluster of roots makes
 * large.
 */
final class DampedLeastSquares {
    private final int columns;
    private final double[][] orthonormal;
    private final double[][] lower;

    /** Takes at least one row, and a damping λ &gt; 0. */
    DampedLeastSquares(double[][] matrix, double damping, Budget budget) {
        int n = matrix.length;
        columns = matrix[0].length;
        orthonormal = new double[n][];
        lower = new double[n][n];
        budget.spend(1 + (long) n * n * (columns + n / 3) / 1000);
        for (int i = 0; i < n; i++) {
            double[] row = Arrays.copyOf(matrix[i], columns + i + 1);
            row[columns + i] = Math.sqrt(damping);
            for (int j = 0; j < i; j++) {
                lower[i][j] = DoubleVectors.dot(orthonormal[j], row);
                DoubleVectors.addTo(row, -lower[i][j], orthonormal[j]);
            }
            lower[i][i] = DoubleVectors.norm(row);
            orthonormal[i] = DoubleVectors.plus(new double[row.length], 1 / lower[i][i], row);
        }
    }

    double[] solve(double[] right) {
        int n = right.length;
        double[] weights = new double[n];
        for (int i = 0; i < n; i++) {
            weights[i] = (right[i] - DoubleVectors.dot(lower[i], weights)) / lower[i][i];
        }
        double[] x = new double[columns + n];
        for (int i = n - 1; i >= 0; i--) {
            // The inner product would be 0 without rounding. Taking it off makes up for the orthogonality that was
            // lost.
            DoubleVectors.addTo(x, weights[i] - DoubleVectors.dot(orthonormal[i], x), orthonormal[i]);
        }
        return Arrays.copyOf(x, columns);
    }
}
