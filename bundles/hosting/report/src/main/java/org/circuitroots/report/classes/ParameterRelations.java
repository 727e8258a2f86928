package org.circuitroots.report.classes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.text.Printable;

/** The equations and conditions of a family that have no unknown. A member that fails one has no root at all. */
final class ParameterRelations {
    /** A condition is tried near the corners of the box, unless it has more parameters than this. */
    private static final int MOST_TRIED = 6;

    private static final Rational FAR = Rational.of(1_000_000_000);

    private ParameterRelations() {}

    /** Returns a warning for each that is seen to fail in a box, since its author may have meant a value or a range. */
    static List<String> warnings(Problem family, ParameterRanges box) {
        Substitution values = Substitution.of(Graph.literal(Limits.withoutText()), family.parameters());
        List<String> warnings = new ArrayList<>();
        List<Problem.Relation> equations = family.changes().isEmpty() ? family.equations() : List.of();
        for (Problem.Relation relation :
                Stream.concat(equations.stream(), family.conditions().stream()).toList()) {
            Set<String> symbols = new HashSet<>(Nodes.symbols(relation.expression()));
            symbols.removeAll(family.parameters().keySet());
            List<Range> ranges = box.ranges().stream()
                    .filter(range -> symbols.contains(range.parameter()))
                    .toList();
            if (!relation.text().isEmpty()
                    && !ranges.isEmpty()
                    && ranges.size() == symbols.size()
                    && fails(relation, values, ranges)) {
                warnings.add("'" + Printable.line(relation.text()) + "' has no unknown, so the count is 0 wherever it"
                        + " fails; remove it, or give the parameters ranges in which it holds");
            }
        }
        return warnings.stream().distinct().toList();
    }

    private static boolean fails(Problem.Relation relation, Substitution values, List<Range> ranges) {
        for (int corner = 0; ranges.size() <= MOST_TRIED && corner < 1 << ranges.size(); corner++) {
            Map<String, Rational> point = new HashMap<>();
            for (int k = 0; k < ranges.size(); k++) {
                point.put(ranges.get(k).parameter(), nearEnd(ranges.get(k), (corner >> k & 1) == 1));
            }
            try {
                Expression value = Substitution.of(Graph.literal(Limits.withoutText()), point)
                        .apply(values.apply(relation.expression()));
                if (Nodes.isNumber(value)
                        && !relation.signs().contains(Sign.of(value.value().signum()))) {
                    return true;
                }
            } catch (InputException e) {
                // It has no value there, or one that is too large to work out.
                return false;
            }
        }
        return false;
    }

    private static Rational nearEnd(Range range, boolean isUpper) {
        Rational from = range.from().orElse(range.to().orElse(Rational.ZERO).subtract(FAR));
        Rational to = range.to().orElse(range.from().orElse(Rational.ZERO).add(FAR));
        Rational step = to.subtract(from).divide(FAR.multiply(FAR));
        return isUpper ? to.subtract(step) : from.add(step);
    }
}
