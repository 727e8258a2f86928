package org.circuitroots.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.api.Bounds;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Inventory;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.expressions.polynomial.LimitStates;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A steady state at which a rate is 0/0 is counted, or there is no count. Here sin 3u/sin u is 4·cos² u − 1. */
class LimitStatesTest {
    private static final String DOUBT = "a rate may be 0/0 where ";

    private static Counts count(String text, Region region) {
        return Product.COUNTER.count(Product.PLAIN.read(text), Set.of(region), Budget.standard());
    }

    private static void assertDoubted(Count count) {
        assertTrue(count instanceof Count.Undetermined open && open.reason().contains(DOUBT), count::toString);
    }

    /** The number is that of the other steady states. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u' = sin(3*u)/sin(u) - 3, u in [1, 4]                       | 0
            u' = (sin(3*u)/sin(u) - 3)*(u - 2), u in [1, 4]             | 1
            u' = exp(sin(3*u)/sin(u) - 3) - 1, u in [1, 4]              | 0
            u' = 1/sin(u) + 1/tan(u), u in [2, 4]                       | 0
            u' = sin(3*u)/sin(u) - v, v' = 3 - v, u in [1, 4]           | 0
            x' = (sqrt(1 + x) - 1)/x - 1/2                              | 0
            x' = (x^2 - 2)/(x - sqrt(2)) - 2*sqrt(2)                    | 0
            x' = (1/x - 1/2)/(x - 2) + 1/4                              | 0
            x' = x/(x + x^2) - 1                                        | 0
            x' = x/sqrt(x) - x                                          | 1
            x' = sqrt(x)*sin(x)/(x*sqrt(x)) - 1                         | 0
            x' = x^3.5/(x^2.5 + y^2.5) - 2*x, y' = -y                   | 0
            x' = x^2/abs(x)                                             | 0
            x' = (x^2 - y^2)/(x^2 + x*y - 2*y^2) - 2/3, y' = 1 - y      | 0
            x' = x^2*y/(x^2 + y^2) - x, y' = -y                         | 0
            x' = x*(1 - y/x) + x/sqrt(x), y' = -y                       | 0
            x' = x^2*x^(-sqrt(2)) - x                                   | 1
            x' = 1/(x - 1) + 1/(1 - x) + 1 - x                          | 0
            x' = y/(x - 1) - y/(x - 1) + 1 - x, y' = 1 - y              | 0
            x' = (sqrt(y^2) - y)/(x - 1) + 1 - x, y' = 1 - y            | 0
            x' = x^1.5*y^1.5/(x + y) - x, y' = -y                       | 0
            x' = x*(1 - y/x), y' = x^2/(x*(1 + y^2)) - 2*y              | 0
            x' = sin(pi)*y/(x + y) - x, y' = -y                         | 0
            x' = x^2*x^(-y) - x, y' = 1/2 - y                           | 1
            x' = (sin(x) - x)^2/(x*(x^2 + y^2)) - x, y' = -y, x in [-1, 1] | 0
            x' = y^2*((exp(x) - 1 - x)/(x^2*y)) - 2*y, y' = -x, x in [-1, 1] | 0
            x' = (x - 1)^2/abs(x - 1) + y - 1, y' = 1 - y               | 0
            x' = (x - 1)*y/sqrt((x - 1)^2 + y^2) + 1 - x, y' = -y       | 0
            """)
    void aStateThatOnlyALimitGivesLeavesALowerBound(String text, int others) {
        Counts counts = count(text, Region.REAL);
        assertDoubted(counts.real());
        assertEquals(new Bounds(BigInteger.valueOf(others), Optional.empty()), counts.bounds(Region.REAL));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u' = sin(3*u)/tan(u) + 3, u in [-1, 4]                      | 0
            u' = 1/sin(u) + cos(u)/sin(u), u in [1, 4]                  | 0
            x' = erf(x^2 - 2)/(x^2 - 2) - 2/sqrt(pi)                    | 0
            """)
    void soDoesOneThatTakesLongerToFind(String text, int others) {
        aStateThatOnlyALimitGivesLeavesALowerBound(text, others);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u' = sin(3*u)/sin(u) - 2, u in [1, 4]                       | 2
            u' = sin(3*u)/sin(u) - 3, u in [1, 3]                       | 0
            u' = sin(3*u)/sin(u) - 3, u in [-1, 1]                      | 1
            u' = (sin(3*u)/sin(u))^2 - 4, u in [1, 4]                   | 2
            u' = sin(3*u)/sin(u) - v, v' = 2 - v, u in [1, 4]           | 2
            x' = (sqrt(x) - 1)/(x - 1) - 1/3                            | 1
            x' = x/(x + x^2) - 1/2                                      | 1
            x' = x*(1 - y/x), y' = -y                                   | 1
            x' = 1/tanh(x) - 1/x - x/4                                  | 3
            x' = 3*x^3/(1 + x^3) - x                                    | 4
            x' = x*(1 - x) - x*y/(x + y), y' = 2*x*y/(x + y) - y        | 2
            x' = x/(x + y) - x, y' = y/(y + x) - 2*y                    | 2
            x' = x^2/(x^2 + y^2) - x, y' = x - y                        | 1
            x' = x^2.5/(x^2.5 + y^2.5) - x, y' = x - y                  | 1
            x' = x*y/(x^2 + y^2) - x, y' = x - y                        | 1
            x' = 1 - x^y, y' = -1 - y                                   | 1
            x' = x^y - 2*x, y' = 2 - y                                  | 2
            x' = x/sqrt(x) - 1                                          | 1
            x' = x/abs(x) - x                                           | 2
            x' = exp(x/abs(x)) - x                                      | 1
            x' = sin(x)/abs(x) - x, x in [-2, 2]                        | 2
            x' = y, y' = -x - y/abs(y)                                  | 0
            x' = (x - y)/abs(x - y) - x, y' = -y                        | 2
            x' = x*y/(x + sqrt(y)) - x/2, y' = x - y                    | 1
            x' = 1 - x*y/(x + y)*(sqrt(x) + sqrt(y)), y' = x - y        | 1
            """)
    void aPointWithAnotherLimitOrWithNoneLeavesTheCount(String text, int states) {
        assertEquals(Count.of(states), count(text, Region.REAL).real());
    }

    /** In a large model a search may not end, so these must do without one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = x^2/abs(x), y' = -exp(y)",
                "x' = 3*((2/exp(x) - 1)^(-1/3) - y) + 2*((2/exp(x) - 1)^(-1/3) - x), y' = 1 - y"
            })
    void somePointsAreRuledOutWithoutASearch(String text) {
        Problem model = Form.of(Product.PLAIN.read(text)).model().orElseThrow();
        assertEquals(
                Optional.empty(),
                new LimitStates(model, List.of(), problem -> false, Budget.standard()).doubtfulDivisor());
    }

    /** The pull of a body is 0/0 at the body itself. */
    @Test
    void twoBodiesHaveFiveLagrangePoints() {
        String first = "((x + 0.1)^2 + y^2)^(3/2)";
        String second = "((x - 0.9)^2 + y^2)^(3/2)";
        String text = "x' = u, y' = v, u' = 2*v + x - 0.9*(x + 0.1)/" + first + " - 0.1*(x - 0.9)/" + second
                + ", v' = -2*u + y - 0.9*y/" + first + " - 0.1*y/" + second;
        assertEquals(Count.of(5), count(text, Region.REAL).real());
    }

