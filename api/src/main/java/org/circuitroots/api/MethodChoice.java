package org.circuitroots.api;

import java.util.Set;

/**
 * Which {@linkplain CountingMethod counting methods} may be used, by their names.
 *
 * @param only if there are any, no other method may decide the problem itself; its subproblems may use any
 * @param without these are used nowhere
 */
public record MethodChoice(Set<String> only, Set<String> without) {
    /** Allows every method. */
    public static final MethodChoice ANY = new MethodChoice(Set.of(), Set.of());

    /** Copies the sets. */
    public MethodChoice {
        only = Set.copyOf(only);
        without = Set.copyOf(without);
    }

    /** Tells whether a method may decide the problem itself. */
    public boolean permits(String name) {
        return !without.contains(name) && (only.isEmpty() || only.contains(name));
    }
}
