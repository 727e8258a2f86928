package org.circuitroots.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Expression X = Expression.symbol("x");

    private static Expression squared(Expression base, int times) {
        return times == 0 ? base : squared(Expression.of(Expression.Operator.PRODUCT, List.of(base, base)), times - 1);
    }

    private static Problem problem(Expression equation) {
        return new Problem(
                List.of("x"),
                Map.of(),
                List.of(new Problem.Relation(equation, Set.of(Sign.ZERO), "")),
                List.of(),
                List.of(),
                List.of());
    }

    /** As trees, these would have 2^100 leaves. */
    @Test
    void graphsAreComparedAndReflectedByTheirNodes() {
        assertEquals(squared(X, 100), squared(Expression.symbol("x"), 100));
        assertNotEquals(squared(X, 100), squared(Expression.symbol("y"), 100));
        Expression negative = Expression.of(Expression.Operator.PRODUCT, List.of(Expression.of(Rational.of(-1)), X));
        assertEquals(
                PolynomialSystem.of(problem(squared(negative, 100))),
                PolynomialSystem.of(problem(squared(X, 100))).reflect(List.of(Sign.NEGATIVE)));
    }

    @Test
    void aProblemAloneHasNoMatricesToMisread() {
        PolynomialSystem system = PolynomialSystem.of(problem(X));
        assertFalse(system.hasMatrices());
        assertEquals(1, system.equationCount());
        assertThrows(IllegalStateException.class, system::coefficients);
        assertThrows(IllegalStateException.class, system::exponents);
    }

    @Test
    void whatIsMalformedIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> Expression.of(Expression.Operator.EXP, List.of(X, X)));
        assertThrows(IllegalArgumentException.class, () -> Expression.of(Expression.Operator.ODD_ROOT, List.of(X, X)));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Problem(List.of("x"), Map.of("x", Rational.ONE), List.of(), List.of(), List.of(), List.of()));
    }
}
