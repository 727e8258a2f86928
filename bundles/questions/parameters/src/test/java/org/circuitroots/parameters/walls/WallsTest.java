package org.circuitroots.parameters.walls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Survey;
import org.circuitroots.api.Sweep;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps that need the methods beyond the circuit method. */
class WallsTest {
    private static final ParameterSweeper SWEEPER = ParameterSweeper.load();

    private static Survey survey(String text, long from, long to, Set<Region> regions, Budget budget) {
        return SWEEPER.in(regions)
                .survey(Product.PLAIN, Source.of("test", text), "c", Rational.of(from), Rational.of(to), 30, budget);
    }

    private static String positive(Sweep sweep) {
        StringBuilder text = new StringBuilder(sweep.complete() ? "" : "incomplete ")
                .append(sweep.chambers().get(0).positive());
        for (int k = 0; k < sweep.walls().size(); k++) {
            text.append(" <"
                    + sweep.walls()
                            .get(k)
                            .at()
                            .toBigDecimal()
                            .round(new MathContext(12))
                            .stripTrailingZeros()
                            .toPlainString()
                    + ": " + sweep.walls().get(k).counts().positive() + "> "
                    + sweep.chambers().get(k + 1).positive());
        }
        return text.toString().replace("undetermined", "?");
    }

    /** Each wall is known in closed form: from a discriminant, a limit, or the place where a condition ends. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (x - 1)^3 - 3*(x - 1)/10^6 + c - 500 | 0 | 1000 \
            | 1 <499.999999998: 2> 3 <500.000000002: 2> 1 <500.999997: 0> 0
            x^2 - 2*x + c + c^2 | -5 | 5 | 0 <-1.61803398875: 1> 2 <-1: 1> 1 <0: 1> 2 <0.61803398875: 1> 0
            x/(1 + x) = c/3 | -1 | 9 | 0 <0: 0> 1 <3: 0> 0
            (x^2 - c)/(x - 2) = 0 | 1 | 9 | 1 <4: 0> 1
            x^2 = c, x < 3 | 1 | 20 | 1 <9: 0> 0
            sqrt(x - 1) = c - 2 | 0 | 5 | 0 <2: 1> 1
            (c^2 - 2)*x - 1 | 0 | 5 | 0 <1.41421356237: ?> 1
            (c - 1)*(x - 2) | 0 | 5 | 1 <1: infinite> 1
            c/(1 + v^2) = u, c/(1 + u^2) = v | 1 | 5 | 1 <2: 1> 3
            x + y - 2, x + c*y + x*y - c - 2, x^2 - c | 2 | 3 | 0
            c*(10 - s) - s*x/(1 + s), x*(s/(1 + s) - c) | 0 | 2 | 1 <0.909090909091: 0> 0
            x*(1 - x - c*y), y*(1 - y - c*x) | 0 | 3 | 1 <1: infinite> 1
            sqrt(x^2 + 1) = x + c | -2 | 2 | 0 <0: 0> 1 <1: 0> 0
            x*exp(-x) = c | -1 | 1 | 0 <0: 0> 2 <0.367879441171: 1> 0
            log(x) = c*x | -1 | 1 | 1 <0: 1> 2 <0.367879441171: 1> 0
            tanh(c*x) = x | -1 | 3 | 0 <1: 0> 1
            atan(x) = c | 1 | 2 | 1 <1.57079632679: ?> 0
            sin(x) = c, 0 < x < 7 | 0 | 2 | 3 <0.656986598719: ?> 2 <1: 1> 0
            x^x = c/2 | 1 | 3 | 0 <1.38440125511: 1> 2 <2: 1> 1
            x^(c/2) = 2*x | 1 | 3 | 1 <2: 0> 1
            x*(1 - x) = c*x*exp(-2*x) | 0 | 3 | 1 <1: 1> 2 <1.35914091423: 1> 0
            (x - 1)^(c + 1/2) = 0, x < 2*c - 2 | 1 | 2 | 0 <1.5: 0> 1
            (x - 1)^(c + 1/2) = 0, y = c - 1.5 | 1 | 2 | 0 <1.5: 0> 1
            x*exp(1/x)*(c - 1) = 1, y = 1 + 10^-10 - c, x > 1 | 0 | 2 | 0 <1: 0> 1 <1.0000000001: 0> 0
            x^y*exp(x) = c, y = 1 | 1 | 5 | 1
            x^2 + sqrt(c - 1) = -1 | 0 | 3 | ? <1: 0> 0
            x^2 + 1/(c - 1)^2 = 0 | 0 | 3 | 0 <1: ?> 0
            x = sqrt(c^2 - 2) | 0 | 3 | ? <1.41421356237: ?> 1
            (c - 1)^x = -2 | 0 | 3 | ? <1: 0> 0
            exp(x) = asin(c/2) - 2 | 1 | 3 | 0 <2: 0> ?
            log((c - 1)*x) = x + 5, x in [-1, 1] | 0 | 2 | 0 <1: ?> 0
            sqrt((c - 1)*x - 1) = -x^2 - 1 | 0 | 2 | 0 <1: ?> 0
            (c - 29)*exp(x) = 1 | 0 | 60 | 0 <29: 0> 1 <30: 0> 0
            x = (c - 29)*exp(-x) | 0 | 60 | 0 <29: 0> 1
            x = (29 - c)*exp(-x) | 0 | 60 | 1 <29: 0> 0
            x = c*exp(y), y = c*exp(x) + 1, x + y < 4 | 1 | 2 | 0
            """)
    void wallsInClosedForm(String text, long from, long to, String expected) {
        assertEquals(
                expected,
                positive(survey(
                                text,
                                from,
                                to,
                                Set.of(Region.POSITIVE),
                                Budget.standard().repeatable())
                        .sweep()));
    }

    @Test
    void haasHasFiveRootsBetweenTwoFoldsAndAPitchfork() {
        Sweep sweep = SWEEPER.in(Set.of(Region.POSITIVE))
                .sweep(
                        Product.PLAIN.read("x^108 + c*y^54 - c*y, y^108 + c*x^54 - c*x"),
                        "c",
                        Rational.of(1, 2),
                        Rational.of(2),
                        30,
                        Budget.standard());
        assertTrue(positive(sweep).matches("1 <1\\.09\\d+: 3> 5 <1\\.37\\d+: 3> 3"), positive(sweep));
    }

    /**
     * With all variables equal the equations are x = c·exp(x), whose fold is at c = 1/e. The coupling keeps the roots
     * near it symmetric.
     */
    @Test
    void aFoldOfTwelveCoupledEquationsWithFunctions() {
        String ring = IntStream.range(0, 12)
                .mapToObj(k -> "20*(2*x%d - x%d - x%d) + x%d = c*exp(x%d), x%d in [0.5, 1.5]"
                        .formatted(k, (k + 1) % 12, (k + 11) % 12, k, k, k))
                .collect(Collectors.joining(", "));
        assertEquals(
                "2 <0.367879441171: 1> 0",
                positive(SWEEPER.in(Set.of(Region.POSITIVE))
                        .survey(
                                Product.PLAIN,
                                Source.of("test", ring),
                                "c",
                                Rational.of(35, 100),
                                Rational.ONE,
                                20,
                                Budget.standard())
                        .sweep()));
    }

