package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.spi.portfolio.Allowance;

/** Gives a member short values, and keeps its signature. */
public record MemberRounding(ApproximateFamily family, ParameterCharts charts, Budget budget) {
    /** Values that have no more characters than this, on average, are short enough. */
    private static final int SHORT = 2;

    private static final int MOST_PASSES = 4;

    /** Returns the coarsest values near the member's own that seem to keep its signature. It moves nothing else. */
    public List<Rational> inPlace(ApproximateMember member) {
        NewtonRoots newton = new NewtonRoots(family, budget);
        // With no root to go by, nothing tells that the values have become too coarse.
        double coarsest = member.roots().isEmpty() ? 1e-7 : 1e-3;
        for (double tolerance = coarsest; tolerance > ParameterCharts.FINEST; tolerance /= 100) {
            List<Rational> point = charts.point(member.place(), tolerance);
            if (newton.from(member.roots(), charts.place(point)).signature().equals(member.signature())) {
                return point;
            }
        }
        return charts.point(member.place(), ParameterCharts.FINEST);
    }

    /**
     * Rounds the parameters one by one, while those that are still free make up for each, so that even a thin sliver is
     * not left. Returns the shortest values of a few such passes, each of which goes on from the last in another order.
     */
    public List<Rational> withFitting(ApproximateMember start, Random random) {
        ApproximateMember member = start;
        List<Rational> point = new ArrayList<>(charts.point(start.place(), ParameterCharts.FINEST));
        List<Rational> best = List.copyOf(point);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, point.size()).boxed().toList());
        AtomicLong spent = new AtomicLong();
        MemberRounding metered = new MemberRounding(family, charts, budget.withMeter(spent::addAndGet));
        for (int pass = 0; pass < MOST_PASSES && spent.get() < Allowance.SHORT_EXAMPLE.work(); pass++) {
            BitSet fixed = new BitSet();
            for (int parameter : order) {
                if (spent.get() > Allowance.MEMBER.work()) {
                    return Collections.min(
                            List.of(best, inPlace(member)), Comparator.comparingInt(FoundClasses::length));
                }
                fixed.set(parameter);
                member = metered.round(member, parameter, fixed, point);
            }
            if (FoundClasses.length(point) <= FoundClasses.length(best)) {
                best = List.copyOf(point);
            }
            if (FoundClasses.length(best) <= SHORT * best.size()) {
                break;
            }
            Collections.shuffle(order, random);
        }
        return best;
    }

    /** Writes one parameter's new value into a point, and returns the member that goes with it. */
    private ApproximateMember round(ApproximateMember member, int parameter, BitSet fixed, List<Rational> point) {
        for (Rational value : charts.roundings(parameter, member.place()[parameter])) {
            point.set(parameter, value);
            double[] place = member.place().clone();
            place[parameter] = charts.charts().get(parameter).coordinate(value);
            Optional<ApproximateMember> moved = RootFit.of(family, member.roots(), place, fixed, budget)
                    .filter(fitted -> fitted.signature().equals(member.signature()));
            if (moved.isPresent()) {
                return moved.get();
            }
        }
        return member;
    }
}
