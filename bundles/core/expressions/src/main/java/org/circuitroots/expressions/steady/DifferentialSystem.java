package org.circuitroots.expressions.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.polynomial.Expanded;
import org.circuitroots.expressions.text.Printable;

/**
 * Ordinary differential equations as a reader finds them, in any notation. They become the
 * {@linkplain Problem#changes() changes} of a model, whose steady states are the equilibria.
 *
 * <p>In what a reader hands over, a function of time is the symbol of its name, and its derivatives are made by {@link
 * #derivative}. A symbol that the user sets or varies may be left as it is. It is not thread-safe.
 */
public final class DifferentialSystem {
    private static final int HIGHEST_ORDER = 50;
    private static final int MOST_WARNINGS = 5;

    private final Limits limits;
    private final Source source;
    private final Graph graph;
    private final String time;
    private final ModelOptions options;
    private final NamedQuantities quantities;
    private final NamedQuantities initials;
    private final List<HighestDerivatives.Equation> equations = new ArrayList<>();
    private final List<Problem.Relation> conditions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The highest order of each function, in the order of the variables. */
    private final Map<String, Integer> orders = new LinkedHashMap<>();

    /** Takes the name of the independent variable. */
    public DifferentialSystem(Limits limits, String time) {
        this.limits = limits;
        this.source = limits.source();
        this.time = time;
        graph = Graph.absorbing(limits);
        options = ModelOptions.of(limits);
        quantities = new NamedQuantities(graph);
        initials = new NamedQuantities(graph);
    }

    /** Returns the symbol of a derivative, which is named as in x''. The order may be 0. */
    public static Expression derivative(String name, int order) {
        return Expression.symbol(name + "'".repeat(order));
    }

    /** Adds an equation that makes an expression 0. It must be linear in the highest derivatives. */
    public void equation(Expression zero, int offset) {
        equations.add(new HighestDerivatives.Equation(zero, offset));
        limits.checkShape(offset, 0, equations.size(), 0);
    }

    /** Says how a variable changes. Variables that are given so keep their order. */
    public void rate(String name, Expression rate, int offset) {
        orders.putIfAbsent(name, 1);
        equation(
                Nodes.of(Operator.SUM, derivative(name, 1), Nodes.of(Operator.PRODUCT, Nodes.MINUS_ONE, rate)), offset);
    }

    /** Gives the value at the start of a function, or of a derivative such as x'. */
    public void initial(String name, Expression value) {
        initials.define(name, value, limits.offsetOf(value));
    }

    /** Defines a parameter, or a quantity that depends on the variables. Definitions may come in any order. */
    public void define(String name, Expression value, int offset) {
        quantities.define(name, value, offset);
    }

    /** Adds a condition on the equilibria. */
    public void condition(Problem.Relation condition) {
        conditions.add(condition);
    }

    /** Adds a note for people to read. */
    public void note(String text) {
        notes.add(text);
    }

    /**
     * Returns the equations of the equilibria.
     *
     * @throws InputException if a rate cannot be found for each variable, or a parameter has no value
     */
    public Reading reading(List<String> warnings, Budget budget) {
        Set<String> mentioned = mentioned();
        Map<String, Rational> numbers = new LinkedHashMap<>(source.values());
        numbers.keySet().retainAll(mentioned);
        Set<String> used = Set.copyOf(numbers.keySet());
        findOrders();
        List<String> state = new ArrayList<>();
        orders.forEach((name, order) -> IntStream.range(0, order)
                .forEach(k -> state.add(derivative(name, k).name())));
        numbers.keySet().removeAll(state);
        refuseClashes(state);
        List<String> doubts = checkDefinitions(Set.copyOf(state), mentioned);
        if (!quantities.names().contains(time) && !state.contains(time) && !limits.isGiven(time)) {
            settleTime(state);
        }
        Substitution formulas = quantities.resolve(numbers);
        Map<String, Expression> rates = rates(formulas);
        refuseFormulasAtRest(rates);
        List<String> sinks = hold(rates);
        Substitution names = new Substitution(graph);
        List<String> variables = new ArrayList<>();
        for (String name : state) {
            // Where an initial value is the parameter, that takes the name.
            String own = source.extraVariables().contains(name) ? name + Problems.IN_TIME : name;
            if (rates.containsKey(name)) {
                variables.add(own);
            }
            names.put(
                    Expression.symbol(name),
                    rates.containsKey(name) ? Expression.symbol(own) : start(name, formulas, state));
        }
        List<Problem.Change> changes = new ArrayList<>();
        rates.forEach((name, rate) ->
                changes.add(new Problem.Change(names.apply(rate), start(name, formulas, state), false)));
        source.extraVariables().stream().distinct().filter(mentioned::contains).forEach(variables::add);
        limits.checkShape(0, variables.size(), 0, 0);
        notes.addAll(options.notes(sinks));
        Problem model =
                new Problem(variables, numbers, List.of(), names.apply(formulas.apply(conditions)), changes, notes);
        if (source.options().containsKey(Posed.RATES_ALONE)) {
            return new Reading(PolynomialSystem.of(model), used, warnings);
        }
        Problem derived = new SteadyStates(model, name -> missing(name, model), limits, budget).derive();
        return new Reading(
                Expanded.of(derived, limits, budget).system(),
                used,
                Stream.concat(warnings.stream(), doubts.stream().limit(MOST_WARNINGS))
                        .toList());
    }

