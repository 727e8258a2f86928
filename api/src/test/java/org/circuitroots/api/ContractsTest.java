package org.circuitroots.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** What the package promises of every value and every door. */
class ContractsTest {
    @Test
    void anIntervalOfLongsIsExact() {
        for (long end :
                new long[] {9_007_199_254_740_993L, -9_007_199_254_740_993L, Long.MAX_VALUE, Long.MIN_VALUE, 7}) {
            assertEquals(
                    List.of(Rational.of(end), Rational.of(end)),
                    List.of(
                            Enclosure.of(end, end).lowerBound(),
                            Enclosure.of(end, end).upperBound()));
        }
        assertThrows(IllegalArgumentException.class, () -> Enclosure.of(Long.MAX_VALUE, Long.MAX_VALUE - 1));
    }

    @Test
    void aDecimalNeedsADigit() {
        assertThrows(IllegalArgumentException.class, () -> Decimal.from(Rational.of(1, 4), 0));
        assertThrows(
                IllegalArgumentException.class,
                () -> Decimal.from(Rational.of(1, 4), 2).round(0));
    }

    @Test
    void valuesAreEqualByContent() {
        Enclosure wide = Enclosure.of(BigInteger.valueOf(-2), BigInteger.valueOf(12), -2);
        Source source = Source.of("a", "x");
        Supplier<Kernel> kernel = () -> Kernel.of(List.of(0), List.of(List.of(Rational.of(1))));
        assertEquals(
                4,
                new HashSet<>(List.of(
                                wide,
                                Enclosure.of(-0.5, 3.0),
                                source,
                                Source.of("a", "x"),
                                kernel.get(),
                                kernel.get(),
                                Enclosure.EVERYTHING,
                                Enclosure.EVERYTHING))
                        .size());
        assertNotEquals(wide, Enclosure.of(-0.5, 3.5));
        assertNotEquals(source, source.set("x", Rational.ONE));
    }

    @Test
    void nullIsRefusedAtOnce() {
        assertThrows(NullPointerException.class, () -> Source.of(null, "x"));
        assertThrows(NullPointerException.class, () -> Source.of("a", "x").set("c", null));
        assertThrows(NullPointerException.class, () -> Rational.of(null));
        assertThrows(NullPointerException.class, () -> new Stages(null, null, null, null));
        assertThrows(NullPointerException.class, () -> new Count.Undetermined(null));
        assertThrows(NullPointerException.class, () -> RootCounter.load(null));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread.currentThread().interrupt();
        try {
            assertEquals(
                    "interrupted",
                    assertThrows(UndeterminedException.class, Budget.standard()::check)
                            .reason());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void aFileNameReachesNoTerminalWithControlCharacters() {
        assertTrue(InputException.at(Source.of("a\033[2Jb", "x"), 0, "wrong", "")
                .getMessage()
                .startsWith("a?[2Jb:1:1"));
    }
}
