package org.circuitroots.networks.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.api.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The operators that have an exact value only where their arguments are rational numbers. Truth is 1, and falsehood 0.
 */
final class Constants {
    private static final Set<String> RELATIONS = Set.of("eq", "neq", "lt", "leq", "gt", "geq");
    private static final Set<String> LOGIC = Set.of("and", "or", "xor", "not");
    /** The one argument at which each function is rational, and its value there. */
    private static final Map<String, List<Integer>> EXACT = Map.of(
            "exp",
            List.of(0, 1),
            "ln",
            List.of(1, 0),
            "log",
            List.of(1, 0),
            "sin",
            List.of(0, 0),
            "cos",
            List.of(0, 1),
            "tanh",
            List.of(0, 0));

    private Constants() {}

    /** Takes nothing for an argument that is not a rational number. */
    static Rational apply(String operator, List<Optional<Rational>> given, int offset) {
        List<Rational> arguments = given.stream().flatMap(Optional::stream).toList();
        boolean condition = RELATIONS.contains(operator) || LOGIC.contains(operator);
        Rational value = arguments.isEmpty() || arguments.size() < given.size()
                ? null
                : condition ? Rational.of(holds(operator, arguments) ? 1 : 0) : function(operator, arguments);
        if (value == null) {
            throw new Evaluation.InexactException(
                    condition ? "a piecewise on a variable" : "the function " + operator, offset);
        }
        return value;
    }

    private static boolean holds(String operator, List<Rational> arguments) {
        long truths =
                arguments.stream().filter(argument -> argument.signum() != 0).count();
        IntStream orders = IntStream.range(1, arguments.size())
                .map(k -> arguments.get(k - 1).compareTo(arguments.get(k)));
        return switch (operator) {
            case "and" -> truths == arguments.size();
            case "or" -> truths > 0;
            case "xor" -> truths % 2 == 1;
            case "not" -> truths == 0;
            case "neq" -> orders.allMatch(order -> order != 0);
            default ->
                orders.allMatch(
                        order -> order == 0 ? operator.endsWith("eq") : operator.charAt(0) == (order < 0 ? 'l' : 'g'));
        };
    }

    private static @Nullable Rational function(String operator, List<Rational> arguments) {
        Rational last = arguments.get(arguments.size() - 1);
        List<Integer> exact = EXACT.get(operator);
        return switch (operator) {
            case "min" -> Collections.min(arguments);
            case "max" -> Collections.max(arguments);
            case "floor" -> floor(last);
            case "ceiling" -> floor(last.negate()).negate();
            default -> exact != null && last.equals(Rational.of(exact.get(0))) ? Rational.of(exact.get(1)) : null;
        };
    }

    private static Rational floor(Rational value) {
        return Rational.of(value.numerator().subtract(value.numerator().mod(value.denominator())), value.denominator());
    }
}
