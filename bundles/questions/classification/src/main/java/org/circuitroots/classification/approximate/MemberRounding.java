package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;

/**
 * Gives a member short values, and keeps its signature. The parameters are rounded one by one, and those that are still
 * free make up for each, so that even a thin sliver is not left.
 */
public record MemberRounding(ApproximateFamily family, ParameterCharts charts, Budget budget) {
    /** Returns the values. */
    public List<Rational> of(ApproximateMember start) {
        ApproximateMember member = start;
        List<Rational> point = new ArrayList<>(charts.point(start.place(), ParameterCharts.FINEST));
        BitSet fixed = new BitSet();
        for (int k = 0; k < point.size(); k++) {
            fixed.set(k);
            for (Rational value : charts.roundings(k, member.place()[k])) {
                point.set(k, value);
                double[] place = member.place().clone();
                place[k] = charts.charts().get(k).coordinate(value);
                Optional<ApproximateMember> moved = RootFit.of(family, member.roots(), place, fixed, budget)
                        .filter(fitted -> fitted.signature().equals(start.signature()));
                if (moved.isPresent()) {
                    member = moved.get();
                    break;
                }
            }
        }
        return point;
    }
}
