package org.circuitroots.classification.search;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * The one way by which the search adds a class. It proves the count at a point, makes sure that the point is on no
 * wall, and shortens it. It is not thread-safe.
 */
final class ClassProver {
    /** What any count costs, beyond the work that its methods report. */
    private static final long OVERHEAD = 300;

    /** After so many failures, interval methods are taken not to suit the family. */
    private static final int MOST_UNCLEARED = 3;

    private final ClassQuestion question;
    private final MemberCounter members;
    private final ParameterCharts charts;
    private final FoundClasses found;
    private final Random random;
    private final Budget budget;
    private final Reservoirs<Count, List<Rational>> counted;

    /** How many counts have run out of their allowance. Each gives the later ones more. */
    private int overruns;

    private int unclearedBoxes;

    /** A point with its proved counts, and the one of them that the classes go by. */
    private record Example(List<Rational> point, Counts counts, Count count) {}

    ClassProver(ClassQuestion question, ParameterCharts charts, FoundClasses found, Random random, Budget budget) {
        this.question = question;
        this.members = question.members();
        this.charts = charts;
        this.found = found;
        this.random = random;
        this.budget = budget;
        this.counted = new Reservoirs<>(FoundClasses.RISING, random);
    }

    /** Returns some points at which the count is proved. Some may be on walls. */
    Reservoirs<Count, List<Rational>> counted() {
        return counted;
    }

    /** Tells whether a count is known to be a class. */
    boolean knows(Count count) {
        return found.has(count);
    }

    /** Tells whether a finite count is above every class that is known. */
    boolean isRecord(Count count) {
        return found.list().stream().allMatch(known -> FoundClasses.RISING.compare(known.count(), count) < 0);
    }

    /** Returns the count at a point if it is proved, and adds its class if that is new and the point is on no wall. */
    Optional<Count> offer(List<Rational> point, Allowance allowance) {
        Optional<Example> proved = count(point, allowance, budget);
        if (proved.isEmpty()) {
            return Optional.empty();
        }
        Count count = proved.get().count;
        if (!found.has(count)) {
            if (!holdsAround(point, count)) {
                return Optional.empty();
            }
            addShortened(proved.get());
        }
        counted.add(count, point);
        return Optional.of(count);
    }

    /** Returns the count at a point if it is proved, and adds no class. */
    Optional<Count> peek(List<Rational> point, Allowance allowance) {
        Optional<Count> count = count(point, allowance, budget).map(Example::count);
        count.filter(found::has).ifPresent(known -> counted.add(known, point));
        return count;
    }

    private Optional<Example> count(List<Rational> point, Allowance allowance, Budget within) {
        budget.spend(OVERHEAD);
        if (!question.contains(point)) {
            return Optional.empty();
        }
        Budget own = allowance.times(1L + overruns / 2, within);
        Counts counts = members.count(point, own);
        if (members.isDecided(counts)) {
            return Optional.of(new Example(point, counts, question.classOf(counts)));
        }
        if (Allowance.isSpent(own) && !Allowance.isSpent(within)) {
            overruns++;
        }
        return Optional.empty();
    }

    /**
     * Tells whether a count that is proved at a point holds on a tiny box about it. Where that is not proved quickly,
     * it is taken to if it is proved at two opposite corners.
     */
    private boolean holdsAround(List<Rational> point, Count count) {
        Neighbourhood box = Neighbourhood.of(point, question.ranges(), random);
        if (unclearedBoxes < MOST_UNCLEARED) {
            if (box.isProvedClear(question, Allowance.OPEN_CLASS.of(budget))) {
                return true;
            }
            unclearedBoxes++;
        }
        return box.corners().stream()
                .allMatch(corner -> count(corner, Allowance.MEMBER, budget)
                        .filter(there -> there.count.equals(count))
                        .isPresent());
    }

    /** Adds the shortest example that is found within an allowance, even if the search's budget ends meanwhile. */
    private void addShortened(Example start) {
        Example best = start;
        try {
            Example shorter = shortened(start, point -> true);
            // Short values often lie on a wall, but testing each that is tried takes three times as long.
            best = shorter.equals(start) || holdsAround(shorter.point, start.count)
                    ? shorter
                    : shortened(start, point -> holdsAround(point, start.count));
        } finally {
            found.add(best.point, best.counts);
        }
    }

    /** Rounds all the values at once, and then one after another, and keeps each change that leaves the count. */
    private Example shortened(Example start, Predicate<List<Rational>> isAllowed) {
        Budget limited = Allowance.SHORT_EXAMPLE.of(budget);
        double[] place = charts.place(start.point);
        Stream<List<Rational>> rounded =
                DoubleStream.of(2, 0.1, 1e-2, 1e-3, 1e-5).mapToObj(tolerance -> charts.point(place, tolerance));
        Example best = firstShorter(start, rounded, isAllowed, limited);
        for (int k = 0; k < place.length && !Allowance.isSpent(limited); k++) {
            best = firstShorter(best, charts.roundings(best.point, k), isAllowed, limited);
        }
        return best;
    }

    private Example firstShorter(
            Example known, Stream<List<Rational>> trials, Predicate<List<Rational>> isAllowed, Budget limited) {
        return trials.filter(point -> FoundClasses.length(point) < FoundClasses.length(known.point))
                .map(point -> count(point, Allowance.PROBE, limited))
                .flatMap(Optional::stream)
                .filter(trial -> trial.count.equals(known.count) && isAllowed.test(trial.point))
                .findFirst()
                .orElse(known);
    }
}
