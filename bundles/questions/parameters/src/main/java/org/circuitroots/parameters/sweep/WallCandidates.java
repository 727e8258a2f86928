package org.circuitroots.parameters.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.parameters.walls.Candidate;
import org.circuitroots.parameters.walls.CandidateSearch;
import org.circuitroots.parameters.walls.IntervalWallSearch;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.spi.family.UndecidedBoxes;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.portfolio.Portfolio;
import org.circuitroots.spi.provider.Examination;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to find the values of one sign at which a count may change.
 *
 * @param search the sweep
 * @param side the sign
 * @param low the least size of a value, which is left out
 * @param high the greatest
 */
record WallCandidates(SweepTask search, Sign side, Rational low, Rational high) {

    /**
     * What one way found.
     *
     * @param method its name
     * @param sizes in ascending order
     */
    record Found(String method, List<Candidate> sizes) {
        long clusters() {
            return sizes.stream().filter(candidate -> !candidate.single()).count();
        }
    }

    /** @throws UndeterminedException if they cannot be found */
    Found find() {
        if (search.family().algebraic().isEmpty()) {
            return byIntervals(search.budget());
        }
        AtomicReference<@Nullable Found> best = new AtomicReference<>();
        AtomicReference<String> obstacle = new AtomicReference<>("");
        Portfolio.run(
                budget -> {
                    try {
                        return offer(best, new Found(Examination.DISCRIMINANT, byDiscriminant(budget)));
                    } catch (UndeterminedException e) {
                        obstacle.set(e.reason());
                        return false;
                    }
                },
                Allowance.BEFORE_INTERVALS,
                budget -> {
                    try {
                        return offer(best, byIntervals(budget));
                    } catch (UndeterminedException e) {
                        return false;
                    }
                },
                search.budget());
        return Optional.ofNullable(best.get())
                .orElseThrow(() -> new UndeterminedException(Objects.requireNonNull(obstacle.get())));
    }

    /** Keeps what leaves the fewest values unresolved, and tells whether that is none. */
    private static boolean offer(AtomicReference<@Nullable Found> best, Found found) {
        best.updateAndGet(known -> known == null || found.clusters() < known.clusters() ? found : known);
        return found.clusters() == 0;
    }

    private Enclosure range() {
        Enclosure sizes = Intervals.between(low, high);
        return side == Sign.NEGATIVE ? sizes.negate() : sizes;
    }

    private Subproblems subproblems(Budget budget) {
        return new Subproblems(search.forWalls(), null, search.digits(), budget, null);
    }

    private List<Candidate> byDiscriminant(Budget budget) {
        Region widest = Collections.max(search.regions());
        FamilyPolynomials family = FamilyPolynomials.of(search.family(), range(), widest, search.forWalls(), budget);
        List<Candidate> candidates = new ArrayList<>(solve(family.system(), family.special(), widest, budget));
        // No root need pass an edge, but a chamber must not reach across it to values that have no member.
        for (PolynomialSystem edge : family.edges()) {
            for (Candidate candidate : solve(edge, List.of(), Region.REAL, budget)) {
                candidates.replaceAll(known -> known.overlaps(candidate) ? known.unexplained() : known);
                if (candidates.stream().noneMatch(candidate::overlaps)) {
                    candidates.add(candidate);
                }
            }
        }
        candidates.sort(Comparator.comparing(Candidate::lower));
        if (candidates.stream()
                .anyMatch(candidate -> candidate.lower().compareTo(low) <= 0
                        || candidate.upper().compareTo(high) >= 0)) {
            throw new UndeterminedException("a wall could not be told from an end of the range");
        }
        return candidates;
    }

    private List<Candidate> solve(
            PolynomialSystem system, List<PolynomialSystem> special, Region region, Budget budget) {
        return CandidateSearch.run(system, special, search.parameter(), side, low, high, region, subproblems(budget));
    }

    private Found byIntervals(Budget budget) {
        Parametric family = search.family().over(List.of(range()), search.regions(), search.forWalls(), budget);
        return new Found(
                UndecidedBoxes.tracker(search.forWalls()).name(),
                IntervalWallSearch.run(
                        side == Sign.NEGATIVE ? family.reflected() : family, low, high, subproblems(budget)));
    }
}
