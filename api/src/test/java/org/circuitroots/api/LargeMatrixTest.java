package org.circuitroots.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A matrix of millions of entries, which is kept in pages. */
class LargeMatrixTest {
    private static final int SIDE = 1500;

    private static IntegerMatrix.Builder diagonal() {
        IntegerMatrix.Builder builder = IntegerMatrix.builder(SIDE, SIDE);
        IntStream.range(0, SIDE).forEach(k -> builder.set(k, k, k - 700));
        return builder;
    }

    @Test
    void holdsItsEntriesAndNoOthers() {
        IntegerMatrix matrix = diagonal().set(3, 900, BigInteger.TEN.pow(30)).build();
        assertEquals(799, matrix.getLong(SIDE - 1, SIDE - 1));
        assertEquals(BigInteger.TEN.pow(30), matrix.get(3, 900));
        assertEquals(100, matrix.bitLength());
        assertEquals(
                SIDE,
                IntStream.range(0, SIDE * SIDE)
                        .filter(k -> matrix.signum(k / SIDE, k % SIDE) != 0)
                        .count());
    }

    @Test
    void equalityIsOfTheEntriesAlone() {
        IntegerMatrix erased = diagonal().set(0, 1000, 5).set(0, 1000, 0).build();
        assertEquals(diagonal().build(), erased);
        assertEquals(diagonal().build().hashCode(), erased.hashCode());
        assertNotEquals(diagonal().set(0, 1000, 5).build(), erased);
    }
}
