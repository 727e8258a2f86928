package org.circuitroots.api;

import java.math.BigInteger;
import java.util.Optional;

/**
 * What is proved about the number of roots in a region.
 *
 * @param atLeast so many roots exist
 * @param atMost there are no more than this; nothing if no such bound is proved
 */
public record Bounds(BigInteger atLeast, Optional<BigInteger> atMost) {
    /** Says nothing. */
    public static final Bounds NONE = new Bounds(BigInteger.ZERO, Optional.empty());

    /** Refuses bounds that no count could meet. */
    public Bounds {
        if (atLeast.signum() < 0 || atMost.orElse(atLeast).compareTo(atLeast) < 0) {
            throw new IllegalArgumentException("no count lies within these bounds");
        }
    }
}
