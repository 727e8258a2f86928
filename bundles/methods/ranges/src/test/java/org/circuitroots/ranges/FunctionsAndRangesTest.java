package org.circuitroots.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Inventory;
import org.circuitroots.api.MethodChoice;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.RootCounter;
import org.circuitroots.fixtures.Agreement;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.method.RootSetMethod;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.rootset.RootSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equations with functions and ranges, whose roots are known from their closed forms. */
class FunctionsAndRangesTest {
    /** Each of six points lies at two given distances from those before, in two ways. */
    @Test
    void aSystemInBlocksIsSearchedBlockByBlock() {
        String text = IntStream.rangeClosed(1, 6)
                .mapToObj(k ->
                        ("(x%1$d - x%2$d)^2 + (y%1$d - y%2$d)^2 = 2, (x%1$d - x%2$d - 1)^2 + (y%1$d - y%2$d - 1/3)^2 ="
                                        + " 3, x%1$d in [-1e9, 1e9], y%1$d in [-1e9, 1e9]")
                                .formatted(k, k - 1))
                .collect(Collectors.joining(", ", "x0 = 0, y0 = 0, ", ""));
        RootCounter search = Product.COUNTER.choosing(new MethodChoice(Set.of("range"), Set.of()));
        assertEquals(
                Count.of(64),
                search.count(Product.PLAIN.read(text), Set.of(Region.REAL), budget())
                        .real());
    }

    /** The line y = 0 is all roots, and the positive one is at x = log 2, y = 1/2. */
    @Test
    void aFactorThatIsPositiveIsDividedOut() {
        assertEquals(
                Count.of(1),
                Product.COUNTER
                        .choosing(new MethodChoice(Set.of("range"), Set.of()))
                        .count(
                                Product.PLAIN.read("y*exp(x) - 2*y, y^2 - y*exp(-x), x < 9, y < 9"),
                                Set.of(Region.POSITIVE),
                                budget())
                        .positive());
    }

