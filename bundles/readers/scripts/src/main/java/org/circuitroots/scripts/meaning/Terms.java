package org.circuitroots.scripts.meaning;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.scripts.taken.Relation;

/** Makes and changes the expressions of a script. It counts the work, and refuses what grows too deep or too large. */
final class Terms {
    private static final int MOST_STEPS = 1_000_000;
    private static final int MOST_SIZE = 1_000_000;
    private static final int MOST_BITS = 1 << 20;
    private static final int MOST_SIZE_IN_A_LOOP = 20_000;
    private static final int MOST_BITS_IN_A_LOOP = 4096;

    final Graph graph;
    final TimeFunctions times = new TimeFunctions();

    /** How many loops are being followed. What grows large in one is given up, since it may not matter. */
    int loops;

    private final Limits limits;
    private final Budget budget;
    private final Map<Expression, Measure> measures = new HashMap<>();
    private long steps;

    /** How deep an expression is, and how many nodes it would have if it shared none. */
    private record Measure(int depth, long size) {}

    Terms(Limits limits, Budget budget) {
        this.limits = limits;
        this.budget = budget;
        this.graph = Graph.literal(limits);
    }

    void spend(long count, int at) {
        budget.check();
        steps += count;
        if (steps > MOST_STEPS) {
            throw limits.past(at, "1,000,000 steps in writing a script out");
        }
    }

    /** Tells whether half the steps that are allowed have been taken. */
    boolean isHalfSpent() {
        return steps > MOST_STEPS / 2;
    }

    private Measure measure(Expression node) {
        Measure known = node.arguments().isEmpty() ? new Measure(0, 1) : measures.get(node);
        if (known == null) {
            known = new Measure(1, 1);
            for (Expression argument : node.arguments()) {
                Measure inner = measure(argument);
                known = new Measure(
                        Math.max(known.depth, inner.depth + 1), Math.min(Integer.MAX_VALUE, known.size + inner.size));
            }
            measures.put(node, known);
        }
        return known;
    }

    /** Returns an expression as a value, if it is within the limits. */
    Value.Scalar checked(Expression node, int at) {
        Measure measure = measure(node);
        if (loops > 0
                && (measure.size > MOST_SIZE_IN_A_LOOP
                        || measure.depth > Limits.NESTING / 2
                        || node.value().bitLength() > MOST_BITS_IN_A_LOOP)) {
            throw limits.error(at, "this grows too large to be worked out in a loop", "Write its result out.");
        }
        limits.checkNesting(at, measure.depth);
        if (measure.size > MOST_SIZE || node.value().bitLength() > MOST_BITS) {
            throw limits.past(
                    at, "1,000,000 symbols, or 2^20 bits, for one expression of a script, with its names written out");
        }
        return new Value.Scalar(node);
    }

    Value.Scalar apply(Operator operator, List<Expression> arguments, int at) {
        return checked(graph.apply(operator, arguments, at), at);
    }

    Expression scalar(Value value, int at) {
        if (value instanceof Value.Scalar scalar) {
            return scalar.node();
        }
        if (value instanceof Value.Argument argument) {
            return argument.asScalar(at);
        }
        if (value instanceof Value.Template template) {
            return scalar(template.body(), at);
        }
        throw unexpected(value, "a number or an expression", at);
    }

    List<Expression> scalars(List<Value> values, int at) {
        return values.stream().map(value -> scalar(value, at)).toList();
    }

    /** Takes the coefficients from the lowest power up, or from the highest down. */
    Value.Scalar polynomial(List<Value> coefficients, boolean rises, Expression variable, int at) {
        List<Expression> monomials = new ArrayList<>();
        for (int k = 0; k < coefficients.size(); k++) {
            int degree = rises ? k : coefficients.size() - 1 - k;
            Expression power = degree == 0 ? Nodes.ONE : graph.power(variable, Rational.of(degree));
            monomials.add(graph.product(scalar(coefficients.get(k), at), power));
        }
        return apply(Operator.SUM, monomials, at);
    }

    InputException unexpected(Value value, String wanted, int at) {
        if (value instanceof Value.Unfollowed unfollowed) {
            InputException reason = unfollowed.reason();
            return reason != null
                    ? reason
                    : limits.error(
                            unfollowed.offset(),
                            "the equations depend on " + unfollowed.what()
                                    + ", which is not worked out, since a script is never run",
                            "Write its value out.");
        }
        if (value instanceof Value.Word word && !word.module().isEmpty()) {
            return limits.error(
                    at,
                    "the value of '" + word.path().replace("?", "") + "' is not read",
                    "Write its value out, or import it by its name and give it one, as in: "
                            + Posed.settings(List.of(word.id())));
        }
        return limits.error(at, "expected " + wanted + ", but this is " + describe(value));
    }

    static String describe(Value value) {
        if (value instanceof Value.Scalar scalar) {
            return ScriptConstants.withoutMarks(Printer.of(scalar.node(), 40));
        }
        if (value instanceof Value.Word word) {
            return "'" + word.id() + "'";
        }
        if (value instanceof Value.Closure || value instanceof Value.Template) {
            return "a function";
        }
        if (value instanceof Value.Holds) {
            return "an equation or an inequality";
        }
        if (value instanceof Value.Scaling) {
            return "a multiple of the identity matrix I";
        }
        return value instanceof Value.Items ? "a list" : value instanceof Value.Text ? "a string" : "something else";
    }

    BigInteger integer(Value value, int at) {
        Expression number = Substitution.of(graph, limits.source().values()).apply(scalar(value, at));
        if (!Nodes.isInteger(number)) {
            throw unexpected(value, "an integer", at);
        }
        return number.value().numerator();
    }

