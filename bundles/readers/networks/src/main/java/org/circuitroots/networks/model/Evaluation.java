package org.circuitroots.networks.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.ModelOptions;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.text.Printable;

/**
 * Turns a model's formulas into graphs, in its variables and its parameters. Rules and functions are written out.
 *
 * <p>What has no value becomes a symbol of its own, with an error that is raised only if a steady state turns out to
 * depend on it. So it does no harm in a reaction that is turned off.
 */
final class Evaluation {
    /** Rules and functions may call each other this deep, which is far below what the stack allows. */
    private static final int MOST_DEPTH = Limits.NESTING;

    /** The parameters that have been met, with their values. */
    final Map<String, Rational> parameters = new LinkedHashMap<>();

    final Graph graph;
    final Operators operators;

    private final Network network;

    private final Limits limits;
    private final Optional<Rational> time;
    /** The same with time as a symbol, if some time has passed. */
    private final Optional<Evaluation> timeless;

    private final Substitution bound;
    /** The id of each quantity that may change, by the name of its symbol. */
    private final Map<String, String> variables = new HashMap<>();

    private final Map<String, Supplier<InputException>> missing = new HashMap<>();
    private final Map<String, Known> now = new HashMap<>();
    private final Map<String, Known> atStart = new HashMap<>();
    private final Set<List<Object>> open = new HashSet<>();
    private int depth;
    /** The greatest depth since the quantity that is being worked out was begun. */
    private int deepest;

    /** A quantity's value, and how deeply its formula is nested. */
    private record Known(Expression value, int depth) {}

    /** Whether the values are those at the start, and the arguments of the function that is being evaluated. */
    private record Scope(boolean initial, Map<String, Supplier<Expression>> arguments) {}

    /**
     * Takes the quantities that vary, and those whose initial values stay symbolic, each with the name of its symbol.
     */
    Evaluation(Network network, Limits limits, Map<String, String> varying, Map<String, String> symbolic) {
        this(network, limits, varying, symbolic, ModelOptions.of(limits).time());
    }

    private Evaluation(
            Network network,
            Limits limits,
            Map<String, String> varying,
            Map<String, String> symbolic,
            Optional<Rational> time) {
        this.network = network;

        this.limits = limits;
        this.time = time;
        timeless = time.filter(at -> at.signum() != 0)
                .map(at -> new Evaluation(network, limits, varying, symbolic, Optional.empty()));
        graph = Graph.absorbing(limits);
        bound = new Substitution(graph);
        operators = new Operators(graph, bound);
        varying.forEach((id, name) -> now.put(id, new Known(Expression.symbol(name), 0)));
        varying.forEach((id, name) -> variables.put(name, id));
        symbolic.forEach((id, name) -> atStart.put(id, new Known(Expression.symbol(name), 0)));
    }

    Expression of(Syntax formula) {
        return value(formula, new Scope(false, Map.of()));
    }

    /** Returns a formula's value at time 0. */
    Expression atStart(Syntax formula) {
        return value(formula, new Scope(true, Map.of()));
    }

    /** Puts in the values of the parameters. */
    Expression bound(Expression expression) {
        return bound.apply(expression);
    }

    /** Returns a quantity's value at the start. It is often not needed, so an error in it is put off. */
    Expression initial(String id, int offset) {
        try {
            return quantity(id, true, offset);
        } catch (InputException e) {
            return missing("(the initial value of " + id + ")", () -> e);
        }
    }