    /** Returns warnings about the definitions, and refuses those that cannot be meant as such. */
    private List<String> checkDefinitions(Set<String> state, Set<String> mentioned) {
        DoubtfulDefinitions definitions = new DoubtfulDefinitions(quantities, state, mentioned, limits);
        definitions.refuseOverriddenQuantities();
        return definitions.checkUnused(quantities.reach(statements()), time);
    }

    /** Call it if time is no parameter. A condition on it then says nothing of the equilibria. */
    private void settleTime(List<String> state) {
        conditions.removeIf(condition -> {
            Set<String> symbols = quantities.reach(List.of(condition.expression()));
            return symbols.contains(time) && Collections.disjoint(symbols, state);
        });
        for (String name : initials.names()) {
            if (quantities.reach(List.of(initials.written(name))).contains(time)) {
                throw formulaAndEquation(name);
            }
        }
        options.time().ifPresent(value -> quantities.define(time, Expression.of(value), 0));
    }

    private InputException formulaAndEquation(String name) {
        return limits.error(
                initials.offsetOf(name),
                "'" + Printable.line(name)
                        + "' has both a differential equation and a formula that is no initial value",
                "For the points where a formula's derivative is 0, give the formula alone, with --critical-points.");
    }

    /** Returns all that is stated besides the definitions. */
    private List<Expression> statements() {
        List<Expression> all = new ArrayList<>(Nodes.of(conditions));
        equations.forEach(equation -> all.add(equation.zero()));
        initials.names().forEach(name -> all.add(initials.written(name)));
        return all;
    }

    private Set<String> mentioned() {
        List<Expression> all = statements();
        quantities.names().forEach(name -> all.add(quantities.written(name)));
        Set<String> names = new HashSet<>(quantities.names());
        for (String name : Nodes.symbols(Expression.of(Operator.SUM, all))) {
            names.add(name);
            names.add(withoutPrimes(name));
        }
        return names;
    }

    private static String withoutPrimes(String symbol) {
        int end = symbol.length();
        while (end > 0 && symbol.charAt(end - 1) == '\'') {
            end--;
        }
        return symbol.substring(0, end);
    }

    private void findOrders() {
        for (HighestDerivatives.Equation equation : equations) {
            for (String symbol : Nodes.symbols(equation.zero())) {
                String name = withoutPrimes(symbol);
                int order = symbol.length() - name.length();
                if (order > HIGHEST_ORDER) {
                    throw limits.past(equation.offset(), HIGHEST_ORDER + " for the order of a derivative");
                }
                if (order > 0) {
                    orders.merge(name, order, Math::max);
                }
            }
        }
        if (orders.isEmpty()) {
            throw limits.error(0, "there is no differential equation");
        }
    }

    private void refuseClashes(List<String> state) {
        for (String name : quantities.names()) {
            if (orders.containsKey(name)) {
                throw limits.error(
                        quantities.offsetOf(name),
                        "'" + Printable.line(name) + "' has both a differential equation and a definition");
            }
        }
        for (String name : initials.names()) {
            if (!state.contains(name)) {
                throw limits.error(
                        initials.offsetOf(name),
                        "'" + Printable.line(name) + "' has an initial value, but no equation says how it changes");
            }
        }
        for (String name : options.held()) {
            if (!state.contains(name)) {
                throw limits.error(0, "--hold " + Printable.line(name) + ": no equation says how that changes");
            }
        }
    }

