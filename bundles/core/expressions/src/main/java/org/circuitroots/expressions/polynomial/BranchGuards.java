package org.circuitroots.expressions.polynomial;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Nodes;

/** The conditions under which the branches that lead to a node are taken. */
final class BranchGuards {
    private BranchGuards() {}

    /** Adds the condition under which a branch takes its argument 1 or 2. */
    static Set<Problem.Relation> with(Set<Problem.Relation> guards, Expression branch, int argument) {
        Set<Problem.Relation> more = new LinkedHashSet<>(guards);
        more.add(guard(branch, argument));
        return more;
    }

    private static Problem.Relation guard(Expression branch, int argument) {
        return new Problem.Relation(
                branch.arguments().get(0),
                argument == 1 ? Set.of(Sign.POSITIVE) : Set.of(Sign.NEGATIVE, Sign.ZERO),
                "");
    }

    /** Replaces each branch that some guards decide by the argument that it takes. */
    static Expression taken(Expression rate, Set<Problem.Relation> guards) {
        // An outer branch comes first, since its test may hold an inner one.
        List<Expression> nodes = guards.isEmpty() ? List.of() : List.copyOf(Nodes.inOrder(List.of(rate)));
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Expression node = nodes.get(i);
            for (int k = 1; node.operator() == Operator.IF_POSITIVE && k <= 2; k++) {
                if (guards.contains(guard(node, k))) {
                    return taken(
                            Nodes.replace(rate, Map.of(node, node.arguments().get(k))), guards);
                }
            }
        }
        return rate;
    }

    /**
     * Returns expressions of which one is 0 wherever a guard holds, and fails arbitrarily near. A strict one does that
     * only where its test jumps, as that of "a and b" may.
     */
    static Stream<Expression> edges(Problem.Relation guard) {
        Stream<Expression> jumps = Nodes.inOrder(List.of(guard.expression())).stream()
                .filter(node -> node.operator() == Operator.IF_POSITIVE || node.operator() == Operator.ATAN2)
                .map(node -> node.arguments().get(0));
        return guard.signs().contains(Sign.ZERO) ? Stream.concat(Stream.of(guard.expression()), jumps) : jumps;
    }
}