    @Test
    void mirrorImagesGiveOneWall() {
        Sweep sweep = survey("x^2*exp(-x^2) = c", 0, 1, Set.of(Region.REAL), Budget.standard())
                .sweep();
        assertTrue(sweep.complete(), sweep.note());
        assertEquals(
                List.of(Count.of(2)),
                sweep.walls().stream().map(wall -> wall.counts().real()).toList());
    }

    /**
     * Each is even wherever both sides have values, but its negative root leaves the domain: at cos 2, and at 1 + cosh
     * 1.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cos(x) + 0*log(x + 2) = c/2 - 0.9, x in [-3, 3] | 0 | 1 | 1 2 | 9.67706e-1
            cosh(x) + sqrt(x + 1)^2 - x = c + 1/10          | 2 | 5 | 2 1 | 2.44308e0
            """)
    void aDomainNeedNotShareTheSymmetry(String text, long from, long to, String counts, String wall) {
        Sweep sweep =
                survey(text, from, to, Set.of(Region.REAL), Budget.standard()).sweep();
        assertTrue(sweep.complete(), sweep.note());
        assertEquals(
                counts,
                sweep.chambers().stream()
                        .map(chamber -> chamber.real().toString())
                        .collect(Collectors.joining(" ")));
        assertEquals(wall, sweep.walls().get(0).at().round(6).toString());
    }

    /** The root is −exp(−1/(2c)), which leaves the range at c = 1/(24·log 10). */
    @Test
    void aNegativeRootBesideABreakIsNotMirroredAway() {
        Sweep sweep = survey("1/log(x^2) = -c, x < 0, x > -10^-12", 0, 70, Set.of(Region.REAL), Budget.standard())
                .sweep();
        assertEquals(
                "[1, 0]", sweep.chambers().stream().map(Counts::real).toList().toString());
        assertEquals("1.80956e-2", sweep.walls().get(0).at().round(6).toString());
    }

