package org.circuitroots.linear;

import org.circuitroots.api.Budget;
import org.circuitroots.api.IntegerMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An approximate inverse R of a square submatrix B of a {@link ScaledMatrix}, with a proof that ‖I − R·B‖∞ = α &lt; 1.
 *
 * <p>That proves that B is invertible. For any ρ, the solution e of B·e = ρ satisfies e = R·ρ + (I − R·B)·e, so with z =
 * |R|·|ρ| and α_i the sum of row i of |I − R·B|, it has |e_i| ≤ z_i + α_i·‖z‖/(1 − α).
 *
 * <p>A sum of n products, in any order, is within n·2^-53/(1 − n·2^-53) times the sum of their absolute values, plus n·2^-1074
 * for underflow. {@code gamma} is about twice that, which also covers the rounding of the entries and of the bounds.
 */
final class CertifiedInverse extends Tableau {
    /** Covers every underflow. */
    static final double TINY = 0x1p-1000;
    /** Refinement gains at least 6 bits a step. Matrices that are worse than this go to exact arithmetic. */
    private static final double WORST_DEFECT = 0x1p-6;

    final ScaledMatrix matrix;
    private final double gamma;
    private final double[] defects;

    private CertifiedInverse(ScaledMatrix matrix, double[][] copy) {
        super(copy, matrix.columnBits.length);
        this.matrix = matrix;
        this.gamma = (used.length + 16) * 0x1p-52;
        this.defects = new double[copy.length];
    }

    /** Returns null if it cannot prove that the rows are independent. */
    static @Nullable CertifiedInverse of(IntegerMatrix source, Budget budget) {
        ScaledMatrix matrix = new ScaledMatrix(source);
        double[][] copy = new double[source.rows()][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix.rows[i].clone();
        }
        CertifiedInverse inverse = new CertifiedInverse(matrix, copy);
        return inverse.eliminate(budget) == copy.length && inverse.certify(budget) ? inverse : null;
    }

    @Override
    int choosePivot(double[] row) {
        int best = -1;
        double largest = 0;
        for (int j = 0; j < row.length; j++) {
            if (!used[j] && Math.abs(row[j]) > largest) {
                best = j;
                largest = Math.abs(row[j]);
            }
        }
        return best;
    }

    @Override
    double reciprocal(double value) {
        return 1 / value;
    }

    @Override
    void normalise(double[] row) {
        // Doubles are always in normal form.
    }

    private boolean certify(Budget budget) {
        int size = rows.length;
        double[] rowSums = new double[size];
        for (int m = 0; m < size; m++) {
            double sum = TINY;
            for (double entry : matrix.rows[m]) {
                sum += Math.abs(entry);
            }
            rowSums[m] = sum;
        }
        double[] scale = absoluteProduct(rowSums);
        double[][] product = new double[size][used.length];
        for (int from = 0; from < size; from += Panel.HEIGHT) {
            budget.report("certifying the inverse", from, size);
            if (size <= Panel.HEIGHT) {
                for (int k = 0; k < size; k++) {
                    addPanel(product[k], k, 0);
                }
            } else {
                int first = from;
                Panel.forEachRow(size, used.length, k -> addPanel(product[k], k, first));
            }
        }
        boolean proved = true;
        for (int k = 0; k < size; k++) {
            double sum = gamma * scale[k];
            for (int m = 0; m < size; m++) {
                sum += Math.abs(product[k][pivots[m]] - (k == m ? 1 : 0));
            }
            defects[k] = sum * (1 + gamma) + TINY;
            proved &= defects[k] <= WORST_DEFECT;
        }
        return proved;
    }

    private void addPanel(double[] target, int k, int from) {
        double[] factors = new double[Math.min(Panel.HEIGHT, rows.length - from)];
        for (int m = 0; m < factors.length; m++) {
            factors[m] = rows[k][pivots[from + m]];
        }
        Panel.addTo(target, factors, matrix.rows, from);
    }

    /** Bounds |R|·v from above. */
    private double[] absoluteProduct(double[] vector) {
        double[] result = new double[rows.length];
        Panel.forEachRow(rows.length, rows.length, k -> {
            result[k] = (dot(rows[k], vector, true) + TINY) * (1 + gamma);
        });
        return result;
    }

    /** Returns R·v, approximately. */
    double[] apply(double[] vector) {
        double[] result = new double[rows.length];
        Panel.forEachRow(rows.length, rows.length, k -> result[k] = dot(rows[k], vector, false));
        return result;
    }

    /** Multiplies a row's pivot columns, or their absolute values, by a vector. Two sums need not wait for each other. */
    private double dot(double[] row, double[] vector, boolean absolute) {
        int odd = vector.length % 2;
        double first = odd == 0 ? 0 : (absolute ? Math.abs(row[pivots[0]]) : row[pivots[0]]) * vector[0];
        double second = 0;
        for (int m = odd; m < vector.length; m += 2) {
            double a = row[pivots[m]];
            double b = row[pivots[m + 1]];
            first += (absolute ? Math.abs(a) : a) * vector[m];
            second += (absolute ? Math.abs(b) : b) * vector[m + 1];
        }
        return first + second;
    }

    /** Given bounds on the entries of a residual, bounds the error in each row's pivot variable. */
    double[] errors(double[] residualBounds) {
        double[] errors = absoluteProduct(residualBounds);
        double largest = 0;
        for (double error : errors) {
            largest = Math.max(largest, error);
        }
        // 1/(1 − α) < 1.02.
        for (int k = 0; k < errors.length; k++) {
            errors[k] = (errors[k] + defects[k] * largest * 1.02) * (1 + gamma);
        }
        return errors;
    }

    /** Bounds the errors in the approximate kernel vector that the tableau holds in a free column. */
    double[] errorsInColumn(int free) {
        double[] column = new double[rows.length];
        double[] sizes = new double[rows.length];
        double underflow = 1;
        for (int k = 0; k < rows.length; k++) {
            column[k] = rows[k][free];
            sizes[k] = Math.abs(column[k]);
            underflow += sizes[k];
        }
        double[] bounds = new double[rows.length];
        for (int m = 0; m < rows.length; m++) {
            double[] row = matrix.rows[m];
            double size = Math.abs(row[free]) + dot(row, sizes, true);
            bounds[m] = Math.abs(row[free] + dot(row, column, false)) + gamma * size + TINY * underflow;
        }
        return errors(bounds);
    }
}
