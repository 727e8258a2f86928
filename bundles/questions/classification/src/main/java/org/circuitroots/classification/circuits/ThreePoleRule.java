package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The count of a circuit whose L has two or three poles, as that of a trinomial has. L has at most one critical point,
 * which is rational in the parameters. So its critical value and its finite limits are logarithms of
 * products of minors.
 */
final class ThreePoleRule implements CountRule {
    private static final int MOST_CHAMBERS = 512;

    private final SparseFamily family;
    private final SymbolicLine line;
    private final Stages stages;
    private final Budget budget;
    private final List<Multivariate> minors;
    private final boolean hasCriticalNode;

    /** The value of exp L, up to sign, at each node where it is finite. */
    private final Map<Integer, MinorProduct> values = new TreeMap<>();

    private final List<MinorProduct> levels;

    ThreePoleRule(SparseFamily family, SymbolicLine line, Stages stages, Budget budget) {
        this.family = family;
        this.line = line;
        this.stages = stages;
        this.budget = budget;
        this.minors = new ArrayList<>(line.minors());
        boolean isApart = line.poles().size() == 3;
        for (int i = 0; i < line.cuts().size(); i++) {
            SymbolicLine.Cut cut = line.cuts().get(i);
            if (!cut.isPole()) {
                values.put(i, line.limit(cut));
                if (line.poles().size() == 3) {
                    // The critical point can pass such a cut, though never a pole.
                    Multivariate distance = line.atCriticalPoint(cut.first());
                    if (distance.isZero()) {
                        isApart = false;
                    } else {
                        minors.add(distance);
                    }
                }
            }
        }
        this.hasCriticalNode = isApart;
        if (hasCriticalNode) {
            values.put(line.cuts().size(), line.criticalValue());
        }
        this.levels = values.values().stream()
                .filter(value -> !value.isConstant())
                .distinct()
                .toList();
    }

    @Override
    public List<Multivariate> minors() {
        return minors;
    }

    @Override
    public List<MinorProduct> levels() {
        return levels;
    }

    @Override
    public String method() {
        return "It is a circuit, so the walls are the minors of its coefficients and binomials in their powers.";
    }

    @Override
    public List<Chamber> chambers(List<Rational> sample, Count count) {
        LineArcs arcs = new LineArcs(line, hasCriticalNode, family.signPatterns(), sample);
        List<Sign> atSample = levels.stream()
                .map(level -> level.at(sample).logSign(stages, budget))
                .toList();
        Count onFaces = family.onFaces(count, inTorus(arcs, atSample));
        List<List<Sign>> choices = List.of(List.of());
        for (int i = 0; i < levels.size(); i++) {
            choices = choices.stream()
                    .flatMap(sides -> Stream.of(Sign.NEGATIVE, Sign.POSITIVE)
                            .map(side -> Stream.concat(sides.stream(), Stream.of(side))
                                    .toList()))
                    .filter(sides -> arcs.arcs().stream().allMatch(arc -> isMonotone(arc, sides)))
                    .toList();
            if (choices.size() > MOST_CHAMBERS) {
                throw new UndeterminedException("its binomials cut the ranges into too many parts");
            }
        }
        return choices.stream()
                .map(sides -> Chamber.of(
                        levels, sides, Optional.of(inTorus(arcs, sides).plus(onFaces))))
                .toList();
    }

    private Count inTorus(LineArcs arcs, List<Sign> sides) {
        return family.inTorus(arcs.zeros(node -> signAt(node, sides).orElseThrow()));
    }

    /** Tells whether the signs at the ends of an arc, as far as they are chosen, agree with the slope. */
    private boolean isMonotone(LineArcs.Arc arc, List<Sign> sides) {
        OptionalInt from = signAt(arc.from(), sides);
        OptionalInt to = signAt(arc.to(), sides);
        return from.isEmpty() || to.isEmpty() || (to.getAsInt() - from.getAsInt()) * arc.slope() >= 0;
    }

    /** Returns the sign of L at a node, given those of the first levels. */
    private OptionalInt signAt(int node, List<Sign> sides) {
        MinorProduct value = values.get(node);
        if (value == null) {
            return OptionalInt.of(-line.cuts().get(node).weight().signum());
        }
        if (value.isConstant()) {
            return OptionalInt.of(value.logSign(stages, budget).value());
        }
        int level = levels.indexOf(value);
        return level < sides.size() ? OptionalInt.of(sides.get(level).value()) : OptionalInt.empty();
    }
}
