package org.circuitroots.pipeline.walls;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;

/**
 * Equations in positive variables and the parameter. A count can change only at a value that some condition's roots
 * have.
 *
 * @param equations each in its normal form
 * @param kind what happens at a root
 * @param mirror two variables whose exchange maps the roots onto themselves, or none
 */
record Condition(Set<Laurent> equations, Kind kind, List<Integer> mirror) {
    /** What happens at a root of a condition. */
    enum Kind {
        /** Two roots meet, if it is simple. */
        FOLD,
        /** As a fold, but where the mirrored variables are equal, the two meet on a third. */
        FOLD_OR_PITCHFORK,
        /** A root leaves, or anything else. */
        OTHER
    }

    static Condition of(Collection<Laurent> equations, Kind kind, List<Integer> mirror) {
        if (equations.stream().allMatch(Laurent.ZERO::equals)) {
            throw new UndeterminedException("its roots are not isolated");
        }
        return new Condition(
                equations.stream()
                        .map(Laurent::normal)
                        .filter(equation -> !equation.equals(Laurent.ZERO))
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                kind,
                mirror);
    }

    static Condition other(Collection<Laurent> equations, Budget budget) {
        return of(Laurent.withoutScalings(equations, budget), Kind.OTHER, List.of());
    }
}
