package org.circuitroots.parameters.sweep;

import java.util.List;
import java.util.Map;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.family.Generic;

/**
 * The polynomials whose walls are sought, and where a member may differ in kind from them.
 *
 * @param system with the parameter as a variable
 * @param special systems in the parameter alone, whose roots are walls too
 * @param edges such systems for the values at which a coefficient starts or ceases to have a value
 */
record FamilyPolynomials(PolynomialSystem system, List<PolynomialSystem> special, List<PolynomialSystem> edges) {
    /**
     * Returns what holds of an algebraic family for most values in a range, for counts in a region and those inside it.
     *
     * @throws UndeterminedException if the special values cannot be found
     */
    static FamilyPolynomials of(Family family, Enclosure range, Region region, RootCounter counter, Budget budget) {
        PolynomialSystem system = family.algebraic().orElseThrow();
        String parameter = family.parameters().get(0);
        Generic generic = Generic.of(Problems.of(system), Map.of(parameter, range), region, counter, budget);
        if (!generic.exhaustive().getAsBoolean()) {
            throw new UndeterminedException(
                    "a conservation law may appear at values of the parameter that could not be found");
        }
        Substitution values = Substitution.of(
                Graph.literal(Limits.withoutText()), generic.problem().parameters());
        NaturalDomain domain = NaturalDomain.of(
                Nodes.of(generic.problem()).stream().map(values).toList());
        return new FamilyPolynomials(
                Problems.of(system).changes().isEmpty() ? system : Problems.rewrite(generic.problem(), budget),
                generic.special().stream()
                        .map(zero -> zerosOf(zero, parameter, budget))
                        .toList(),
                Nodes.of(domain.conditionsOn(List.of(parameter))).stream()
                        .filter(edge -> edge.operator() != Operator.SYMBOL)
                        .map(edge -> zerosOf(edge, parameter, budget))
                        .toList());
    }

    private static PolynomialSystem zerosOf(Expression expression, String parameter, Budget budget) {
        Problem problem = new Problem(
                List.of(parameter), Map.of(), List.of(Nodes.equation(expression)), List.of(), List.of(), List.of());
        PolynomialSystem system = Problems.rewrite(problem, budget);
        if (Form.of(system) instanceof Form.General) {
            throw new UndeterminedException("its special values are not algebraic");
        }
        return system;
    }
}
