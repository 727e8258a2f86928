package org.circuitroots.classification.circuits;

import java.util.List;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.LogSum;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Real;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.classification.question.WallFunction;

/**
 * The wall on which a minor, a critical value of L or a finite limit of it is 0. It stands for a function that is
 * positive everywhere else. The critical points are irrational, so it has no text of use.
 */
record CriticalWall(SparseFamily family, SymbolicLine line, Stages stages) implements WallFunction {
    @Override
    public boolean hasText() {
        return false;
    }

    @Override
    public String text() {
        return "a critical value of L";
    }

    @Override
    public Sign signAt(List<Rational> point, Budget budget) {
        if (line.minors().stream().anyMatch(minor -> ParameterPoints.sign(minor, point) == Sign.ZERO)
                || line.cuts().stream()
                        .anyMatch(cut -> !cut.isPole()
                                && !line.limit(cut).isConstant()
                                && line.limit(cut).at(point).logSign(stages, budget) == Sign.ZERO)) {
            return Sign.ZERO;
        }
        LineArcs arcs = new LineArcs(line, false, family.signPatterns(), point);
        List<Integer> intervals = IntStream.range(0, arcs.arcs().size()).boxed().toList();
        LogSum function = arcs.function();
        List<Real> critical = stages.rootIsolator().criticalPoints(function, intervals, budget).stream()
                .flatMap(List::stream)
                .toList();
        List<Sign> signs = stages.signCertifier().signs(function, critical, stages.logEvaluator(), budget);
        return signs.contains(Sign.ZERO) ? Sign.ZERO : Sign.POSITIVE;
    }
}
