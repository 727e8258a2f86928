package org.circuitroots.roots;

import org.circuitroots.api.Enclosure;

/**
 * Nonzero numbers, each as a double and a bound on its relative error. The bound is NaN or large if nothing is known.
 */
final class Balls {
    /** Covers a few roundings to nearest, each of 2^-53. */
    static final double ROUNDING = 0x1p-50;

    static final int RANGE = 600;

    final double[] centre;
    final double[] error;
    /** Whether each number is further from 1 than its centre, which is then 2^±RANGE with its sign. */
    final boolean[] clamped;

    Balls(int size) {
        centre = new double[size];
        error = new double[size];
        clamped = new boolean[size];
    }

    void set(int index, Enclosure value) {
        set(index, value.lowerDouble(), value.upperDouble());
    }

    /** Takes a narrow enclosure of any size. */
    void setClamped(int index, Enclosure value) {
        clamped[index] = Math.abs(value.magnitude()) > RANGE + 1;
        if (clamped[index]) {
            centre[index] = Math.scalb(value.isPositive() ? 1.0 : -1.0, Long.signum(value.magnitude()) * RANGE);
        } else {
            set(index, value);
        }
    }

    /** Takes the two ends in either order. Each may have been rounded once. */
    void set(int index, double a, double b) {
        centre[index] = (a + b) / 2;
        error[index] = Math.abs((a - b) / centre[index]) + ROUNDING;
    }
}
