package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.api.Budget;

/** The roots of one member, by Newton's method from many starts. It is not thread-safe. */
public final class NewtonRoots {
    private static final int MOST_STEPS = 30;
    private static final double LONGEST_STEP = 2;

    /** A root is one at which the step is this short, and two are one if they are not much further apart. */
    private static final double CONVERGED = 1e-7;

    private static final double APART = 100 * CONVERGED;

    /** A root with a larger coordinate is taken to be on an edge, or at infinity. */
    private static final double FARTHEST = 80;

    private final ApproximateFamily family;
    private final Budget budget;

    public NewtonRoots(ApproximateFamily family, Budget budget) {
        this.family = family;
        this.budget = budget;
    }

    /** Returns the member at a place, with the roots that some starts lead to, in their order. */
    public ApproximateMember from(List<double[]> starts, double[] place) {
        List<double[]> roots = new ArrayList<>();
        for (double[] start : starts) {
            converge(start, place, roots).ifPresent(roots::add);
        }
        long stable = roots.stream()
                .filter(root -> family.growth(root, place, budget) < 0)
                .count();
        return new ApproximateMember(place, roots, (int) stable);
    }

    /** The same, with further starts: between those that are given, and at random. */
    public ApproximateMember around(List<double[]> starts, double[] place, Random random) {
        List<double[]> all = new ArrayList<>(starts);
        for (int k = 0; k < starts.size() + 4; k++) {
            all.add(family.drawState(random));
            if (starts.size() > 1) {
                double[] one = starts.get(k % starts.size());
                double[] other = starts.get(random.nextInt(starts.size()));
                all.add(DoubleVectors.plus(one, 3 * random.nextDouble() - 1, DoubleVectors.plus(other, -1, one)));
            }
        }
        return from(all, place);
    }

    /** Returns nothing if the iteration fails, or comes to a root that is known. */
    private Optional<double[]> converge(double[] start, double[] place, List<double[]> known) {
        double[] state = start;
        for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
            budget.spend(family.work() + LuFactors.work(family.size()));
            double[] residuals = family.residuals(state, place);
            double[] step = new LuFactors(family.jacobian(state, place)).solve(residuals);
            double length = DoubleVectors.largest(step);
            state = DoubleVectors.plus(state, -Math.min(1, LONGEST_STEP / length), step);
            if (!(DoubleVectors.largest(state) < FARTHEST) || isAmong(state, known)) {
                return Optional.empty();
            }
            if (length < CONVERGED) {
                // The step is short beside a pole too.
                return DoubleVectors.norm(residuals) < APART ? Optional.of(state) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static boolean isAmong(double[] state, List<double[]> roots) {
        return roots.stream().anyMatch(root -> DoubleVectors.distance(root, state) < APART);
    }
}
