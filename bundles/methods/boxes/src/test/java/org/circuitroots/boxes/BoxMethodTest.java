package org.circuitroots.boxes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Bounds;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Counts;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.fixtures.Agreement;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.RootCheck;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxMethodTest {
    private static final BoxMethod METHOD = new BoxMethod();
    private static final CountingMethod DENSE = Agreement.method("dense");
    private static final List<String> NAMES = List.of("x", "y", "z");

    private static String sum(Random random, int variables, int terms, int degree, int range) {
        return IntStream.range(0, terms)
                .mapToObj(k -> "(" + random.nextInt(1, range + 1) * (random.nextBoolean() ? 1 : -1) + ")"
                        + IntStream.range(0, variables)
                                .mapToObj(v -> "*" + NAMES.get(v) + "^" + random.nextInt(degree + 1))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    /**
     * Checks some seeded systems, and that enough of them were decided for that to mean something. The numbers are
     * those of a long run.
     */
    private static void agree(int tries, int leastDecided, Function<Random, String> texts) {
        long decided = IntStream.range(0, Trials.of(tries / 4, tries))
                .parallel()
                .filter(seed -> Agreement.check(
                        METHOD,
                        DENSE,
                        Product.PLAIN.read(texts.apply(new Random(1_000_003L * seed))),
                        seed % 25 == 0,
                        leastDecided == 0
                                ? Budget.standard().withMaxBits(96).withTimeout(Duration.ofMillis(100))
                                : Budget.standard().withMaxBits(48)))
                .count();
        assertTrue(decided >= Trials.of(leastDecided / 5, leastDecided), decided + " were decided");
    }

    @Test
    void smallPairs() {
        agree(
                800,
                600,
                random -> sum(random, 2, 3 + random.nextInt(4), 3, 9) + ", "
                        + sum(random, 2, 3 + random.nextInt(4), 3, 9));
    }

    @Test
    void threeVariablesAndOneEquationMore() {
        agree(
                150,
                80,
                random -> Stream.generate(() -> sum(random, 3, 3 + random.nextInt(2), 1 + random.nextInt(2), 9))
                        .limit(3)
                        .collect(Collectors.joining(", ")));
        agree(
                150,
                100,
                random ->
                        Stream.generate(() -> sum(random, 2, 4, 3, 5)).limit(3).collect(Collectors.joining(", ")));
    }

    /** With coefficients of 1 and 2, chambers are often not simple, and faces parallel. */
    @Test
    void fewMonomialsMoreThanEquations() {
        agree(300, 100, random -> {
            List<String> monomials =
                    Stream.generate(() -> sum(random, 3, 1, 2, 1)).limit(6).toList();
            int range = random.nextBoolean() ? 2 : 30;
            return Stream.generate(() -> monomials.stream()
                            .map(monomial -> "(" + random.nextInt(-range, range + 1) + ")*" + monomial)
                            .collect(Collectors.joining(" + ")))
                    .limit(3)
                    .collect(Collectors.joining(", "));
        });
    }

    /**
     * The roots lie at x = y = 1, on the diagonal, or where two terms are equal: on the natural edges of sectors and
     * boxes.
     */
    @Test
    void rootsOnEdges() {
        agree(
                200,
                100,
                random -> Stream.generate(
                                () -> "(x - 1)*" + sum(random, 2, 2, 2, 5) + " + (y - 1)*" + sum(random, 2, 2, 2, 5))
                        .limit(2)
                        .collect(Collectors.joining(", ")));
        agree(200, 80, random -> {
            String first = sum(random, 2, 4, 3, 9);
            return first + ", " + first.replace('x', 'z').replace('y', 'x').replace('z', 'y');
        });
    }

    /** None of these need be decided, but no count or bound may be wrong. */
    @Test
    void multipleRootsRootsAtInfinityAndCurves() {
        agree(20, 0, random -> {
            String first = "(x - 2)*" + sum(random, 2, 2, 1, 5) + " + (y - 1/2)*" + sum(random, 2, 2, 1, 5);
            return first + ", x*(" + first + ") + (x - 2)^" + (2 + random.nextInt(2)) + "*" + sum(random, 2, 2, 1, 5);
        });
        agree(
                20,
                0,
                random -> Stream.generate(
                                () -> "(y - 2)*" + sum(random, 2, 1, 0, 5) + " + x*" + sum(random, 2, 3, 2, 5))
                        .limit(2)
                        .collect(Collectors.joining(", ")));
        agree(8, 0, random -> {
            String common = sum(random, 2, 3, 1, 5);
            return common + "*" + sum(random, 2, 2, 2, 5) + ", " + common + "*" + sum(random, 2, 3, 1, 5);
        });
    }

    @Test
    void parallelFaces() {
        agree(
                150,
                120,
                random -> Stream.generate(() -> IntStream.range(0, 9)
                                .mapToObj(k -> "(" + random.nextInt(-99, 100) + ")*x^" + k / 3 + "*y^" + k % 3)
                                .collect(Collectors.joining(" + ")))
                        .limit(2)
                        .collect(Collectors.joining(", ")));
    }

    @Test
    void coefficientsAtTheEndsOfTheRangeOfDoubles() {
        int[] powers = {-1075, -1022, 0, 1024};
        agree(
                12,
                8,
                random -> Stream.generate(() -> Stream.generate(() ->
                                        "2^" + powers[random.nextInt(powers.length)] + "*" + sum(random, 2, 1, 2, 9))
                                .limit(4)
                                .collect(Collectors.joining(" + ")))
                        .limit(2)
                        .collect(Collectors.joining(", ")));
    }

    /** The circuit method gives an answer at any degree. Exponents of very different sizes are mixed. */
    @Test
    void circuitsOfAnyDegree() {
        IntStream.range(0, Trials.of(30, 150)).parallel().forEach(seed -> {
            Random random = new Random(1_000_003L * seed);
            int n = 2 + random.nextInt(3);
            int bits = seed % 30 == 0 ? 1200 : 100;
            IntegerMatrix.Builder exponents = IntegerMatrix.builder(n + 2, n);
            IntegerMatrix.Builder coefficients = IntegerMatrix.builder(n, n + 2);
            for (int k = 0; k < n * (n + 2); k++) {
                exponents.set(k / n, k % n, new BigInteger(seed % 2 == 0 ? 2 + random.nextInt(bits) : bits, random));
                coefficients.set(k % n, k / n, random.nextInt(-999, 1000));
            }
            PolynomialSystem system = PolynomialSystem.of(
                    IntStream.range(0, n).mapToObj(v -> "x" + v).toList(), exponents.build(), coefficients.build());
            assertEquals(
                    Product.COUNTER.count(system).nonzero(),
                    METHOD.count(system, EnumSet.of(Region.NONZERO), Product.COUNTER, Budget.standard())
                            .get(Region.NONZERO),
                    "seed " + seed);
        });
    }

    @Test
    void haasHasFivePositiveRoots() {
        PolynomialSystem haas = Product.PLAIN.read(Product.example("haas.txt").text());
        Counts counts = Product.COUNTER.count(haas);
        assertEquals(List.of("5 5 6", Optional.of("box")), List.of(Product.text(counts), counts.method(Region.REAL)));
        RootCheck.verify("Haas", haas, Region.REAL);
    }

    /** On x·y^N = 1 the second equation is (x^M − 2)² = gap, which has 2 positive roots, 1 or none. */
    private static PolynomialSystem nearlyTouching(String gap) {
        return Product.PLAIN.read("(x*y^1000003 - 1)*(1 + y^7), (x^77777 - 2)^2 - (" + gap + ") + x^6*y^1000003 - x^5");
    }

    @ParameterizedTest
    @CsvSource({"2^-60, 2", "-2^-60, 0", "2^-400, 2", "-2^-400, 0"})
    void aNearTangencyTakesMoreBits(String gap, int roots) {
        assertEquals(
                Count.of(roots),
                METHOD.count(nearlyTouching(gap), EnumSet.of(Region.POSITIVE), Product.COUNTER, Budget.standard())
                        .get(Region.POSITIVE));
    }

    @Test
    void closeRootsAreListed() {
        RootCheck.verify("close", nearlyTouching("2^-100"), Region.POSITIVE);
    }

    @Test
    void aTangencyIsNamedAndBounded() {
        Counts counts = Product.COUNTER.count(nearlyTouching("0"), Set.of(Region.POSITIVE), Budget.standard());
        assertTrue(
                assertInstanceOf(Count.Undetermined.class, counts.positive())
                        .reason()
                        .contains("double root near x = 1.000e0, y = 1.000e0"),
                counts.positive()::toString);
        assertEquals(new Bounds(BigInteger.ZERO, Optional.of(BigInteger.TWO)), counts.bounds(Region.POSITIVE));
    }

    @Test
    void aStuckSearchHandsOverToTheDenseMethod() {
        Counts counts = Product.COUNTER.count(Product.PLAIN.read("x^2 + y^2 - 2, x + y - 2"));
        assertEquals(
                List.of("1 1 1", Optional.of("dense")), List.of(Product.text(counts), counts.method(Region.POSITIVE)));
    }

    /**
     * Each far root is where a bound that held only near x = 1 would have lost it: along a ray, inside a cone, and near
     * a vertex of a chamber.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x + y - 3 - 2^-3000*x^2, x + 2*y - 5 + x*y/2^4000
            x^2 + y^2 + x*y - 7*4^700, x^3 - y^3 + x + y
            x*y + 1 - x - y - 2^-20*x^2*y, x*y + 3 - 2*x - y*(1 + 2^-30)
            x + y + z - 3 - x*y*z/2^900, x - y + x^2*z/2^700, y - 2*z + x*y*z/2^800 + 1
            """)
    void farRootsAreNotLost(String text) {
        assertTrue(Agreement.check(METHOD, DENSE, Product.PLAIN.read(text), true, Budget.standard()));
    }
}
