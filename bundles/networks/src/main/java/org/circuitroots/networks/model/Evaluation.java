package org.circuitroots.networks.model;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;

/** The exact values of a model's expressions, as polynomials in its variables and in what is named for them. */
final class Evaluation {
    private static final BigInteger MOST_EXPANDED = BigInteger.valueOf(4);
    /** Rules and functions may call each other this deep, which is far below what the stack allows. */
    private static final int MOST_DEPTH = Limits.NESTING;

    private final Network network;
    private final Source source;
    private final Limits limits;
    private final Expansion expansion;
    private final Naming naming;
    private final Map<String, List<Term>> now = new HashMap<>();
    private final Map<String, List<Term>> atStart = new HashMap<>();
    private final Set<List<Object>> open = new HashSet<>();
    private int depth;

    /** Whether the values are those at the start, and the arguments of the function that is being evaluated. */
    private record Scope(boolean initial, Map<String, Supplier<List<Term>>> arguments) {}

    /** Says that an expression has no exact value. That does no harm if it is multiplied by 0. */
    static final class InexactException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final int offset;

        InexactException(String what, int offset) {
            super(what, null, false, false);
            this.offset = offset;
        }
    }

    /** Takes the quantities that vary, and those whose initial values stay symbolic, each with its variable. */
    Evaluation(
            Network network,
            Source source,
            Limits limits,
            Expansion expansion,
            Naming naming,
            Map<String, List<Term>> varying,
            Map<String, List<Term>> symbolic) {
        this.network = network;
        this.source = source;
        this.limits = limits;
        this.expansion = expansion;
        this.naming = naming;
        now.putAll(varying);
        atStart.putAll(symbolic);
    }

    List<Term> of(Expression expression) {
        return value(expression, new Scope(false, Map.of()));
    }

    List<Term> initial(String id, int offset) {
        return quantity(id, true, offset);
    }

    private List<Term> quantity(String id, boolean initial, int offset) {
        Map<String, List<Term>> known = initial ? atStart : now;
        Quantity quantity = network.quantities.get(id);
        if (quantity == null) {
            throw limits.error(offset, "'" + id + "' is not defined in the model", "");
        }
        if (!known.containsKey(id)) {
            if (!open.add(List.of(id, initial))) {
                throw limits.error(offset, "'" + id + "' is defined in terms of itself", "");
            }
            try {
                known.put(
                        id,
                        quantity.assigned != null
                                ? value(quantity.assigned, new Scope(initial, Map.of()))
                                : initial ? given(id, quantity) : quantity(id, true, offset));
            } finally {
                open.remove(List.of(id, initial));
            }
        }
        return Objects.requireNonNull(known.get(id));
    }

    private List<Term> given(String id, Quantity quantity) {
        Rational set = source.values().get(id);
        if (set != null) {
            return Expansion.constant(set);
        }
        if (quantity.initial == null) {
            throw limits.error(
                    quantity.offset,
                    "'" + id + "' has no value",
                    "Give it one in the model, or with --set " + id + "=VALUE.");
        }
        return value(quantity.initial, new Scope(true, Map.of()));
    }

    private List<Term> value(Expression expression, Scope scope) {
        limits.spendProducts(expression.offset(), 1);
        if (depth >= MOST_DEPTH) {
            throw limits.past(expression.offset(), "500 levels of nested formulas, rules or functions");
        }
        depth++;
        try {
            if (expression instanceof Expression.Name name) {
                Supplier<List<Term>> argument = scope.arguments.get(name.id());
                return argument != null ? argument.get() : quantity(name.id(), scope.initial, name.offset());
            }
            if (expression instanceof Expression.Unsupported other) {
                throw new InexactException(other.what(), other.offset());
            }
            return expression instanceof Expression.Constant constant
                    ? Expansion.constant(constant.value())
                    : expression instanceof Expression.Call call
                            ? call(call, scope)
                            : operate((Expression.Operation) expression, scope);
        } finally {
            depth--;
        }
    }

    /** An argument is worked out once, and only if it is used. */
    private List<Term> call(Expression.Call call, Scope scope) {
        Network.Definition definition = network.functions.get(call.function());
        if (definition == null
                || definition.parameters().size() != call.arguments().size()) {
            throw limits.error(
                    call.offset(),
                    "the model has no function '" + call.function() + "' of "
                            + call.arguments().size() + " arguments",
                    "");
        }
        Map<String, Supplier<List<Term>>> arguments = new HashMap<>();
        Map<Integer, List<Term>> values = new HashMap<>();
        for (int k = 0; k < call.arguments().size(); k++) {
            int index = k;
            arguments.put(
                    definition.parameters().get(k),
                    () -> values.computeIfAbsent(
                            index, key -> value(call.arguments().get(key), scope)));
        }
        return value(definition.body(), new Scope(scope.initial, arguments));
    }

    private List<Term> operate(Expression.Operation operation, Scope scope) {
        List<Expression> all = operation.arguments();
        int at = operation.offset();
        IntFunction<List<Term>> argument = k -> value(all.get(k), scope);
        return switch (operation.operator()
                + (Set.of("plus", "times", "piecewise").contains(operation.operator()) ? "" : "/" + all.size())) {
            case "plus" -> sum(all, scope, at);
            case "times" -> product(all, scope, at);
            case "minus/1" -> expansion.add(List.of(), argument.apply(0), true, at);
            case "minus/2" -> expansion.add(argument.apply(0), argument.apply(1), true, at);
            case "divide/2" -> quotient(argument.apply(0), all.get(1), scope, at);
            case "power/2" -> power(argument.apply(0), exponent(all.get(1), scope), at);
            case "root/2" -> root(exponent(all.get(0), scope), argument.apply(1), at);
            case "abs/1" -> naming.abs(argument.apply(0), at);
            case "piecewise" -> piece(all, scope, at);
            case "time/0" -> atTime(scope, at);
            default ->
                Expansion.constant(Constants.apply(
                        operation.operator(),
                        all.stream()
                                .map(each -> Optional.ofNullable(Expansion.valueOf(value(each, scope))))
                                .toList(),
                        at));
        };
    }

    private static List<Term> atTime(Scope scope, int offset) {
        if (!scope.initial) {
            throw new InexactException("time", offset);
        }
        return List.of();
    }

    private List<Term> sum(List<Expression> terms, Scope scope, int offset) {
        Expansion.Sum sum = expansion.new Sum();
        terms.forEach(term -> sum.add(value(term, scope), false, offset));
        return sum.finish();
    }

    private List<Term> product(List<Expression> factors, Scope scope, int offset) {
        List<Term> product = Expansion.constant(Rational.ONE);
        InexactException inexact = null;
        for (int k = 0; k < factors.size() && !product.isEmpty(); k++) {
            try {
                product = expansion.times(product, value(factors.get(k), scope), offset);
            } catch (InexactException e) {
                inexact = e;
            }
        }
        if (inexact != null && !product.isEmpty()) {
            throw inexact;
        }
        return product;
    }

    private List<Term> quotient(List<Term> dividend, Expression divisor, Scope scope, int offset) {
        return dividend.isEmpty()
                ? dividend
                : expansion.times(dividend, power(value(divisor, scope), Rational.of(-1), offset), offset);
    }

    private Rational exponent(Expression expression, Scope scope) {
        Rational exponent = Expansion.valueOf(value(expression, scope));
        if (exponent == null) {
            throw new InexactException("an exponent that varies or is irrational", expression.offset());
        }
        return exponent;
    }

    private List<Term> root(Rational degree, List<Term> base, int offset) {
        if (degree.signum() == 0) {
            throw limits.error(offset, "a root of degree 0", "");
        }
        return power(base, degree.pow(-1), offset);
    }

    private List<Term> power(List<Term> base, Rational exponent, int offset) {
        if (!exponent.isInteger()) {
            return naming.power(base, exponent, offset);
        }
        BigInteger whole = exponent.numerator();
        return whole.signum() < 0 || (base.size() > 1 && whole.compareTo(MOST_EXPANDED) > 0)
                ? naming.power(base, whole, offset)
                : expansion.power(base, whole, offset);
    }

    /** Takes values and conditions in turn, and then perhaps a last value. */
    private List<Term> piece(List<Expression> parts, Scope scope, int offset) {
        for (int k = 0; k < parts.size(); k += 2) {
            Rational holds = k + 1 == parts.size() ? Rational.ONE : Expansion.valueOf(value(parts.get(k + 1), scope));
            if (holds == null) {
                throw new InexactException("a piecewise on a variable", offset);
            }
            if (holds.signum() != 0) {
                return value(parts.get(k), scope);
            }
        }
        throw new InexactException("a piecewise none of whose conditions holds", offset);
    }
}
