package org.circuitroots.classification.question;

import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;

/** A continuous function of the parameters. Its zeros are a wall. */
public interface WallFunction {
    /** Returns it in the plain format, in the user's names. */
    String text();

    /** Tells whether it can be written. If not, its text only names it, and an answer has no walls or conditions. */
    default boolean hasText() {
        return true;
    }

    /** Returns the condition that it has a sign other than zero, in the plain format. */
    default String condition(Sign sign) {
        return text() + (sign == Sign.POSITIVE ? " > 0" : " < 0");
    }

    /**
     * Returns its proved sign at a point of the ranges.
     *
     * @throws UndeterminedException if the budget runs out first
     */
    Sign signAt(List<Rational> point, Budget budget);
}
