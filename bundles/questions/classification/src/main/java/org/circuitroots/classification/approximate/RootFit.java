package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;

/**
 * Moves some states and the parameters together, until the states are distinct roots of one member.
 *
 * <p>It is the method of Levenberg and Marquardt, on the residuals of all the states at once. Those of each are
 * multiplied by a weight that grows without bound as another state comes near, so that two cannot settle on one root.
 * For a polynomial in one variable the products are much like the corrections of Weierstrass, which measure how far the
 * states are from roots even in a tight cluster.
 */
public final class RootFit {
    /** The most residuals that it takes. */
    public static final int MOST_ROWS = 450;

    private static final int MOST_STEPS = 300;
    private static final double LONGEST_STEP = 3;
    private static final double CONVERGED = 1e-12;

    /** A fit that stalls below this error may still have roots near its states. */
    private static final double CLOSE = 1e-5;

    private static final int CORRECTIONS = 5;

    /** It gives up when so many steps have not brought the residuals down to this share. */
    private static final int STALL_STEPS = 12;

    private static final double STALL_SHARE = 0.8;

    private final ApproximateFamily family;
    private final BitSet fixed;
    private final Budget budget;
    private final int size;
    private final int states;

    private RootFit(ApproximateFamily family, int states, BitSet fixed, Budget budget) {
        this.family = family;
        this.fixed = fixed;
        this.budget = budget;
        this.size = family.size();
        this.states = states;
    }

    /**
     * Returns a member with those of the states that have become roots, or nothing if the fit ended far from its aim.
     *
     * @param fixed the parameters that must stay
     */
    public static Optional<ApproximateMember> of(
            ApproximateFamily family, List<double[]> states, double[] place, BitSet fixed, Budget budget) {
        RootFit fit = new RootFit(family, states.size(), fixed, budget);
        double[] unknowns = Stream.concat(states.stream(), Stream.of(place))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return fit.minimise(unknowns)
                .map(found -> new NewtonRoots(family, budget).from(fit.states(found), fit.place(found)));
    }

    /** The unknowns are the coordinates of each state, and then those of the place. */
    private List<double[]> states(double[] unknowns) {
        List<double[]> parts = new ArrayList<>();
        for (int s = 0; s < states; s++) {
            parts.add(Arrays.copyOfRange(unknowns, s * size, (s + 1) * size));
        }
        return parts;
    }

    private double[] place(double[] unknowns) {
        return Arrays.copyOfRange(unknowns, states * size, unknowns.length);
    }

    private Optional<double[]> minimise(double[] start) {
        double[] unknowns = start;
        double[] residuals = residuals(unknowns);
        double error = DoubleVectors.norm(residuals);
        double earlier = error;
        double damping = 0.1;
        for (int iteration = 1; iteration <= MOST_STEPS && error > CONVERGED; iteration++) {
            double[] trial = step(unknowns, residuals, damping * error * error);
            double[] after = residuals(trial);
            if (DoubleVectors.norm(after) < error) {
                unknowns = trial;
                residuals = after;
                error = DoubleVectors.norm(after);
                damping /= 3;
            } else {
                damping *= 5;
            }
            if (iteration % STALL_STEPS == 0) {
                if (!(error < STALL_SHARE * earlier)) {
                    break;
                }
                earlier = error;
            }
        }
        // In a cluster, rounding errors times the weights may be well above the aim.
        return error < CLOSE ? Optional.of(unknowns) : Optional.empty();
    }

    /** Takes a damped step, and further ones against what the linear model missed, which follow a curved valley. */
    private double[] step(double[] unknowns, double[] residuals, double damping) {
        double[][] jacobian = jacobian(unknowns, residuals);
        DampedLeastSquares model = new DampedLeastSquares(jacobian, damping, budget);
        double[] step = model.solve(residuals);
        double share = Math.min(1, LONGEST_STEP * Math.sqrt(states) / DoubleVectors.norm(step));
        double[] predicted = new double[residuals.length];
        Arrays.setAll(predicted, i -> residuals[i] - share * DoubleVectors.dot(jacobian[i], step));
        double[] trial = DoubleVectors.plus(unknowns, -share, step);
        double length = share * DoubleVectors.norm(step);
        for (int k = 0; k < CORRECTIONS; k++) {
            double[] missed = DoubleVectors.plus(residuals(trial), -1, predicted);
            double[] correction = model.solve(missed);
            if (!(DoubleVectors.norm(correction) < length)) {
                break;
            }
            trial = DoubleVectors.plus(trial, -1, correction);
            length = DoubleVectors.norm(correction);
            if (DoubleVectors.norm(missed) < DoubleVectors.norm(residuals) / 4) {
                break;
            }
        }
        return trial;
    }

    /** Returns the product of √(1 + 1/d²) over the distances d from one state to the others. */
    private static double weight(List<double[]> all, int own) {
        double product = 1;
        for (int other = 0; other < all.size(); other++) {
            if (other != own) {
                double distance = DoubleVectors.distance(all.get(own), all.get(other));
                product *= 1 + 1 / (distance * distance);
            }
        }
        return Math.sqrt(product);
    }

    /** Returns the gradient of the logarithm of that weight. */
    private double[] weightGradient(List<double[]> all, int own, int unknowns) {
        double[] gradient = new double[unknowns];
        for (int other = 0; other < states; other++) {
            if (other != own) {
                double[] apart = DoubleVectors.plus(all.get(own), -1, all.get(other));
                double square = DoubleVectors.dot(apart, apart);
                for (int v = 0; v < size; v++) {
                    gradient[other * size + v] = apart[v] / (square * (1 + square));
                    gradient[own * size + v] -= gradient[other * size + v];
                }
            }
        }
        return gradient;
    }

    private double[] residuals(double[] unknowns) {
        budget.spend(states * family.work() / 2);
        List<double[]> all = states(unknowns);
        double[] place = place(unknowns);
        double[] weighted = new double[states * size];
        for (int s = 0; s < states; s++) {
            double weight = weight(all, s);
            double[] own = family.residuals(all.get(s), place);
            for (int i = 0; i < size; i++) {
                weighted[s * size + i] = weight * own[i];
            }
        }
        return weighted;
    }

    private double[][] jacobian(double[] unknowns, double[] residuals) {
        budget.spend(states * family.work());
        List<double[]> all = states(unknowns);
        double[] place = place(unknowns);
        double[][] rows = new double[states * size][];
        for (int s = 0; s < states; s++) {
            double weight = weight(all, s);
            double[] repulsion = weightGradient(all, s, unknowns.length);
            double[][] own = family.jacobian(all.get(s), place);
            for (int i = 0; i < size; i++) {
                double[] row = DoubleVectors.plus(new double[unknowns.length], residuals[s * size + i], repulsion);
                for (int v = 0; v < size; v++) {
                    row[s * size + v] += weight * own[i][v];
                }
                for (int p = 0; p < place.length; p++) {
                    row[states * size + p] = fixed.get(p) ? 0 : weight * own[i][size + p];
                }
                rows[s * size + i] = row;
            }
        }
        return rows;
    }
}
