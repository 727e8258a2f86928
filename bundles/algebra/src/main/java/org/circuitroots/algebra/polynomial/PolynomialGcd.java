package org.circuitroots.algebra.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Budget;

/**
 * Greatest common divisors of integer polynomials, by evaluation (Char, Geddes and Gonnet).
 *
 * <p>Read the integer gcd of f(2^k) and g(2^k) as a polynomial in base 2^k. If 2^k is more than twice the coefficients of either, plus 2, and the primitive part of that polynomial divides both, it is the gcd. It does once k is large enough.
 */
final class PolynomialGcd {
    private static final long PRIME = Integer.MAX_VALUE;

    private PolynomialGcd() {}

    static IntegerPolynomial of(IntegerPolynomial first, IntegerPolynomial second, Budget budget) {
        if (first.degree() < 0 || second.degree() < 0) {
            return first.add(second).primitive(budget);
        }
        if (coprimeModuloPrime(first, second, budget)) {
            return IntegerPolynomial.ONE;
        }
        IntegerPolynomial f = first.primitive(budget);
        IntegerPolynomial g = second.primitive(budget);
        for (int k = Math.min(f.bitLength(), g.bitLength()) + 16; ; k *= 2) {
            BigInteger common = Integers.gcd(pack(f, 0, f.degree() + 1, k), pack(g, 0, g.degree() + 1, k));
            IntegerPolynomial candidate = unpack(common, k, budget).primitive(budget);
            if (f.divide(candidate, budget).isPresent()
                    && g.divide(candidate, budget).isPresent()) {
                return candidate;
            }
        }
    }

    private static BigInteger pack(IntegerPolynomial f, int from, int to, int k) {
        if (to - from == 1) {
            return f.coefficient(from);
        }
        int middle = (from + to) >>> 1;
        return pack(f, middle, to, k)
                .shiftLeft(Math.multiplyExact(middle - from, k))
                .add(pack(f, from, middle, k));
    }

    private static IntegerPolynomial unpack(BigInteger value, int k, Budget budget) {
        List<BigInteger> digits = new ArrayList<>();
        BigInteger half = BigInteger.ONE.shiftLeft(k - 1);
        BigInteger rest = value;
        while (rest.signum() != 0) {
            budget.check();
            BigInteger higher = rest.add(half).shiftRight(k);
            digits.add(rest.subtract(higher.shiftLeft(k)));
            rest = higher;
        }
        return IntegerPolynomial.of(digits);
    }

    /** A common factor keeps its degree modulo a prime that does not divide a leading coefficient. */
    private static boolean coprimeModuloPrime(IntegerPolynomial f, IntegerPolynomial g, Budget budget) {
        long[] a = reduce(f);
        long[] b = reduce(g);
        if (a.length <= f.degree() && b.length <= g.degree()) {
            return false;
        }
        while (b.length > 0) {
            long inverse = BigInteger.valueOf(b[b.length - 1])
                    .modInverse(BigInteger.valueOf(PRIME))
                    .longValue();
            for (int k = a.length - b.length; k >= 0; k--) {
                budget.check();
                long factor = PRIME - a[k + b.length - 1] * inverse % PRIME;
                for (int i = 0; i < b.length; i++) {
                    a[k + i] = (a[k + i] + factor * b[i]) % PRIME;
                }
            }
            long[] remainder = trim(a);
            a = b;
            b = remainder;
        }
        return a.length == 1;
    }

    private static long[] reduce(IntegerPolynomial f) {
        long[] residues = new long[f.degree() + 1];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = f.coefficient(i).mod(BigInteger.valueOf(PRIME)).longValue();
        }
        return trim(residues);
    }

    private static long[] trim(long[] residues) {
        int length = residues.length;
        while (length > 0 && residues[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(residues, length);
    }
}
