package org.circuitroots.ranges.precise;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Ranges;
import org.circuitroots.algebra.graph.Values;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Sign;

/**
 * A problem in the form that is searched. It has no parameter, and every constant exponent that is an integer is written as one.
 *
 * @param variables the unknowns
 * @param equations at most as many as those; any others are among the conditions
 * @param conditions what else a root must meet
 * @param functions the logarithms and the budget
 */
public record Task(
        List<String> variables, List<Expression> equations, List<Problem.Relation> conditions, Elementary functions) {
    public boolean isSquare() {
        return equations.size() == variables.size();
    }

    /** Returns the equations and the conditions. */
    public List<Problem.Relation> relations() {
        return Stream.concat(equations.stream().map(Nodes::equation), conditions.stream())
                .toList();
    }

    /** Returns the conditions that compare a variable with a constant. */
    public List<Ranges.End> ends() {
        return Ranges.of(new Problem(variables, Map.of(), List.of(), conditions, List.of(), List.of()))
                .ends();
    }

    public Task with(List<Problem.Relation> otherConditions) {
        return new Task(variables, equations, otherConditions, functions);
    }

    /** Adds the condition that a variable less a constant has one of some signs. */
    public Task limited(int variable, Expression constant, Sign... signs) {
        Expression gap = Nodes.of(
                Operator.SUM,
                Expression.symbol(variables.get(variable)),
                Graph.literal(Limits.withoutText()).negative(constant));
        return with(Stream.concat(conditions.stream(), Stream.of(new Problem.Relation(gap, Set.of(signs), "")))
                .toList());
    }

    public Values on(List<Enclosure> box, int bits) {
        return Values.on(functions.at(bits), variables, box);
    }

    public Task within(Budget budget) {
        return new Task(variables, equations, conditions, new Elementary(functions.logs(), functions.bits(), budget));
    }
}
