package org.circuitroots.algebra.polyhedra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Budget;

/**
 * The exact reduced echelon form of a system's coefficients. Each row is a combination of the equations from which no
 * term can be cancelled without bringing in another. It is not thread-safe.
 */
public final class Echelon {
    private final List<BigInteger[]> rows = new ArrayList<>();
    /** For each row, the column that it alone has. */
    private final List<Integer> pivots = new ArrayList<>();

    private final Budget budget;

    public Echelon(List<BigInteger[]> given, Budget budget) {
        this.budget = budget;
        given.forEach(this::add);
    }

    /** Adds a row, unless it is a combination of the others, and tells whether it did. */
    public boolean add(BigInteger[] given) {
        BigInteger[] row = given;
        for (int i = 0; i < rows.size(); i++) {
            row = cancel(row, rows.get(i), pivots.get(i));
        }
        // The rarest column fills in least.
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int j = 0; j < row.length; j++) {
            int uses = 0;
            for (int i = 0; row[j].signum() != 0 && i < rows.size(); i++) {
                uses += Math.abs(rows.get(i)[j].signum());
            }
            if (row[j].signum() != 0 && uses < fewest) {
                best = j;
                fewest = uses;
            }
        }
        if (best >= 0) {
            rows.add(row);
            pivots.add(best);
            pivot(rows.size() - 1, best);
        }
        return best >= 0;
    }

    /** Returns the rows, which are replaced and never changed. */
    public List<BigInteger[]> rows() {
        return rows;
    }

    /** Returns columns that are a basis of all. */
    public List<Integer> pivots() {
        return pivots;
    }

    /** Cancels a column from all rows but one. */
    void pivot(int row, int column) {
        budget.check();
        pivots.set(row, column);
        for (int i = 0; i < rows.size(); i++) {
            rows.set(i, i == row ? rows.get(i) : cancel(rows.get(i), rows.get(row), column));
        }
    }

    /** Returns a row less the multiple of another that cancels a column, with no common factor. */
    public static BigInteger[] cancel(BigInteger[] row, BigInteger[] by, int column) {
        if (row[column].signum() == 0) {
            return row;
        }
        BigInteger[] result = new BigInteger[row.length];
        BigInteger common = BigInteger.ZERO;
        for (int j = 0; j < row.length; j++) {
            result[j] = row[j].multiply(by[column]).subtract(by[j].multiply(row[column]));
            common =
                    result[j].signum() == 0 || common.equals(BigInteger.ONE) ? common : Integers.gcd(common, result[j]);
        }
        for (int j = 0; common.compareTo(BigInteger.ONE) > 0 && j < row.length; j++) {
            result[j] = result[j].divide(common);
        }
        return result;
    }

    /**
     * Tells whether the terms can cancel when the monomials are independent numbers with given signs. This is the dual
     * simplex method with Bland's rule, for absolute values of at least 1. It says no only on meeting a row whose terms
     * all have one sign.
     */
    public boolean canCancel(BitSet negative) {
        while (true) {
            int worst = -1;
            for (int i = 0; i < rows.size(); i++) {
                BigInteger sum = BigInteger.ZERO;
                for (int j = 0; j < rows.get(i).length; j++) {
                    sum = negative.get(j) ? sum.subtract(rows.get(i)[j]) : sum.add(rows.get(i)[j]);
                }
                if (sum.signum() == sign(i, pivots.get(i), negative)
                        && (worst < 0 || pivots.get(i) < pivots.get(worst))) {
                    worst = i;
                }
            }
            if (worst < 0) {
                return true;
            }
            int column = 0;
            while (sign(worst, column, negative) != -sign(worst, pivots.get(worst), negative)) {
                if (++column == rows.get(worst).length) {
                    return false;
                }
            }
            pivot(worst, column);
        }
    }

    private int sign(int row, int column, BitSet negative) {
        return rows.get(row)[column].signum() * (negative.get(column) ? -1 : 1);
    }
}
