package org.circuitroots.dense.groebner;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;

/**
 * Polynomials with rational coefficients, put together from their images modulo primes. What it gives is only a
 * proposal.
 */
final class ChineseRemainders {
    private final List<BigInteger[]> values;
    private BigInteger modulus;

    ChineseRemainders(List<long[]> image, long prime) {
        values = image.stream()
                .map(row -> Arrays.stream(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
                .toList();
        modulus = BigInteger.valueOf(prime);
    }

    void add(List<long[]> image, long prime) {
        BigInteger big = BigInteger.valueOf(prime);
        long inverse = modulus.modInverse(big).longValue();
        for (int i = 0; i < values.size(); i++) {
            BigInteger[] row = values.get(i);
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j].add(modulus.multiply(BigInteger.valueOf(
                        (image.get(i)[j] + prime - row[j].mod(big).longValue()) * inverse % prime)));
            }
        }
        modulus = modulus.multiply(big);
    }

    /** Returns the polynomials times a common denominator, if all the numbers come out well short of the modulus. */
    Optional<List<IntegerPolynomial>> reconstruct(Budget budget) {
        int room = modulus.bitLength() - 24;
        BigInteger denominator = BigInteger.ONE;
        for (BigInteger[] row : values) {
            for (int j = row.length - 1; j >= 0; j--) {
                budget.check();
                BigInteger scaled = balanced(row[j].multiply(denominator));
                if (scaled.bitLength() > room) {
                    Optional<Rational> fraction = Rational.reconstruct(scaled, modulus)
                            .filter(found -> found.numerator().bitLength()
                                            + found.denominator().bitLength()
                                    <= room);
                    if (fraction.isEmpty()) {
                        return Optional.empty();
                    }
                    denominator = denominator.multiply(fraction.get().denominator());
                }
            }
        }
        BigInteger common = denominator;
        List<IntegerPolynomial> result = values.stream()
                .map(row -> IntegerPolynomial.of(Arrays.stream(row)
                        .map(value -> balanced(value.multiply(common)))
                        .toList()))
                .toList();
        return common.bitLength() <= room && result.stream().allMatch(polynomial -> polynomial.bitLength() <= room)
                ? Optional.of(result)
                : Optional.empty();
    }

    private BigInteger balanced(BigInteger value) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
}
