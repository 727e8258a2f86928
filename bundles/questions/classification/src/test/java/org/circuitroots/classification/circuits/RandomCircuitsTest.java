package org.circuitroots.classification.circuits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Test;

/** Holds the tables of random families to counts at random points and beside the walls. */
class RandomCircuitsTest {
    private static final int TRIALS = Boolean.getBoolean("tests.long") ? 100 : 10;
    private static final List<String> VARIABLES = List.of("x", "y", "z");
    private static final List<String> RANGES = List.of("", "", "+", "=-inf:1", "=-1:2", "=0.9:1.1");
    private static final List<String> NUMBERS = List.of("1", "-1", "2", "-3", "1/2");
    private static final List<String> COEFFICIENTS = List.of(
            "a", "b", "-a", "-b", "a*b", "a + 1", "a - b", "a + b", "a^2", "a^2 - 2", "1/a", "b/(a - 1)", "a^2 + b^2");

    @Test
    void trinomials() {
        check(1, 1, 3, 1001);
    }

    @Test
    void circuitsOfLowDegree() {
        // Small exponents give relations with zeros, and roots with zero coordinates.
        check(2, 2, 4, 3);
        check(3, 3, 5, 2);
    }

    @Test
    void circuitsOfHighDegree() {
        check(2, 2, 4, 1000);
    }

    @Test
    void simplicesAndSystemsThatAreNotSquare() {
        check(2, 2, 3, 4);
        check(1, 2, 3, 5);
        check(2, 1, 4, 4);
    }

    private static void check(int variables, int equations, int monomials, int degree) {
        Random random = new Random(31L * degree + 7L * variables + equations);
        int proved = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String text = family(random, variables, equations, monomials, degree);
            String ranges = "a" + any(RANGES, random) + " b" + any(RANGES, random);
            Region region = any(List.of(Region.values()), random);
            Optional<ProvedFamily> family;
            try {
                family = ProvedFamily.tried(
                        text + " on " + ranges + ", " + region,
                        PosedFamily.of(text, ranges, region).question());
            } catch (UndeterminedException e) {
                assertTrue(e.reason().endsWith("neither found nor excluded"), text + ": " + e.reason());
                continue;
            }
            if (family.isPresent()) {
                proved++;
                family.get().probe(random, 3);
                if (degree < 10) {
                    checkTexts(family.get());
                }
            }
        }
        assertTrue(2 * proved >= TRIALS, proved + " of " + TRIALS);
    }

    /** The reader of the plain format must give each wall the sign that the table does. */
    private static void checkTexts(ProvedFamily family) {
        for (Classification.CountClass each : family.classes()) {
            List<Rational> point = each.example();
            for (WallFunction wall : family.table().walls()) {
                if (wall.hasText()) {
                    Source source = Source.of("wall", "w = " + wall.text())
                            .set("a", point.get(0))
                            .set("b", point.get(1));
                    Counts counts = Product.COUNTER.count(
                            Product.PLAIN.read(source, Budget.standard()).system(), Budget.standard());
                    assertEquals(
                            Count.of(wall.signAt(point, Budget.standard()) == Sign.POSITIVE ? 1 : 0),
                            counts.get(Region.POSITIVE),
                            wall.text() + " at " + point);
                }
            }
        }
    }

    private static String family(Random random, int variables, int equations, int size, int degree) {
        List<String> monomials = new ArrayList<>(random.nextInt(4) > 0 ? List.of("1") : List.of());
        int least = random.nextInt(5) == 0 ? -1 : 0;
        while (monomials.size() < size) {
            monomials.add(VARIABLES.subList(0, variables).stream()
                    .map(name -> name + "^(" + random.nextInt(least, degree + 1) + ")")
                    .collect(Collectors.joining("*")));
        }
        // In some families the parameters scale whole columns, and in the others they stand in single entries.
        boolean scales = random.nextInt(3) == 0;
        if (scales) {
            monomials.replaceAll(
                    monomial -> random.nextBoolean() ? "(" + any(COEFFICIENTS, random) + ")*" + monomial : monomial);
        }
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < equations; i++) {
            lines.add(monomials.stream()
                    .map(monomial -> "(" + coefficient(random, scales, equations) + ")*" + monomial)
                    .collect(Collectors.joining(" + ")));
        }
        return String.join(", ", lines) + " + 0*a*b";
    }

    private static String coefficient(Random random, boolean isNumber, int equations) {
        if (equations > 1 && random.nextInt(4) == 0) {
            return "0";
        }
        return any(!isNumber && random.nextInt(3 * equations) < 2 ? COEFFICIENTS : NUMBERS, random);
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
