package org.circuitroots.classification.search;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.classification.approximate.ApproximateMember;
import org.circuitroots.classification.approximate.DoubleVectors;
import org.circuitroots.classification.approximate.NewtonRoots;

/**
 * Walks from a member until a root is lost or changes its stability. It lowers one measure of the distance to a wall,
 * by random steps whose length follows their success, and carries the roots along.
 */
record WallDescent(MemberPool pool, Random random, Budget budget) implements SearchMove {
    private static final int STEPS = 60;
    private static final int STEPS_FOR_A_PARAMETER = 10;

    @Override
    public void attempt() {
        ApproximateMember member = pool.draw();
        if (member.roots().isEmpty()) {
            return;
        }
        NewtonRoots newton = new NewtonRoots(pool.family(), budget);
        ToDoubleFunction<ApproximateMember> measure = measure(member);
        double distance = measure.applyAsDouble(member);
        double length = 0.3;
        for (int step = 0; step < STEPS + STEPS_FOR_A_PARAMETER * member.place().length; step++) {
            double[] place = DoubleVectors.near(member.place(), length, random);
            ApproximateMember moved = newton.from(member.roots(), place);
            if (!moved.signature().equals(member.signature())) {
                // The wall that was crossed may not be the one aimed at, so the walk goes on from this side.
                pool.add(member.roots(), place);
                length *= 0.7;
                continue;
            }
            double after = measure.applyAsDouble(moved);
            if (after <= distance + 1e-12) {
                member = moved;
                distance = after;
                length = Math.min(1, 1.5 * length);
            } else {
                length *= 0.9;
            }
        }
    }

    /** Chooses a root, and a wall for it: a change of stability, a fold with its nearest neighbour, or an edge. */
    private ToDoubleFunction<ApproximateMember> measure(ApproximateMember start) {
        List<double[]> roots = start.roots();
        int own = random.nextInt(roots.size());
        if (pool.family().countsStable() && random.nextInt(4) > 0) {
            return member -> Math.abs(pool.family().growth(member.roots().get(own), member.place(), budget));
        }
        if (roots.size() > 1 && random.nextInt(4) > 0) {
            int other = IntStream.range(0, roots.size())
                    .filter(k -> k != own)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> DoubleVectors.distance(roots.get(k), roots.get(own))))
                    .orElseThrow();
            return member -> DoubleVectors.distance(
                    member.roots().get(own), member.roots().get(other));
        }
        int variable = random.nextInt(pool.family().size());
        int side = random.nextBoolean() ? 1 : -1;
        return member -> side * member.roots().get(own)[variable];
    }
}
