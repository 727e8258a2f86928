package org.circuitroots.boxes.leaders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.algebra.torus.MonomialMap;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.boxes.BoxMethod;
import org.circuitroots.boxes.search.SectorSearch;
import org.circuitroots.boxes.sector.NewtonCover;
import org.circuitroots.boxes.sector.WholeSpace;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.method.Subproblems;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search by leading terms, against the cones, which share none of its bounds. */
class LeadersTest {
    /** The two covers join different orthants to the positive one, so only the totals can be compared. */
    private static long nonzero(PolynomialSystem system, boolean byLeaders) {
        return search(system, true, byLeaders).nonzero + search(system, false, byLeaders).nonzero;
    }

    /** The zeros that a search found, and the roots that they stand for. */
    private record Found(long zeros, long nonzero) {}

    private static Found search(PolynomialSystem system, boolean positive, boolean byLeaders) {
        Budget budget = Budget.standard().withTimeout(Duration.ofSeconds(20));
        Subproblems subproblems = Subproblems.counting(Product.COUNTER, budget);
        List<PolynomialSystem> blocks = byLeaders
                ? List.of(system)
                : IntStream.range(0, system.equationCount())
                        .mapToObj(i -> Subsystems.equations(system, BitSet.valueOf(new long[] {1L << i})))
                        .toList();
        MonomialMap map = new MonomialMap(
                blocks, system.variables().size(), subproblems.stages().linearAlgebra(), budget);
        SectorSearch search = SectorSearch.run(
                byLeaders
                        ? new WholeSpace(system, map, WholeSpace.Way.LEADERS, budget)
                        : new NewtonCover(blocks, map, budget),
                positive,
                false,
                256,
                subproblems);
        assertFalse(search.hasFailed(), system::toString);
        long zeros = search.pavings().stream()
                .mapToLong(paving -> paving.zeros().size())
                .sum();
        return new Found(zeros, zeros << (map.matrix().rows() - map.signs().rank()));
    }

    private static String equation(Random random, int variables, int terms, int decades) {
        return IntStream.range(0, terms)
                .mapToObj(k -> (k % 2 == 0 ? " + " : " - ") + random.nextInt(1, 1000) + "e"
                        + random.nextInt(-decades, decades + 1)
                        + IntStream.range(0, variables)
                                .mapToObj(v -> "*x" + v + "^" + random.nextInt(1000))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({"2, 7, 0, 150", "2, 5, 40, 100", "3, 4, 1, 60", "4, 3, 3, 20"})
    void agreesWithTheCones(int variables, int terms, int decades, int tries) {
        int withRoots = 0;
        for (int seed = 0; seed < tries; seed++) {
            Random random = new Random(1_000_003L * seed);
            PolynomialSystem system =
                    Product.PLAIN.read(Stream.generate(() -> equation(random, variables, terms, decades))
                            .limit(variables)
                            .collect(Collectors.joining(", ")));
            long found = seed % 3 > 0 ? search(system, true, true).zeros : nonzero(system, true);
            assertEquals(
                    seed % 3 > 0 ? search(system, true, false).zeros : nonzero(system, false), found, system::toString);
            withRoots += found == 0 ? 0 : 1;
        }
        assertTrue(withRoots > tries / 2, withRoots + " had roots");
    }

    /**
     * The terms of (u − 1)(u − 1 − ε) cancel, and its two roots are close. Each equation has a monomial u of its own.
     */
    private static void assertParted(String gap) {
        String text = Stream.of("a^7*b^3*c^2*d", "a*b^9*c^4*d^2", "a^2*b*c^8*d^5", "a^3*b^2*c*d^11")
                .map(u -> "(" + u + " - 1)*(" + u + " - 1 - " + (u.startsWith("a^7") ? gap : "1") + ")")
                .collect(Collectors.joining(", "));
        assertEquals(
                Count.of(16),
                new BoxMethod()
                        .count(Product.PLAIN.read(text), Set.of(Region.POSITIVE), Product.COUNTER, Budget.standard())
                        .get(Region.POSITIVE));
    }

    @Test
    void closeRootsAreParted() {
        assertParted("1/1000");
    }

    @Test
    @Tag("long")
    void veryCloseRootsAreParted() {
        assertParted("1/10^9");
    }

    /** The first two equations share a ratio of terms, so some choice of leaders bounds nothing. */
    @Test
    void parallelLeadersGiveWayToAnotherCover() {
        PolynomialSystem system = Product.PLAIN.read(
                "a^3*b*c*d - 2*a*b^2*c^2*d^3 + a*b*c^5*d, 3*a^3*b*c*d - a*b^2*c^2*d^3 - a^2*b^7*c*d^2 - a*b*c*d^8,"
                        + " a^9*b*c*d^2 + a^2*b^3*c^4*d - 5*a*b^4*c^3*d^3, a^4*b^4*c*d - a*b*c^2*d^2 + a^5*b^2*c^6*d^7"
                        + " - 4*a^2*b^2*c^2*d");
        assertEquals(
                Count.of(search(system, true, false).zeros),
                new BoxMethod()
                        .count(system, Set.of(Region.POSITIVE), Product.COUNTER, Budget.standard())
                        .get(Region.POSITIVE));
    }
}