    /** Returns an integer that is small enough to count or index the items of a list. */
    int count(Value value, int at) {
        BigInteger number = integer(value, at);
        if (number.abs().compareTo(BigInteger.valueOf(Limits.VARIABLES)) > 0) {
            throw limits.past(at, "5,000 items in a list");
        }
        return number.intValue();
    }

    /** Returns the name of a value that must be a symbol. */
    String symbol(Value value, int at) {
        if (!SolverArguments.isSymbol(new Value.Scalar(scalar(value, at)))) {
            throw unexpected(value, "a variable with no value", at);
        }
        return scalar(value, at).name();
    }

    Set<String> symbols(Expression node, int at) {
        spend(Math.min(measure(node).size, measures.size()) / 16, at);
        return Nodes.symbols(node);
    }

    /** Returns the symbols of all the expressions in a value. */
    Set<String> symbols(Value value, int at) {
        Set<String> all = new LinkedHashSet<>();
        map(
                value,
                node -> {
                    all.addAll(symbols(node, at));
                    return node;
                },
                at);
        return all;
    }

    /** Tells whether a value is a number, once the user's values are put in. */
    boolean isConstant(Value value) {
        return value instanceof Value.Scalar scalar
                && symbols(scalar.node(), 0).stream().allMatch(this::isGiven);
    }

    /** Tells whether a symbol stands for a value of the user's. */
    boolean isGiven(String symbol) {
        return limits.isGiven(symbol) || ScriptConstants.isVaried(symbol);
    }

    /** Tells whether a value holds a function, a relation or an expression that is no number. */
    boolean isSymbolic(Value value, int at) {
        return flatten(value, at).stream()
                .anyMatch(item -> item instanceof Value.Scalar
                        ? !isConstant(item)
                        : !(item instanceof Value.Text
                                || item instanceof Value.Word
                                || item instanceof Value.Unfollowed
                                || item instanceof Value.Rule));
    }

    /** Returns the items of some values. */
    List<Value> flatten(List<Value> values, int at) {
        return flatten(Value.Items.of(values), at);
    }

    /** Returns the items of a value, with those of any list in it, or the value alone. */
    List<Value> flatten(Value value, int at) {
        List<Value> flat = new ArrayList<>();
        Deque<Value> waiting = new ArrayDeque<>(List.of(value));
        while (!waiting.isEmpty()) {
            spend(1, at);
            Value next = waiting.pop();
            if (next instanceof Value.Items list) {
                for (int k = list.items().size() - 1; k >= 0; k--) {
                    waiting.push(list.items().get(k));
                }
            } else {
                flat.add(next);
            }
        }
        return flat;
    }

    /** Changes each expression in a value. */
    Value map(Value value, UnaryOperator<Expression> change, int at) {
        return map(value, node -> checked(change.apply(node), at).node(), at, 0);
    }

    private Value map(Value value, UnaryOperator<Expression> change, int at, int depth) {
        spend(1, at);
        limits.checkNesting(at, depth);
        if (value instanceof Value.Items list) {
            List<Value> items = new ArrayList<>();
            for (Value item : list.items()) {
                items.add(map(item, change, at, depth + 1));
            }
            return new Value.Items(items, list.layout());
        }
        if (value instanceof Value.Scaling scaling) {
            return new Value.Scaling(change.apply(scaling.factor()));
        }
        if (value instanceof Value.Template template) {
            return new Value.Template(template.parameters(), map(template.body(), change, at, depth + 1));
        }
        return value instanceof Value.Scalar scalar
                ? new Value.Scalar(change.apply(scalar.node()), scalar.isFloat())
                : value instanceof Value.Holds holds
                        ? new Value.Holds(holds.comparison().map(change))
                        : value;
    }

    /** Refuses a power such as x^(1/3), where it is not known whether the language takes the real root. */
    void expectNoOddRoot(Value value, int at) {
        map(
                value,
                node -> {
                    if (Nodes.inOrder(List.of(node)).stream().anyMatch(Terms::isOddRoot)) {
                        throw limits.error(
                                at,
                                "a power here may be the real root or the principal one",
                                "Write surd(x, n) for the real root.");
                    }
                    return node;
                },
                at);
    }

    private static boolean isOddRoot(Expression node) {
        return node.operator() == Operator.POWER
                && !node.arguments().get(1).value().isInteger()
                && node.arguments().get(1).value().denominator().testBit(0);
    }

    /** Replaces some symbols, all at once. */
    Value substitute(Value value, Map<String, Expression> values, int at) {
        Substitution substitution = new Substitution(graph);
        values.forEach((name, node) -> substitution.put(Expression.symbol(name), node));
        for (String name : times.isEmpty() ? Set.<String>of() : symbols(value, at)) {
            TimeFunctions.Term term = times.termOf(name).orElse(null);
            if (term != null && !values.containsKey(name)) {
                if (values.containsKey(term.function())) {
                    throw limits.error(at, "to replace the function '" + term.function() + "' is not read");
                }
                Expression time = checked(substitution.apply(term.time()), at).node();
                substitution.put(
                        Expression.symbol(name),
                        times.symbol(new TimeFunctions.Term(term.function(), term.order(), time)));
            }
        }
        return map(
                value,
                node -> {
                    spend(Math.min(measure(node).size, measures.size()), at);
                    return substitution.apply(node);
                },
                at);
    }

    /** Returns the equations and conditions that a value states. An expression alone is 0. */
    List<Relation> comparisons(Value value, int at) {
        List<Relation> all = new ArrayList<>();
        for (Value item : flatten(value instanceof Value.Template template ? template.body() : value, at)) {
            all.add(item instanceof Value.Holds holds ? holds.comparison() : Relation.isZero(scalar(item, at)));
        }
        return all;
    }
}
