package org.circuitroots.networks.antimony;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.steady.ModelOptions;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.networks.model.LooseQuantities;
import org.circuitroots.networks.model.Network;
import org.circuitroots.networks.model.Quantity;
import org.circuitroots.networks.model.Syntax;

/** Turns the statements of one Antimony module into a {@link Network}. */
final class AntimonyModel {
    private static final Set<String> DECLARING =
            Set.of("species", "compartment", "formula", "reaction", "const", "ext", "var", "substanceOnly");

    private static final Set<String> ARROWS = Set.of("->", "=>", "<==>");
    /** These say that a species acts on a reaction, which its rate law says already. */
    private static final Set<String> INTERACTIONS = Set.of("-o", "-|", "-(");

    private static final Pattern SECOND_VERSION = Pattern.compile("\\s*//\\h*Created\\h+by\\h+libAntimony\\h+v[12]\\.");

    private final Network network = new Network();
    private final Compartments compartments = new Compartments(network);
    private final Limits limits;
    private final AntimonyTokens tokens;
    private final Set<String> functions = new HashSet<>();
    private final Set<String> events = new HashSet<>();
    private final Set<String> declaredUnits = new HashSet<>();
    private final Infix infix;
    private int modules;
    private boolean inModule;
    private boolean outside;
    private int reactions;
    private boolean hasBareConstraint;
    private boolean hasUnitInRate;
    private boolean hasOwnConstant;

    /** The quantities whose rate rules were replaced by later ones. */
    private final Set<String> overruled = new LinkedHashSet<>();

    AntimonyModel(Source source, Budget budget) {
        limits = new Limits(source);
        tokens = new AntimonyTokens(source, limits, budget);
        infix = new Infix(tokens, limits, network, functions);
    }

    Network read() {
        while (!tokens.peek(0).isEmpty()) {
            if (tokens.endsStatement(0)) {
                tokens.take();
            } else {
                statement();
                if (!tokens.endsStatement(0)) {
                    throw tokens.expected("the end of the statement");
                }
            }
        }
        if (inModule) {
            throw tokens.expected("'end'");
        }
        infix.checkUnits();
        compartments.finish(SECOND_VERSION.matcher(limits.source().text()).lookingAt());
        return network;
    }

    /** Tells whether an inequality or a value such as that of pi was passed over, as the plain format would not do. */
    boolean hasIdleStatement() {
        return hasBareConstraint || hasOwnConstant;
    }

    /** Tells whether a rate rule has a name after a number, which in the plain format would be a factor. */
    boolean hasUnitInRate() {
        return hasUnitInRate;
    }

    /** Warns of each statement that would mean something else among differential equations in the plain format. */
    void warnOfPlainMeanings() {
        if (hasBareConstraint) {
            network.warn("in Antimony an inequality does not limit the steady states; for that, give it with --where");
        }
        LooseQuantities.snapshots(network, limits)
                .forEach(
                        id -> network.warn("in Antimony '" + id + " = ...' is worked out once, from the initial values;"
                                + " if it holds at all times, write '" + id + " := ...', or give --format plain"));
        overruled.forEach(
                id -> network.warn("'" + id + "' has several rate rules, and in Antimony the last one holds"));
        infix.units().stream()
                .filter(name -> !declaredUnits.contains(name))
                .forEach(name -> network.warn("in Antimony '" + name + "' after a number is its unit, and is dropped;"
                        + " for a product, write '*'"));
    }

    private InputException refuse(String what) {
        return limits.error(tokens.offset(), what + " is not supported");
    }

    private void statement() {
        refuseRange();
        hasBareConstraint |= Annotations.isInequality(tokens);
        if (tokens.peek(0).equals("unit")) {
            declaredUnits.add(tokens.peek(1));
        }
        if (Annotations.skip(tokens) || skipsEvent()) {
            return;
        }
        String first = tokens.peek(0);
        switch (tokens.peek(labelLength())) {
            case "import" -> throw refuse("an import");
            case "delete" -> throw refuse("a deletion");
            case "gene", "operator", "DNA" -> throw refuse("a DNA strand");
            case "maximize", "minimize" -> throw refuse("an objective");
            default -> {}
        }
        if (first.equals("function")) {
            function();
        } else if (first.equals("model") || first.equals("module") || first.equals("end")) {
            module();
        } else {
            outside |= !inModule;
            if (outside && modules > 0) {
                throw refuse("a statement outside the module");
            }
            content();
        }
    }

