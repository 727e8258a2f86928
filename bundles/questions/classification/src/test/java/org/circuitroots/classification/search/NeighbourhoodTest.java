package org.circuitroots.classification.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.spi.portfolio.Allowance;
import org.junit.jupiter.api.Test;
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
        PosedFamily family = PosedFamily.of(text.replace(';', '\n'), "a+ b+", Region.POSITIVE);
        ClassQuestion question = (text.contains("'") ? family.withStability() : family).question();
        Neighbourhood box = Neighbourhood.of(List.of(Rational.ONE, Rational.of(b)), question.ranges(), new Random(1));
        assertEquals(
                isClear,
                box.isProvedClear(question, Allowance.PROBE.of(Budget.standard().repeatable())));
        assertTrue(box.corners().stream().allMatch(question::contains));
    }

    /** A long search returns to a = b very often, and two equal offsets would put both corners on that wall. */
    @Test
    void hardlyEverRepeatsAnOffset() {
        List<Range> ranges = List.of(Range.positive("a"), Range.positive("b"));
        Random random = new Random(1);
        Set<Rational> offsets = new HashSet<>();
        for (int box = 0; box < 5000; box++) {
            offsets.addAll(Neighbourhood.of(List.of(Rational.ONE, Rational.ONE), ranges, random)
                    .offsets());
        }
        assertEquals(10_000, offsets.size());
    }

    @Test
    void hasNoCornerOnWallsThatHoldEveryShortDecimal() {
        PosedFamily family = PosedFamily.of("x^2 + sin(10^30*pi*a)^2", "a", Region.REAL);
        Neighbourhood box = Neighbourhood.of(List.of(Rational.ONE), family.ranges(), new Random(1));
        assertEquals(Count.of(1), family.countAt(box.centre()));
        box.corners().forEach(corner -> assertEquals(Count.of(0), family.countAt(corner)));
    }
}
