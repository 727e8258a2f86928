package org.circuitroots.varieties.projection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The open cells of a cylindrical decomposition for some polynomials, each with a rational point. The cells are
 * connected, no polynomial vanishes on one, and their union is dense. Only fractions are lifted through, and no leading
 * coefficient vanishes at one, so no polynomial is ever nullified.
 */
public final class OpenCells {
    private final List<Level> levels = new ArrayList<>();
    private final Budget budget;

    /** A variable, and the polynomials in which it is the last to get a value. */
    private record Level(int variable, List<Multivariate> polynomials) {}

    /** Projects polynomials that are not 0, and that have no variables but those of the space. */
    public OpenCells(
            Collection<Multivariate> polynomials, Collection<Integer> space, Projector projector, Budget budget) {
        this(polynomials, space, polynomial -> true, projector, budget);
    }

    /**
     * Does the same for the cells in an open box alone.
     *
     * @param polynomials they include the linear ones that bound the box
     * @param matters must be true of those, and of any that has a zero in the box
     */
    public OpenCells(
            Collection<Multivariate> polynomials,
            Collection<Integer> space,
            Predicate<Multivariate> matters,
            Projector projector,
            Budget budget) {
        this.budget = budget;
        SortedSet<Multivariate> basis = projector.basis(polynomials);
        SortedSet<Integer> left = new TreeSet<>(space);
        while (!left.isEmpty()) {
            basis.removeIf(matters.negate());
            int variable = cheapest(left, basis);
            left.remove(variable);
            levels.add(
                    0,
                    new Level(
                            variable,
                            basis.stream().filter(p -> p.degree(variable) > 0).toList()));
            basis = projector.project(basis, variable);
        }
    }

    /** Chooses by the degrees of the polynomials that tie a variable to others. */
    private static int cheapest(SortedSet<Integer> variables, SortedSet<Multivariate> basis) {
        return Collections.min(variables, Comparator.comparingLong(v -> {
            long tied = 0;
            long alone = 0;
            for (Multivariate polynomial : basis) {
                if (polynomial.variables().size() > 1) {
                    tied += polynomial.degree(v);
                } else {
                    alone += polynomial.degree(v);
                }
            }
            return tied * (tied + alone);
        }));
    }

    /** Returns the point of every cell. */
    public List<Map<Integer, Rational>> samples() {
        List<Map<Integer, Rational>> all = new ArrayList<>();
        search(partial -> true, sample -> {
            all.add(sample);
            return Optional.empty();
        });
        return all;
    }

    /**
     * Visits the points of the cells until one gives something.
     *
     * @param admits is asked whenever a point has got one more coordinate; if it says no, all above are passed over
     */
    public <T> Optional<T> search(
            Predicate<Map<Integer, Rational>> admits, Function<Map<Integer, Rational>, Optional<T>> visitor) {
        return lift(Map.of(), admits, visitor);
    }

    private <T> Optional<T> lift(
            Map<Integer, Rational> base,
            Predicate<Map<Integer, Rational>> admits,
            Function<Map<Integer, Rational>, Optional<T>> visitor) {
        if (base.size() == levels.size()) {
            return visitor.apply(base);
        }
        Level level = levels.get(base.size());
        List<IntegerPolynomial> fibre = new ArrayList<>();
        for (Multivariate polynomial : level.polynomials) {
            budget.spend(2L * polynomial.size());
            fibre.add(polynomial.at(base).primitive().dense());
        }
        List<Rational> samples = new ArrayList<>(LineSamples.of(fibre, budget));
        samples.sort(Comparator.comparingInt(Rational::bitLength));
        for (Rational sample : samples) {
            budget.check();
            Map<Integer, Rational> point = new TreeMap<>(base);
            point.put(level.variable, sample);
            Optional<T> found = admits.test(point) ? lift(point, admits, visitor) : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
