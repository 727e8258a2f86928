package org.circuitroots.ranges;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.MethodChoice;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Test;

/**
 * Polynomial systems with planted roots, where the search of ranges must agree with the plan and with the exact
 * methods.
 */
class PlantedRangesTest {
    private static final RootCounter SEARCH = Product.COUNTER.choosing(new MethodChoice(Set.of("range"), Set.of()));
    private static final RootCounter EXACT =
            Product.COUNTER.choosing(new MethodChoice(Set.of(), Set.of("range", "constants", "substitution")));

    /**
     * One equation in one variable with its range, and its roots in halves. They fall on 0, on the ends, on poles and
     * on edges.
     */
    private record Planted(String equation, String range, Set<Integer> halves) {
        static Planted in(String name, int mostPower, Random random) {
            Set<Integer> halves = new TreeSet<>();
            StringJoiner product = new StringJoiner("*");
            for (int k = random.nextInt(3); k >= 0; k--) {
                int root = random.nextInt(9) - 4;
                if (halves.add(root)) {
                    product.add("(" + name + " - " + root + "/2)^" + (1 + random.nextInt(mostPower)));
                }
            }
            int lo = random.nextInt(6) - 5;
            int hi = lo + 1 + random.nextInt(7);
            boolean closed = random.nextBoolean();
            int special = random.nextInt(9) - 4;
            String equation = product.toString();
            switch (mostPower == 1 ? 0 : random.nextInt(4)) {
                case 1 -> {
                    equation += "/(" + name + " - " + (special == 0 ? 1 : special) + "/2)";
                    halves.remove(special == 0 ? 1 : special);
                }
                case 2 -> {
                    equation += "*sqrt(" + name + " - " + special + "/2)";
                    halves.removeIf(root -> root < special);
                    halves.add(special);
                }
                default -> equation = "(" + equation + ")";
            }
            halves.removeIf(root -> root < lo || root > hi || (!closed && (root == lo || root == hi)));
            return new Planted(
                    equation,
                    name + " in " + (closed ? "[" : "(") + lo + "/2, " + hi + "/2" + (closed ? "]" : ")"),
                    halves);
        }

        long count(Region region) {
            return halves.stream()
                    .filter(root -> region == Region.REAL || root > 0 || (region == Region.NONZERO && root < 0))
                    .count();
        }
    }

    private static List<Count> counts(RootCounter counter, String text) {
        Counts counts = counter.count(
                Product.PLAIN.read(text),
                EnumSet.allOf(Region.class),
                Budget.standard().withTimeout(Duration.ofSeconds(20)));
        return Stream.of(Region.values()).map(counts::get).toList();
    }

    @Test
    void oneVariableWithMultipleRootsPolesAndEdges() {
        Random random = new Random(1);
        for (int trial = 0; trial < Trials.of(300, 1300); trial++) {
            Planted planted = Planted.in("x", 3, random);
            String text = planted.equation + " = 0, " + planted.range;
            assertEquals(
                    Stream.of(Region.values())
                            .map(region -> Count.of(planted.count(region)))
                            .toList(),
                    counts(SEARCH, text),
                    text);
        }
    }

    @Test
    void twoMixedEquations() {
        Random random = new Random(2);
        for (int trial = 0; trial < Trials.of(100, 500); trial++) {
            Planted x = Planted.in("x", 1, random);
            Planted y = Planted.in("y", 1, random);
            String text = x.equation + " + y*" + y.equation + ", " + y.equation + "*(1 + x^2) - y*(" + x.equation
                    + " + y*" + y.equation + "), " + x.range + ", " + y.range;
            assertEquals(
                    Stream.of(Region.values())
                            .map(region -> Count.of(x.count(region) * y.count(region)))
                            .toList(),
                    counts(SEARCH, text),
                    text);
        }
    }

    @Test
    void denseSystemsAgreeWithTheExactMethods() {
        Random random = new Random(3);
        int compared = 0;
        int trials = Trials.of(40, 300);
        for (int trial = 0; trial < trials; trial++) {
            Supplier<String> conic = () -> Stream.of("x^2", "x*y", "y^2", "x", "y", "1")
                    .map(monomial -> "(" + (random.nextInt(19) - 9) + ")*" + monomial)
                    .collect(Collectors.joining(" + "));
            String text = conic.get() + ", " + conic.get() + ", -3 <= x <= 2, -1 < y < 4";
            List<Count> searched = counts(SEARCH, text);
            if (searched.stream().allMatch(Count::isDetermined)) {
                assertEquals(counts(EXACT, text), searched, text);
                compared++;
            }
        }
        assertTrue(compared > Trials.of(35, 288), compared + " were compared");
    }
}
