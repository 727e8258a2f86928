package org.circuitroots.stability.branches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.circuitroots.interval.DoubleMatrices;

/** Eigenvalues and eigenvectors in doubles, by the shifted QR iteration. They only steer a proof. */
public final class ApproximateSpectrum {
    private static final int MOST_STEPS = 100;

    /** A complex number in doubles. */
    public record Eigenvalue(double re, double im) {
        private static final Eigenvalue ZERO = new Eigenvalue(0, 0);

        private Eigenvalue plus(Eigenvalue other) {
            return new Eigenvalue(re + other.re, im + other.im);
        }

        private Eigenvalue times(Eigenvalue other) {
            return new Eigenvalue(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        private Eigenvalue times(double factor) {
            return new Eigenvalue(re * factor, im * factor);
        }

        private Eigenvalue conjugate() {
            return new Eigenvalue(re, -im);
        }

        public double size() {
            return Math.hypot(re, im);
        }
    }

    /** The unitary map of two coordinates that takes (a, b) to a multiple of (1, 0). */
    private record Rotation(int first, int second, Eigenvalue a, Eigenvalue b) {}

    private final Eigenvalue[][] matrix;

    private ApproximateSpectrum(double[][] given) {
        int[] powers = DoubleMatrices.balancing(given, 0);
        matrix = new Eigenvalue[given.length][given.length];
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < given.length; j++) {
                matrix[i][j] = new Eigenvalue(Math.scalb(given[i][j], powers[j] - powers[i]), 0);
            }
        }
    }

    /** Returns the eigenvalues, those nearest to the imaginary axis first. */
    public static List<Eigenvalue> of(double[][] matrix) {
        ApproximateSpectrum iteration = new ApproximateSpectrum(matrix);
        List<Eigenvalue> found = new ArrayList<>();
        for (int last = matrix.length - 1; last >= 0; last--) {
            found.add(iteration.deflate(last));
        }
        found.sort(Comparator.comparingDouble(value -> Math.abs(value.re)));
        return found;
    }

    /** Returns the real parts of an eigenvector and then its imaginary parts. Its largest entry is about 1. */
    static double[] eigenvector(double[][] matrix, Eigenvalue value) {
        int n = matrix.length;
        return DoubleMatrices.nullVector(DoubleMatrices.of(2 * n, (i, j) -> {
            if (i / n == j / n) {
                return matrix[i % n][j % n] - (i == j ? value.re : 0);
            }
            return i % n != j % n ? 0 : i < j ? value.im : -value.im;
        }));
    }

    /** Iterates on the leading rows until the last of them has only its diagonal entry. */
    private Eigenvalue deflate(int last) {
        for (int step = 0; step < MOST_STEPS; step++) {
            double rest = IntStream.range(0, last)
                    .mapToDouble(j -> matrix[last][j].size())
                    .sum();
            double scale = IntStream.rangeClosed(0, last)
                    .mapToDouble(j -> matrix[j][j].size())
                    .sum();
            if (!(rest > 0x1p-58 * scale)) {
                break;
            }
            // A real matrix stays real under real shifts, so some are pushed off the real line.
            Eigenvalue push = step % 8 == 0 ? new Eigenvalue(0.3 * rest, 0.7 * rest) : Eigenvalue.ZERO;
            step(last, matrix[last][last].plus(push));
        }
        return matrix[last][last];
    }

    private void step(int last, Eigenvalue shift) {
        addToDiagonal(last, shift.times(-1));
        List<Rotation> rotations = new ArrayList<>();
        for (int k = 0; k < last; k++) {
            for (int i = k + 1; i <= last; i++) {
                double length = Math.hypot(matrix[k][k].size(), matrix[i][k].size());
                if (matrix[i][k].size() > 0) {
                    Rotation turn = new Rotation(k, i, matrix[k][k].times(1 / length), matrix[i][k].times(1 / length));
                    rotations.add(turn);
                    for (int j = k; j <= last; j++) {
                        Eigenvalue top = matrix[k][j];
                        matrix[k][j] = turn.a
                                .conjugate()
                                .times(top)
                                .plus(turn.b.conjugate().times(matrix[i][j]));
                        matrix[i][j] = turn.a
                                .times(matrix[i][j])
                                .plus(turn.b.times(top).times(-1));
                    }
                }
            }
        }
        for (Rotation turn : rotations) {
            for (int i = 0; i <= last; i++) {
                Eigenvalue left = matrix[i][turn.first];
                Eigenvalue right = matrix[i][turn.second];
                matrix[i][turn.first] = left.times(turn.a).plus(right.times(turn.b));
                matrix[i][turn.second] = right.times(turn.a.conjugate())
                        .plus(left.times(turn.b.conjugate()).times(-1));
            }
        }
        addToDiagonal(last, shift);
    }

    private void addToDiagonal(int last, Eigenvalue shift) {
        for (int k = 0; k <= last; k++) {
            matrix[k][k] = matrix[k][k].plus(shift);
        }
    }
}
