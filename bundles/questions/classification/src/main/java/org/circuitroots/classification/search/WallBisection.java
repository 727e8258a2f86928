package org.circuitroots.classification.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.approximate.DoubleVectors;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * Bisects between two members with different counts. A thin class lies along walls, and often between two counts that
 * are further apart than one wall can take them.
 */
final class WallBisection implements SearchMove {
    private static final int DEEPEST = 30;

    private final ClassProver prover;
    private final ParameterCharts charts;
    private final Random random;
    private final Deque<Segment> open = new ArrayDeque<>();

    /** A point with its proved count. */
    private record End(List<Rational> point, Count count) {}

    /** @param halvings how many more it may have */
    private record Segment(End from, End to, int halvings) {}

    WallBisection(ClassProver prover, ParameterCharts charts, Random random) {
        this.prover = prover;
        this.charts = charts;
        this.random = random;
    }

    @Override
    public void attempt() {
        if (open.isEmpty()) {
            List<Count> counts = prover.counted().kinds();
            if (counts.size() > 1) {
                int lower = random.nextInt(counts.size() - 1);
                Count upper = counts.get(random.nextInt(lower + 1, counts.size()));
                open.push(new Segment(drawn(counts.get(lower)), drawn(upper), random.nextInt(4, DEEPEST)));
            }
        } else {
            halve(open.pop());
        }
    }

    private End drawn(Count count) {
        return new End(prover.counted().draw(count), count);
    }

    private void halve(Segment segment) {
        double[] from = charts.place(segment.from.point);
        double[] along = DoubleVectors.plus(charts.place(segment.to.point), -1, from);
        double tolerance = DoubleVectors.norm(along) / (8 * along.length);
        List<Rational> point = charts.point(DoubleVectors.plus(from, 0.5, along), tolerance);
        Optional<Count> count = prover.offer(point, Allowance.PROBE);
        if (count.isPresent() && segment.halvings > 1) {
            for (End end : List.of(segment.from, segment.to)) {
                if (!end.count.equals(count.get())) {
                    open.push(new Segment(end, new End(point, count.get()), segment.halvings - 1));
                }
            }
        }
    }
}
