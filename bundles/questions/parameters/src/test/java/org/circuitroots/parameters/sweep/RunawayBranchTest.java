package org.circuitroots.parameters.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.api.BifurcationSurvey;
import org.circuitroots.api.Budget;
import org.circuitroots.api.ParameterSweeper;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Source;
import org.circuitroots.api.Sweep;
import org.circuitroots.fixtures.Product;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** In each model the rate x/(1 + x) saturates, so that x runs off to infinity at a wall. */
class RunawayBranchTest {
    private static void assertSweep(String text, List<String> walls, List<String> stable) {
        BifurcationSurvey found = ParameterSweeper.load()
                .in(Set.of(Region.REAL))
                .bifurcations(
                        Product.PLAIN,
                        Source.of("-", text).withOption("where", "x > 0"),
                        "c",
                        Rational.of(1, 10),
                        Rational.of(2),
                        6,
                        Budget.standard().withTimeout(Duration.ofSeconds(100)));
        Sweep sweep = found.survey().sweep();
        assertTrue(sweep.complete(), sweep.note());
        assertEquals(
                walls,
                IntStream.range(0, sweep.walls().size())
                        .mapToObj(k -> found.events().get(k).get(0).kind() + " "
                                + sweep.walls().get(k).at().toBigDecimal().doubleValue())
                        .toList());
        assertEquals(
                stable,
                sweep.chambers().stream()
                        .map(counts -> counts.stable().orElseThrow().toString())
                        .toList());
    }

    /** The flux is 2c. The loop is positive, with a gain of one half, and so stable. */
    @Test
    void aLongLoopIsStableUpToItsWall() {
        assertSweep(
                "x' = c - x/(1 + x) + w/2; p' = x/(1 + x) - p; q' = p - q; r' = q - r; s' = r - s; w' = s - w",
                List.of("EDGE 0.5"),
                List.of("1", "0"));
    }

    /** The damping changes its sign at x = 9999. */
    @Test
    @Tag("long")
    void aHopfPointFarOutOnTheBranchIsFound() {
        assertSweep(
                "x' = c - x/(1 + x); u' = v; v' = -u + (1/10000 - 1/(1 + x))*v - v^3",
                List.of("HOPF 0.9999", "EDGE 1.0"),
                List.of("1", "0", "0"));
    }

    @Test
    void variablesMayRunOffTogether() {
        assertSweep("x' = c - x/(1 + x); y' = 3*x - y; z' = x*y - z", List.of("EDGE 1.0"), List.of("1", "0"));
    }
}
