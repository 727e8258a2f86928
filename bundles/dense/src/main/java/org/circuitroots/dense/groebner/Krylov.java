package org.circuitroots.dense.groebner;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;

/**
 * A linear form t modulo a prime, by Wiedemann's method. For a random linear functional ℓ, the sequence ℓ(t^k) satisfies a divisor of
 * the minimal polynomial f, nearly always f itself. With Σ ℓ(x·t^k)/T^(k+1) = N_x/f, each variable is N_x(t)/N_1(t).
 */
final class Krylov {
    /** Below this, 2,048 products of residues add up in a word. */
    static final long PRIME_BOUND = 1L << 26;

    private final long prime;
    private final int size;
    /** The values of ℓ on the powers of t, and then on each variable times them. */
    private final long[][] sequences;

    private final UnivariatePolynomialZp64 minimal;

    /** Takes the columns of the form's matrix, and the coordinates of the variables. */
    Krylov(List<long[]> columns, List<long[]> variables, long prime, Budget budget) {
        this.prime = prime;
        this.size = columns.size();
        this.sequences = new long[1 + variables.size()][2 * size];
        List<long[]> vectors =
                Stream.concat(columns.stream(), variables.stream()).toList();
        List<int[]> places = vectors.stream()
                .map(vector ->
                        IntStream.range(0, size).filter(j -> vector[j] != 0).toArray())
                .toList();
        long[] functional = new Random(prime).longs(size, 0, prime).toArray();
        for (int k = 0; k < 2 * size; k++) {
            budget.check();
            long[] products = new long[vectors.size()];
            for (int i = 0; i < products.length; i++) {
                products[i] = dot(vectors.get(i), places.get(i), functional);
            }
            sequences[0][k] = functional[0];
            for (int v = 0; v < variables.size(); v++) {
                sequences[v + 1][k] = products[size + v];
            }
            functional = products;
        }
        minimal = recurrence(sequences[0]);
    }

    static long primeBelow(long bound) {
        long candidate = bound - 1;
        while (!BigInteger.valueOf(candidate).isProbablePrime(64)) {
            candidate--;
        }
        return candidate;
    }

    private long dot(long[] vector, int[] places, long[] functional) {
        long sum = 0;
        for (int j : places) {
            sum += vector[j] * functional[j];
        }
        return sum % prime;
    }

    /** Returns the monic polynomial of the shortest recurrence, by the algorithm of Berlekamp and Massey. */
    private UnivariatePolynomialZp64 recurrence(long[] sequence) {
        long[] current = new long[sequence.length + 1];
        current[0] = 1;
        long[] previous = current.clone();
        long previousInverse = 1;
        int length = 0;
        int changedAt = -1;
        for (int k = 0; k < sequence.length; k++) {
            long discrepancy = 0;
            for (int i = 0; i <= length; i++) {
                discrepancy += current[i] * sequence[k - i];
            }
            discrepancy %= prime;
            long[] before = current.clone();
            long factor = (prime - discrepancy) * previousInverse % prime;
            for (int i = k - changedAt; i <= Math.max(length, k + 1 - length); i++) {
                current[i] = (current[i] + factor * previous[i - k + changedAt]) % prime;
            }
            if (discrepancy != 0 && 2 * length <= k) {
                length = k + 1 - length;
                previous = before;
                previousInverse = BigInteger.valueOf(discrepancy)
                        .modInverse(BigInteger.valueOf(prime))
                        .longValue();
                changedAt = k;
            }
        }
        return reversed(current, length + 1);
    }

    private UnivariatePolynomialZp64 reversed(long[] values, int count) {
        return UnivariatePolynomialZp64.create(
                prime,
                IntStream.range(0, count).mapToLong(i -> values[count - 1 - i]).toArray());
    }

    long prime() {
        return prime;
    }

    int degree() {
        return minimal.degree();
    }

    boolean isSquarefree() {
        return degree() == 0
                || UnivariateGCD.PolynomialGCD(minimal, minimal.derivative()).isConstant();
    }

    /** Returns the monic minimal polynomial f and, if the form generates, each x_i·f′ as a polynomial in it. */
    List<long[]> image() {
        List<long[]> image = new ArrayList<>(List.of(coefficients(minimal, degree() + 1)));
        if (degree() == size) {
            UnivariatePolynomialZp64[] bezout =
                    UnivariateGCD.PolynomialFirstBezoutCoefficient(numerator(sequences[0]), minimal);
            UnivariatePolynomialZp64 factor = UnivariateDivision.remainder(
                    bezout[1].divideByLC(bezout[0]).multiply(minimal.derivative()), minimal, false);
            for (int v = 1; v < sequences.length; v++) {
                image.add(coefficients(
                        UnivariateDivision.remainder(numerator(sequences[v]).multiply(factor), minimal, false), size));
            }
        }
        return image;
    }

    private UnivariatePolynomialZp64 numerator(long[] sequence) {
        return reversed(sequence, size).multiply(minimal).shiftLeft(size);
    }

    private static long[] coefficients(UnivariatePolynomialZp64 polynomial, int count) {
        return IntStream.range(0, count).mapToLong(polynomial::get).toArray();
    }
}
