package org.circuitroots.networks.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something in a model that has a value: a species, a compartment, a parameter, or the rate of a reaction. A reader
 * fills it in.
 */
public final class Quantity {
    /** Where it is first mentioned. */
    public final int offset;
    /** Whether it is a species, which cannot be negative. */
    public boolean species;
    /** Whether reactions leave it as it is. */
    public boolean fixed;
    /** Its value at the start, in the unit that its id has in formulas. */
    public @Nullable Expression initial;
    /** Its value at all times, if it has an assignment rule. */
    public @Nullable Expression assigned;
    /** Its rate of change, if it has a rate rule. */
    public @Nullable Expression rate;
    /** For a species that is a concentration, the size of its compartment. */
    public @Nullable Expression volume;
    /** What each reaction adds to its amount in a unit of time. */
    public final List<Expression> flows = new ArrayList<>();

    Quantity(int offset) {
        this.offset = offset;
    }

    boolean mayChange() {
        return assigned == null && (rate != null || (!fixed && !flows.isEmpty()));
    }
}
