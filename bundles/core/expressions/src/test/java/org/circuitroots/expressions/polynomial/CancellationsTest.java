package org.circuitroots.expressions.polynomial;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Nodes;
import org.junit.jupiter.api.Test;

class CancellationsTest {
    /** For c > 0 a member has a root, since its branch is chosen and x cancels. The family as written has none. */
    @Test
    void aDivisionMayCancelInABranchThatTheParameterChooses() {
        Expression x = Expression.symbol("x");
        Expression quotient = Nodes.of(Operator.QUOTIENT, Nodes.of(Operator.PRODUCT, x, x), x);
        Expression branch = Nodes.of(Operator.IF_POSITIVE, Expression.symbol("c"), quotient, Nodes.ONE);
        Problem family = new Problem(
                List.of("x", "c"), Map.of(), List.of(Nodes.equation(branch)), List.of(), List.of(), List.of());
        assertThrows(UndeterminedException.class, () -> Cancellations.of(family, List.of("c"), Budget.standard()));
    }
}
