package org.circuitroots.scripts.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Comparison;
import org.circuitroots.scripts.taken.Taken;

/** Works out arithmetic, relations, lists and indices. */
final class Operations {
    private final Interpreter script;
    private final Terms terms;

    Operations(Interpreter script) {
        this.script = script;
        this.terms = script.terms;
    }

    Value apply(Node.Compound node, Scope scope) {
        int at = node.offset();
        return switch (node.kind()) {
            case LIST, SET -> new Value.Items(script.values(node.parts(), scope), node.kind() == Node.Kind.LIST);
            case ROWS -> rows(script.values(node.parts(), scope));
            case INDEX -> index(node, scope);
            case INTERVAL ->
                Value.Interval.closed(
                        script.value(node.parts().get(0), scope),
                        script.value(node.parts().get(1), scope));
            case RULE ->
                new Value.Rule(
                        script.value(node.parts().get(0), scope),
                        script.value(node.parts().get(1), scope));
            case BLOCK -> script.run(node.parts(), scope, at);
            case UNFOLLOWED -> new Value.Unfollowed("a slice, a list of steps or an earlier result", at);
            case SPREAD, PATTERN, RETURN ->
                throw script.limits.error(at, "this is read only in the definition or the call of a function", "");
            default -> arithmetic(node, script.values(node.parts(), scope));
        };
    }

    private Value arithmetic(Node.Compound node, List<Value> values) {
        int at = node.offset();
        Optional<Value> unfollowed =
                values.stream().filter(Value.Unfollowed.class::isInstance).findFirst();
        if (unfollowed.isPresent()) {
            return unfollowed.get();
        }
        if (node.kind() == Node.Kind.PRODUCT
                && values.size() == 2
                && values.get(0).equals(new Value.Scalar(Nodes.MINUS_ONE))
                && Vocabulary.infinity(values.get(1)) > 0) {
            return new Value.Word("-infinity");
        }
        List<Expression> parts = IntStream.range(0, values.size())
                .mapToObj(k -> terms.scalar(
                        values.get(k),
                        node.parts().get(Math.min(k, node.parts().size() - 1)).offset()))
                .toList();
        return switch (node.kind()) {
            case SUM -> terms.apply(Operator.SUM, parts, at);
            case PRODUCT -> terms.apply(Operator.PRODUCT, parts, at);
            case QUOTIENT -> terms.apply(Operator.QUOTIENT, parts, at);
            case POWER -> power(parts.get(0), parts.get(1), at);
            default -> divide(node.kind(), terms.integer(values.get(0), at), terms.integer(values.get(1), at), at);
        };
    }

    private Value power(Expression base, Expression exponent, int at) {
        if (base.name().equals("e")
                && !Nodes.isNumber(exponent)
                && script.top.find("e").isEmpty()
                && !Taken.isGiven(script.limits.source(), "e")) {
            throw script.limits.error(
                    at,
                    "in " + script.language.title + ", 'e' is a variable like any other",
                    "Write the exponential function by its name.");
        }
        // Maxima takes the real root of a negative number.
        if (script.language == Language.MAXIMA
                && Nodes.isNumber(exponent)
                && !Nodes.isInteger(exponent)
                && exponent.value().denominator().testBit(0)) {
            Expression root = terms.graph.apply(
                    Operator.ODD_ROOT,
                    at,
                    base,
                    Expression.of(Rational.of(exponent.value().denominator())));
            return terms.apply(
                    Operator.POWER,
                    List.of(root, Expression.of(Rational.of(exponent.value().numerator()))),
                    at);
        }
        return terms.apply(Operator.POWER, List.of(base, exponent), at);
    }

    /** The languages round a negative quotient in different ways. */
    private Value divide(Node.Kind kind, BigInteger dividend, BigInteger divisor, int at) {
        if (dividend.signum() < 0 || divisor.signum() <= 0) {
            throw script.limits.error(at, "'%' and '//' are read only for positive integers", "");
        }
        return new Value.Scalar(Expression.of(
                Rational.of(kind == Node.Kind.REMAINDER ? dividend.mod(divisor) : dividend.divide(divisor))));
    }

    /** One row or one column is a vector. Languages differ on whether a vector within it is joined in, so such a list has no order. */
    private Value rows(List<Value> rows) {
        boolean matrix = rows.size() > 1
                && rows.stream().anyMatch(row -> ((Value.Items) row).items().size() > 1);
        if (matrix) {
            return new Value.Items(rows, false);
        }
        List<Value> items = rows.stream()
                .flatMap(row -> ((Value.Items) row).items().stream())
                .toList();
        return new Value.Items(new ArrayList<>(items), items.stream().noneMatch(Value.Items.class::isInstance));
    }

    Value relate(Value left, String sign, Value right, int at) {
        if (left instanceof Value.Unfollowed || right instanceof Value.Unfollowed) {
            return left instanceof Value.Unfollowed ? left : right;
        }
        // Maple and Maxima write a range or an option as an equation.
        if (sign.equals("=")
                && script.language.has(Language.Rule.FREE_LINES)
                && (right instanceof Value.Interval || right instanceof Value.Word || left instanceof Value.Word)) {
            return new Value.Rule(left, right);
        }
        if (left instanceof Value.Items list && script.language != Language.SAGE) {
            List<Value> lefts = terms.flatten(list, at);
            List<Value> rights =
                    right instanceof Value.Items ? terms.flatten(right, at) : Collections.nCopies(lefts.size(), right);
            if (lefts.size() != rights.size()) {
                throw script.limits.error(at, "the two sides have different lengths", "");
            }
            return Value.Items.of(IntStream.range(0, lefts.size())
                    .mapToObj(k -> relate(lefts.get(k), sign, rights.get(k), at))
                    .toList());
        }
        int direction = sign.startsWith("<") ? 1 : sign.startsWith(">") ? -1 : 0;
        if (direction * (Vocabulary.infinity(right) - Vocabulary.infinity(left)) > 0) {
            return Value.Items.of(List.of());
        }
        return new Value.Holds(new Comparison(terms.scalar(left, at), sign, terms.scalar(right, at)));
    }

    private Value index(Node.Compound node, Scope scope) {
        Node owner = node.parts().get(0);
        List<Value> indices = script.values(node.parts().subList(1, node.parts().size()), scope);
        if (owner instanceof Node.Name name && scope.find(name.id()).isEmpty()) {
            if (script.language == Language.JULIA && name.id().equals("SA")) {
                return Value.Items.of(indices);
            }
            return script.lookUp(script.bindings.indexedName(name.id(), indices, node.offset()), scope, node.offset());
        }
        return script.bindings.element(script.value(owner, scope), indices, node.offset());
    }
}
