package org.circuitroots.networks.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.polynomial.Expanded;
import org.circuitroots.expressions.steady.ModelOptions;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.steady.SteadyStates;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.expressions.text.Suggestions;

/** The problem that a model states: how each of its variables changes. */
final class Rates {
    private final Network network;
    private final Source source;
    private final Limits limits;
    private final ModelOptions options;
    /** The name of each quantity that may change, by its id. */
    private final Map<String, String> varying = new LinkedHashMap<>();

    private final Map<String, String> symbolic = new LinkedHashMap<>();
    private final Evaluation evaluation;

    Rates(Network network, Source source) {
        this.network = network;
        this.source = source;
        limits = new Limits(source);
        options = ModelOptions.of(limits);
        options.held().forEach(this::hold);
        source.extraVariables().stream().filter(network.quantities::containsKey).forEach(id -> symbolic.put(id, id));
        network.quantities.forEach((id, quantity) -> {
            check(id, quantity);
            if (quantity.mayChange()) {
                // Where a variable's initial value is the parameter, that takes the id.
                varying.put(id, symbolic.containsKey(id) ? id + Problems.IN_TIME : id);
            }
        });
        limits.checkShape(0, (long) varying.size() + symbolic.size(), 0, 0);
        evaluation = new Evaluation(network, limits, varying, symbolic);
    }

