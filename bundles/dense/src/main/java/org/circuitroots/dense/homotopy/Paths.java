package org.circuitroots.dense.homotopy;

import java.util.Optional;
import java.util.SplittableRandom;
import org.circuitroots.api.Budget;

/**
 * Follows the roots of (1 − s)·F + s·γ·G from s = 1, where they are those of a {@link StartSystem} G, to s = 0. It only
 * finds points to test, so none of its tolerances bears on a proof.
 */
final class Paths {
    private static final int MOST_STEPS = 3000;
    private static final double LEAST_STEP = 1e-7;
    private static final double LEAST_TIME = 1e-30;
    private static final double TOLERANCE = 1e-8;

    private final Equations target;
    private final StartSystem start;
    private final double angle;
    private final double stray;
    private final Budget budget;

    /** A step is refused if the prediction strays by more than a given part of the point's size. */
    Paths(Equations target, Grouping grouping, long seed, double stray, Budget budget) {
        SplittableRandom random = new SplittableRandom(seed);
        this.target = target;
        this.start = new StartSystem(grouping, random);
        this.angle = random.nextDouble(2 * Math.PI);
        this.stray = stray;
        this.budget = budget;
    }

    /** Returns the end of a path, or nothing if it seems to go to infinity or to a multiple root. */
    Optional<double[]> end(int number) {
        double[] x = start.root(number);
        double s = 1;
        double step = 0.02;
        for (int k = 0; k < MOST_STEPS && s > LEAST_TIME && step > LEAST_STEP * s; k++) {
            budget.check();
            double to = Math.max(0, s - step);
            double[] next = predict(x, s, to - s);
            double error = correct(next, to);
            if (error <= stray && settles(next, to)) {
                // The predictor's error goes as the fifth power of the step.
                step = (s - to) * Math.min(3, 0.7 * Math.pow(stray / error, 0.2));
                x = next;
                s = to;
            } else {
                step = (s - to) / 2;
            }
            if (s == 0) {
                correct(x, 0);
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    private boolean settles(double[] x, double s) {
        for (int step = 0; step < 2; step++) {
            if (correct(x, s) < TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** The classical Runge–Kutta step. */
    private double[] predict(double[] x, double s, double step) {
        double[] sum = x.clone();
        double[] slope = new double[x.length];
        for (int stage = 0; stage < 4; stage++) {
            double part = stage == 0 ? 0 : stage == 3 ? step : step / 2;
            double[] probe = x.clone();
            ComplexRows.add(probe, -part, 0, slope, 0);
            slope = direction(probe, s + part, true);
            ComplexRows.add(sum, -step / (stage % 3 == 0 ? 6 : 3), 0, slope, 0);
        }
        return sum;
    }

    /** Takes one of Newton's steps, and returns its relative length. */
    private double correct(double[] x, double s) {
        double[] change = direction(x, s, false);
        ComplexRows.add(x, -1, 0, change, 0);
        double length = 0;
        for (int v = 0; v < target.size; v++) {
            length = Math.max(length, ComplexRows.square(change, v) / (1 + ComplexRows.square(x, v)));
        }
        return Math.sqrt(length);
    }

    /** Solves the Jacobian against the values, or against their derivative by s. */
    private double[] direction(double[] x, double s, boolean moving) {
        double[][] rows = target.at(x, false);
        double[][] others = start.at(x);
        double re = Math.cos(angle);
        double im = Math.sin(angle);
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int k = 0; k < row.length; k += 2) {
                double keep = moving && k == x.length ? -1 : 1 - s;
                double take = moving && k == x.length ? 1 : s;
                row[k] = keep * row[k] + take * (re * others[i][k] - im * others[i][k + 1]);
                row[k + 1] = keep * row[k + 1] + take * (re * others[i][k + 1] + im * others[i][k]);
            }
        }
        return ComplexRows.solution(rows);
    }
}