    /** Passes over an event, or one of its attributes, if the user has chosen that. */
    private boolean skipsEvent() {
        boolean starts =
                tokens.peek(labelLength()).equals("at") || tokens.peek(0).equals("event");
        if (starts && !ModelOptions.of(limits).ignoresEvents()) {
            throw limits.error(tokens.offset(), "an event is not supported", ModelOptions.EVENT_REMEDY);
        }
        if (starts && (labelLength() > 0 || tokens.peek(0).equals("event"))) {
            events.add(tokens.peek(labelLength() > 0 ? 0 : 1));
        }
        boolean skips =
                starts || (events.contains(tokens.peek(0)) && tokens.peek(1).equals("."));
        if (skips) {
            tokens.skipStatement(Set.of(",", ":"));
        }
        return skips;
    }

    /** Returns the number of tokens in "J1:" or "J1 in C:", or 0 if the statement has no label. */
    private int labelLength() {
        return tokens.peek(1).equals(":")
                ? 2
                : tokens.peek(1).equals("in") && tokens.peek(3).equals(":") ? 4 : 0;
    }

    private void module() {
        boolean opening = !tokens.peek(0).equals("end");
        if (opening == inModule || (opening && (modules++ > 0 || outside))) {
            throw refuse(opening ? "more than one module" : "an 'end' with no module");
        }
        tokens.take();
        inModule = opening;
        if (opening) {
            tokens.accept("*");
            tokens.name();
            // Exported names may have hyphens.
            while (tokens.accept("-") && (tokens.isName() || tokens.isNumber())) {
                while (tokens.isName() || tokens.isNumber()) {
                    tokens.take();
                }
            }
            parameters();
        }
    }

    private List<String> parameters() {
        List<String> names = new ArrayList<>();
        for (boolean open = tokens.accept("("); open && !tokens.accept(")"); names.add(tokens.name())) {
            if (!names.isEmpty()) {
                tokens.expect(",");
            }
        }
        return names;
    }

    private void function() {
        tokens.take();
        String name = tokens.name();
        List<String> parameters = parameters();
        skipBreaks();
        network.define(name, parameters, infix.read(parameters));
        functions.add(name);
        skipBreaks();
        tokens.expect("end");
    }

    private void skipBreaks() {
        while (tokens.endsStatement(0) && !tokens.peek(0).isEmpty()) {
            tokens.take();
        }
    }

    private void content() {
        int ahead = 0;
        while (!tokens.endsStatement(ahead)
                && !Set.of("=", ":=", "has", "-", ".", "(").contains(tokens.peek(ahead))
                && !ARROWS.contains(tokens.peek(ahead))
                && !INTERACTIONS.contains(tokens.peek(ahead))) {
            ahead++;
        }
        String mark = tokens.peek(ahead);
        if (ARROWS.contains(mark)) {
            reaction();
        } else if (INTERACTIONS.contains(mark)) {
            interaction();
        } else if (mark.equals("-") || mark.equals(".") || mark.equals("(")) {
            throw refuse(mark.equals("-") ? "a DNA strand" : "a submodule");
        } else if (tokens.isNumber() || labelLength() > 0) {
            throw refuse("an algebraic rule");
        } else if (tokens.peek(1).equals("is")) {
            throw refuse("making two names the same with 'is'");
        } else {
            Set<String> kinds = new HashSet<>();
            while (DECLARING.contains(tokens.peek(0))) {
                kinds.add(tokens.take());
            }
            do {
                item(kinds);
            } while (!kinds.isEmpty() && tokens.accept(","));
        }
    }

    /** In Antimony, "in" names a compartment. */
    private void refuseRange() {
        int last = 0;
        while (tokens.isName(last) && tokens.peek(last + 1).equals(",")) {
            last += 2;
        }
        if (tokens.peek(last + 1).equals("in") && Set.of("[", "(").contains(tokens.peek(last + 2))) {
            int start = tokens.offset();
            String line = limits.source()
                    .text()
                    .substring(start)
                    .split("[;#\\v]|//", 2)[0]
                    .strip();
            String range = line.replaceFirst(".*?\\bin\\b\\h*+", " in ");
            throw limits.error(
                    start,
                    "a range is no part of a model in Antimony",
                    IntStream.rangeClosed(0, last / 2)
                            .mapToObj(k -> "--where " + Posed.word(tokens.peek(2 * k) + range))
                            .collect(Collectors.joining(" ", "Take it out, and give ", ".")));
        }
    }

    private void interaction() {
        tokens.skipStatement(Set.of());
        if (tokens.accept(";") && !tokens.endsStatement(0)) {
            throw refuse("a rate law that is given in an interaction");
        }
    }

