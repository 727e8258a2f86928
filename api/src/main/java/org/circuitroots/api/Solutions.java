package org.circuitroots.api;

import java.util.Objects;

/**
 * The roots of a system in a region.
 *
 * @param total how many there are
 * @param roots all of them if the total is finite, and otherwise none; they come in lexicographic order and are made as
 *     they are read, so there may be far more than memory could hold
 */
public record Solutions(Count total, Iterable<Root> roots) {
    /** Refuses null. */
    public Solutions {
        Objects.requireNonNull(total, "total");
        Objects.requireNonNull(roots, "roots");
    }
}
