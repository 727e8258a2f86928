package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.discriminant.RationalFunctions.Quotient;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.polynomial.Minors;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Two of Hurwitz's conditions for a matrix J of order n: det(−J) and the determinant of order n − 1 are positive. Both
 * hold if J is stable. By Orlando's formula one fails if an eigenvalue is on the imaginary axis. So along a path on
 * which both hold, J is always stable or never.
 */
final class HurwitzConditions {
    private static final Set<Sign> POSITIVE = Set.of(Sign.POSITIVE);

    private HurwitzConditions() {}

    /**
     * Returns the conditions, wherever nothing that was divided by is 0.
     *
     * @param unused the number of a variable that does not occur
     */
    static Constraints of(List<List<Expression>> matrix, RationalFunctions functions, int unused, Budget budget) {
        int n = matrix.size();
        List<List<Quotient>> entries = matrix.stream()
                .map(row -> row.stream().map(functions::of).toList())
                .toList();
        SortedMap<Multivariate, Integer> common = RationalFunctions.commonDenominator(
                entries.stream().flatMap(List::stream).toList());
        // A positive multiple of J has the same signs in its conditions.
        common.replaceAll((factor, power) -> factor.isConstant() && factor.signum() > 0 ? power : power + power % 2);
        List<List<Multivariate>> pencil = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            List<Multivariate> row = new ArrayList<>();
            entries.get(i)
                    .forEach(entry -> row.add(functions.times(entry, common).negate()));
            row.set(i, row.get(i).add(Multivariate.variable(unused)));
            pencil.add(row);
        }
        Multivariate characteristic = Minors.determinant(pencil, budget);
        List<List<Multivariate>> hurwitz = IntStream.range(0, n - 1)
                .mapToObj(i -> IntStream.range(0, n - 1)
                        .mapToObj(j -> characteristic.coefficient(unused, n - (2 * j - i + 1)))
                        .toList())
                .toList();
        return Constraints.NONE
                .and(characteristic.coefficient(unused, 0), POSITIVE)
                .and(Minors.determinant(hurwitz, budget), POSITIVE);
    }
}
