package org.circuitroots.networks.antimony;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.networks.model.Expression;
import org.circuitroots.networks.model.Network;
import org.circuitroots.networks.model.Quantity;

/** Turns the statements of one Antimony module into a {@link Network}. */
final class AntimonyModel {
    private static final Set<String> DECLARING =
            Set.of("species", "compartment", "formula", "reaction", "const", "var", "substanceOnly");
    /** Words that follow a name, and give it a title, a unit or an annotation. None of them changes the mathematics. */
    private static final Set<String> DESCRIBING = Set.of(
            "is",
            "has",
            "identity",
            "hasPart",
            "part",
            "parthood",
            "hypernym",
            "version",
            "homolog",
            "description",
            "encoder",
            "encodement",
            "container",
            "property",
            "propertyBearer",
            "taxon",
            "notes");

    private static final Map<String, String> REFUSED = Map.of(
            "at",
            "an event",
            "event",
            "an event",
            "import",
            "an import",
            "delete",
            "a deletion",
            "gene",
            "a DNA strand",
            "operator",
            "a DNA strand",
            "dna",
            "a DNA strand",
            "constraint",
            "a constraint");

    private final Network network = new Network();
    private final Limits limits;
    private final Tokens tokens;
    private final Set<String> functions = new HashSet<>();
    private final Set<String> amounts = new HashSet<>();
    private final Map<String, String> compartments = new LinkedHashMap<>();
    private final Set<String> sized = new HashSet<>();
    private final Set<String> laws = new HashSet<>();
    private final Infix infix;
    private int modules;
    private boolean inModule;
    private boolean outside;
    private int reactions;

    AntimonyModel(Source source, Budget budget) {
        limits = new Limits(source);
        tokens = new Tokens(source, limits, budget);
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
        // A compartment with no size has size 1, and a species is a concentration unless it is declared otherwise.
        sized.stream()
                .map(id -> network.quantity(id, 0))
                .filter(size -> size.initial == null)
                .forEach(size -> size.initial = new Expression.Constant(Rational.ONE, size.offset));
        compartments.forEach((id, compartment) -> {
            Quantity quantity = network.quantity(id, 0);
            quantity.volume = quantity.species && !amounts.contains(id)
                    ? new Expression.Name(compartment, quantity.offset)
                    : null;
        });
        return network;
    }

    private InputException refuse(String what) {
        return limits.error(tokens.offset(), what + " is not supported", "");
    }

    private void statement() {
        String first = tokens.peek(0);
        String refused = REFUSED.get(tokens.peek(1).equals(":") ? tokens.peek(2) : first);
        if (refused != null) {
            throw refuse(refused);
        }
        if (first.equals("function")) {
            function();
        } else if (first.equals("unit")
                || (DESCRIBING.contains(tokens.peek(1))
                        && (tokens.peek(1).equals("has")
                                ? tokens.endsStatement(3)
                                : tokens.peek(2).startsWith("\"")))
                || tokens.peek(2).equals("sboTerm")) {
            describe();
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

    /** A list of annotations goes on after a comma, on the next line. */
    private void describe() {
        String last = "";
        while (!tokens.endsStatement(0) || (last.equals(",") && !tokens.peek(0).isEmpty())) {
            last = tokens.peek(0).equals(Tokens.LINE_END) ? last + tokens.take().strip() : tokens.take();
        }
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
        int arrow = 0;
        while (!tokens.endsStatement(arrow) && !Set.of("->", "=>", "=", ":=").contains(tokens.peek(arrow))) {
            if (tokens.peek(arrow).equals("-")
                    || tokens.peek(arrow).equals(".")
                    || tokens.peek(arrow).equals("(")) {
                throw refuse(tokens.peek(arrow).equals("-") ? "an interaction or a DNA strand" : "a submodule");
            }
            arrow++;
        }
        if (tokens.peek(arrow).endsWith(">")) {
            reaction();
        } else if (tokens.isNumber() || tokens.peek(1).equals(":")) {
            throw refuse("an algebraic rule or a constraint");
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

    /** Reads a name, with any of: a compartment, a unit, and a value or a rule. */
    private void item(Set<String> kinds) {
        int at = tokens.offset();
        boolean boundary = tokens.accept("$");
        String id = tokens.name();
        Quantity quantity = network.quantity(id, at);
        quantity.species |= boundary || kinds.contains("species") || kinds.contains("substanceOnly");
        quantity.fixed = boundary || kinds.contains("const") || (quantity.fixed && !kinds.contains("var"));
        if (kinds.contains("substanceOnly")) {
            amounts.add(id);
        }
        if (kinds.contains("compartment")) {
            sized.add(id);
        }
        boolean placed = place(List.of(id));
        if (tokens.accept("has")) {
            tokens.name();
        }
        if (tokens.accept("'")) {
            tokens.expect("=");
            quantity.rate = infix.read(List.of());
        } else if (tokens.accept(":=")) {
            quantity.assigned = infix.read(List.of());
        } else if (tokens.accept("=")) {
            // A reaction's id takes its rate law in this way, and an empty formula clears a value.
            Expression value = tokens.endsStatement(0) ? null : infix.read(List.of());
            quantity.initial = value;
            quantity.assigned = laws.contains(id) ? value : quantity.assigned;
        } else if (kinds.isEmpty() && !placed && !boundary) {
            throw tokens.expected("'=', ':=' or an arrow");
        }
    }

    private boolean place(List<String> ids) {
        boolean placed = tokens.accept("in");
        if (placed) {
            int at = tokens.offset();
            String compartment = tokens.name();
            network.quantity(compartment, at);
            sized.add(compartment);
            ids.forEach(id -> compartments.put(id, compartment));
        }
        return placed;
    }

    private void reaction() {
        int at = tokens.offset();
        boolean named = tokens.peek(1).equals(":") || tokens.peek(3).equals(":");
        String id = named ? tokens.name() : "reaction " + ++reactions;
        if (!laws.add(id)) {
            throw limits.error(at, "the reaction '" + id + "' is defined twice", "");
        }
        if (tokens.peek(0).equals("in")) {
            throw refuse("a reaction in a compartment, rather than each of its species,");
        }
        tokens.accept(":");
        Expression rate = new Expression.Name(id, at);
        side(new Expression.Operation("minus", List.of(rate), at));
        if (!tokens.accept("->") && !tokens.accept("=>")) {
            throw tokens.expected("'+' or an arrow");
        }
        side(rate);
        if (!tokens.accept(";")) {
            throw tokens.expected("';' and the rate of the reaction");
        }
        network.quantity(id, at).assigned = tokens.endsStatement(0)
                ? new Expression.Unsupported("a reaction with no rate law", at)
                : infix.read(List.of());
        if (tokens.peek(0).equals("in")) {
            throw refuse("a reaction in a compartment, rather than each of its species,");
        }
    }

    private void side(Expression rate) {
        for (boolean more = !tokens.endsStatement(0) && !tokens.peek(0).endsWith(">");
                more;
                more = tokens.accept("+")) {
            int at = tokens.offset();
            Expression count = Expression.Constant.parse(tokens.isNumber() ? tokens.take() : "1", at, limits);
            boolean boundary = tokens.accept("$");
            Quantity species = network.quantity(tokens.name(), at);
            species.species = true;
            species.fixed |= boundary;
            species.flows.add(new Expression.Operation("times", List.of(count, rate), at));
        }
    }
}
