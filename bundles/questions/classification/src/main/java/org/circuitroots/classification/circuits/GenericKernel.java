package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The kernel of a matrix of polynomials, by fraction-free elimination. Where the pivot is not 0, the matrix has its
 * generic rank and the vectors are a basis of its kernel.
 *
 * @param pivot a minor of the largest size that is not always 0
 * @param vectors one for each free column, where it has the pivot. It is 0 in the other free columns.
 */
record GenericKernel(Multivariate pivot, List<List<Multivariate>> vectors) {
    static GenericKernel of(List<List<Multivariate>> matrix, Budget budget) {
        int width = matrix.get(0).size();
        List<List<Multivariate>> rows = new ArrayList<>(matrix);
        List<Integer> pivots = new ArrayList<>();
        Multivariate pivot = Multivariate.ONE;
        for (int j = 0; j < width; j++) {
            int column = j;
            int rank = pivots.size();
            Optional<Integer> simplest = IntStream.range(rank, rows.size())
                    .boxed()
                    .filter(i -> !rows.get(i).get(column).isZero())
                    .min(Comparator.comparing(i -> rows.get(i).get(column)));
            if (simplest.isPresent()) {
                Collections.swap(rows, rank, simplest.get());
                for (int i = 0; i < rows.size(); i++) {
                    if (i != rank) {
                        rows.set(i, eliminate(rows.get(i), rows.get(rank), column, pivot, budget));
                    }
                }
                pivot = rows.get(rank).get(column);
                pivots.add(column);
            }
        }
        List<List<Multivariate>> vectors = new ArrayList<>();
        for (int free = 0; free < width; free++) {
            if (!pivots.contains(free)) {
                List<Multivariate> vector = new ArrayList<>(Collections.nCopies(width, Multivariate.ZERO));
                vector.set(free, pivot);
                for (int i = 0; i < pivots.size(); i++) {
                    vector.set(pivots.get(i), rows.get(i).get(free).negate());
                }
                vectors.add(vector);
            }
        }
        return new GenericKernel(pivot, vectors);
    }

    /** Bareiss's step. Every entry stays a minor, so the division by the last pivot is exact. */
    private static List<Multivariate> eliminate(
            List<Multivariate> row, List<Multivariate> by, int column, Multivariate last, Budget budget) {
        return IntStream.range(0, row.size())
                .mapToObj(j -> divide(
                        row.get(j).multiply(by.get(column)).subtract(by.get(j).multiply(row.get(column))),
                        last,
                        budget))
                .toList();
    }

    /**
     * Returns the determinant of two entries of a kernel of dimension 2, over the pivot. Up to sign, it is the minor
     * that leaves out those two columns.
     */
    Multivariate minor(int i, int j, Budget budget) {
        List<Multivariate> p = vectors.get(0);
        List<Multivariate> q = vectors.get(1);
        return divide(p.get(i).multiply(q.get(j)).subtract(p.get(j).multiply(q.get(i))), pivot, budget);
    }

    /** Tells whether a monomial is 0 at every root. */
    boolean vanishes(int column) {
        return vectors.stream().allMatch(vector -> vector.get(column).isZero());
    }

    /** Divides by a polynomial that is known to be a factor. */
    private static Multivariate divide(Multivariate dividend, Multivariate divisor, Budget budget) {
        return dividend.divide(divisor, budget)
                .orElseThrow(() -> new IllegalStateException("a division of minors is not exact"));
    }
}
