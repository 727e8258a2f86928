package org.circuitroots.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnclosureTest {
    private static final int[] EXPONENTS = {0, 0, 0, -60, 60, -500, 500, -960, 960, -1022, -1074, 1023, -3000, 3000};
    private static final int[] PRECISIONS = {1, 20, 48, 48, 49, 53, 64, 300};

    private static Enclosure draw(Random random) {
        BigInteger lower =
                new BigInteger(random.nextInt(120), random).multiply(BigInteger.valueOf(random.nextInt(2) * 2L - 1));
        BigInteger upper =
                lower.add(random.nextBoolean() ? BigInteger.ZERO : new BigInteger(random.nextInt(125), random));
        Enclosure wide = Enclosure.of(lower, upper, EXPONENTS[random.nextInt(EXPONENTS.length)] - lower.bitLength());
        Enclosure inDoubles = Enclosure.of(wide.lowerDouble(), wide.upperDouble());
        return random.nextBoolean() && inDoubles.isBounded() ? inDoubles : wide;
    }

    private static List<Rational> ends(Enclosure x) {
        return List.of(x.lowerBound(), x.upperBound());
    }

    private static void check(
            Enclosure x, Enclosure y, int bits, Enclosure result, BinaryOperator<Rational> operation) {
        List<Rational> values = ends(x).stream()
                .flatMap(a -> ends(y).stream().map(b -> operation.apply(a, b)))
                .sorted()
                .toList();
        values.forEach(value -> assertTrue(result.contains(value), () -> x + " and " + y + " gave " + result));
        Rational slack = Collections.max(
                        List.of(values.get(0).abs(), values.get(3).abs()))
                .multiply(Rational.of(2).pow(-bits));
        assertTrue(
                values.get(0).subtract(slack).compareTo(result.lowerBound()) <= 0
                        && result.upperBound().compareTo(values.get(3).add(slack)) <= 0,
                () -> x + " and " + y + " at " + bits + " bits gave the wide " + result);
    }

    @Property(seed = "1", tries = 6000)
    void everyOperationIsTrueAndAsNarrowAsAsked(@ForAll long seed) {
        Random random = new Random(seed);
        Enclosure x = draw(random);
        Enclosure y = draw(random);
        int bits = PRECISIONS[random.nextInt(PRECISIONS.length)];
        check(x, y, bits, x.add(y, bits), Rational::add);
        check(x, y, bits, x.subtract(y, bits), Rational::subtract);
        check(x, y, bits, x.multiply(y, bits), Rational::multiply);
        check(x, y, bits, x.round(bits), (a, b) -> a);
        if (y.containsZero()) {
            assertFalse(x.divide(y, bits).isBounded());
        } else {
            check(x, y, bits, x.divide(y, bits), Rational::divide);
        }
    }

    @Property(seed = "2", tries = 3000)
    void queriesAgreeWithTheExactEnds(@ForAll long seed) {
        Random random = new Random(seed);
        Enclosure x = draw(random);
        Enclosure y = random.nextInt(4) == 0 ? x.upperEnd() : draw(random);
        int bits = PRECISIONS[random.nextInt(PRECISIONS.length)];
        Rational width = x.upperBound().subtract(x.lowerBound());
        assertEquals(x.upperBound().compareTo(y.lowerBound()) < 0, x.isBelow(y));
        assertEquals(width, x.width().lowerBound());
        assertEquals(
                ends(x).stream().map(Rational.of(2).pow(-bits * 7)::multiply).toList(), ends(x.scale(-bits * 7L)));
        assertEquals(
                x.isZero()
                        || (!x.containsZero()
                                && width.multiply(Rational.of(2).pow(bits))
                                                .compareTo(x.abs().lowerBound())
                                        <= 0),
                x.isAccurateTo(bits));
        assertTrue(Stream.concat(ends(x).stream(), ends(y).stream()).allMatch(x.hull(y)::contains));
        assertTrue(ends(x).stream().allMatch(Enclosure.of(x.lowerDouble(), x.upperDouble())::contains));
        assertTrue(ends(x).stream().map(Rational::abs).allMatch(x.abs()::contains));
        if (!x.isZero()) {
            Rational largest = x.abs().upperBound().multiply(Rational.of(2).pow((int) -x.magnitude()));
            assertTrue(largest.compareTo(Rational.of(1, 2)) >= 0 && largest.compareTo(Rational.ONE) < 0);
        }
    }

    @Property(seed = "3", tries = 1000)
    void aFractionIsEnclosedAsNarrowlyAsAsked(@ForAll long seed) {
        Random random = new Random(seed);
        Rational value = Rational.of(
                        new BigInteger(random.nextInt(100), random).negate(),
                        new BigInteger(random.nextInt(100), random).add(BigInteger.ONE))
                .multiply(Rational.of(2).pow(EXPONENTS[random.nextInt(EXPONENTS.length)]));
        int bits = PRECISIONS[random.nextInt(PRECISIONS.length)];
        Enclosure enclosure = value.enclose(bits, Budget.standard());
        assertTrue(enclosure.contains(value) && enclosure.isAccurateTo(bits));
    }

    @Test
    void addingAcrossAVastGapCostsNothing() {
        Enclosure sum = Enclosure.ONE.add(Enclosure.ONE.scale(-(1L << 50)), 100);
        assertTrue(sum.isAccurateTo(100) && sum.upperBound().compareTo(Rational.ONE) > 0);
    }

    @Test
    void nothingIsKnownOfNotANumber() {
        assertSame(Enclosure.EVERYTHING, Enclosure.of(Double.NaN, 1));
        assertTrue(Enclosure.EVERYTHING.multiply(Enclosure.of(2), 48).containsZero());
        assertThrows(ArithmeticException.class, Enclosure.EVERYTHING::midpoint);
    }

    @Test
    void aHullWithZeroTakesAnyExponent() {
        Enclosure tiny = Enclosure.ONE.scale(-(1L << 40));
        assertEquals(Enclosure.of(0, 1).scale(-(1L << 40)), tiny.hull(Enclosure.ZERO));
    }
}
