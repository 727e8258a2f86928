package org.circuitroots.api;

import java.util.List;
import java.util.Objects;

/**
 * An isolated real root.
 *
 * @param coordinates in the order of the system's variables, each within one unit of its last digit
 * @param degeneracy whether the Jacobian matrix loses rank there
 */
public record Root(List<Decimal> coordinates, Degeneracy degeneracy) {
    /** Copies the list. */
    public Root {
        coordinates = List.copyOf(coordinates);
        Objects.requireNonNull(degeneracy, "degeneracy");
    }

    /** What is proved about a steady state, within its conservation class. */
    public enum Stability {
        /** Every eigenvalue has a negative real part. */
        STABLE,
        /** Some eigenvalue has a positive real part. */
        UNSTABLE,
        /** Neither was proved. */
        UNDETERMINED
    }

    /** What is proved about the rank of the Jacobian matrix at a root. */
    public enum Degeneracy {
        /** The rank is the number of variables. */
        SIMPLE,
        /** Neither was proved. */
        UNDETERMINED,
        /** The rank is lower: it is a multiple root. */
        DEGENERATE
    }
}
