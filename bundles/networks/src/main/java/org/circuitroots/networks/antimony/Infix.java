package org.circuitroots.networks.antimony;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.api.Rational;
import org.circuitroots.networks.model.Expression;
import org.circuitroots.networks.model.Network;

/** Reads Antimony's formulas, and notes each name that they mention. */
final class Infix {
    /** The operators that group to the left, from the loosest to the tightest, with their names in MathML. */
    private static final List<Map<String, String>> LEVELS = List.of(
            Map.of("&&", "and", "||", "or"),
            Map.of("==", "eq", "!=", "neq", "<", "lt", "<=", "leq", ">", "gt", ">=", "geq"),
            Map.of("+", "plus", "-", "minus"),
            Map.of("*", "times", "/", "divide"));

    private static final int SUM_LEVEL = 2;
    private static final Map<String, String> RENAMED = Map.of("pow", "power", "ceil", "ceiling", "log10", "log");

    private final Tokens tokens;
    private final Limits limits;
    private final Network network;
    private final Set<String> functions;
    private List<String> parameters = List.of();
    private int depth;

    /** Takes the set of the model's own functions, which may still grow. */
    Infix(Tokens tokens, Limits limits, Network network, Set<String> functions) {
        this.tokens = tokens;
        this.limits = limits;
        this.network = network;
        this.functions = functions;
    }

    /** Reads a formula, in which some names are the parameters of a function. */
    Expression read(List<String> own) {
        parameters = own;
        return level(0);
    }

    private Expression level(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        List<Expression> parts = new ArrayList<>(List.of(level(level + 1)));
        String previous = "";
        while (LEVELS.get(level).containsKey(tokens.peek(0))) {
            int at = tokens.offset();
            String operator = Objects.requireNonNull(LEVELS.get(level).get(tokens.take()));
            if (level < SUM_LEVEL && !previous.isEmpty() && (level > 0 || !previous.equals(operator))) {
                throw limits.error(at, "a chain of conditions without brackets is ambiguous", "");
            }
            previous = operator;
            Expression next = level(level + 1);
            // A long sum stays flat, so that it does not count as deeply nested.
            parts.add(
                    level != SUM_LEVEL
                            ? new Expression.Operation(operator, List.of(parts.remove(0), next), at)
                            : operator.equals("plus") ? next : new Expression.Operation("minus", List.of(next), at));
        }
        return parts.size() == 1
                ? parts.get(0)
                : new Expression.Operation("plus", parts, parts.get(0).offset());
    }

    private Expression signed() {
        return prefixed(true);
    }

    private Expression prefixed(boolean mayRaise) {
        int at = tokens.offset();
        limits.checkNesting(at, ++depth);
        Expression value;
        if (Set.of("-", "+", "!").contains(tokens.peek(0))) {
            String sign = tokens.take();
            value = new Expression.Operation(
                    sign.equals("-") ? "minus" : sign.equals("+") ? "plus" : "not", List.of(prefixed(mayRaise)), at);
        } else {
            value = primary();
            if (tokens.peek(0).equals("^") && !mayRaise) {
                throw limits.error(
                        tokens.offset(),
                        "a power of a power without brackets is ambiguous in this format",
                        "Write (a^b)^c or a^(b^c).");
            }
            value = tokens.accept("^") ? new Expression.Operation("power", List.of(value, prefixed(false)), at) : value;
        }
        depth--;
        return value;
    }

    private Expression primary() {
        int at = tokens.offset();
        if (tokens.isNumber()) {
            return Expression.Constant.parse(tokens.take(), at, limits);
        }
        if (tokens.accept("(")) {
            Expression inner = level(0);
            tokens.expect(")");
            return inner;
        }
        if (!tokens.isName()) {
            throw tokens.expected("a number, a name or '('");
        }
        String name = tokens.take();
        if (tokens.accept("(")) {
            return call(name, at);
        }
        if (parameters.contains(name)) {
            return new Expression.Name(name, at);
        }
        return switch (name) {
            case "time" -> new Expression.Operation("time", List.of(), at);
            case "true", "false" -> new Expression.Constant(name.equals("true") ? Rational.ONE : Rational.ZERO, at);
            case "avogadro" -> Expression.Constant.parse("6.02214179e23", at, limits);
            case "pi", "exponentiale", "inf", "INF", "infinity", "NaN", "nan", "notanumber" ->
                new Expression.Unsupported("the constant " + name, at);
            default -> {
                network.quantity(name, at);
                yield new Expression.Name(name, at);
            }
        };
    }

    private Expression call(String name, int at) {
        List<Expression> arguments = new ArrayList<>();
        while (!tokens.accept(")")) {
            if (!arguments.isEmpty()) {
                tokens.expect(",");
            }
            arguments.add(level(0));
        }
        if (functions.contains(name)) {
            return new Expression.Call(name, arguments, at);
        }
        if (name.equals("delay")) {
            throw limits.error(at, "a delay is not supported", "");
        }
        if (name.equals("sqrt")) {
            arguments.add(0, new Expression.Constant(Rational.of(2), at));
        }
        return new Expression.Operation(name.equals("sqrt") ? "root" : RENAMED.getOrDefault(name, name), arguments, at);
    }
}
