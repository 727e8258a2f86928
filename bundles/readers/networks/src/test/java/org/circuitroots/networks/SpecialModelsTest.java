package org.circuitroots.networks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.api.SystemReader;
import org.circuitroots.fixtures.Product;
import org.circuitroots.fixtures.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sweep of a model must agree with a count at every value, also where a member differs in kind from its family. */
class SpecialModelsTest {
    private static final ParameterSweeper SWEEPER = ParameterSweeper.load();
    private static final SystemReader ANTIMONY = SystemReader.load("antimony");

    private static Sweep sweep(String text, String parameter, Rational from, Rational to) {
        return SWEEPER.survey(
                        ANTIMONY,
                        Source.of("test", text),
                        parameter,
                        from,
                        to,
                        20,
                        Budget.standard().withTimeout(Duration.ofSeconds(4)))
                .sweep();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            X -> ; (c - 2)*X | -> Y; 1 - Y | X = 0 ~ 0 0 1 <2.0e0: 1 1 1> 0 0 1
            compartment c = 1, W = 1 | species S in c, I in W | S + I -> 2 I; S*I | I -> S; 2*I \
            | S = 1; I = 2 ~ 1 1 2 <2.0e0: 0 0 1> 0 0 1
            compartment c = 1, D = 1 | species A in c = 2, B in D = 0 \
            | A -> B; A*B - 2 ~ 0 0 0 <2.0e0: 1 1 1> 2 2 2
            species x = 3, y = 1 | x' = -x - y^2 | y' = -x - (c - 1)*y^2 ~ 0 0 1 <2.0e0: 0 0 0> 0 0 1
            species V = c - 2 | V' = -65 - V ~ 0 1 1 <2.0e0: 0 0 0> 0 0 0
            """)
    void wallsAtSpecialValues(String lines, String expected) {
        String parameter = "c";

        String text = lines.replace(" | ", "\n");
        Sweep sweep = sweep(text, parameter, Rational.of(5, 4), Rational.of(3));
        assertTrue(sweep.complete(), sweep.note());
        assertAgrees(text, parameter, sweep, List.of(Rational.of(3, 2), Rational.of(2), Rational.of(5, 2)));
        assertEquals(
                expected,
                Product.text(sweep.chambers().get(0)) + " <"
                        + sweep.walls().get(0).at().round(2) + ": "
                        + Product.text(sweep.walls().get(0).counts()) + "> "
                        + Product.text(sweep.chambers().get(1)));
    }

    /** The steady states have X² − 8·X + 8·c = 0. */
    @Test
    void aRateOfANetwork() {
        String model = "Y -> 2 X; 8*Y\n2 X -> X + Y; X^2\nX + Y -> Y; X*Y\nX -> ; c*X\nc = 1.5";
        Sweep sweep = SWEEPER.sweep(
                ANTIMONY, Source.of("test", model), "c", Rational.of(-1), Rational.of(9), 12, Budget.standard());
        assertTrue(sweep.complete(), sweep.note());
        assertEquals(
                "[1, 2, 0]",
                sweep.chambers().stream().map(Counts::positive).toList().toString());
        assertEquals(
                List.of("0: 1", "2.00000000000e0: 1"),
                sweep.walls().stream()
                        .map(wall -> wall.at() + ": " + wall.counts().positive())
                        .toList());
    }

    /** Returns how many counts were compared. */
    private static int assertAgrees(String text, String parameter, Sweep sweep, List<Rational> values) {
        int compared = 0;
        for (Rational value : values) {
            Decimal near = Decimal.from(value, 20);
            int below = (int) sweep.walls().stream()
                    .filter(wall -> wall.at().compareTo(near) < 0)
                    .count();
            boolean onWall = below < sweep.walls().size()
                    && sweep.walls().get(below).at().compareTo(near) == 0;
            Counts claimed = onWall
                    ? sweep.walls().get(below).counts()
                    : sweep.chambers().get(below);
            Counts counted = Product.COUNTER.count(
                    ANTIMONY.read(Source.of("test", text).set(parameter, value), Budget.standard())
                            .system());
            for (Region region : Region.values()) {
                if (claimed.get(region).isDetermined() && counted.get(region).isDetermined()) {
                    assertEquals(
                            counted.get(region),
                            claimed.get(region),
                            region + " at " + parameter + " = " + value + " in\n" + text);
                    compared++;
                }
            }
        }
        return compared;
    }

    /** The first reaction has the rate constant and the yield, and A has the volume and the total. */
    private static String network(Random random) {
        List<String> species = List.of("A", "B", "C").subList(0, 2 + random.nextInt(2));
        Supplier<String> any = () -> species.get(random.nextInt(species.size()));
        StringBuilder text =
                new StringBuilder("compartment volume = 2\nspecies A in volume\nrate = 1; yield = 1; A = 2\n");
        species.stream().skip(1).forEach(name -> text.append(name + " = " + random.nextInt(3) + "\n"));
        text.append("A -> yield B; "
                + List.of("rate*A", "rate*A*B", "(rate - 2)*A", "rate*A/(1 + A)", "A*B - rate")
                        .get(random.nextInt(5)) + "\n");
        for (int k = random.nextInt(3); k >= 0; k--) {
            String from = any.get();
            text.append(from + " -> " + List.of("", "", "2 ").get(random.nextInt(3)) + any.get() + "; "
                    + (1 + random.nextInt(3)) + "*" + from + (random.nextInt(3) == 0 ? "*" + any.get() : "") + "\n");
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"rate", "yield", "volume", "A"})
    void randomNetworksAgreeWithTheirCounts(String parameter) {
        int compared = 0;
        for (int seed = 0; seed < Integer.getInteger("networks", Trials.of(2, 25)); seed++) {
            Random random = new Random(1_000_003L * seed + parameter.hashCode());
            String text = network(random);
            Sweep sweep = sweep(text, parameter, Rational.of(1, 10), Rational.of(5));
            List<Rational> values = new ArrayList<>(IntStream.of(2, 3, 4, 6, 9, 12, 18, 24)
                    .mapToObj(sixths -> Rational.of(sixths, 6))
                    .toList());
            random.ints(4, 101, 5000).forEach(thousandths -> values.add(Rational.of(thousandths, 1000)));
            compared += sweep.complete() ? assertAgrees(text, parameter, sweep, values) : 0;
        }
        assertTrue(compared > Trials.of(30, 500), "only " + compared + " counts were compared");
    }
}
