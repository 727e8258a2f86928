package org.circuitroots.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems that the search cannot take as they are written. The counts are from closed forms. */
class CasesAndUnitsTest {
    private static String counts(String text) {
        Counts counts = Product.COUNTER.count(Product.PLAIN.read(text), EnumSet.allOf(Region.class), Budget.standard());
        return counts.positive() + " " + counts.nonzero() + " " + counts.real();
    }

    /** Some have a factor in common, or one that the domain rules out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x*exp(x) - 1)^2*(x + 2)                              | 1 2 2
            (x*exp(x) - 1)^2*log(x - 1)                           | 1 1 1
            (x*exp(x) - 1)^3/(x*exp(x) - 1)                       | 0 0 0
            (x*exp(x) - 1)^2*(1 - x*exp(x))                       | 1 1 1
            sqrt(x*exp(x) - 1)*x                                  | 1 1 1
            exp(2x) - 6x*exp(x) + 9x^2                            | 2 2 2
            (x - cos(y))^2, y = x                                 | 1 1 1
            sin(x^2) = 1                                          | infinite infinite infinite
            sin(x^2)^2 = 1, -2 < x < 3                            | 3 4 4
            cos(x^2) = -1, x in [0, 5]                            | 4 4 4
            abs(sin(x^2)) = 1                                     | infinite infinite infinite
            sin(x^2)*cos(x^2) = 1/2, x > 0                        | infinite infinite infinite
            asinh(x) = -50                                        | 0 1 1
            log(sqrt(x^2 + 1) - x) = -40                          | 1 1 1
            x - sqrt(x^2 + 1) = -exp(-40)                         | 1 1 1
            asinh(x) + asinh(3x) = 0                              | 0 0 1
            (1 + 1/x)^(x + 1) = 2.72                              | 1 1 1
            n/10 = m*n*exp(-n), 1 - m + m*n*exp(-n) = 0           | 1 2 3
            x^y = y^x, y = 2x                                     | 1 1 1
            x*y = exp(2), x^2 - y^2 = pi*x*y                      | 1 2 2
            """)
    void eachRootIsCountedOnce(String text, String expected) {
        assertEquals(expected, counts(text));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(1/x) = 1/2, x < 0                                 | 0 infinite infinite
            """)
    void eachRootIsCountedOnceInSlowerCases(String text, String expected) {
        eachRootIsCountedOnce(text, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x*exp(x) - 1)^2*(x - 2)  | DEGENERATE SIMPLE
            (x - 1)^2*(x - sin(x))    | DEGENERATE DEGENERATE
            abs(x*exp(x) - 1)         | UNDETERMINED
            asinh(x) = -50            | SIMPLE
            """)
    void aRootOfACaseHasTheDegeneracyOfTheWhole(String text, String expected) {
        List<String> flags = new ArrayList<>();
        Product.SOLVER
                .solve(Product.PLAIN.read(text), Region.REAL, 10, Budget.standard())
                .roots()
                .forEach(root -> flags.add(root.degeneracy().name()));
        assertEquals(expected, String.join(" ", flags));
    }

    /** The roots are from mpmath. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (1 + 1/x)^x = 2.71828                        | [7.43325e5]
            (1 + 1/x)^x = 2.71829                        | [-1.66327e5]
            (1 + 0.05/n)^n = 1.051271, n in [1, 1e9]     | [1.36350e4]
            (1 + 0.05/n)^n = 1.051271, n in [1e5, 1e9]   | ''
            x*log(1 + 1/x) = 1024*log(1025/1024)         | [1.02400e3]
            x*log(1 + 1/x) + abs(x - 1000)/x^2 = 1 + 1e-7 | [-1.50007e7] [6.66859e2] [2.00013e3] [4.99800e6]
            """)
    void aFarRootIsFoundWhereTheLeadingTermsCancel(String text, String expected) {
        assertEquals(expected, Product.solve(text, Region.REAL, 6));
    }

    @Test
    void aRootIsGivenInTheUnitsOfTheProblem() {
        Root root = Product.SOLVER
                .solve(Product.PLAIN.read("1e20*x*exp(1e20*x) = 1"), Region.REAL, 12, Budget.standard())
                .roots()
                .iterator()
                .next();
        assertEquals(
                5.671432904098e-21, root.coordinates().get(0).toBigDecimal().doubleValue(), 1e-31);
    }

    @Test
    void multiplyingTheVariableByAPowerOfTenChangesNoCount() {
        List<String> terms = List.of(
                "X", "X^2", "1/X", "exp(X)", "exp(-X^2)", "log(X)", "sqrt(3 - X)", "atan(X)", "tanh(2*X)", "X*exp(-X)");
        Random random = new Random(37);
        int decided = 0;
        for (int trial = 0; trial < 12; trial++) {
            String text = random.ints(0, terms.size())
                            .distinct()
                            .limit(3)
                            .mapToObj(k -> (random.nextInt(9) - 4.5) + "*" + terms.get(k))
                            .collect(Collectors.joining(" + "))
                    + (trial % 2 == 0 ? " = sin(X), -9 < X, X < 7" : " = 1.3*cosh(X/4)");
            String plain = counts(text.replace("X", "x"));
            if (!plain.contains("undetermined")) {
                decided++;
                assertEquals(plain, counts(text.replace("X", "(1e30*x)")), text);
                assertEquals(plain, counts(text.replace("X", "(x/1e30)")), text);
            }
        }
        assertTrue(decided >= 11, decided + " were decided");
    }
}