    /** Reads a name, with any of: a compartment, a unit, and a value or a rule. */
    private void item(Set<String> kinds) {
        int at = tokens.offset();
        boolean constant = tokens.accept("$");
        String id = tokens.name();
        Quantity quantity = network.quantity(id, at);
        if (kinds.contains("species") || kinds.contains("substanceOnly")) {
            quantity.species = true;
            compartments.addSpecies(id, kinds.contains("substanceOnly"));
        }
        quantity.fixed = constant
                || kinds.contains("const")
                || kinds.contains("ext")
                || (quantity.fixed && !kinds.contains("var"));
        if (kinds.contains("compartment")) {
            compartments.addCompartment(id, at);
        }
        boolean said = place(id) || constant || !kinds.isEmpty();
        if (tokens.accept("has")) {
            said = true;
            while (!tokens.endsStatement(0) && !Set.of(",", "=", ":=", "'").contains(tokens.peek(0))) {
                tokens.take();
            }
        }
        if (Set.of("=", ":=", "'").contains(tokens.peek(0))) {
            define(id, quantity);
        } else if (!said) {
            throw tokens.expected("'=', ':=' or an arrow");
        }
    }

    /** An empty formula clears a value or a rule. */
    private void define(String id, Quantity quantity) {
        int at = tokens.offset();
        String kind = tokens.take();
        if (kind.equals("'")) {
            tokens.expect("=");
        }
        Syntax value = tokens.endsStatement(0) ? null : infix.read(List.of());
        if (infix.reserved(id, at) != null) {
            hasOwnConstant = true;
            network.warn(
                    "'" + id + "' has its own meaning in Antimony, so the value that it is given here is not used");
        }
        hasUnitInRate |= kind.equals("'") && infix.lastUnit() > at;
        if (compartments.isReaction(id) && !kind.equals("'")) {
            quantity.assigned = value != null ? value : new Syntax.Unsupported("a reaction with no rate law", at);
        } else if (kind.equals(":=") ? quantity.rate != null : quantity.assigned != null) {
            throw limits.error(
                    at,
                    "'" + id + "' has "
                            + (quantity.rate != null ? "a rate rule" : "an assignment rule, which holds at all times")
                            + ", so it cannot also have "
                            + (kind.equals("=") ? "an initial value" : "another kind of rule"),
                    "Remove one of the two.");
        } else if (kind.equals("'")) {
            if (quantity.rate != null) {
                overruled.add(id);
            }
            quantity.rate = value;
        } else {
            quantity.initial = kind.equals("=") ? value : null;
            quantity.assigned = kind.equals("=") ? null : value;
        }
    }

    private boolean place(String id) {
        boolean placed = tokens.accept("in");
        if (placed) {
            int at = tokens.offset();
            compartments.place(id, tokens.name(), at);
        }
        return placed;
    }

    private void reaction() {
        int at = tokens.offset();
        String id = labelLength() > 0 ? tokens.name() : "reaction " + ++reactions;
        if (compartments.isReaction(id)) {
            throw limits.error(at, "the reaction '" + id + "' is defined twice");
        }
        place(id);
        tokens.accept(":");
        Syntax rate = new Syntax.Name(id, at);
        side(id, new Syntax.Operation("minus", List.of(rate), at));
        if (!ARROWS.contains(tokens.peek(0))) {
            throw tokens.expected("'+' or an arrow");
        }
        tokens.take();
        side(id, rate);
        if (!tokens.accept(";")) {
            throw tokens.expected("';' and the rate of the reaction");
        }
        network.quantity(id, at).assigned = tokens.endsStatement(0)
                        || tokens.peek(0).equals("in")
                ? new Syntax.Unsupported("a reaction with no rate law", at)
                : infix.read(List.of());
        place(id);
    }

    private void side(String reaction, Syntax rate) {
        List<String> members = compartments.addReaction(reaction);
        for (boolean more = !tokens.endsStatement(0) && !ARROWS.contains(tokens.peek(0));
                more;
                more = tokens.accept("+")) {
            int at = tokens.offset();
            Syntax count = stoichiometry();
            boolean boundary = tokens.accept("$");
            String id = tokens.name();
            Quantity species = network.quantity(id, at);
            species.species = true;
            species.fixed |= boundary;
            species.flows.add(new Syntax.Operation("times", List.of(count, rate), at));
            compartments.addSpecies(id, false);
            members.add(id);
        }
    }

    /** Reads the number or the name before a species, if there is one. */
    private Syntax stoichiometry() {
        int at = tokens.offset();
        if (tokens.isName() && (tokens.isName(1) || tokens.peek(1).equals("$"))) {
            String name = tokens.take();
            network.quantity(name, at).structural = true;
            return new Syntax.Name(name, at);
        }
        return Syntax.Constant.parse(tokens.isNumber() ? tokens.take() : "1", at, limits);
    }
}
