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

    /** Adds factor·y to as many entries of x as y has. */
    static void addTo(double[] x, double factor, double[] y) {
        if (factor != 0) {
            for (int k = 0; k < y.length; k++) {
                x[k] += factor * y[k];
            }
        }
    }

    /** Takes as many entries of y as x has. */
    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int k = 0; k < x.length; k++) {
            sum += x[k] * y[k];
        }
        return sum;
    }

    /** Returns the greatest size of an entry, or NaN if one is. */
    static double largest(double[] x) {
        double largest = 0;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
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
