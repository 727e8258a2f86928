package org.circuitroots.ranges.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.algebra.graph.Printer;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.ranges.precise.Placing;
import org.circuitroots.ranges.precise.Zero;

/** Keeps the zeros that meet the conditions, and finds the signs of their coordinates. */
final class Sieve {
    private final View view;
    private final Placing placing;

    Sieve(View view) {
        this.view = view;
        this.placing = new Placing(view.task());
    }

    void place(Zero zero, Tally tally) {
        Optional<String> open = Optional.empty();
        for (Problem.Relation condition : view.task().conditions()) {
            Optional<Boolean> holds = placing.holds(condition, zero);
            if (holds.equals(Optional.of(false))) {
                return;
            }
            open = holds.isEmpty() ? Optional.of("whether " + Printer.of(condition) + " holds") : open;
        }
        List<Sign> signs = new ArrayList<>();
        for (int v = 0; v < view.coordinates().size() && open.isEmpty(); v++) {
            Optional<Sign> sign = sign(view.coordinates().get(v), zero);
            sign.ifPresent(signs::add);
            open = sign.isEmpty() ? Optional.of("whether a coordinate is 0") : open;
        }
        open.ifPresentOrElse(
                question -> tally.leaveOpen(
                        List.of(Region.values()), "at one root, no precision that was tried shows " + question),
                () -> tally.members.add(new Member(view, zero, signs)));
    }

    private Optional<Sign> sign(Expression coordinate, Zero zero) {
        Expression deciding = Member.logarithm(coordinate).isPresent()
                ? coordinate.arguments().get(0)
                : coordinate;
        for (Sign sign : List.of(Sign.POSITIVE, Sign.NEGATIVE)) {
            Optional<Boolean> holds = placing.holds(new Problem.Relation(deciding, Set.of(sign), ""), zero);
            if (!holds.equals(Optional.of(false))) {
                return holds.map(yes -> sign);
            }
        }
        return Optional.of(Sign.ZERO);
    }
}
