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
    /** Whether it is a species, which cannot be negative unless it starts so. */
    public boolean species;
    /** Whether reactions leave it as it is. */
    public boolean fixed;
    /** Whether it keeps its value even if it is a concentration and its compartment changes. */
    public boolean constant;
    /** Whether it is a compartment's size or a stoichiometry, and so no rate constant. */
    public boolean structural;
    /** Its value at the start, in the unit that its id has in formulas. */
    public @Nullable Syntax initial;
    /** Its value at all times, if it has an assignment rule. */
    public @Nullable Syntax assigned;
    /** Its rate of change, if it has a rate rule. */
    public @Nullable Syntax rate;
    /** For a species that is a concentration, the size of its compartment. */
    public @Nullable Syntax volume;
    /** What each reaction adds to its amount in a unit of time. */
    public final List<Syntax> flows = new ArrayList<>();

    /**
     * For an initial value that may have been meant otherwise: the warning to give if it matters, and the size by which
     * the readings differ. If that is 1, there is no doubt.
     */
    public @Nullable Doubt doubt;

    /** See {@link #doubt}. */
    public record Doubt(Syntax factor, String warning) {}

    Quantity(int offset) {
        this.offset = offset;
    }

    boolean mayChange() {
        return assigned == null && (rate != null || (!fixed && !flows.isEmpty()));
    }
}