    @Test
    void aRegionWithoutThePointKeepsItsCount() {
        Counts counts = Product.COUNTER.count(Product.PLAIN.read("x' = x/sqrt(x) - x"));
        assertEquals(Count.of(1), counts.nonzero());
        assertEquals(Count.of(1), counts.positive());
        assertDoubted(counts.real());
    }

    @Test
    void anEquationHasNoLimit() {
        assertEquals(
                Count.of(0),
                count("sin(3*u)/sin(u) = 3, u in [1, 4]", Region.REAL).real());
    }

    @Test
    void aListIsNotCalledComplete() {
        PolynomialSystem system = Product.PLAIN.read("u' = (sin(3*u)/sin(u) - 3)*(u - 2), u in [1, 4]");
        Inventory listed = Product.SOLVER.inventory(system, Region.REAL, 5, Budget.standard());
        assertDoubted(listed.solutions().total());
        assertEquals(1, listed.found().size());
    }

    /** The steady state nearest to 0 is 0 itself, and not 3. */
    @Test
    void aLaterStateIsNotCalledTheFirst() {
        PolynomialSystem system = Product.PLAIN.read("x' = (x/(x + x^2) - 1)*(x - 3)");
        assertDoubted(Product.SOLVER
                .first(system, Region.REAL, 1, 5, Budget.standard())
                .total());
    }

    @Test
    void noRootIsNotClaimed() {
        PolynomialSystem system = Product.PLAIN.read("u' = sin(3*u)/sin(u) - 3, u in [1, 4]");
        assertDoubted(
                Product.COUNTER.any(system, Region.REAL, Budget.standard()).real());
    }
}
