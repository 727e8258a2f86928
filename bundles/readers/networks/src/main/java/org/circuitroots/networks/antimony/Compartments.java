package org.circuitroots.networks.antimony;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.api.Rational;
import org.circuitroots.networks.model.Network;
import org.circuitroots.networks.model.Quantity;
import org.circuitroots.networks.model.Syntax;

/** Where the species of an Antimony model lie, and whether each stands for an amount or a concentration. */
final class Compartments {
    private static final String DEFAULT = "default_compartment";

    private final Network network;
    private final Set<String> all = new LinkedHashSet<>();
    private final Set<String> amounts = new LinkedHashSet<>();
    /** The compartment that each species or reaction is declared to be in. */
    private final Map<String, String> declared = new HashMap<>();
    /** The species of each reaction, in the order of the reactions. */
    private final Map<String, List<String>> reactions = new LinkedHashMap<>();

    private final Set<String> species = new LinkedHashSet<>();

    Compartments(Network network) {
        this.network = network;
    }

    void addCompartment(String id, int offset) {
        network.quantity(id, offset);
        all.add(id);
    }

    void addSpecies(String id, boolean amount) {
        species.add(id);
        if (amount) {
            amounts.add(id);
        }
    }

    /** Returns the list in which to put a reaction's species. */
    List<String> addReaction(String id) {
        return reactions.computeIfAbsent(id, key -> new ArrayList<>());
    }

    boolean isReaction(String id) {
        return reactions.containsKey(id);
    }

    void place(String id, String compartment, int offset) {
        addCompartment(compartment, offset);
        declared.put(id, compartment);
    }

    /**
     * Gives each species its compartment: its own, or else that of the last of its reactions that has one, or else the
     * default.
     *
     * @param secondVersion whether Antimony 2 wrote the text
     */
    void finish(boolean secondVersion) {
        Map<String, String> inherited = new HashMap<>();
        reactions.forEach((reaction, members) -> {
            if (declared.containsKey(reaction)) {
                members.forEach(member -> inherited.put(member, declared.get(reaction)));
            }
        });
        if (network.has(DEFAULT)) {
            all.add(DEFAULT);
        }
        for (String id : all) {
            Quantity size = network.quantity(id, 0);
            size.structural = true;
            size.initial = size.initial == null ? new Syntax.Constant(Rational.ONE, size.offset) : size.initial;
        }
        for (String id : species) {
            String compartment = declared.getOrDefault(id, inherited.getOrDefault(id, DEFAULT));
            Quantity quantity = network.quantity(id, 0);
            if (all.contains(compartment) && amounts.contains(id)) {
                readAmount(id, quantity, new Syntax.Name(compartment, quantity.offset), secondVersion);
            } else if (all.contains(compartment)) {
                quantity.volume = new Syntax.Name(compartment, quantity.offset);
            }
        }
    }

    /**
     * In Antimony 2, "S = 3" gives a concentration and "S = 3/C" an amount, even if S stands for an amount. In Antimony
     * 3, a value is that of S.
     */
    private static void readAmount(String id, Quantity quantity, Syntax.Name size, boolean secondVersion) {
        Syntax initial = quantity.initial;
        boolean perSize = initial instanceof Syntax.Operation quotient
                && quotient.operator().equals("divide")
                && quotient.arguments().size() == 2
                && isNonzeroNumber(quotient.arguments().get(0))
                && quotient.arguments().get(1) instanceof Syntax.Name divisor
                && divisor.id().equals(size.id());
        if (initial == null || quantity.assigned != null || !(perSize || isNonzeroNumber(initial))) {
            return;
        }
        if (secondVersion) {
            quantity.initial = new Syntax.Operation("times", List.of(initial, size), initial.offset());
        } else {
            quantity.doubt = new Quantity.Doubt(
                    size,
                    "the initial value of the substanceOnly species '" + id
                            + "' is read as an amount, as Antimony 3 reads it; Antimony 2 would multiply it by the size"
                            + " of "
                            + size.id());
        }
    }

    private static boolean isNonzeroNumber(Syntax formula) {
        Syntax bare = formula instanceof Syntax.Operation sign
                        && sign.operator().equals("minus")
                        && sign.arguments().size() == 1
                ? sign.arguments().get(0)
                : formula;
        return bare instanceof Syntax.Constant number && number.value().signum() != 0;
    }
}
