package org.circuitroots.classification.discriminant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.spi.portfolio.WorkLimit;
import org.circuitroots.varieties.constraints.Simplifier;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.ModularResultant;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.circuitroots.varieties.projection.Projector;

/** Factors and resultants under one budget. Those that have been computed are remembered. It is not thread-safe. */
public final class ExactAlgebra {
    /** The most units of work for one resultant. */
    private static final double MOST_WORK = 30_000_000;

    /** A resultant that takes less than this by interpolation is not tried as a determinant. */
    private static final double QUICK_WORK = 5000;

    private final Factoriser factoriser;
    private final Budget budget;
    private final Map<List<Multivariate>, Multivariate> resultants;

    public ExactAlgebra(Budget budget) {
        this(new Factoriser(budget), budget, new HashMap<>());
    }

    private ExactAlgebra(Factoriser factoriser, Budget budget, Map<List<Multivariate>, Multivariate> resultants) {
        this.factoriser = factoriser;
        this.budget = budget;
        this.resultants = resultants;
    }

    /** Returns the same under a limit, with the same memory. */
    public ExactAlgebra within(WorkLimit limit) {
        Budget limited = budget.withMeter(limit);
        return new ExactAlgebra(factoriser.within(limited), limited, resultants);
    }

    /** Does something that is not needed, and returns nothing if it takes more than so much work, or fails. */
    public <T> Optional<T> attempt(long work, Function<ExactAlgebra, T> task) {
        try {
            return Optional.of(task.apply(within(new WorkLimit(work))));
        } catch (UndeterminedException e) {
            budget.check();
            return Optional.empty();
        }
    }

    public Budget budget() {
        return budget;
    }

    /** Returns the distinct factors of a polynomial that is not 0. */
    public Set<Multivariate> factors(Multivariate polynomial) {
        return factorisation(polynomial).keySet();
    }

    /** Returns them with their multiplicities. */
    public SortedMap<Multivariate, Integer> factorisation(Multivariate polynomial) {
        return factoriser.factors(polynomial);
    }

    Simplifier simplifier() {
        return new Simplifier(factoriser, budget);
    }

    public Projector projector() {
        return new Projector(factoriser, MOST_WORK, budget);
    }

    /** Returns a polynomial that is not 0, and has the zeros of the resultant of two that both have a variable. */
    public Multivariate resultant(Multivariate f, Multivariate g, int variable) {
        List<Multivariate> key = List.of(f, g, Multivariate.variable(variable));
        Multivariate known = resultants.get(key);
        if (known == null) {
            known = asDeterminant(f, g, variable).orElseGet(() -> projector().resultant(f, g, variable));
            resultants.put(key, known);
        }
        return known;
    }

    /** Interpolation pays for every possible term, and with many parameters few of them occur. */
    private Optional<Multivariate> asDeterminant(Multivariate f, Multivariate g, int variable) {
        double interpolation = new ModularResultant(f, g, variable).work();
        if (interpolation < QUICK_WORK || !BezoutMatrix.suits(f, g, variable)) {
            return Optional.empty();
        }
        return attempt(
                        (long) Math.min(interpolation, MOST_WORK),
                        limited ->
                                BezoutMatrix.of(f, g, variable, limited.budget).resultant())
                .filter(resultant -> !resultant.isZero());
    }
}
