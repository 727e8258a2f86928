package org.circuitroots.networks.sbml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.steady.ModelOptions;
import org.circuitroots.networks.model.Network;
import org.circuitroots.networks.model.Quantity;
import org.circuitroots.networks.model.Syntax;

/** Turns an SBML document into a {@link Network}. Units are not converted, as the specification says they are not. */
final class SbmlModel {
    private final Network network = new Network();
    private final Limits limits;
    private final MathMl math;
    private final Element model;
    private final boolean levelTwo;
    private final Set<String> bareNames = new HashSet<>();
    private final Map<String, Syntax> conversions = new HashMap<>();

    private SbmlModel(Element model, boolean levelTwo, Limits limits) {
        this.model = model;
        this.levelTwo = levelTwo;
        this.limits = limits;
        this.math = new MathMl(limits, Map.of());
    }

    static Network read(Source source, Budget budget) {
        Limits limits = new Limits(source);
        Element root = Element.parse(source, limits, budget);
        String level = root.attribute("level").orElse("");
        if (!root.name().equals("sbml") || !(level.equals("2") || level.equals("3"))) {
            throw limits.error(
                    root.offset(),
                    root.name().equals("sbml") ? "only levels 2 and 3 of SBML are read" : "this is XML, but not SBML");
        }
        for (String key : root.attributes().keySet()) {
            if (key.endsWith(" required") && root.isTrue(key)) {
                throw limits.error(
                        root.offset(),
                        "the required package '"
                                + key.replaceFirst("/version\\d+ required$", "").replaceFirst(".*/", "")
                                + "' is not supported",
                        "Flatten the model to the core of SBML.");
            }
        }
        Element model = root.child("model").orElseThrow(() -> limits.error(root.offset(), "the document has no model"));
        return new SbmlModel(model, level.equals("2"), limits).build();
    }

    private Network build() {
        List<Element> events = model.list("listOfEvents");
        if (!events.isEmpty() && !ModelOptions.of(limits).ignoresEvents()) {
            throw limits.error(events.get(0).offset(), "an event is not supported", ModelOptions.EVENT_REMEDY);
        }
        model.list("listOfFunctionDefinitions").forEach(this::function);
        Set<String> pointlike = new HashSet<>();
        for (Element compartment : model.list("listOfCompartments")) {
            declare(compartment).initial = number(compartment, "size").orElse(null);
            if (compartment.attribute("spatialDimensions").orElse("").matches("0(\\.0*)?")) {
                pointlike.add(required(compartment, "id"));
            }
        }
        model.list("listOfSpecies").forEach(species -> species(species, pointlike));
        model.list("listOfParameters")
                .forEach(parameter ->
                        declare(parameter).initial = number(parameter, "value").orElse(null));
        findBareNames();
        model.list("listOfReactions").forEach(this::reaction);
        for (Element assignment : model.list("listOfInitialAssignments")) {
            math.of(assignment).ifPresent(value -> known(assignment, "symbol").initial = value);
        }
        for (Element rule : model.list("listOfRules")) {
            switch (rule.name()) {
                case "assignmentRule" ->
                    known(rule, "variable").assigned = math.of(rule).orElse(null);
                case "rateRule" -> known(rule, "variable").rate = math.of(rule).orElse(null);
                default ->
                    throw limits.error(
                            rule.offset(),
                            "an algebraic rule is not supported",
                            "Solve it for one quantity, and make it an assignment rule.");
            }
        }
        for (Element compartment : model.list("listOfCompartments")) {
            String id = required(compartment, "id");
            Quantity size = known(compartment, "id");
            size.structural = true;
            if (size.initial == null && size.assigned == null && !pointlike.contains(id)) {
                network.assume(
                        id,
                        new Syntax.Constant(Rational.ONE, compartment.offset()),
                        "the compartment '" + id + "' has no size, so it is taken to be 1; --set " + id
                                + "=2 gives it another");
            }
        }
        return network;
    }

    private String required(Element element, String attribute) {
        return element.attribute(attribute)
                .filter(value -> value.matches("\\w+"))
                .orElseThrow(() -> limits.error(
                        element.offset(), "this <" + element.name() + "> needs an id as its '" + attribute + "'"));
    }

    private Quantity declare(Element element) {
        String id = required(element, "id");
        if (network.has(id)) {
            throw limits.error(element.offset(), "the id '" + id + "' is used twice");
        }
        return network.quantity(id, element.offset());
    }

    private Quantity known(Element element, String attribute) {
        String id = required(element, attribute);
        if (!network.has(id)) {
            throw limits.error(element.offset(), "'" + id + "' is not defined in the model");
        }
        return network.quantity(id, element.offset());
    }

    private Optional<Syntax> number(Element element, String attribute) {
        return element.attribute(attribute).map(text -> Syntax.Constant.parse(text, element.offset(), limits));
    }

    private static Syntax operation(String operator, Syntax... arguments) {
        return new Syntax.Operation(operator, List.of(arguments), arguments[0].offset());
    }

