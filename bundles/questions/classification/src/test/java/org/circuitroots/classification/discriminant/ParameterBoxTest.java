package org.circuitroots.classification.discriminant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Region;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.fixtures.Product;
import org.circuitroots.varieties.constraints.SystemConstraints;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which polynomials are seen to have no zero in a box. */
class ParameterBoxTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a*b + 1       | a+ b+           | false
            a*b + 1       | a+ b            | true
            a^2 + b       | a b+            | false
            a^2 + b^2     | a b             | true
            a*b - 2       | a=1:inf b=2:inf | false
            a*b - 2       | a=1:inf b=1:inf | true
            a + b - 1     | a=0:1/2 b=0:1/2 | false
            a + b - 1     | a=0:1/2 b=0:2/3 | true
            a - b         | a=-inf:-3 b=-3:5 | false
            a - b         | a=-inf:-2 b=-3:5 | true
            a^2 - 2 + 0*b | a=-1:7/5 b      | false
            a^2 - 2 + 0*b | a=-1:3/2 b      | true
            """)
    void seesPlainCases(String text, String ranges, boolean mayVanish) {
        ParameterBox box = new ParameterBox(
                List.of(0, 1), PosedFamily.of(text, ranges, Region.REAL).ranges());
        Multivariate polynomial =
                SystemConstraints.of(Product.PLAIN.read(text)).equations().get(0);
        assertEquals(mayVanish, box.mayVanish(polynomial, Budget.standard()));
    }
}
