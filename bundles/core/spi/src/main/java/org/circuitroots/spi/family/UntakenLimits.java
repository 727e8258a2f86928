package org.circuitroots.spi.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.expressions.polynomial.LimitStates;
import org.circuitroots.spi.portfolio.Allowance;

/** The proof that a model's equations miss no steady state at which a rate is 0/0 and has a limit. */
public final class UntakenLimits {
    private static final int MOST_SHOWN = 60;

    private UntakenLimits() {}

    /**
     * Returns why there may be such a state in a region.
     *
     * @param model with its equations derived
     * @param values the conditions on its parameters, if it is a family
     */
    public static Optional<String> doubt(
            Problem model, Region region, List<Problem.Relation> values, RootCounter counter, Budget budget) {
        List<Problem.Relation> counted = new ArrayList<>(values);
        if (region != Region.REAL) {
            model.variables()
                    .subList(0, model.changes().size())
                    .forEach(name ->
                            counted.add(new Problem.Relation(Expression.symbol(name), SignSets.in(region), "")));
        }
        try {
            return new LimitStates(model, counted, problem -> hasNoRoot(problem, counter, budget), budget)
                    .doubtfulDivisor()
                    .map(divisor -> "a rate may be 0/0 where " + Printer.of(divisor, MOST_SHOWN)
                            + " = 0, and its limit there may give a steady state");
        } catch (InputException e) {
            return Optional.of("the points at which a rate is 0/0 could not be found: " + e.problem());
        } catch (UndeterminedException e) {
            return Optional.of(e.reason());
        }
    }

    private static boolean hasNoRoot(Problem problem, RootCounter counter, Budget budget) {
        budget.check();
        return counter.any(PolynomialSystem.of(problem), Region.REAL, Allowance.LIMIT_STATE.of(budget))
                .real()
                .isZero();
    }
}