    private void function(Element definition) {
        Optional<Element> lambda = definition
                .child("math")
                .flatMap(body ->
                        body.child("lambda").or(() -> body.child("semantics").flatMap(inner -> inner.child("lambda"))));
        lambda.filter(body -> !body.children().isEmpty())
                .ifPresent(body -> network.define(
                        required(definition, "id"),
                        body.list("bvar").stream().map(name -> name.textAt(0)).toList(),
                        math.read(body.children().get(body.children().size() - 1))));
    }

    /**
     * Its id means an amount if it has only substance units, or its compartment has no dimensions, and otherwise a
     * concentration.
     */
    private void species(Element element, Set<String> pointlike) {
        Quantity species = declare(element);
        Syntax size = new Syntax.Name(required(element, "compartment"), element.offset());
        boolean amount =
                element.isTrue("hasOnlySubstanceUnits") || pointlike.contains(required(element, "compartment"));
        species.species = true;
        species.fixed = element.isTrue("boundaryCondition") || element.isTrue("constant");
        species.constant = element.isTrue("constant");
        species.volume = amount ? null : size;
        species.initial = number(element, "initialAmount")
                .map(value -> amount ? value : operation("divide", value, size))
                .or(() -> number(element, "initialConcentration")
                        .map(value -> amount ? operation("times", value, size) : value))
                .orElse(null);
        element.attribute("conversionFactor")
                .or(() -> model.attribute("conversionFactor"))
                .ifPresent(id -> conversions.put(required(element, "id"), new Syntax.Name(id, element.offset())));
    }

    private static List<Element> localsOf(Element reaction) {
        return reaction.child("kineticLaw").stream()
                .flatMap(law -> Stream.concat(
                        law.list("listOfParameters").stream(), law.list("listOfLocalParameters").stream()))
                .toList();
    }

    /** A local parameter is called J1.k1, or just k1 if the user calls it so and nothing else has that id. */
    private void findBareNames() {
        List<Element> reactions = model.list("listOfReactions");
        Source source = limits.source();
        for (String name : Stream.concat(source.values().keySet().stream(), source.extraVariables().stream())
                .filter(id -> !network.has(id))
                .toList()) {
            List<Element> owners = reactions.stream()
                    .filter(reaction -> localsOf(reaction).stream()
                            .anyMatch(local -> required(local, "id").equals(name)))
                    .toList();
            if (owners.size() > 1) {
                List<String> choices = owners.stream()
                        .limit(10)
                        .map(owner -> required(owner, "id") + "." + name)
                        .toList();
                throw limits.error(
                        owners.get(1).offset(),
                        "'" + name + "' is a local parameter of " + owners.size() + " reactions",
                        "Name one: " + String.join(", ", choices) + ".");
            }
            if (!owners.isEmpty()) {
                bareNames.add(name);
            }
        }
    }

    private void reaction(Element reaction) {
        if (reaction.isTrue("fast")) {
            throw limits.error(reaction.offset(), "a fast reaction is not supported");
        }
        Map<String, Syntax> locals = new HashMap<>();
        Optional<Element> law = reaction.child("kineticLaw");
        for (Element local : localsOf(reaction)) {
            String own = required(local, "id");
            String id = bareNames.contains(own) ? own : required(reaction, "id") + "." + own;
            network.quantity(id, local.offset()).initial =
                    number(local, "value").orElse(null);
            locals.put(own, new Syntax.Name(id, local.offset()));
        }
        declare(reaction).assigned = law.flatMap(new MathMl(limits, locals)::of)
                .orElse(new Syntax.Unsupported("a reaction with no rate law", reaction.offset()));
        Syntax rate = new Syntax.Name(required(reaction, "id"), reaction.offset());
        reaction.list("listOfReactants").forEach(reference -> flow(reference, operation("minus", rate)));
        reaction.list("listOfProducts").forEach(reference -> flow(reference, rate));
    }

    /** In level 3, the id of a reference stands for its stoichiometry, and rules may set it. */
    private void flow(Element reference, Syntax rate) {
        int at = reference.offset();
        Syntax stoichiometry = reference
                .child("stoichiometryMath")
                .flatMap(math::of)
                .or(() -> number(reference, "stoichiometry"))
                .orElse(
                        levelTwo
                                ? new Syntax.Constant(Rational.ONE, at)
                                : new Syntax.Unsupported("a stoichiometry that is not given", at));
        if (!levelTwo && reference.attribute("id").isPresent()) {
            declare(reference).initial = stoichiometry;
            stoichiometry = new Syntax.Name(required(reference, "id"), at);
        }
        if (stoichiometry instanceof Syntax.Name name && network.has(name.id())) {
            network.quantity(name.id(), at).structural = true;
        }
        Quantity species = known(reference, "species");
        Syntax factor = conversions.getOrDefault(required(reference, "species"), new Syntax.Constant(Rational.ONE, at));
        species.flows.add(operation("times", stoichiometry, factor, rate));
    }
}
