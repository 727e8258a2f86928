package org.circuitroots.classification.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.spi.portfolio.Allowance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeighbourhoodTest {
    /** The Brusselator has a Hopf point at b = 1 + a², and the quadratics have a fold and an escape at b = 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x' = a - (b + 1)*x + x^2*y; y' = b*x - x^2*y | 2 | false
            x' = a - (b + 1)*x + x^2*y; y' = b*x - x^2*y | 3 | true
            x^2 - b*x + a                                | 2 | false
            x^2 - b*x + a                                | 3 | true
            (b - 2)*x^2 - 3*x + a                        | 2 | false
            """)
    void isClearOnlyOffTheWalls(String text, int b, boolean isClear) {
        ClassQuestion question = Hunts.question(text.replace(';', '\n'), "a+ b+", Region.POSITIVE, text.contains("'"));
        Neighbourhood box = Neighbourhood.of(List.of(Rational.ONE, Rational.of(b)), question.ranges(), new Random(1));
        assertEquals(
                isClear,
                box.isProvedClear(question, Allowance.PROBE.of(Budget.standard().repeatable())));
        assertTrue(box.corners().stream().allMatch(question::contains));
    }
}
