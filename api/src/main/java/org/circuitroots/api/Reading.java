package org.circuitroots.api;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a {@link SystemReader} made of a text.
 *
 * @param system the system
 * @param usedValues those of the source's {@linkplain Source#values() values} that the text mentions
 * @param warnings things that were read as written but look like slips
 */
public record Reading(PolynomialSystem system, Set<String> usedValues, List<String> warnings) {
    /** Copies the collections. */
    public Reading {
        Objects.requireNonNull(system, "system");
        usedValues = Set.copyOf(usedValues);
        warnings = List.copyOf(warnings);
    }
}
