package org.circuitroots.classification.discriminant;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.varieties.polynomial.ModularResultant;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.junit.jupiter.api.Test;

/** The determinant against interpolation, which shares no code with it. */
class BezoutMatrixTest {
    private final Random random = new Random(1);

    private Multivariate polynomial(int degree) {
        Map<Multidegree, BigInteger> terms = new HashMap<>();
        for (int power = 0; power <= degree; power++) {
            for (int k = 0; k < 2; k++) {
                terms.put(
                        Multidegree.of(List.of(0, 1, 2), List.of(power, random.nextInt(3), random.nextInt(2))),
                        BigInteger.valueOf(random.nextInt(1, 5) * (random.nextBoolean() ? 1L : -1L)));
            }
        }
        return Multivariate.of(terms);
    }

    @Test
    void itsDeterminantIsTheResultant() {
        for (int trial = 0; trial < 30; trial++) {
            Multivariate f = polynomial(random.nextInt(1, 5));
            Multivariate g = polynomial(random.nextInt(1, 5));
            Multivariate expected = new ModularResultant(f, g, 0).value(Budget.standard());
            Multivariate found = BezoutMatrix.of(f, g, 0, Budget.standard()).resultant();
            assertTrue(found.equals(expected) || found.equals(expected.negate()), f + " and " + g);
        }
    }
}
