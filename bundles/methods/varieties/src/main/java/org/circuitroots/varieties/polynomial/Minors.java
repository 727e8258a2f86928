package org.circuitroots.varieties.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;

/** Determinants, and minors of Jacobian matrices. */
public final class Minors {
    private static final int MOST_MINORS = 500;

    private Minors() {}

    /** Returns the determinant of the derivatives of some polynomials in as many variables. */
    public static Multivariate of(List<Multivariate> rows, List<Integer> columns, Budget budget) {
        return determinant(
                rows.stream()
                        .map(row -> columns.stream().map(row::derivative).toList())
                        .toList(),
                budget);
    }

    /** Returns the determinant of a square matrix. */
    public static Multivariate determinant(List<List<Multivariate>> rows, Budget budget) {
        // The expansion goes row by row, and keeps a minor for each set of columns.
        Map<Long, Multivariate> minors = Map.of(0L, Multivariate.ONE);
        for (List<Multivariate> row : rows) {
            Map<Long, Multivariate> larger = new TreeMap<>();
            for (int j = 0; j < row.size(); j++) {
                Multivariate entry = row.get(j);
                for (Map.Entry<Long, Multivariate> minor : minors.entrySet()) {
                    long later = minor.getKey() >>> j;
                    if (later % 2 == 0 && !entry.isZero()) {
                        budget.spend(1 + (long) entry.size() * minor.getValue().size());
                        Multivariate term = minor.getValue().multiply(entry);
                        larger.merge(
                                minor.getKey() | 1L << j,
                                Long.bitCount(later) % 2 == 0 ? term : term.negate(),
                                Multivariate::add);
                    }
                }
            }
            if (larger.size() > MOST_MINORS || row.size() >= Long.SIZE) {
                throw Multivariate.tooLarge();
            }
            minors = larger;
        }
        return minors.values().stream().findFirst().orElse(Multivariate.ZERO);
    }

    /** Returns the minors that use all the rows, and any of some variables. Those that are 0 are left out. */
    public static List<Multivariate> maximal(List<Multivariate> rows, List<Integer> variables, Budget budget) {
        List<List<Integer>> choices = List.of(List.of());
        for (int k = 0; k < rows.size(); k++) {
            List<List<Integer>> longer = new ArrayList<>();
            for (List<Integer> choice : choices) {
                int from = choice.isEmpty() ? 0 : variables.indexOf(choice.get(k - 1)) + 1;
                for (int j = from; j <= variables.size() - rows.size() + k; j++) {
                    longer.add(Stream.concat(choice.stream(), Stream.of(variables.get(j)))
                            .toList());
                }
            }
            if (longer.size() > MOST_MINORS) {
                throw Multivariate.tooLarge();
            }
            choices = longer;
        }
        return choices.stream()
                .map(columns -> of(rows, columns, budget))
                .filter(minor -> !minor.isZero())
                .toList();
    }
}
