package org.circuitroots.classification.approximate;

import java.util.Random;

/** Vectors in plain doubles. */
public final class DoubleVectors {
    private DoubleVectors() {}

    /** Returns x + factor·y. */
    public static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = x[k] + factor * y[k];
        }
        return sum;
    }

    /** Returns a point that is off by a normal deviate in each coordinate. */
    public static double[] near(double[] x, double deviation, Random random) {
        double[] moved = new double[x.length];
        for (int k = 0; k < moved.length; k++) {
            moved[k] = x[k] + deviation * random.nextGaussian();
        }
        return moved;
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    public static double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }

    public static double distance(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += (x[k] - y[k]) * (x[k] - y[k]);
        }
        return Math.sqrt(sum);
    }
}
