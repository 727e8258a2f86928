package org.circuitroots.networks.model;

import java.math.BigDecimal;
import java.util.List;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.api.Rational;

/** A formula of a model, as it was written. Nothing is asked of it until a rate is seen to depend on it. */
public sealed interface Expression {
    /** Returns where it stands in the text. */
    int offset();

    /** An exact number. */
    record Constant(Rational value, int offset) implements Expression {
        /** Reads a decimal exactly, or returns an expression that is refused if it is ever used. */
        public static Expression parse(String text, int offset, Limits limits) {
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
                return new Unsupported("the number '" + text.substring(0, Math.min(text.length(), 40)) + "'", offset);
            }
            String[] parts = text.split("[eE]", 0);
            // Parsing is quadratic, and no model has numbers anywhere near this long.
            if (text.length() > 10_000 || (parts.length > 1 && Math.abs(Double.parseDouble(parts[1])) > 10_000)) {
                throw limits.past(offset, "10,000 digits for a number in a model");
            }
            BigDecimal number = new BigDecimal(text);
            return new Constant(
                    Rational.of(number.unscaledValue()).multiply(Rational.of(10).pow(-number.scale())), offset);
        }
    }

    /** A quantity's id, or an argument's name. */
    record Name(String id, int offset) implements Expression {}

    /** An operator, by its name in MathML. */
    record Operation(String operator, List<Expression> arguments, int offset) implements Expression {}

    /** A call of one of the model's own functions. */
    record Call(String function, List<Expression> arguments, int offset) implements Expression {}

    /** Something that has no exact value at a steady state, such as time. */
    record Unsupported(String what, int offset) implements Expression {}
}
