package org.circuitroots.parameters.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sweep must agree with a count at every value, also where a member differs in kind from its family. */
class SpecialMembersTest {
    private static Sweep sweep(String text, Rational from, Rational to) {
        return ParameterSweeper.load()
                .sweep(Product.PLAIN, Source.of("test", text), "c", from, to, 20, Budget.standard());
    }

    private static void assertAgrees(String text, Sweep sweep, Rational... values) {
        for (Rational value : values) {
            Counts counted = Product.COUNTER.count(Product.PLAIN
                    .read(Source.of("test", text).set("c", value), Budget.standard())
                    .system());
            assertTrue(counted.isDetermined(), counted::toString);
            assertEquals(
                    Product.text(counted),
                    Product.text(SweepTest.countsAt(sweep, Decimal.from(value, 20))),
                    "c = " + value);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            x^2 = x, (c-2)/x + y^2 = 9 ~ 1 2 2 <2.0e0: 1 2 4> 1 2 2
            x^2 = x, x/(x + c - 2) + y^2 = 1/4 ~ 0 0 2 <2.0e0: 0 0 0> 0 0 2
            x^2 = x, 1/x/(x + c) - 1/x/(x + 2) + y^2 = 9 ~ 1 2 2 <2.0e0: 1 2 4> 1 2 2
            x^2 = x, (c - 2 + x^(3/2))/x + y^2 = 9 ~ 1 2 2 <2.0e0: 1 2 4> 1 2 2
            x^2 = x, sin((c - 2)*x)/x + y^2 = 9 ~ 1 2 2 <2.0e0: 1 2 4> 1 2 2
            """)
    void wallsAtSpecialValues(String text, String expected) {
        Sweep sweep = sweep(text, Rational.of(5, 4), Rational.of(3));
        assertTrue(sweep.complete(), sweep.note());
        assertAgrees(text, sweep, Rational.of(3, 2), Rational.of(2), Rational.of(5, 2));
        assertEquals(
                expected,
                Product.text(sweep.chambers().get(0)) + " <"
                        + sweep.walls().get(0).at().round(2) + ": "
                        + Product.text(sweep.walls().get(0).counts()) + "> "
                        + Product.text(sweep.chambers().get(1)));
    }

    /** The division cancels at c = 1.37, where a function is undone or loses its variable. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            x^2/(x*(1 + abs((c - 1.37)*x))) ~ true
            x^2/(x*(2 + sin((c - 1.37)*x))) ~ true
            ((c - 0.37)^x - 1)/x            ~ true
            ((1 + x^2)^(c + 0.63) - 1)/x    ~ false
            log((c - 0.37)*exp(x))/x        ~ false
            sin((c - 0.37)*asin(x))/x       ~ false
            """)
    void aSweepHasTheWallOfAFunctionOrIsNotComplete(String quotient, boolean isComplete) {
        String text = "x = 0, y = " + quotient;
        Sweep sweep = sweep(text, Rational.of(5, 4), Rational.of(3, 2));
        assertEquals(isComplete, sweep.complete(), sweep.note());
        if (isComplete) {
            assertEquals(1, sweep.walls().size());
            assertEquals("0 0 1", Product.text(sweep.walls().get(0).counts()));
        }
    }

    /** The second rate keeps the state on a pole of the first, which has a limit there at c = 1.37 alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x' = (1.37*exp(x - 1) - c)/(x - 1) - y; y' = x - 1",
                "x' = (x^2 - c^2)/(x - 1.37) - y; y' = x - 1.37",
                "x' = (x^3 - 1.37^3)/(x - c) - y; y' = x - c",
                "x' = sin(x - c)/(x - 1.37) - y; y' = x - 1.37",
                "x' = (x - c)/(1 - exp(1.37 - x)) - y; y' = x - 1.37",
                "x' = 1.37/tanh(x - 1) - c/(x - 1) + 1 - y; y' = x - 1",
                "x' = (exp(x*y - y) - 1 + c - 1.37)/(x - 1) - 2; y' = x - 1"
            })
    void aPoleOfARateMayVanishAtOneValue(String text) {
        Sweep sweep = sweep(text, Rational.of(3, 10), Rational.of(29, 10));
        assertTrue(sweep.complete(), sweep.note());
        assertEquals(1, sweep.walls().size());
        assertEquals("1 1 1", Product.text(sweep.walls().get(0).counts()));
        assertAgrees(text, sweep, Rational.ONE, Rational.of(137, 100), Rational.of(2));
    }

    /** Neither side of the fraction has zeros that are known. */
    @Test
    void aSweepIsNotCompleteIfAPoleMayVanishUnseen() {
        String text = "x' = (x^3 - (c + 0.63)*x)/(x^2 - 2) - y; y' = x^2 - 2";
        assertFalse(sweep(text, Rational.of(3, 10), Rational.of(29, 10)).complete());
    }

    /** The divisor is a monomial in every member, so 0 is a root wherever the condition allows it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2/(x*(1 + sqrt(c))) + x = 0",
                "x^2/(x*(1 + exp(c - 4))) + x = 0",
                "x^2*exp(x)/(x + c*x) = 0, x + c > 3"
            })
    void aDivisionCancelsInEveryMemberAlike(String text) {
        assertAgrees(text, sweep(text, Rational.ONE, Rational.of(7)), Rational.of(2), Rational.of(4), Rational.of(5));
    }
}