    /**
     * Returns the value that a variable would have now if nothing had reacted. Reactions conserve amounts, so this is
     * what a conservation law keeps, and it is not the initial value of a concentration whose compartment follows time.
     */
    Expression unreacted(String id) {
        Quantity quantity = Objects.requireNonNull(network.quantities.get(id));
        if (quantity.volume == null || quantity.rate != null) {
            return initial(id, quantity.offset);
        }
        try {
            Expression size = of(quantity.volume);
            // A size may have variables only if their rates turn out to be 0, so that they keep their initial values.
            Substitution still = new Substitution(graph);
            for (String symbol : Nodes.symbols(size)) {
                String other = variables.get(symbol);
                if (other != null) {
                    still.put(Expression.symbol(symbol), unchanged(other, quantity.offset));
                }
            }
            return diluted(id, quantity.volume, still.apply(size), quantity.offset);
        } catch (InputException e) {
            return missing("(the initial value of " + id + ")", () -> e);
        }
    }

    /** Returns the value of a variable that a compartment's size depends on. */
    private Expression unchanged(String id, int offset) {
        Quantity quantity = Objects.requireNonNull(network.quantities.get(id));
        if (timeless.filter(other -> other.isDrivenByTime(id)).isPresent()) {
            return unsupported(
                    "the size that '" + id + "' has reached under a rate rule that has time in it",
                    offset,
                    "Give the size by an assignment rule.");
        }
        boolean follows = quantity.volume != null
                && quantity.rate == null
                && !of(quantity.volume).equals(atStart(quantity.volume));
        return follows
                ? unsupported(
                        "a size that follows '" + id + "', a concentration in a compartment whose size varies",
                        offset,
                        "")
                : initial(id, offset);
    }

    /**
     * Tells whether a variable's rate rule has time in it, or a variable that is so driven. It may then be 0 only now.
     */
    private boolean isDrivenByTime(String id) {
        Set<String> seen = new HashSet<>(Set.of(id));
        for (Deque<String> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
            Syntax rate = Objects.requireNonNull(network.quantities.get(waiting.pop())).rate;
            Expression value = rate == null ? Nodes.ZERO : bound(of(rate));
            Set<String> symbols = isZeroInEachPiece(value, new HashSet<>()) ? Set.of() : Nodes.symbols(value);
            if (symbols.contains("(time)")) {
                return true;
            }
            for (String symbol : symbols) {
                String other = variables.get(symbol);
                if (other != null && seen.add(other)) {
                    waiting.push(other);
                }
            }
        }
        return false;
    }

    private static boolean isZeroInEachPiece(Expression node, Set<Expression> seen) {
        if (node.operator() != Operator.IF_POSITIVE) {
            return node.equals(Nodes.ZERO);
        }
        return !seen.add(node)
                || (isZeroInEachPiece(node.arguments().get(1), seen)
                        && isZeroInEachPiece(node.arguments().get(2), seen));
    }

    /** Returns the concentration that a species' initial amount has when its compartment has some size. */
    private Expression diluted(String id, Syntax volume, Expression size, int offset) {
        Expression start = quantity(id, true, offset);
        Expression first = atStart(volume);
        return size.equals(first) ? start : graph.apply(Operator.QUOTIENT, offset, graph.product(start, first), size);
    }

    /** Returns the error for a symbol that has no value. */
    InputException error(String symbol) {
        return Objects.requireNonNull(missing.get(symbol)).get();
    }

    private Expression missing(String symbol, Supplier<InputException> error) {
        missing.putIfAbsent(symbol, error);
        return Expression.symbol(symbol);
    }

    /** Each gets a symbol of its own, so that floor(x) − floor(y) does not cancel. Time is always the same. */
    private Expression unsupported(String what, int offset, String remedy) {
        String problem = "the steady states depend on " + Printable.line(what) + ", which is not supported";
        String symbol = "(" + what + ")";
        boolean another = missing.containsKey(symbol) && !what.equals("time");
        return missing(another ? symbol + missing.size() : symbol, () -> limits.error(offset, problem, remedy));
    }

