package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.varieties.polynomial.Minors;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The hybrid Bézout matrix of two polynomials in one variable, whose order is the greater degree. Its determinant is
 * their resultant, and its leading minors are their principal subresultant coefficients, each up to its sign.
 */
public final class BezoutMatrix {
    /** The expansion keeps a minor for each set of columns. */
    private static final int MOST_ORDER = 10;

    private final List<List<Multivariate>> rows = new ArrayList<>();
    private final Budget budget;

    /** Takes f of the degree m and g of a degree n from 1 to m. */
    private BezoutMatrix(Multivariate f, Multivariate g, int variable, Budget budget) {
        this.budget = budget;
        int m = f.degree(variable);
        int n = g.degree(variable);
        Multivariate x = Multivariate.variable(variable);
        List<Multivariate> combinations = new ArrayList<>();
        Multivariate shifted = g;
        for (int k = n; k < m; k++) {
            combinations.add(0, shifted);
            shifted = shifted.multiply(x);
        }
        // Each takes one more leading coefficient of f and of g, so that all its terms from the degree m up cancel.
        Multivariate combination = Multivariate.ZERO;
        for (int k = 0; k < n; k++) {
            budget.spend(2L * f.size() * g.size());
            combination = combination
                    .multiply(x)
                    .add(f.coefficient(variable, m - k).multiply(shifted))
                    .subtract(g.coefficient(variable, n - k).multiply(f));
            combinations.add(combination);
        }
        for (Multivariate row : combinations) {
            rows.add(IntStream.range(0, m)
                    .mapToObj(j -> row.coefficient(variable, m - 1 - j))
                    .toList());
        }
    }

    /** Tells whether two polynomials have a variable, to degrees that are low enough. */
    public static boolean suits(Multivariate f, Multivariate g, int variable) {
        return Math.min(f.degree(variable), g.degree(variable)) > 0
                && Math.max(f.degree(variable), g.degree(variable)) <= MOST_ORDER;
    }

    /** Takes two polynomials that {@linkplain #suits suit} it. */
    public static BezoutMatrix of(Multivariate f, Multivariate g, int variable, Budget budget) {
        return f.degree(variable) >= g.degree(variable)
                ? new BezoutMatrix(f, g, variable, budget)
                : new BezoutMatrix(g, f, variable, budget);
    }

    public int order() {
        return rows.size();
    }

    /** Returns the determinant of the first so many rows and columns. */
    public Multivariate leadingMinor(int order) {
        return Minors.determinant(
                rows.stream().limit(order).map(row -> row.subList(0, order)).toList(), budget);
    }

    Multivariate resultant() {
        return leadingMinor(order());
    }
}
