package org.circuitroots.classification.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.classification.approximate.ApproximateMember;
import org.circuitroots.classification.approximate.DoubleVectors;
import org.circuitroots.classification.approximate.RootFit;

/**
 * Chooses the roots first, and then {@linkplain RootFit fits} a member to them. It adds one or two to those of a member
 * that is known, or chooses them all.
 */
record RootPlanting(MemberPool pool, Random random, Budget budget) implements SearchMove {
    @Override
    public void attempt() {
        ApproximateMember base = pool.draw();
        List<double[]> states = new ArrayList<>(base.roots());
        int wanted = states.size() + 1 + random.nextInt(2);
        if (random.nextInt(3) == 0) {
            states.clear();
            wanted = 1
                    + (random.nextBoolean()
                            ? pool.mostRoots() + random.nextInt(2)
                            : random.nextInt(pool.mostRoots() + 2));
        }
        if (wanted * pool.family().size() > RootFit.MOST_ROWS) {
            return;
        }
        while (states.size() < wanted) {
            states.add(newState(states));
        }
        double[] place = random.nextBoolean()
                ? pool.family().solveForParameters(states, base.place(), budget).orElse(base.place())
                : base.place();
        RootFit.of(pool.family(), states, place, new BitSet(), budget)
                .ifPresent(member -> pool.add(member.roots(), member.place()));
    }

    /** Roots tend to lie along a curve, so a state is often put near the line through two others. */
    private double[] newState(List<double[]> states) {
        if (states.isEmpty() || random.nextInt(3) == 0) {
            return pool.family().drawState(random);
        }
        double[] one = states.get(random.nextInt(states.size()));
        double[] along = DoubleVectors.plus(states.get(random.nextInt(states.size())), -1, one);
        double length = DoubleVectors.norm(along);
        return length == 0
                ? DoubleVectors.near(one, 2 * StrictMath.pow(0.05, random.nextDouble()), random)
                : DoubleVectors.near(DoubleVectors.plus(one, 2 * random.nextDouble() - 1, along), length / 20, random);
    }
}
