package org.circuitroots.classification.approximate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Rational;
import org.junit.jupiter.api.Test;

class RangeChartTest {
    private static Optional<Rational> end(Random random) {
        return random.nextInt(5) == 0
                ? Optional.empty()
                : Optional.of(Rational.of(random.nextInt(-3, 4))
                        .multiply(Rational.of(10).pow(random.nextInt(-80, 80) / (1 << random.nextInt(6)))));
    }

    @Test
    void drawsOnlyInsideRangesOfAnyShape() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            Optional<Rational> from = end(random);
            Optional<Rational> width = end(random).map(Rational::abs).filter(size -> size.signum() > 0);
            Classification.Range range =
                    new Classification.Range("a", from, from.isPresent() ? width.map(from.get()::add) : end(random));
            ParameterCharts charts = ParameterCharts.of(List.of(range));
            List<Rational> point = charts.point(charts.draw(random), Math.pow(1e-12, random.nextDouble()));
            assertTrue(range.contains(point.get(0)) && point.get(0).signum() != 0, range + " " + point);
            charts.roundings(point, 0).forEach(near -> assertTrue(range.contains(near.get(0)), range + " " + near));
        }
    }

    @Test
    void agreesWithItsInverseAndItsSlope() {
        Optional<Rational> none = Optional.empty();
        List<RangeChart> charts = List.of(
                RangeChart.of(none, none),
                RangeChart.of(none, Optional.of(Rational.of(-2))),
                RangeChart.of(Optional.of(Rational.ZERO), Optional.of(Rational.of(1, 7))),
                RangeChart.of(Optional.of(Rational.of(-1, 10)), Optional.of(Rational.of(1, 3))));
        for (RangeChart chart : charts) {
            for (double u : new double[] {-4, -0.3, 0.7, 5}) {
                assertEquals(u, chart.coordinate(chart.shortest(u, 1e-9)), 2e-9);
                assertEquals(u, chart.coordinate(RangeChart.exactly(chart.value(u))), 1e-9);
                assertEquals(1, (chart.value(u + 1e-5) - chart.value(u - 1e-5)) / 2e-5 / chart.slope(u), 1e-6);
            }
        }
    }
}
