package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.circuitroots.varieties.projection.OpenCells;
import org.circuitroots.varieties.projection.Projector;

/**
 * The points of the ranges at which some polynomials have given signs. It need not be connected.
 *
 * @param signs none of them zero
 * @param sample one of the points
 */
record SignCell(SortedMap<Multivariate, Sign> signs, List<Rational> sample) {
    private static final int MOST_CELLS = 20_000;
    private static final int MOST_SIGN_VECTORS = 1024;
    private static final double MOST_RESULTANT_WORK = 1e7;

    /** Returns every one that is not empty. */
    static List<SignCell> all(
            Collection<Multivariate> factors, List<Classification.Range> ranges, Factoriser factoriser, Budget budget) {
        List<Multivariate> cutting = new ArrayList<>(factors);
        for (int k = 0; k < ranges.size(); k++) {
            int parameter = k;
            Stream.concat(ranges.get(k).from().stream(), ranges.get(k).to().stream())
                    .forEach(end -> cutting.add(Multivariate.vanishingAt(parameter, end)));
        }
        List<Integer> space = IntStream.range(0, ranges.size()).boxed().toList();
        Map<SortedMap<Multivariate, Sign>, SignCell> cells = new LinkedHashMap<>();
        AtomicInteger visited = new AtomicInteger();
        new OpenCells(cutting, space, new Projector(factoriser, MOST_RESULTANT_WORK, budget), budget)
                .search(
                        partial -> partial.entrySet().stream()
                                .allMatch(value -> ranges.get(value.getKey()).contains(value.getValue())),
                        point -> {
                            SignCell cell = at(factors, List.copyOf(new TreeMap<>(point).values()));
                            cells.merge(cell.signs, cell, SignCell::shorter);
                            if (visited.incrementAndGet() > MOST_CELLS || cells.size() > MOST_SIGN_VECTORS) {
                                throw new UndeterminedException("its minors cut the ranges into too many parts");
                            }
                            return Optional.empty();
                        });
        return List.copyOf(cells.values());
    }

    private static SignCell at(Collection<Multivariate> factors, List<Rational> point) {
        SortedMap<Multivariate, Sign> signs = new TreeMap<>();
        factors.forEach(factor -> signs.put(factor, ParameterPoints.sign(factor, point)));
        return new SignCell(signs, point);
    }

    private SignCell shorter(SignCell other) {
        return FoundClasses.length(other.sample) < FoundClasses.length(sample) ? other : this;
    }

    /** Tells whether a polynomial that has the same sign in all the cells is proved to be nowhere 0 in the ranges. */
    static boolean cannotTouchZero(Multivariate factor, Sign sign, List<OpenInterval> box, Budget budget) {
        // A polynomial of degree 1 in each parameter is harmonic, so it has no least value on an open set.
        if (factor.variables().stream().allMatch(k -> factor.degree(k) == 1)) {
            return true;
        }
        if (factor.variables().size() == 1) {
            return factor.dense().squarefree(budget).degree() == factor.degree();
        }
        // A bound of 0 is attained only if every term attains its own, and a monomial does so only at a coordinate 0.
        int least = OpenInterval.of(factor, box).times(sign).from().signum();
        boolean hasOpenTerm = factor.terms().keySet().stream()
                .anyMatch(monomial -> monomial.degree() > 0
                        && Arrays.stream(monomial.variables())
                                .noneMatch(k -> box.get(k).contains(Rational.ZERO)));
        return least > 0 || (least == 0 && hasOpenTerm);
    }
}
