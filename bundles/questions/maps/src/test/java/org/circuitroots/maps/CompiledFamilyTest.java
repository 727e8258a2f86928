package org.circuitroots.maps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.Trials;
import org.circuitroots.spi.family.CompiledFamily;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.family.UndecidedBoxes;
import org.circuitroots.spi.method.Subproblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search in doubles that a scan makes for each row, against the counting methods. */
class CompiledFamilyTest {
    private static final List<String> PARAMETERS = List.of("a", "b");

    private static Family family(String text) {
        SystemReader reader = text.contains("->") ? SystemReader.load("antimony") : Product.PLAIN;
        return Family.read(reader, Source.of("-", text), PARAMETERS, Budget.standard());
    }

    private static Optional<CompiledFamily> compiled(Family family, Set<Region> regions, long least) {
        List<Enclosure> ranges = Collections.nCopies(2, Enclosure.of(least == 0 ? 0.05 : least, 4));
        RootCounter counter = Product.COUNTER.using(Product.COUNTER.stages());
        return UndecidedBoxes.tracker(counter)
                .track(
                        family.over(ranges, regions, Product.COUNTER, Budget.standard()),
                        ranges,
                        Subproblems.counting(counter, Budget.standard()))
                .compiled();
    }

    /** Half of the values are multiples of 1/2, often on a wall. Returns the share of the rest that it counts. */
    private static double compare(String text, Set<Region> regions, long least, Random random) {
        Family family = family(text);
        Optional<CompiledFamily> compiled = compiled(family, regions, least);
        int trials = Trials.of(12, 100);
        int counted = 0;
        for (int trial = 0; trial < 2 * trials; trial++) {
            long denominator = trial < trials ? 1009 : 2;
            List<Rational> values = random.longs(2, least * denominator + 1 + denominator / 16, 4 * denominator)
                    .mapToObj(numerator -> Rational.of(numerator, denominator))
                    .toList();
            Optional<Map<Region, Count>> found = compiled.flatMap(search ->
                    search.count(values.stream().map(Rational::estimate).toList()));
            if (found.isPresent()) {
                Counts expected =
                        Product.COUNTER.count(family.member(values, Budget.standard()), regions, Budget.standard());
                regions.forEach(
                        region -> assertEquals(expected.get(region), found.get().get(region), text + values + region));
                counted += trial < trials ? 1 : 0;
            }
        }
        return (double) counted / trials;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        x^3 - a*x + b                                                               | -4 | real
        x^3 - a*x^2 + b*x                                                           | -4 | positive nonzero real
        x^2 + y^2 = a, x*y = b                                                      | -4 | positive nonzero real
        x^2 + y^2 = 4, y = a*x + b, x in (-1, 1]                                    | -4 | real
        x^2 = a, x/x*y = b*x, y != 1                                                | -4 | nonzero
        x^7 + a*y^3 - y, y^8 + b*x^3 - x                                            | 0  | positive
        u = a/(1 + v^2.5), v = b/(1 + u^2)                                          | 0  | positive real
        exp(x) = a*x + b                                                            | 0  | positive nonzero real
        sqrt(x - a) + log(x) - log(x) = b, x < 20                                   | -4 | real
        sin(a*x) = x/b/2, y = x - 1                                                 | 0  | positive
        x' = x*(a - x - y); y' = y*(x - b)                                          | 0  | positive nonzero real
        S -> I; a*S*I; I -> S; b*I; S = 1; I = 1; a = 1; b = 1                      | 0  | positive nonzero real
        K -> P; K/50 + a*K*P^2/(16 + P^2); P -> K; b*P/(1 + P); K = 10; P = 0; a = 1; b = 1 | 0 | positive
        """)
    void mostRowsAreCountedAndNoneWrongly(String text, long least, String names) {
        Set<Region> regions = Stream.of(names.split(" "))
                .map(name -> Region.valueOf(name.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        double share = compare(text, regions, least, new Random(3902));
        assertTrue(share > 0.7, "it counted " + share);
    }

    @Test
    void randomFamiliesAreNeverCountedWrongly() {
        Random random = new Random(3903);
        List<String> terms = List.of("1", "a", "b*x", "x*y", "a*y^2", "x^2", "y/(x + b)", "x^3", "abs(y - a)", "y");
        Supplier<String> equation = () -> random.ints(4, 0, terms.size())
                .mapToObj(k -> random.nextInt(-3, 4) + "*" + terms.get(k))
                .collect(Collectors.joining(" + "));
        int trials = Trials.of(6, 60);
        double counted = 0;
        for (int trial = 0; trial < trials; trial++) {
            String text = "variables: x, y; a*x + " + equation.get() + ", b*y + " + equation.get()
                    + (trial % 2 == 0 ? ", x in [-5, 5], y in [0, 9]" : "");
            counted +=
                    compare(text, trial % 3 == 0 ? Set.of(Region.POSITIVE) : EnumSet.allOf(Region.class), -4, random);
        }
        assertTrue(counted > trials / 4.0, "it counted " + counted);
    }

    /** At a = 1 the first rate has a limit at x = 0, and (0, 1) is a steady state. */
    @Test
    void aMemberThatLosesAPoleIsLeftToTheCountingMethods() {
        CompiledFamily search = compiled(family("x' = (exp(x) - a)/x - y; y' = b*x"), Set.of(Region.REAL), 0)
                .orElseThrow();
        assertEquals(Optional.empty(), search.count(List.of(Enclosure.ONE, Enclosure.ONE)));
        assertEquals(
                Optional.of(Map.of(Region.REAL, Count.of(0))),
                search.count(List.of(Enclosure.of(2, 2), Enclosure.ONE)));
    }

    /** Only the members in which this species starts negative count the root at which it is. */
    @Test
    void aSpeciesThatMayStartNegativeIsLeftToTheCountingMethods() {
        assertEquals(Optional.empty(), compiled(family("-> X; b - X^2; X = a; a = 1; b = 1"), Set.of(Region.REAL), -4));
    }
}