    private Expression quantity(String id, boolean initial, int offset) {
        Map<String, Known> values = initial ? atStart : now;
        Quantity quantity = network.quantities.get(id);
        if (quantity == null) {
            return missing(
                    "(" + id + ")",
                    () -> limits.error(offset, "'" + Printable.line(id) + "' is not defined in the model"));
        }
        if (!values.containsKey(id)) {
            if (!open.add(List.of(id, initial))) {
                throw limits.error(offset, "'" + id + "' is defined in terms of itself");
            }
            int before = deepest;
            deepest = depth;
            try {
                Expression value = quantity.assigned != null
                        ? value(quantity.assigned, new Scope(initial, Map.of()))
                        : initial ? given(id, quantity) : held(id, quantity);
                values.put(id, new Known(value, deepest - depth));
            } finally {
                open.remove(List.of(id, initial));
                deepest = Math.max(before, deepest);
            }
        }
        Known known = Objects.requireNonNull(values.get(id));
        reach(depth + known.depth, offset);
        return known.value;
    }

    /**
     * Returns the value of something that no reaction or rule changes. Its amount stays, so a concentration follows its
     * compartment.
     */
    private Expression held(String id, Quantity quantity) {
        return quantity.volume == null || quantity.constant
                ? quantity(id, true, quantity.offset)
                : diluted(id, quantity.volume, of(quantity.volume), quantity.offset);
    }

    private Expression given(String id, Quantity quantity) {
        Rational set = limits.source().values().get(id);
        if (set == null && quantity.initial == null) {
            return missing(
                    quantity.mayChange() ? "(the initial value of " + id + ")" : id,
                    () -> limits.error(
                                    quantity.offset,
                                    "'" + id + "' has no value",
                                    "Give it one in the model, or with --set " + id + "=1.")
                            .withMissingValues(List.of(id), ""));
        }
        Expression value = set != null ? Expression.of(set) : atStart(Objects.requireNonNull(quantity.initial));
        if (quantity.mayChange()
                || !Nodes.isNumber(value)
                || (quantity.structural && limits.source().options().containsKey(Posed.RATES_ALONE))) {
            return value;
        }
        parameters.put(id, value.value());
        bound.put(Expression.symbol(id), value);
        return Expression.symbol(id);
    }

    private void reach(int level, int offset) {
        if (level > MOST_DEPTH) {
            throw limits.past(offset, "500 levels of nested formulas, rules or functions");
        }
        deepest = Math.max(deepest, level);
    }

    private Expression value(Syntax formula, Scope scope) {
        limits.spendProducts(formula.offset(), 1);
        reach(depth + 1, formula.offset());
        depth++;
        try {
            if (formula instanceof Syntax.Name name) {
                Supplier<Expression> argument = scope.arguments.get(name.id());
                return argument != null ? argument.get() : quantity(name.id(), scope.initial, name.offset());
            }
            if (formula instanceof Syntax.Unsupported other) {
                return unsupported(other.what(), other.offset(), "");
            }
            if (formula instanceof Syntax.Summation sum) {
                return sum(sum, scope);
            }
            if (formula instanceof Syntax.Indexed indexed) {
                return whole(indexed.place(), scope)
                        .filter(k -> k >= 0 && k < indexed.ids().size())
                        .map(k -> quantity(indexed.ids().get(k), scope.initial, indexed.offset()))
                        .orElseGet(() -> unsupported("an index that varies or is out of range", indexed.offset(), ""));
            }
            if (formula instanceof Syntax.Constant constant) {
                return Expression.of(constant.value());
            }
            return formula instanceof Syntax.Call call ? call(call, scope) : operate((Syntax.Operation) formula, scope);
        } finally {
            depth--;
        }
    }

    private Optional<Integer> whole(Syntax formula, Scope scope) {
        return operators
                .number(value(formula, scope))
                .filter(number -> number.isInteger() && number.numerator().bitLength() < 30)
                .map(number -> number.numerator().intValue());
    }