    @Test
    void whatWasProvedSurvivesTheEndOfTheBudget() {
        Budget budget = Budget.standard();
        Survey survey = survey(
                "x^2 - 2*x + c + c^2", -5, 5, Set.of(Region.POSITIVE), budget.withProgress(new Budget.Progress() {
                    private boolean counted;

                    @Override
                    public synchronized void advanced(String activity, long done, long total) {
                        if (counted && activity.equals("locating walls")) {
                            budget.cancel();
                        }
                        counted |= activity.equals("counting between walls");
                    }
                }));
        assertEquals(List.of(new Survey.Stretch(Rational.of(-5), Rational.ZERO)), survey.unresolved());
        assertEquals("incomplete ? <0: ?> 2 <0.61803398875: 1> 0", positive(survey.sweep()));
    }

    private static String sum(Random random, List<String> variables, int degree) {
        List<String> factors = List.of("", "", "", "*c", "*(c - 1)", "*(c^2 - 2)");
        return Stream.generate(() -> "(" + random.nextInt(1, 9) * (random.nextBoolean() ? 1 : -1) + ")"
                        + factors.get(random.nextInt(factors.size()))
                        + variables.stream()
                                .map(name -> "*" + name + "^" + random.nextInt(degree + 1))
                                .collect(Collectors.joining()))
                .limit(3 + random.nextInt(2))
                .collect(Collectors.joining(" + ", "(", ")"));
    }

    private static String family(int seed) {
        Random random = new Random(1_000_003L * seed);
        List<String> x = List.of("x");
        List<String> both = List.of("x", "y");
        String first = sum(random, both, 2);
        return "c - c + "
                + switch (seed % 9) {
                    case 5 -> sum(random, x, 2) + " = c*exp(x)";
                    case 6 -> sum(random, x, 1) + " = 3*sin(2*x) + x*log(x + 3), x in [-3, 4)";
                    case 7 -> sum(random, x, 2) + " = x^c";
                    case 8 -> first + " = exp(x), " + sum(random, both, 1) + " = atan(y), x in [-2, 2], y in [-1, 3]";
                    case 0 -> sum(random, x, 6);
                    case 1 -> sum(random, x, 2) + "/" + sum(random, x, 2) + " = 1, " + sum(random, x, 1) + " > 0";
                    case 2 ->
                        first + ", " + first.replace('x', 'z').replace('y', 'x').replace('z', 'y');
                    case 3 -> sum(random, x, 2) + " = sqrt(x + c)";
                    default -> first + ", " + sum(random, both, 2);
                };
    }

    @Test
    void countsAgreeInEveryChamberAndBesideEveryWall() {
        int tries = Integer.getInteger("families", Trials.of(4, 27));
        int[] compared = IntStream.range(0, tries)
                .parallel()
                .map(WallsTest::assertAgrees)
                .toArray();
        assertTrue(
                IntStream.of(compared).filter(counts -> counts >= 4).count() > tries * 0.5,
                "the counts that were compared: " + Arrays.toString(compared));
    }

    /** Returns how many counts were compared, which is none unless the sweep is complete. */
    private static int assertAgrees(int seed) {
        String text = family(seed);
        Set<Region> regions = seed % 2 == 0 ? EnumSet.allOf(Region.class) : Set.of(Region.POSITIVE);
        Sweep sweep = survey(text, -4, 4, regions, Budget.standard().withTimeout(Duration.ofSeconds(3)))
                .sweep();
        List<Rational> ends = new ArrayList<>(List.of(Rational.of(-4)));
        sweep.walls()
                .forEach(wall -> ends.add(Rational.of(
                        wall.at().toBigDecimal().movePointRight(60).toBigInteger(), BigInteger.TEN.pow(60))));
        ends.add(Rational.of(4));
        Random random = new Random(seed);
        int compared = 0;
        for (int k = 0; sweep.complete() && k < sweep.chambers().size(); k++) {
            for (long share : new long[] {1, random.nextInt(1, 1 << 30), random.nextInt(1, 1 << 30), (1 << 30) - 1}) {
                compared += check(
                        text,
                        ends.get(k).add(ends.get(k + 1).subtract(ends.get(k)).multiply(Rational.of(share, 1 << 30))),
                        sweep.chambers().get(k),
                        regions);
            }
            if (k > 0 && ends.get(k).bitLength() < 20) {
                compared += check(text, ends.get(k), sweep.walls().get(k - 1).counts(), regions);
            }
        }
        return compared;
    }

    private static int check(String text, Rational value, Counts claimed, Set<Region> regions) {
        int compared = 0;
        for (Region region : regions) {
            if (claimed.get(region).isDetermined()) {
                Count counted = Product.COUNTER
                        .count(
                                Product.PLAIN
                                        .read(Source.of("test", text).set("c", value), Budget.standard())
                                        .system(),
                                Set.of(region),
                                Budget.standard().withTimeout(Duration.ofSeconds(2)))
                        .get(region);
                assertTrue(
                        !counted.isDetermined() || counted.equals(claimed.get(region)),
                        text + " at " + value + ", " + region + ": " + counted);
                compared += counted.isDetermined() ? 1 : 0;
            }
        }
        return compared;
    }
}
