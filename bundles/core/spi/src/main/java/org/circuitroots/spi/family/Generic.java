package org.circuitroots.spi.family;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.polynomial.Cancellations;
import org.circuitroots.expressions.polynomial.Collapses;
import org.circuitroots.expressions.polynomial.VanishingPoles;
import org.circuitroots.expressions.steady.SteadyStates;

/**
 * What holds for most members of a family. A member at a special value may differ in kind: a division cancels, a
 * species freezes, or a conservation law appears.
 *
 * @param problem with the parameters among its variables, and a model's equations derived
 * @param parameters their names
 * @param special expressions in the parameters. Every special value is a zero of one of them, or has a parameter that
 *     is 0.
 * @param implied the equations that follow from the others
 * @param exhaustive gives false if a conservation law may also appear at other values
 */
public record Generic(
        Problem problem,
        List<String> parameters,
        List<Expression> special,
        BitSet implied,
        BooleanSupplier exhaustive) {

    /**
     * Takes the range of each parameter, and the widest region that is counted.
     *
     * @throws UndeterminedException if the special values cannot be found, or a limit of a rate may give a steady state
     *     at another value
     */
    public static Generic of(
            Problem family, Map<String, Enclosure> ranges, Region region, RootCounter counter, Budget budget) {
        List<String> parameters = List.copyOf(ranges.keySet());
        Set<Expression> special = new LinkedHashSet<>();
        try {
            Problem problem = family;
            BitSet implied = new BitSet();
            BooleanSupplier exhaustive = () -> true;
            if (!family.changes().isEmpty()) {
                SteadyStates states = SteadyStates.of(family, budget).over(ranges);
                problem = states.derive();
                special.addAll(states.special());
                implied = states.implied();
                exhaustive = states::isExhaustive;
                Domains domains = new Domains(problem, ranges, Set.of(region));
                special.addAll(VanishingPoles.of(family, parameters, domains::mayVanishInModel, budget));
            }
            if (region == Region.REAL) {
                special.addAll(Cancellations.of(problem, parameters, budget));
            }
            parameters.forEach(name -> special.remove(Expression.symbol(name)));
            special.addAll(Collapses.of(problem, parameters, budget));
            if (!family.changes().isEmpty()) {
                Optional<String> doubt =
                        UntakenLimits.doubt(problem, region, ordinary(ranges, special), counter, budget);
                if (doubt.isPresent()) {
                    throw new UndeterminedException(doubt.get());
                }
            }
            return new Generic(problem, parameters, List.copyOf(special), implied, exhaustive);
        } catch (InputException e) {
            throw new UndeterminedException("its special values could not be found: " + e.problem());
        }
    }

    /** Tells whether some species may start negative. It is then kept from being so in some members alone. */
    public boolean mayStartNegative() {
        return problem.changes().stream().filter(Problem.Change::species).count()
                > problem.conditions().stream()
                        .filter(condition -> condition.text().isEmpty())
                        .count();
    }

    /** Returns the conditions that the parameters are in their ranges, and have no special value. */
    private static List<Problem.Relation> ordinary(Map<String, Enclosure> ranges, Set<Expression> special) {
        Graph graph = Graph.literal(Limits.withoutText());
        Set<Sign> notZero = Set.of(Sign.NEGATIVE, Sign.POSITIVE);
        List<Problem.Relation> conditions = new ArrayList<>();
        ranges.forEach((name, range) -> {
            Expression symbol = Expression.symbol(name);
            conditions.add(new Problem.Relation(symbol, notZero, ""));
            conditions.add(new Problem.Relation(symbol, Intervals.signs(range), ""));
            if (range.isBounded()) {
                Expression aboveLow = graph.difference(symbol, Expression.of(range.lowerBound()));
                Expression aboveHigh = graph.difference(symbol, Expression.of(range.upperBound()));
                conditions.add(new Problem.Relation(aboveLow, Set.of(Sign.ZERO, Sign.POSITIVE), ""));
                conditions.add(new Problem.Relation(aboveHigh, Set.of(Sign.NEGATIVE, Sign.ZERO), ""));
            }
        });
        special.forEach(zero -> conditions.add(new Problem.Relation(zero, notZero, "")));
        return conditions;
    }
}
