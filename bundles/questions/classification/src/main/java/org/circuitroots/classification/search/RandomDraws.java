package org.circuitroots.classification.search;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.approximate.DoubleVectors;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.spi.portfolio.Allowance;

/** Counts a member that is drawn from all the ranges, or from near one that has been counted. */
record RandomDraws(ClassProver prover, ParameterCharts charts, Random random) implements SearchMove {
    @Override
    public void attempt() {
        Optional<List<Rational>> known = prover.counted().draw();
        double distance = StrictMath.pow(0.001, random.nextDouble());
        if (known.isPresent() && random.nextInt(3) == 0) {
            double[] place = DoubleVectors.near(charts.place(known.get()), distance, random);
            prover.offer(charts.point(place, distance / 10), Allowance.PROBE);
        } else {
            prover.offer(charts.point(charts.draw(random), known.isPresent() ? distance : 0.5), Allowance.PROBE);
        }
    }
}