    private void hold(String id) {
        Quantity quantity = network.quantities.get(id);
        if (quantity == null) {
            List<String> near = Suggestions.nearest(id, network.quantities.keySet());
            throw limits.error(
                    0,
                    "--hold " + Printable.line(id) + ": the model has no such species"
                            + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?"));
        }
        if (quantity.assigned != null) {
            throw limits.error(
                    quantity.offset,
                    "--hold " + id + ": that follows from a rule or a rate law",
                    "Hold what it depends on.");
        }
        quantity.fixed = true;
        quantity.constant = true;
        quantity.rate = null;
    }

    /** Removes and returns the species that no rate has as it is written, whatever the values of the parameters. */
    private List<String> removeSinks(Map<String, Problem.Change> changes) {
        Set<String> needed = Nodes.symbols(Expression.of(
                Operator.SUM,
                changes.values().stream().map(Problem.Change::rate).toList()));
        List<String> sinks = changes.keySet().stream()
                .filter(id -> quantity(id).species && !needed.contains(varying.get(id)))
                .toList();
        sinks.forEach(changes::remove);
        sinks.forEach(varying::remove);
        return sinks;
    }

    private void check(String id, Quantity quantity) {
        if (quantity.assigned != null && limits.isGiven(id)) {
            throw limits.error(
                    quantity.offset,
                    "'" + id + "' follows from a rule or a rate law, so it cannot be given a value",
                    "Set what it depends on.");
        }
        if (quantity.rate != null && !quantity.fixed && !quantity.flows.isEmpty()) {
            throw limits.error(
                    quantity.rate.offset(),
                    "'" + id + "' is changed both by a rate rule and by a reaction",
                    "Make it a boundary species if the rule alone is to change it, as $" + id + " does in Antimony.");
        }
    }

    /** Returns the equations of the steady states. */
    Reading steadyStates(Budget budget) {
        if (network.quantities.isEmpty()) {
            throw limits.error(0, "this model is empty", "It needs a reaction with a rate law, or a rate rule.");
        }
        Map<String, Problem.Change> changes = new LinkedHashMap<>();
        for (String id : varying.keySet()) {
            budget.check();
            Quantity quantity = quantity(id);
            changes.put(id, new Problem.Change(rate(quantity), evaluation.unreacted(id), quantity.species));
        }
        List<String> notes = options.notes(options.holdsSinks() ? removeSinks(changes) : List.of());
        // The others are worked out too, so that every parameter has its value listed.
        network.quantities.forEach((id, quantity) -> {
            if (quantity.assigned == null) {
                evaluation.initial(id, quantity.offset);
            }
        });
        List<String> variables = Stream.concat(varying.values().stream(), symbolic.values().stream())
                .toList();
        Problem model =
                new Problem(variables, parameters(), List.of(), List.of(), List.copyOf(changes.values()), notes);
        Set<String> used = new HashSet<>(source.values().keySet());
        used.retainAll(network.quantities.keySet());
        if (source.options().containsKey(Posed.RATES_ALONE)) {
            return new Reading(PolynomialSystem.of(model), used, List.of());
        }
        Problem derived = new SteadyStates(model, symbol -> missing(symbol, model), limits, budget).derive();
        refuseReactionsInVaryingCompartments(derived);
        return new Reading(Expanded.of(derived, limits, budget).system(), used, warnings(derived));
    }

    /** Returns the constants in the order in which the rates have them or, if the rates are wanted alone, the model. */
    private Map<String, Rational> parameters() {
        if (!source.options().containsKey(Posed.RATES_ALONE)) {
            return evaluation.parameters;
        }
        Map<String, Rational> ordered = new LinkedHashMap<>();
        for (String id : network.quantities.keySet()) {
            Optional.ofNullable(evaluation.parameters.get(id)).ifPresent(value -> ordered.put(id, value));
        }
        return ordered;
    }

    /** The error for one constant with no value counts every other that the rates need among the missing values. */
    private InputException missing(String symbol, Problem model) {
        InputException error = evaluation.error(symbol);
        if (error.missingValues().isEmpty()) {
            return error;
        }
        Set<String> all = new LinkedHashSet<>(error.missingValues());
        for (Problem.Change change : model.changes()) {
            Nodes.symbols(evaluation.bound(change.rate())).stream()
                    .filter(name -> network.quantities.containsKey(name)
                            && !model.variables().contains(name))
                    .forEach(all::add);
        }
        return error.withMissingValues(List.copyOf(all), "");
    }

    private Quantity quantity(String id) {
        return Objects.requireNonNull(network.quantities.get(id));
    }

    private Expression rate(Quantity quantity) {
        if (quantity.rate != null) {
            return evaluation.of(quantity.rate);
        }
        Expression flow = evaluation.of(new Syntax.Operation("plus", quantity.flows, quantity.offset));
        return quantity.volume == null
                ? flow
                : evaluation.graph.apply(Operator.QUOTIENT, quantity.offset, flow, evaluation.of(quantity.volume));
    }

    /** The amounts of such species obey laws that are not linear in their concentrations. */
    private void refuseReactionsInVaryingCompartments(Problem derived) {
        Set<String> changing =
                Set.copyOf(derived.variables().subList(0, derived.changes().size()));
        for (String id : varying.keySet()) {
            Quantity quantity = quantity(id);
            if (quantity.rate == null && quantity.volume != null) {
                if (!Collections.disjoint(changing, Nodes.symbols(evaluation.bound(evaluation.of(quantity.volume))))) {
                    throw limits.error(
                            quantity.offset,
                            "the steady states depend on a concentration, '" + id
                                    + "', that reacts in a compartment whose size varies, which is not supported");
                }
            }
        }
    }

    /** An initial value matters to what is held at it, and to what is in a conservation law. */
    private List<String> warnings(Problem derived) {
        Set<String> free = new HashSet<>(derived.variables());
        derived.equations().stream()
                .skip(derived.changes().size())
                .forEach(law -> free.removeAll(Nodes.symbols(law.expression())));
        Set<String> warnings = new LinkedHashSet<>(network.warnings);
        network.assumed.forEach((id, warning) -> {
            if (!limits.isGiven(id)) {
                warnings.add(warning);
            }
        });
        network.quantities.forEach((id, quantity) -> {
            if (quantity.doubt != null
                    && !free.contains(id)
                    && !limits.isGiven(id)
                    && !evaluation
                            .bound(evaluation.atStart(quantity.doubt.factor()))
                            .equals(Nodes.ONE)) {
                warnings.add(quantity.doubt.warning());
            }
        });
        return warnings.stream().limit(10).toList();
    }
}