    /** Returns the rate of each variable of the system of first order. */
    private Map<String, Expression> rates(Substitution formulas) {
        Set<String> highest = new LinkedHashSet<>();
        orders.forEach((name, order) -> highest.add(derivative(name, order).name()));
        HighestDerivatives solver = new HighestDerivatives(highest, graph);
        Map<String, Expression> solved = solver.solve(equations.stream()
                .map(equation -> new HighestDerivatives.Equation(formulas.apply(equation.zero()), equation.offset()))
                .toList());
        Map<String, Expression> rates = new LinkedHashMap<>();
        orders.forEach((name, order) -> {
            for (int k = 1; k <= order; k++) {
                Expression next = derivative(name, k);
                Expression rate = k < order ? next : solved.get(next.name());
                if (rate == null) {
                    throw limits.error(0, "no equation gives " + Printable.line(next.name()));
                }
                rates.put(derivative(name, k - 1).name(), rate);
            }
        });
        for (Expression divisor : solver.divisors()) {
            if (!Collections.disjoint(Nodes.symbols(divisor), rates.keySet())) {
                // The equations give no rate where it is 0, even if the quotient cancels.
                condition(new Problem.Relation(divisor, Set.of(Sign.NEGATIVE, Sign.POSITIVE), ""));
            }
        }
        return rates;
    }

    /** In y = x^3 - x, y' = 0, the first is no initial value. */
    private void refuseFormulasAtRest(Map<String, Expression> rates) {
        for (String name : initials.names()) {
            if (Nodes.ZERO.equals(rates.get(name))
                    && !limits.isGiven(name)
                    && quantities.reach(List.of(initials.written(name))).stream()
                            .anyMatch(symbol -> !quantities.names().contains(symbol) && !limits.isGiven(symbol))) {
                throw formulaAndEquation(name);
            }
        }
    }

    /** Removes the rates of the variables that are held, and returns those among them that are sinks. */
    private List<String> hold(Map<String, Expression> rates) {
        options.held().forEach(rates::remove);
        Set<String> needed = Nodes.symbols(Expression.of(Operator.SUM, List.copyOf(rates.values())));
        List<String> sinks = rates.keySet().stream()
                .filter(name -> options.holdsSinks() && !needed.contains(name))
                .toList();
        sinks.forEach(rates::remove);
        return sinks;
    }

    /** Returns a variable's initial value, or the symbol that stands for one that is not known. */
    private Expression start(String name, Substitution formulas, List<String> state) {
        Rational set = source.values().get(name);
        if (set != null || limits.isGiven(name)) {
            return set != null ? Expression.of(set) : Expression.symbol(name);
        }
        if (!initials.names().contains(name)) {
            return Expression.symbol(name + SteadyStates.AT_START);
        }
        Expression value = formulas.apply(initials.written(name));
        if (!Collections.disjoint(Nodes.symbols(value), state)) {
            throw limits.error(
                    initials.offsetOf(name),
                    "the initial value of '" + Printable.line(name) + "' has a variable in it");
        }
        return value;
    }

    private InputException missing(String name, Problem model) {
        int offset = equations.stream()
                .filter(equation -> Nodes.symbols(equation.zero()).contains(name))
                .mapToInt(HighestDerivatives.Equation::offset)
                .findFirst()
                .orElse(0);
        if (name.endsWith(SteadyStates.AT_START)) {
            String variable = name.substring(0, name.length() - SteadyStates.AT_START.length());
            return limits.error(
                            0,
                            "the equilibria depend on the initial value of '" + Printable.line(variable)
                                    + "', which is not given",
                            "Give it, as in: " + Posed.settings(List.of(variable)))
                    .withMissingValues(List.of(variable), "");
        }
        Set<String> all = Nodes.symbols(Expression.of(
                Operator.SUM, model.changes().stream().map(Problem.Change::rate).toList()));
        all.add(name);
        all.removeAll(model.variables());
        all.removeAll(model.parameters().keySet());
        all.removeIf(symbol -> symbol.endsWith(SteadyStates.AT_START));
        if (all.contains(time)) {
            return limits.error(
                    offset,
                    "a rate depends on the time, " + Printable.line(time) + ", so there may be no equilibrium",
                    "To hold the time constant in the rates, give: --at-time 0");
        }
        return Posed.withoutValues(all, limits, offset);
    }
}