    private static Budget budget() {
        return Budget.standard().withTimeout(Duration.ofSeconds(40));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(3x) = 0, x in [0, pi]                        | 3 3 4
            sin(3x) = 0, x in (0, pi)                        | 2 2 2
            cos(x) = 1, -7 < x < 13                          | 2 3 4
            cos(x) = 1, x < 7                                | 1 infinite infinite
            cos(x) = 2                                       | 0 0 0
            x*sin(x) = 1, x < 3                              | 2 infinite infinite
            tan(2x) = 1/x                                    | infinite infinite infinite
            sinh(x) = x + x^3/6                              | 0 0 1
            sin(x)/x = 1                                     | 0 0 0
            x^2*exp(x)/x = 0                                 | 0 0 1
            sin(x)^2/sin(x) = 0, -1 < x < 1                  | 0 0 0
            sqrt(x) = sin(x)                                 | 0 0 1
            abs(x) = sin(x)                                  | 0 0 1
            x*log(x) = 0                                     | 1 1 1
            x^x = 1                                          | 1 1 1
            log(x) = x - 1                                   | 1 1 1
            log(x) = x/exp(1)                                | 1 1 1
            log(x) = x - 1 - 1e-50                           | 2 2 2
            log(x) = x - 1 + 1e-50                           | 0 0 0
            acos(x) = 0                                      | 1 1 1
            asin(x) = pi/2*x                                 | 1 2 3
            atan(x) = pi/2                                   | 0 0 0
            tanh(x) = 1                                      | 0 0 0
            x*exp(-x^2) = 0                                  | 0 0 1
            x^(log(4)/log(2)) = 4                            | 1 2 2
            x^pi = 1                                         | 1 1 1
            x^y = 4, y = 2                                   | 1 1 1
            x^y = 1, y = 0, -1 <= x <= 0                     | 0 0 0
            exp(exp(exp(x))) = 100                           | 1 1 1
            log(log(-x)) = 50                                | 0 1 1
            exp(x) = x^(10^20 + 1)                           | 2 2 2
            abs(x + 1) + abs(x + 2) = 1 + 0*exp(x)           | 0 infinite infinite
            exp(x) = y, x^2 + y^2 = 1                        | 0 1 2
            exp(x) + x = 1, sin(y) + 2y = x                  | 0 0 1
            x = cos(y), y = cos(x), x > y                    | 0 0 0
            x = cos(y), y = cos(x), x >= y                   | 1 1 1
            exp(x) + y^2 = 0 - 1                             | 0 0 0
            exp(x) = 2, exp(2x) = 4                          | 1 1 1
            exp(x) = 2, sin(x) = 0.6                         | 0 0 0
            log(y/x) = x, y = 3x                             | 1 1 1
            25cos(x)^2 - 10cos(x) + 1, 0 < x < 7             | 2 2 2
            9^x - 10*3^x + 25                                | 1 1 1
            log(x)^4 - 6log(x)^2 + 9, x > 1                  | 1 1 1
            x^y*exp(x) = 4, y = -1                           | 0 2 2
            x^y = 2^x, y = 2                                 | 2 2 2
            cos(x)*(1 - x)^y = 2, y = 2                      | 0 infinite infinite
            (x - 1)^0*exp(x - 1)*x^(10^7) = 1                | 1 3 3
            cos(x) + 0*log(x + 2) = -0.6, x in [-3, 3]       | 1 1 1
            x^(2*sqrt(y)^2/y) = exp(x), y = -1               | 0 0 0
            x = 100*tan(1)                                   | 1 1 1
            x*sin(40*pi/180) = 12                            | 1 1 1
            x*tan(pi/5) = 9.81*x^2/(1800*cos(pi/5)^2)        | 1 1 2
            x*sin(pi/x) = 3.14                               | 1 2 2
            sin(1/x) = 0.01, x > 1                           | 1 1 1
            atan(x*log(1 + 10^-20)) = 1                      | 1 1 1
            acosh(x) = 2                                     | 1 1 1
            asinh(x) = x/2                                   | 1 2 3
            (1 + 1/x)^x = 2.7                                | 1 1 1
            (1 + 1/x)^x = exp(1)                             | 0 0 0
            sqrt(x^2 + 1) - x = exp(-x)                      | 0 0 1
            sqrt(x^2 + x) - x = tanh(x)/2                    | 1 1 2
            sqrt(x + 1) - sqrt(x) = sin(x)                   | infinite infinite infinite
            x*sin(1/x) = 1                                   | 0 0 0
            tan(atan(x)) = x + 1                             | 0 0 0
            log(x^2) = 2*log(x)                              | infinite infinite infinite
            x^3 - 7x + 6, x in [1, 2]                        | 2 2 2
            x^3 - 7x + 6, x in (1, pi)                       | 1 1 1
            x^3 - 7x + 6, x in [-4, 1.5]                     | 1 2 2
            """)
    void countsAndListsAgree(String text, String expected) {
        PolynomialSystem system = Product.PLAIN.read(text);
        Counts counts = Product.COUNTER.count(system, EnumSet.allOf(Region.class), budget());
        assertEquals(expected, counts.positive() + " " + counts.nonzero() + " " + counts.real());
        assertEquals(
                counts.real(),
                Product.SOLVER.solve(system, Region.REAL, 30, budget()).total());
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)^2 + cos(x)^2 = 1                          | infinite infinite infinite
            exp(x + 1e-40) - exp(x) = 1                      | 1 1 1
            abs(x - 1) + abs(x + 2) = 3                      | infinite infinite infinite
            exp(x) + exp(y) = 1                              | 0 infinite infinite
            """)
    void slowerCountsAndListsAgree(String text, String expected) {
        countsAndListsAgree(text, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(x) = 2                    | 6.9314718055994530941723212145817656807550013436025 | SIMPLE
            cos(x) = -1, 0 < x < 4        | 3.1415926535897932384626433832795028841971693993751 | DEGENERATE
            9^x - 4*3^x + 4               | 6.3092975357145743709952711434276085429958564013188 | DEGENERATE
            x*exp(x) = 1                  | 5.6714329040978387299996866221035554975381578718651 | SIMPLE
            """)
    void aRootHasItsDigits(String text, String digits, Root.Degeneracy degeneracy) {
        Root root = Product.SOLVER
                .solve(Product.PLAIN.read(text), Region.REAL, 60, budget())
                .roots()
                .iterator()
                .next();
        assertTrue(root.coordinates().get(0).toString().startsWith(digits), root.toString());
        assertEquals(degeneracy, root.degeneracy());
    }

    /** The examiner holds the brackets to the problem. Here they only have to be there. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range        | cos(x) = 1, x < -1e30
            range        | tan(x) = x^3
            range        | tan(x) = exp(x)
            range        | x*sin(x) = 1e50
            range        | sin(x^(1/100)) = 1/x
            range        | sin(log(x)) = 1/2
            range        | sin(-x^2) = exp(x)
            range        | x*sin(x + 20*sin(x)) = 1
            range        | tan(x + 5*sin(x)) = x
            range        | sin(sqrt(log(x))) = 1/2
            range        | sin(cbrt(log(x))) = 1/2, x > 2
            range        | max(exp(x), 2) = 2
            range        | y = 2x + 1, x*sin(y) = 1
            range        | sin(x) = 0.3, sin(y) = cos(x)
            substitution | (5cos(x) - 1)^2, x > 1e6
            substitution | z^2 = 2, tan(2x) = exp(y), exp(2y) = 3, cos(w) = 1/3, w in [-9, 9]
            """)
    void anInfiniteCountShowsThreeOfItsRoots(String method, String text) {
        PolynomialSystem system = Product.PLAIN.read(text);
        RootSet roots = ((RootSetMethod) Agreement.method(method))
                .roots(system, Set.of(Region.REAL), new Subproblems(Product.COUNTER, null, 0, budget(), null))
                .get(Region.REAL);
        assertEquals(3, roots.specimens().brackets().orElseThrow().size());
        RootCounter alone = Product.COUNTER.choosing(new MethodChoice(Set.of(method), Set.of()));
        assertEquals(Count.infinite(), alone.count(system, budget()).nonzero());
    }

    @Test
    @Tag("long")
    void anOpenCountKeepsItsProvedRootsAndAsksForARange() {
        PolynomialSystem system = Product.PLAIN.read("(exp(x*exp(x) - 1) - x*exp(x))*(x - 1)*(x + 2), -3 < x < 2");
        Inventory inventory = Product.SOLVER.inventory(system, Region.REAL, 3, budget());
        assertFalse(inventory.solutions().total().isDetermined());
        assertEquals(
                List.of("-2.00e0", "1.00e0"),
                inventory.found().stream()
                        .map(root -> root.coordinates().get(0).toString())
                        .toList());
        Counts counts = Product.COUNTER.count(
                Product.PLAIN.read("sin(x*y) = y^3 + y, cos(x + y^2) = y^2/9"),
                Set.of(Region.REAL),
                Budget.standard().withTimeout(Duration.ofSeconds(2)));
        assertTrue(((Count.Undetermined) counts.real()).reason().contains("give a range for x"), counts.toString());
        assertTrue(counts.bounds(Region.REAL).atLeast().signum() > 0);
    }
}
