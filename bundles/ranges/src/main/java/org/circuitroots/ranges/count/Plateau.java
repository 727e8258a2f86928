package org.circuitroots.ranges.count;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.circuitroots.algebra.graph.Values;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.ranges.precise.Task;
import org.circuitroots.ranges.tails.Beside;

/** Proves that an equation in one variable holds on a whole interval, as |x − 1| + |x + 1| = 2 does. */
final class Plateau {
    private Plateau() {}

    /** Returns the regions that have such an interval just to the right of a point. */
    static Set<Region> regionsAt(View view, double place) {
        Task task = view.task();
        if (task.variables().size() > 1 || !task.isSquare() || !Double.isFinite(place)) {
            return Set.of();
        }
        Enclosure point = Enclosure.of(place, place);
        Values values = task.on(List.of(point), 256);
        Expression equation = task.equations().get(0);
        boolean allowed = values.of(equation).domain() == Values.Domain.SMOOTH
                && task.conditions().stream().allMatch(condition -> holdsNearby(condition, values));
        if (!allowed
                || view.coordinates().stream()
                        .anyMatch(coordinate -> values.of(coordinate).range().containsZero())
                || !new Beside(task.variables().get(0), Expression.of(point.lowerBound()), 1, task.functions())
                        .signs(equation)
                        .equals(Set.of(Sign.ZERO))) {
            return Set.of();
        }
        return view.coordinates().stream()
                        .allMatch(coordinate -> values.of(coordinate).range().isPositive())
                ? EnumSet.allOf(Region.class)
                : EnumSet.of(Region.NONZERO, Region.REAL);
    }

    /** Tells whether a condition holds on a box and around it. */
    static boolean holdsNearby(Problem.Relation condition, Values box) {
        Values.Value value = box.of(condition.expression());
        return value.domain() == Values.Domain.SMOOTH
                && value.isAlways(condition.signs())
                && (condition.signs().equals(SignSets.ALL) || !value.range().containsZero());
    }
}
