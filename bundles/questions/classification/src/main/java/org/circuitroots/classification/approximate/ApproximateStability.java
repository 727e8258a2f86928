package org.circuitroots.classification.approximate;

import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.expressions.steady.VectorField;
import org.circuitroots.stability.branches.ApproximateSpectrum;

/** The eigenvalues of a model's steady states, in doubles. It is not thread-safe. */
final class ApproximateStability {
    /** The eigenvalues of a larger block would take too long, and the iteration cannot be stopped. */
    private static final int LARGEST_BLOCK = 40;

    private final List<Integer> sizes;
    /** The entries of the diagonal blocks of the Jacobian matrix, row by row. */
    private final GradientTape entries;

    ApproximateStability(VectorField field, List<String> symbols) {
        sizes = field.blocks().stream().map(List::size).toList();
        entries = new GradientTape(
                field.blocks().stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .toList(),
                symbols);
    }

    /**
     * Returns the greatest cosine of the argument of an eigenvalue, at a value for each symbol. It is negative at a
     * stable state, and unlike a real part it does not shrink as a reaction slows. It is NaN if it is not found.
     */
    double growth(double[] values, Budget budget) {
        entries.evaluate(values);
        double growth = -1;
        int next = 0;
        for (int size : sizes) {
            if (size > LARGEST_BLOCK) {
                return Double.NaN;
            }
            budget.spend(2 + entries.size() / 50 + (long) size * size * size * size / 20);
            double[][] block = new double[size][size];
            for (double[] row : block) {
                for (int j = 0; j < size; j++) {
                    row[j] = entries.value(next++);
                    if (!Double.isFinite(row[j])) {
                        return Double.NaN;
                    }
                }
            }
            for (ApproximateSpectrum.Eigenvalue value : ApproximateSpectrum.of(block)) {
                growth = Math.max(growth, value.re() / value.size());
            }
        }
        return growth;
    }
}
