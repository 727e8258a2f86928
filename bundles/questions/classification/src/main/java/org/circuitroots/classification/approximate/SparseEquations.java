package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Nodes;

/**
 * Adds multiples of equations to one another for as long as that leaves fewer terms. The roots stay. In a network it
 * cancels the fast reactions that run both ways, which would hide the balance of the slow ones.
 */
final class SparseEquations {
    private SparseEquations() {}

    /** Takes expressions that are to be 0. */
    static List<Expression> of(List<Expression> equations, Budget budget) {
        List<Map<Expression, Rational>> rows = new ArrayList<>();
        for (Expression equation : equations) {
            Map<Expression, Rational> row = new LinkedHashMap<>();
            collect(equation, Rational.ONE, row, budget);
            rows.add(row);
        }
        List<Expression> sparse = new ArrayList<>(equations);
        boolean hasChanged = true;
        while (hasChanged) {
            hasChanged = false;
            for (int i = 0; i < rows.size(); i++) {
                for (int j = 0; j < rows.size(); j++) {
                    budget.spend(1 + rows.get(j).size() / 20);
                    if (i != j && shorten(rows.get(i), rows.get(j))) {
                        sparse.set(i, sum(rows.get(i)));
                        hasChanged = true;
                    }
                }
            }
        }
        return sparse;
    }

    /** Adds a multiple of an expression to a row, which has a coefficient other than 0 for each of its terms. */
    private static void collect(Expression node, Rational factor, Map<Expression, Rational> row, Budget budget) {
        budget.spend(1);
        List<Expression> arguments = node.arguments();
        if (node.operator() == Expression.Operator.SUM) {
            arguments.forEach(term -> collect(term, factor, row, budget));
        } else if (node.operator() == Expression.Operator.PRODUCT
                && arguments.stream().anyMatch(Nodes::isNumber)) {
            List<Expression> rest =
                    arguments.stream().filter(each -> !Nodes.isNumber(each)).toList();
            Rational multiple = arguments.stream()
                    .filter(Nodes::isNumber)
                    .map(Expression::value)
                    .reduce(factor, Rational::multiply);
            collect(rest.size() == 1 ? rest.get(0) : Expression.of(node.operator(), rest), multiple, row, budget);
        } else {
            add(row, node, factor);
        }
    }

    private static void add(Map<Expression, Rational> row, Expression term, Rational coefficient) {
        if (row.merge(term, coefficient, Rational::add).signum() == 0) {
            row.remove(term);
        }
    }

    /** Takes a multiple of another row from a row, if that cancels more terms than it brings. */
    private static boolean shorten(Map<Expression, Rational> row, Map<Expression, Rational> other) {
        Map<Rational, Integer> cancelled = new LinkedHashMap<>();
        other.forEach((term, coefficient) -> {
            if (row.containsKey(term)) {
                cancelled.merge(row.get(term).divide(coefficient), 1, Integer::sum);
            }
        });
        long brought =
                other.keySet().stream().filter(term -> !row.containsKey(term)).count();
        Optional<Rational> multiple = cancelled.entrySet().stream()
                .filter(entry -> entry.getValue() > brought)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        multiple.ifPresent(factor -> other.forEach((term, coefficient) ->
                add(row, term, factor.multiply(coefficient).negate())));
        return multiple.isPresent();
    }

    private static Expression sum(Map<Expression, Rational> row) {
        return Expression.of(
                Expression.Operator.SUM,
                row.entrySet().stream()
                        .map(term ->
                                Nodes.of(Expression.Operator.PRODUCT, Expression.of(term.getValue()), term.getKey()))
                        .toList());
    }
}
