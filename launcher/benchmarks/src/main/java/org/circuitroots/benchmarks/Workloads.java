package org.circuitroots.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.SystemReader;

/** Seeded systems to time. */
final class Workloads {
    private static final long[][] PAPER_EXPONENTS = {
        {36, 194, 50, 82, 60},
        {76, 240, 0, 41, 1},
        {74, 179, 25, 0, 57},
        {25, 203, 44, 1, 0},
        {20, 167, 64, 12, 68},
        {58, 194, 24, 36, 25},
        {0, 0, 166, 68, 343}
    };
    private static final long[] PAPER_SCALED = {37_137, 24_849, 21_009, 20_769, 20_754};

    private Workloads() {}

    private static List<String> names(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(v -> "x" + v).toList();
    }

    /** The paper's 5×5 system at c = 1/k, with its denominators cleared. */
    static PolynomialSystem paper(long k) {
        IntegerMatrix.Builder coefficients = IntegerMatrix.builder(5, 7);
        for (int i = 0; i < 5; i++) {
            for (int j = 0; j < 5; j++) {
                coefficients.set(i, j, i == j ? 8 * k : 4 * k);
            }
            coefficients.set(i, 5, -4 * PAPER_SCALED[i]).set(i, 6, i == 0 ? -18 * k : -21 * k);
        }
        return PolynomialSystem.of(names(5), IntegerMatrix.of(PAPER_EXPONENTS), coefficients.build());
    }

    /** A random n×n system with n + 2 monomials. */
    static PolynomialSystem dense(int n, int exponentBits, int coefficientBits, long seed) {
        Random random = new Random(seed);
        IntegerMatrix.Builder exponents = IntegerMatrix.builder(n + 2, n);
        IntegerMatrix.Builder coefficients = IntegerMatrix.builder(n, n + 2);
        for (int j = 0; j < n + 2; j++) {
            for (int i = 0; i < n; i++) {
                exponents.set(j, i, new BigInteger(exponentBits, random));
                coefficients.set(
                        i,
                        j,
                        new BigInteger(coefficientBits, random)
                                .subtract(BigInteger.ONE.shiftLeft(coefficientBits - 1)));
            }
        }
        return PolynomialSystem.of(names(n), exponents.build(), coefficients.build());
    }

    /**
     * A random n×n system with so many terms an equation, on one support or on one each. A seed gives the same
     * coefficients, and the same leading digits of each exponent, at every degree.
     */
    static PolynomialSystem sparse(int n, int terms, boolean shared, int digits, long seed) {
        Random random = new Random(1_000_003 * seed);
        Random tails = new Random(seed);
        int monomials = shared ? terms : n * terms;
        BigInteger unit = BigInteger.TEN.pow(digits - 3);
        IntegerMatrix.Builder exponents = IntegerMatrix.builder(monomials, n);
        IntegerMatrix.Builder coefficients = IntegerMatrix.builder(n, monomials);
        for (int j = 0; j < monomials; j++) {
            for (int i = 0; i < n; i++) {
                exponents.set(
                        j,
                        i,
                        unit.multiply(BigInteger.valueOf(random.nextInt(1, 1000)))
                                .add(new BigInteger(unit.bitLength() - 1, tails)));
                coefficients.set(i, j, shared || j / terms == i ? random.nextInt() : 0);
            }
        }
        return PolynomialSystem.of(names(n), exponents.build(), coefficients.build());
    }

    /** Three equations of degree 500 with seven terms each, whose 125 positive roots lie near a grid. */
    static PolynomialSystem cancelling() {
        String equation =
                "(%1$s^100 - 1)*(%1$s^100 - 2)*(%1$s^100 - 3)*(%1$s^100 - 4)*(%1$s^100 - 5) + %2$s^7*%3$s^3/100\n";
        return SystemReader.load("plain")
                .read(equation.formatted("x", "y", "z")
                        + equation.formatted("y", "z", "x")
                        + equation.formatted("z", "x", "y"));
    }

    /** Changes the last coefficients so that x = 1 is a root. */
    static PolynomialSystem planted(PolynomialSystem system) {
        int last = system.monomialCount() - 1;
        IntegerMatrix.Builder coefficients = IntegerMatrix.builder(system.equationCount(), last + 1);
        for (int i = 0; i < system.equationCount(); i++) {
            long sum = 0;
            for (int j = 0; j < last; j++) {
                sum += system.coefficients().getLong(i, j);
                coefficients.copy(i, j, system.coefficients(), i, j);
            }
            coefficients.set(i, last, -sum);
        }
        return PolynomialSystem.of(system.variables(), system.exponents(), coefficients.build());
    }
}
