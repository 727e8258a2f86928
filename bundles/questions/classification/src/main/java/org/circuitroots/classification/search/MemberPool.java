package org.circuitroots.classification.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.classification.approximate.ApproximateFamily;
import org.circuitroots.classification.approximate.ApproximateMember;
import org.circuitroots.classification.approximate.ApproximateMember.RootSignature;
import org.circuitroots.classification.approximate.MemberRounding;
import org.circuitroots.classification.approximate.NewtonRoots;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * The members that have been met in doubles, a few of each signature. One whose signature is rare so far is rounded and
 * offered for proof. It is not thread-safe.
 */
final class MemberPool {
    private final ApproximateFamily family;
    private final ParameterCharts charts;
    private final ClassProver prover;
    private final Random random;
    private final Budget budget;
    private final NewtonRoots newton;
    private final Reservoirs<RootSignature, ApproximateMember> members;
    private final Map<RootSignature, Integer> meetings = new HashMap<>();

    MemberPool(ApproximateFamily family, ParameterCharts charts, ClassProver prover, Random random, Budget budget) {
        this.family = family;
        this.charts = charts;
        this.prover = prover;
        this.random = random;
        this.budget = budget;
        this.newton = new NewtonRoots(family, budget);
        this.members = new Reservoirs<>(
                Comparator.comparingInt(RootSignature::roots).thenComparingInt(RootSignature::stable), random);
    }

    ApproximateFamily family() {
        return family;
    }

    /** Returns the most roots that a member has shown. */
    int mostRoots() {
        return members.kinds().stream().mapToInt(RootSignature::roots).max().orElse(0);
    }

    /** Returns a member that has been met, or now and then a new one. */
    ApproximateMember draw() {
        return members.draw().filter(known -> random.nextInt(4) > 0).orElseGet(this::drawNew);
    }

    private ApproximateMember drawNew() {
        double[] place = prover.counted()
                .draw()
                .filter(point -> random.nextInt(4) == 0)
                .map(charts::place)
                .orElseGet(() -> charts.draw(random));
        return add(List.of(), place);
    }

    /**
     * Takes a place and some states that may be near roots there. Returns the member, with any other roots it shows.
     */
    ApproximateMember add(List<double[]> states, double[] place) {
        ApproximateMember member = newton.around(states, place, random);
        members.add(member.signature(), member);
        int times = meetings.merge(member.signature(), 1, Integer::sum);
        Count expected = Count.of(
                family.countsStable() ? member.stable() : member.roots().size());
        // Roots are missed, so a signature may be met without end, and never be true.
        boolean isDue = prover.knows(expected) ? times == 1 : Integer.bitCount(times) <= 2;
        if (isDue) {
            offer(member, expected);
        }
        return member;
    }

    private void offer(ApproximateMember member, Count expected) {
        boolean isPromising = !prover.knows(expected) && !member.roots().isEmpty();
        if (isPromising) {
            prover.offer(new MemberRounding(family, charts, budget).of(member), Allowance.MEMBER);
        }
        // Rounding keeps the roots that are known, but may add or lose others.
        if (!isPromising || !prover.knows(expected)) {
            prover.offer(charts.point(member.place(), 1e-8), Allowance.PROBE);
        }
    }
}
