package org.circuitroots.scripts.meaning;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.DifferentialSystem;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.scripts.taken.Relation;
import org.circuitroots.scripts.taken.Taken;

/**
 * What a script asks: the roots of some equations, or the equilibria of differential ones.
 *
 * @param taken the equations, in which a derivative is a symbol such as x'
 * @param time the independent variable, or the empty string if the equations are not differential
 * @param initialValues those that are known, of the functions and of their derivatives
 */
public record Question(Taken taken, String time, Map<String, Expression> initialValues) {
    public boolean isDifferential() {
        return !time.isEmpty();
    }

    /** Tells whether another reading of the text states the same problem. */
    public boolean agreesWith(Question other) {
        return taken.agreesWith(other.taken) && time.equals(other.time) && initialValues.equals(other.initialValues);
    }

    /** Makes the system. Its notes show all that was taken, after some that are given. */
    public Reading reading(List<String> firstNotes, Limits limits, Budget budget) {
        if (!isDifferential()) {
            return taken.reading(firstNotes, limits, budget);
        }
        DifferentialSystem system = new DifferentialSystem(limits, time);
        Graph graph = Graph.literal(limits);
        for (Relation relation : taken.comparisons()) {
            Expression zero = graph.difference(relation.left(), relation.right());
            if (!relation.isEquation()) {
                system.condition(new Problem.Relation(zero, SignSets.ofRelation(relation.sign()), relation.toString()));
            } else if (defines(relation)) {
                system.define(relation.left().name(), relation.right(), 0);
            } else {
                system.equation(zero, limits.offsetOf(relation.right()));
            }
        }
        initialValues.forEach(system::initial);
        taken.notes(firstNotes, limits.source()).forEach(system::note);
        Reading reading = system.reading(taken.warnings(), budget);
        Set<String> used = new HashSet<>(taken.constants().keySet());
        used.retainAll(limits.source().values().keySet());
        used.addAll(reading.usedValues());
        boolean ratesAlone = limits.source().options().containsKey(Posed.RATES_ALONE);
        return new Reading(ratesAlone ? withConstants(reading.system()) : reading.system(), used, reading.warnings());
    }

    /** Lists the script's constants among the parameters of some rates, into which they have already been put. */
    private PolynomialSystem withConstants(PolynomialSystem rates) {
        Problem model = Problems.of(rates);
        Map<String, Rational> values = new LinkedHashMap<>(model.parameters());
        taken.constants().forEach((name, value) -> {
            if (Nodes.isNumber(value) && !model.variables().contains(name)) {
                values.putIfAbsent(name, value.value());
            }
        });
        return PolynomialSystem.of(
                new Problem(model.variables(), values, List.of(), model.conditions(), model.changes(), model.notes()));
    }

    /** Tells whether an equation gives a function that has no rate in terms of the others. */
    private boolean defines(Relation relation) {
        return relation.left().operator() == Operator.SYMBOL
                && !taken.unknowns().contains(relation.left().name())
                && relation.symbols().stream().noneMatch(name -> name.endsWith("'"));
    }
}
