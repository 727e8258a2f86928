package org.circuitroots.classification.constants;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.algebra.polyhedra.Cone;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Derivative;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.steady.SteadyStates;

/**
 * Chooses the initial values to free, so that a model's conservation laws take all the totals that positive states
 * have.
 *
 * <p>Each variable adds its column of weights to the totals, which thus range over the cone of the columns. A variable
 * that does not start at 0 must be freed, or it would bound its totals from below. One that does is freed only if the
 * others do not span the cone without it. So a free enzyme is, and its complexes are not.
 */
final class Totals {
    /** The variables that change, by the names that their initial values are set by. */
    private final Map<String, String> symbols = new LinkedHashMap<>();

    private final Map<String, Expression> starts = new HashMap<>();
    private final Problem model;
    private final Budget budget;

    private Totals(Problem model, Budget budget) {
        this.model = model;
        this.budget = budget;
        Substitution kept = Substitution.of(Graph.absorbing(Limits.withoutText()), model.parameters());
        for (int v = 0; v < model.changes().size(); v++) {
            String symbol = model.variables().get(v);
            String name = symbol.endsWith(Problems.IN_TIME)
                    ? symbol.substring(0, symbol.length() - Problems.IN_TIME.length())
                    : symbol;
            symbols.put(name, symbol);
            starts.put(name, kept.apply(model.changes().get(v).initial()));
        }
    }

    /**
     * Returns the variables, or the constants that are their initial values.
     *
     * @param model its rates alone, with its free constants among the variables
     * @param exponents the values of those constants that turned out to be exponents
     * @param set what the user has set. A total that has such an initial value stays as it is, unless that is 0.
     */
    static List<String> of(Problem model, Map<String, Rational> exponents, Map<String, Rational> set, Budget budget) {
        return new Totals(model, budget).choose(exponents, set);
    }

    private List<String> choose(Map<String, Rational> exponents, Map<String, Rational> set) {
        Problem member = typicalMember(exponents);
        Map<String, List<Rational>> columns = columns(member);
        List<List<Rational>> pinned = columns.keySet().stream()
                .filter(name -> set.getOrDefault(name, Rational.ZERO).signum() != 0)
                .map(columns::get)
                .toList();
        columns.entrySet()
                .removeIf(entry -> set.containsKey(entry.getKey())
                        || start(entry.getKey()).value().signum() < 0
                        || (!isUnknown(entry.getKey())
                                && pinned.stream().anyMatch(other -> shareALaw(other, entry.getValue()))));
        List<String> lastFirst = new ArrayList<>(columns.keySet());
        Collections.reverse(lastFirst);
        for (String name : lastFirst) {
            if (start(name).equals(Nodes.ZERO) && isSpanned(name, columns)) {
                columns.remove(name);
            }
        }
        Set<String> chosen = new LinkedHashSet<>();
        for (String name : columns.keySet()) {
            // In K = Ktot, the total has a name of its own.
            if (!model.variables().contains(start(name).name())
                    || !chosen.add(start(name).name())) {
                chosen.add(name);
            }
        }
        return List.copyOf(chosen);
    }

    private Expression start(String name) {
        return Objects.requireNonNull(starts.get(name));
    }

    private boolean isUnknown(String name) {
        return !model.variables().containsAll(Nodes.symbols(start(name)));
    }

    /** Returns the steady states at unrelated values, so that no law is there by a coincidence of the model's own. */
    private Problem typicalMember(Map<String, Rational> exponents) {
        Random random = new Random(1);
        Supplier<Rational> typical = () -> Rational.of(1 + random.nextInt(1 << 20), 1 << 20);
        Map<String, Rational> values = new LinkedHashMap<>(model.parameters());
        values.putAll(exponents);
        List<Problem.Change> changes = new ArrayList<>();
        for (Problem.Change change : model.changes()) {
            Nodes.symbols(change.rate()).stream()
                    .filter(symbol -> !symbols.containsValue(symbol))
                    .forEach(symbol -> values.computeIfAbsent(symbol, key -> typical.get()));
            changes.add(new Problem.Change(change.rate(), Expression.of(typical.get()), change.species()));
        }
        Problem bound = new Problem(List.copyOf(symbols.values()), values, List.of(), List.of(), changes, List.of());
        return SteadyStates.of(bound, budget).derive();
    }

    /**
     * Returns the weights of each variable that is in some law. One that never changes, such as a catalyst, is a law
     * to itself if a rate has it.
     */
    private Map<String, List<Rational>> columns(Problem member) {
        List<Expression> laws = new ArrayList<>(Nodes.of(member.equations()
                .subList(member.changes().size(), member.equations().size())));
        Set<String> needed = Nodes.symbols(Expression.of(
                Operator.SUM, model.changes().stream().map(Problem.Change::rate).toList()));
        symbols.values().stream()
                .filter(symbol -> needed.contains(symbol) && !member.variables().contains(symbol))
                .forEach(symbol -> laws.add(Expression.symbol(symbol)));
        IntervalEvaluator constants =
                IntervalEvaluator.on(Elementary.withoutStages(Enclosure.DOUBLE_BITS, budget), List.of(), List.of());
        Map<String, List<Rational>> columns = new LinkedHashMap<>();
        symbols.forEach((name, symbol) -> {
            budget.check();
            List<Rational> column = laws.stream()
                    .map(new Derivative(symbol))
                    .map(weight -> Nodes.isNumber(weight) ? weight.value() : approximately(weight, constants))
                    .toList();
            if (column.stream().anyMatch(weight -> weight.signum() != 0)) {
                columns.put(name, column);
            }
        });
        return columns;
    }

    /** An irrational weight only steers the choice: every member is counted with the laws that it has. */
    private static Rational approximately(Expression weight, IntervalEvaluator constants) {
        return constants.of(weight).range().midpoint().lowerBound();
    }

    private static boolean shareALaw(List<Rational> column, List<Rational> other) {
        return IntStream.range(0, column.size())
                .anyMatch(k -> column.get(k).signum() * other.get(k).signum() != 0);
    }

    /** By Farkas's lemma, a column is in the cone of others if no form that is not negative on them is so on it. */
    private boolean isSpanned(String name, Map<String, List<Rational>> columns) {
        List<BigInteger> own = whole(Objects.requireNonNull(columns.get(name)));
        Cone forms = Cone.whole(own.size());
        // The sparsest go first, which keeps the rays few.
        List<List<Rational>> others = columns.keySet().stream()
                .filter(other -> !other.equals(name))
                .map(columns::get)
                .sorted(Comparator.comparingLong(column ->
                        column.stream().filter(weight -> weight.signum() != 0).count()))
                .toList();
        for (List<Rational> other : others) {
            budget.check();
            forms = forms.atLeastZero(whole(other));
        }
        return forms.generators().stream().allMatch(form -> Cone.dot(form, own).signum() >= 0);
    }

    private static List<BigInteger> whole(List<Rational> column) {
        Rational unit = column.stream().reduce(Rational.ZERO, Rational::gcd);
        return column.stream().map(weight -> weight.divide(unit).numerator()).toList();
    }
}
