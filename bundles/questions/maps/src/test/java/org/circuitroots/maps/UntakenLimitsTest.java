package org.circuitroots.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.circuitroots.api.Budget;
import org.circuitroots.api.ChamberMap;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ParameterMapper;
import org.circuitroots.api.ParameterScanner;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The quotient tends to −1/4 at x = 2. So the family has a steady state only where a = 1, and only by that limit. */
class UntakenLimitsTest {
    private static final Source FAMILY = Source.of("family", "x' = b*((1/x - 1/2)/(x - 2) + 1/4)^2 + (a - 1)^2");
    private static final Set<Region> POSITIVE = Set.of(Region.POSITIVE);
    private static final String DOUBT = "a rate may be 0/0 where x - 2 = 0";

    private static Sweep sweep(Rational from, Rational to) {
        return ParameterSweeper.load()
                .in(POSITIVE)
                .sweep(Product.PLAIN, FAMILY.set("b", Rational.ONE), "a", from, to, 5, Budget.standard());
    }

    @Test
    @Tag("long")
    void aSweepIsCompleteOnlyAwayFromThatValue() {
        Sweep across = sweep(Rational.of(1, 2), Rational.of(2));
        assertFalse(across.complete());
        assertTrue(across.note().contains(DOUBT), across.note());
        assertTrue(sweep(Rational.of(2), Rational.of(3)).complete());
    }

    @Test
    void aMapDoesNotCoverIt() {
        ChamberMap map = ParameterMapper.load()
                .map(
                        Product.PLAIN
                                .read(FAMILY.withVariable("a").withVariable("b"), Budget.standard())
                                .system(),
                        new ChamberMap.Axis("a", Rational.of(1, 2), Rational.of(2), false),
                        new ChamberMap.Axis("b", Rational.ONE, Rational.of(2), false),
                        POSITIVE,
                        0.5,
                        Product.COUNTER,
                        Budget.standard());
        assertEquals(List.of(), map.chambers());
        assertTrue(map.obstacle().contains(DOUBT), map.obstacle());
    }

    @Test
    void aScanLeavesOnlyThatRowOpen() {
        BiFunction<List<Rational>, Budget, Counts> scan = ParameterScanner.load()
                .prepare(Product.PLAIN, FAMILY, List.of("a", "b"), POSITIVE, Product.COUNTER, Budget.standard());
        for (int tenths = 19; tenths >= 5; tenths--) {
            Counts counts = scan.apply(List.of(Rational.of(tenths, 10), Rational.ONE), Budget.standard());
            assertEquals(tenths == 10 ? "undetermined" : "0", counts.positive().toString());
        }
    }
}
