package org.circuitroots.networks.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.algebra.expression.Assembly;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Monomial;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Rewriting;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Budget;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;

/**
 * The equations of a model's steady states, for one choice of the quantities that vary: each rate is 0, and each
 * conservation law has its initial value.
 */
final class SteadyStates {
    private final Network network;
    private final Budget budget;
    private final Limits limits;
    private final Expansion expansion;
    private final List<String> varying;
    private final List<String> names = new ArrayList<>();
    private final Naming naming;
    private final Evaluation evaluation;
    private final List<List<Term>> rates = new ArrayList<>();

    private SteadyStates(Network network, List<String> varying, Source source, Limits limits, Budget budget) {
        this.network = network;
        this.budget = budget;
        this.varying = varying;
        this.limits = limits;
        this.expansion = new Expansion(limits, budget);
        this.naming = new Naming(limits, expansion, names);
        Map<String, List<Term>> variables = new HashMap<>();
        Map<String, List<Term>> symbolic = new HashMap<>();
        // Where a variable's initial value is the parameter, that takes the id.
        varying.forEach(id -> variables.put(id, add(source.extraVariables().contains(id) ? id + "(t)" : id)));
        source.extraVariables().stream()
                .distinct()
                .filter(network.quantities::containsKey)
                .forEach(id -> symbolic.put(id, add(id)));
        limits.checkShape(0, names.size(), 0, 0);
        this.evaluation = new Evaluation(network, source, limits, expansion, naming, variables, symbolic);
        varying.forEach(id -> rates.add(rate(id)));
    }

    static Reading of(Network network, Source source, Budget budget) {
        Limits limits = new Limits(source);
        Set<String> used = new HashSet<>(source.values().keySet());
        used.retainAll(network.quantities.keySet());
        network.quantities.forEach((id, quantity) -> {
            if (quantity.assigned != null
                    && (used.contains(id) || source.extraVariables().contains(id))) {
                throw limits.error(
                        quantity.offset,
                        "'" + id + "' follows from a rule or a rate law, so it cannot be given a value",
                        "Set what it depends on.");
            }
        });
        List<String> varying = network.quantities.keySet().stream()
                .filter(id -> Objects.requireNonNull(network.quantities.get(id)).mayChange())
                .toList();
        try {
            // A quantity whose rate is 0 is a number, and that may make other rates 0.
            while (true) {
                SteadyStates states = new SteadyStates(network, varying, source, limits, budget);
                varying = IntStream.range(0, varying.size())
                        .filter(v -> !states.rates.get(v).isEmpty())
                        .mapToObj(states.varying::get)
                        .toList();
                if (varying.size() == states.varying.size()) {
                    return new Reading(states.system(), used, List.of());
                }
            }
        } catch (Evaluation.InexactException e) {
            throw limits.error(
                    e.offset,
                    "the steady states depend on " + e.getMessage() + ", which is not supported",
                    "Rates may have sums, products, quotients, rational powers and absolute values.");
        }
    }

    private List<Term> add(String name) {
        names.add(name);
        return variable(names.size() - 1);
    }

    private static List<Term> variable(int index) {
        return List.of(new Term(Rational.ONE, Monomial.of(index)));
    }

    private Quantity quantity(String id) {
        return Objects.requireNonNull(network.quantities.get(id));
    }

    private List<Term> rate(String id) {
        Quantity quantity = quantity(id);
        if (quantity.rate != null) {
            return evaluation.of(quantity.rate);
        }
        List<Term> flow = evaluation.of(new Expression.Operation("plus", quantity.flows, quantity.offset));
        if (quantity.volume == null) {
            return flow;
        }
        List<Term> volume = evaluation.of(quantity.volume);
        if (volume.stream()
                .anyMatch(term -> term.monomial().size() > 0
                        && (term.monomial().variable(0) < varying.size() || Naming.hasAdded(volume)))) {
            throw new Evaluation.InexactException(
                    "a concentration, '" + id + "', in a compartment whose size varies or is irrational",
                    quantity.offset);
        }
        return expansion.times(flow, naming.power(volume, BigInteger.ONE.negate(), quantity.offset), quantity.offset);
    }

    private PolynomialSystem system() {
        if (varying.isEmpty()) {
            throw limits.error(
                    0, "nothing in this model can change", "It needs a reaction with a rate law, or a rate rule.");
        }
        List<String> notes = new ArrayList<>(
                List.of(
                        "Steady states of " + String.join(", ", varying)
                                + ". No species is negative, so 'positive' counts those with everything present, and 'real' counts all."));
        Assembly equations = new Assembly(limits);
        rates.forEach(rate -> equations.add(rate, names.size(), 0));
        for (NavigableMap<Integer, Rational> law : ConservationLaws.of(rates, budget)) {
            Expansion.Sum amount = expansion.new Sum();
            Expansion.Sum total = expansion.new Sum();
            Rational unit = law.values().stream().reduce(Rational.ZERO, Rational::gcd);
            Rational scale =
                    law.values().stream().allMatch(weight -> weight.divide(unit).bitLength() < 8)
                            ? unit
                            : law.firstEntry().getValue().abs();
            law.forEach((v, weight) -> {
                List<Term> factor = Expansion.constant(weight.divide(scale));
                amount.add(expansion.times(factor, variable(v), 0), false, 0);
                total.add(expansion.times(factor, evaluation.initial(varying.get(v), 0), 0), false, 0);
            });
            equations.add(expansion.add(amount.finish(), total.finish(), true, 0), names.size(), 0);
            notes.add("Conserved: " + naming.label(amount.finish()) + " = " + naming.label(total.finish()) + ".");
            if (total.finish().isEmpty() && naming.signWherePositive(amount.finish()) != 0) {
                notes.add("That total is 0, so no steady state is positive.");
            }
        }
        for (int v = 0; v < varying.size(); v++) {
            int sign = names.size() == varying.size() ? naming.signWherePositive(rates.get(v)) : 0;
            if (sign != 0) {
                notes.add(varying.get(v) + " only " + (sign < 0 ? "decays" : "accumulates")
                        + " while everything is present, so no steady state is positive.");
            }
            if (quantity(varying.get(v)).species) {
                naming.require(variable(v), Set.of(Sign.ZERO, Sign.POSITIVE), 0);
            }
        }
        Rewriting rewriting = naming.finish(names);
        return rewriting.formula(equations, notes, Optional.of(rewriting.build(scaledRates())));
    }

    /**
     * Stability depends on the rates' sizes, so all are cleared of denominators by one factor. A parameter's rate is 0.
     */
    private Assembly scaledRates() {
        List<Term> common = Expansion.constant(rates.stream()
                .flatMap(List::stream)
                .map(Term::coefficient)
                .reduce(Rational.ONE, Rational::gcd)
                .pow(-1));
        Assembly rows = new Assembly(limits);
        for (int v = 0; v < names.size(); v++) {
            rows.add(v < rates.size() ? expansion.times(rates.get(v), common, 0) : List.of(), names.size(), 0);
        }
        return rows;
    }
}
