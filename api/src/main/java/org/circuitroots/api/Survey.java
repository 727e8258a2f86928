package org.circuitroots.api;

import java.util.List;

/**
 * A sweep, with what it leaves open.
 *
 * @param sweep the walls and chambers that were found
 * @param unresolved in ascending order, the only stretches in which a wall may be missing; none if the sweep is
 *     complete
 */
public record Survey(Sweep sweep, List<Stretch> unresolved) {
    /** Copies the list. */
    public Survey {
        unresolved = List.copyOf(unresolved);
    }

    /**
     * The values of the parameter from one number to another.
     *
     * @param from the less
     * @param to the greater
     */
    public record Stretch(Rational from, Rational to) {}
}