    private Expression sum(Syntax.Summation sum, Scope scope) {
        Optional<Integer> first = whole(sum.first(), scope);
        Optional<Integer> last = whole(sum.last(), scope);
        if (first.isEmpty() || last.isEmpty()) {
            return unsupported("a sum whose limits are not constant whole numbers", sum.offset(), "");
        }
        if (last.get() - first.get() >= Limits.VARIABLES) {
            throw limits.past(sum.offset(), "5,000 terms in a sum");
        }
        List<Expression> terms = new ArrayList<>();
        Map<String, Supplier<Expression>> arguments = new HashMap<>(scope.arguments);
        for (int k = first.get(); k <= last.get(); k++) {
            Expression index = Nodes.number(k);
            arguments.put(sum.index(), () -> index);
            terms.add(value(sum.term(), new Scope(scope.initial, arguments)));
        }
        return graph.apply(Operator.SUM, terms, sum.offset());
    }

    /** An argument is worked out once, and only if it is used. */
    private Expression call(Syntax.Call call, Scope scope) {
        Network.Definition definition = network.functions.get(call.function());
        if (definition == null
                || definition.parameters().size() != call.arguments().size()) {
            String name = Printable.line(call.function());
            String problem = "the model has no function '" + name + "' of "
                    + call.arguments().size() + " arguments";
            return missing("(" + name + ")", () -> limits.error(call.offset(), problem));
        }
        Map<String, Supplier<Expression>> arguments = new HashMap<>();
        Map<Integer, Expression> values = new HashMap<>();
        for (int k = 0; k < call.arguments().size(); k++) {
            int index = k;
            arguments.put(
                    definition.parameters().get(k),
                    () -> values.computeIfAbsent(
                            index, key -> value(call.arguments().get(key), scope)));
        }
        return value(definition.body(), new Scope(scope.initial, arguments));
    }

    private Expression operate(Syntax.Operation operation, Scope scope) {
        int at = operation.offset();
        if (operation.operator().equals("piecewise")) {
            return piece(operation.arguments(), scope, at);
        }
        if (operation.operator().equals("time")) {
            return scope.initial
                    ? Nodes.ZERO
                    : time.map(Expression::of)
                            .orElseGet(() -> unsupported(
                                    "time",
                                    at,
                                    "Give --at-time 0, or another time, for the steady states when time is that"
                                            + " constant."));
        }
        List<Expression> arguments = new ArrayList<>();
        operation.arguments().forEach(argument -> arguments.add(value(argument, scope)));
        Expression value = operators.apply(operation.operator(), arguments, at);
        return value != null
                ? value
                : unsupported((arguments.isEmpty() ? "the constant " : "the function ") + operation.operator(), at, "");
    }

    /**
     * Takes values and conditions in turn, and then perhaps a last value. A branch that is never taken is not looked
     * at.
     */
    private Expression piece(List<Syntax> parts, Scope scope, int offset) {
        Deque<List<Expression>> undecided = new ArrayDeque<>();
        Expression last = null;
        for (int k = 0; last == null && k < parts.size(); k += 2) {
            Expression condition = k + 1 == parts.size() ? Nodes.ONE : value(parts.get(k + 1), scope);
            Optional<Rational> holds = operators.number(condition);
            if (holds.isEmpty()) {
                undecided.push(List.of(condition, value(parts.get(k), scope)));
                reach(depth + undecided.size(), offset);
            } else if (holds.get().signum() != 0) {
                last = value(parts.get(k), scope);
            }
        }
        if (last == null
                && Alternatives.areExhaustive(
                        undecided.stream().map(branch -> bound(branch.get(0))).toList(), graph)) {
            last = undecided.pop().get(1);
        }
        Expression value = last != null
                ? last
                : unsupported(
                        "a piecewise none of whose conditions may hold",
                        offset,
                        "Give it a last value, for all other cases.");
        for (List<Expression> branch : undecided) {
            value = operators.choose(branch.get(0), branch.get(1), value);
        }
        return value;
    }
}
