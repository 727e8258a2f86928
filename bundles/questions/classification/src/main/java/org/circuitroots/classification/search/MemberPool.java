package org.circuitroots.classification.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.approximate.ApproximateFamily;
import org.circuitroots.classification.approximate.ApproximateMember;
import org.circuitroots.classification.approximate.ApproximateMember.RootSignature;
import org.circuitroots.classification.approximate.DoubleVectors;
import org.circuitroots.classification.approximate.MemberRounding;
import org.circuitroots.classification.approximate.NewtonRoots;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * The members that have been met in doubles, a few of each signature. One whose signature is rare so far is rounded and
 * offered for proof. It is not thread-safe.
 */
final class MemberPool {
    private static final double NUDGE = 1e-10;

    private final ApproximateFamily family;
    private final ParameterCharts charts;
    private final ClassProver prover;
    private final Random random;
    private final Budget budget;
    private final NewtonRoots newton;
    private final Reservoirs<RootSignature, ApproximateMember> members;
    private final Map<RootSignature, Integer> meetings = new HashMap<>();

    /** Those that have promised more than a proof gave. Nothing is built on them until their count is a class. */
    private final Set<RootSignature> refuted = new HashSet<>();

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
        // A fit may end on a member with a curve of roots, which has none once it is moved.
        double[] moved = DoubleVectors.near(place, NUDGE, random);
        ApproximateMember member = newton.around(states, moved, random);
        if (!prover.knows(expected(member))) {
            member = completed(member);
        }
        if (isDue(expected(member), meetings.merge(member.signature(), 1, Integer::sum))) {
            offer(member);
        }
        if (prover.knows(expected(member)) || !refuted.contains(member.signature())) {
            members.add(member.signature(), member);
        }
        return member;
    }

    private Count expected(ApproximateMember member) {
        return Count.of(family.countsStable() ? member.stable() : member.roots().size());
    }

    /** Roots are missed, so a signature may be met without end and never be true. It is offered ever more seldom. */
    private boolean isDue(Count expected, int meeting) {
        return prover.knows(expected) ? meeting == 1 : Integer.bitCount(meeting) <= (prover.isRecord(expected) ? 2 : 1);
    }

    /** Rounding is the dearest step, so it is kept for a member that has been proved to be of a new class. */
    private void offer(ApproximateMember member) {
        Count expected = expected(member);
        MemberRounding rounding = new MemberRounding(family, charts, budget);
        List<Rational> point = rounding.inPlace(member);
        Optional<Count> proved = prover.peek(point, prover.isRecord(expected) ? Allowance.MEMBER : Allowance.PROBE);
        if (proved.isEmpty()) {
            return;
        }
        if (FoundClasses.RISING.compare(proved.get(), expected) < 0) {
            refuted.add(member.signature());
        }
        if (!prover.knows(proved.get()) && !member.roots().isEmpty()) {
            prover.offer(rounding.withFitting(completed(member), random), Allowance.MEMBER);
        }
        // Rounding keeps the roots that are known, but may add or lose others.
        if (!prover.knows(proved.get())) {
            prover.offer(point, Allowance.MEMBER);
        }
    }

    private ApproximateMember completed(ApproximateMember member) {
        return newton.around(member.roots(), member.place(), random);
    }
}
