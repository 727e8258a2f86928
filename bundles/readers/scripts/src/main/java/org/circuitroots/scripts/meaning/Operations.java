package org.circuitroots.scripts.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Relation;

/** Works out arithmetic, relations and lists. */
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
            case LIST, SET -> list(node, scope);
            case ROWS -> {
                List<List<Value>> rows = new ArrayList<>();
                for (Node row : node.parts()) {
                    rows.add(script.values(row.parts(), scope));
                }
                yield script.algebra.joined(rows, at);
            }
            case RECORD -> Value.Items.of(script.values(node.parts(), scope), ItemLayout.RECORD);
            case INDEX -> script.indexing.index(node, scope);
            case EACH -> script.iteration.comprehension(node, scope);
            case LOOP -> script.iteration.loop(node, scope);
            case STEPS -> {
                List<Value> ends = script.values(node.parts(), scope);
                yield script.iteration.steps(ends.get(0), ends.get(1), ends.get(2), at);
            }
            case DOT -> {
                List<Value> sides = script.values(node.parts(), scope);
                yield Value.unfollowed(sides)
                        .orElseGet(() -> script.arrays.noted(script.algebra.product(sides.get(0), sides.get(1), at)));
            }
            case ELEMENTWISE ->
                node.parts().get(0) instanceof Node.Compound inner
                        ? arithmetic(inner, true, scope)
                        : script.calls.broadcast((Node.Call) node.parts().get(0), scope);
            case INTERVAL ->
                Value.Interval.closed(
                        script.value(node.parts().get(0), scope),
                        script.value(node.parts().get(1), scope));
            case RULE ->
                new Value.Rule(
                        script.value(node.parts().get(0), scope),
                        script.value(node.parts().get(1), scope));
            case BLOCK -> script.run(node.parts(), scope, at);
            case TRANSPOSE -> transposed(script.value(node.parts().get(0), scope), at);
            case CONDITIONAL -> new PiecewiseValues(script).conditional(node.parts(), scope, at);
            case LAST ->
                node.parts().isEmpty()
                        ? script.lastResult.in(scope, at)
                        : script.lastResult.numbered(((Node.Text) node.parts().get(0)).content(), scope, at);
            case UNFOLLOWED, SLICE -> {
                script.printing.passOver(node.parts(), scope, at);
                yield new Value.Unfollowed("a slice or an earlier result", at);
            }

            case SPREAD, PATTERN, RETURN, CONTENTS ->
                throw script.error(at, "this is read only in the definition or the call of a function");
            default -> arithmetic(node, false, scope);
        };
    }

    private Value list(Node.Compound node, Scope scope) {
        if (!script.language.has(Language.Rule.INDEXES_NAMES)
                && node.parts().stream().anyMatch(Node.Assignment.class::isInstance)) {
            throw script.error(
                    node.offset(),
                    "an assignment within brackets is not read",
                    "Give each value a statement of its own.");
        }
        List<Value> items = script.values(node.parts(), scope);
        if (node.kind() == Node.Kind.SET) {
            boolean hasKeys =
                    script.language.has(Language.Rule.INDENTS) && items.stream().allMatch(Value.Rule.class::isInstance);
            return hasKeys
                    ? script.indexing.dictionary(items, ItemLayout.DICTIONARY, node.offset())
                    : new Value.Items(items, ItemLayout.SET);
        }
        return new Value.Items(items, isSequence(node) ? ItemLayout.TUPLE : ItemLayout.ofList(script.language));
    }

    /** Tells whether a list has round brackets, or none. */
    private boolean isSequence(Node.Compound list) {
        return script.limits.source().text().startsWith("(", list.offset())
                || list.parts().stream().anyMatch(part -> part.offset() == list.offset());
    }

    private Value base(Node node, Value exponent, Scope scope) {
        return node instanceof Node.Name name
                        && script.language.constant(name.id()).isPresent()
                        && scope.having(name.id()).isEmpty()
                ? script.namespace.meaning(name.id(), !terms.isConstant(exponent), node.offset())
                : script.value(node, scope);
    }

    /**
     * A prime changes nothing in a number. On an unknown or a function it is more likely meant as a
     * derivative.
     */
    private Value transposed(Value value, int at) {
        if (Grid.of(value).isPresent()) {
            return script.arrays.transposed(value, at);
        }
        if (value instanceof Value.Items list) {
            // The order of equations does not matter, and that of a matrix does.
            boolean isVector = list.ordered() && list.items().stream().noneMatch(Value.Items.class::isInstance);
            return isVector ? list : Value.Items.of(list.items(), ItemLayout.SET);
        }
        if (value instanceof Value.Unfollowed
                || terms.isConstant(value)
                || (value instanceof Value.Argument argument && argument.isVector())) {
            return value;
        }
        throw script.error(
                at,
                "this prime may be a derivative or a transpose, and is read as neither",
                "Write a derivative with diff, or write it out.");
    }

    private Value arithmetic(Node.Compound node, boolean isDotted, Scope scope) {
        List<Value> values;
        if (node.kind() == Node.Kind.POWER) {
            Value exponent = script.value(node.parts().get(1), scope);
            values = List.of(base(node.parts().get(0), exponent, scope), exponent);
        } else {
            values = new ArrayList<>();
            for (Node part : node.parts()) {
                values.add(script.value(part, scope));
            }
        }
        if (!isDotted && values.stream().anyMatch(Value.Scaling.class::isInstance)) {
            if (node.is(Node.Kind.PRODUCT) && values.stream().noneMatch(Value.Items.class::isInstance)) {
                return script.algebra.scaled(values, node.offset());
            }
            values = node.is(Node.Kind.SUM) ? script.algebra.withSizes(values, node.offset()) : values;
        }
        if (values.stream().noneMatch(Value.Items.class::isInstance)
                || Value.unfollowed(values).isPresent()) {
            return onNumbers(node, values);
        }
        // A product has lost its brackets, so it must not matter where they stood.
        boolean isGrouped = node.kind() == Node.Kind.PRODUCT && values.size() > 2;
        if (isGrouped
                && values.stream()
                                .filter(value -> has(value, ItemLayout.VECTOR))
                                .count()
                        > 2) {
            throw script.error(node.offset(), "a product of three vectors is not read", "Name one of its parts.");
        }
        return values.stream()
                .map(value -> asOperand(value, isGrouped, node.offset()))
                .reduce((a, b) -> onPair(node, isDotted, a, b))
                .orElseThrow();
    }

    private static boolean has(Value value, ItemLayout layout) {
        return value instanceof Value.Items list && list.layout() == layout;
    }

    private static boolean isSequence(Value value) {
        return value instanceof Value.Items list && list.layout().isSequence();
    }

    private Value asOperand(Value value, boolean isGrouped, int at) {
        if (!(value instanceof Value.Items list)) {
            return value;
        }
        if (script.language == Language.MATLAB
                && list.items().size() == 1
                && Grid.of(list).isPresent()) {
            return list.items().get(0);
        }
        if (!list.layout().isSequence()) {
            return list;
        }
        return switch (script.language) {
            case JULIA -> Value.Items.of(list.items(), ItemLayout.COLUMN);
            case MAPLE -> Value.Items.of(list.items(), ItemLayout.VECTOR);
            default -> {
                if (isGrouped || !script.language.has(Language.Rule.INDENTS)) {
                    throw terms.unexpected(list, "a number or an array", at);
                }
                yield list;
            }
        };
    }

    private Value onPair(Node.Compound node, boolean isDotted, Value a, Value b) {
        int at = node.offset();
        Node.Kind kind = node.kind();
        if ((isSequence(a) || isSequence(b)) && !has(a, ItemLayout.ARRAY) && !has(b, ItemLayout.ARRAY)) {
            return onSequences(kind, a, b, at);
        }
        boolean isAlgebraic = !isDotted
                && Stream.of(a, b)
                        .anyMatch(side -> side instanceof Value.Items list
                                && list.layout().isAlgebraic());
        boolean areBoth = a instanceof Value.Items && b instanceof Value.Items;
        if (isAlgebraic && kind == Node.Kind.PRODUCT && areBoth && script.language != Language.MAPLE) {
            return script.algebra.product(a, b, at);
        }
        if (isAlgebraic && kind == Node.Kind.POWER && !(b instanceof Value.Items)) {
            return script.algebra.power(a, b, at);
        }
        // Sage and Maple add a number to the diagonal alone.
        boolean isEntrywise = switch (kind) {
            case SUM -> areBoth || script.language.has(Language.Rule.SPACES_SEPARATE);
            case PRODUCT -> !areBoth;
            case QUOTIENT -> !(b instanceof Value.Items);
            default -> false;
        };
        if (isAlgebraic && !isEntrywise) {
            throw script.error(
                    at, "in " + script.language.title + ", this operation on a vector or a matrix is not read");
        }
        return script.arrays.noted(script.algebra.entrywise(List.of(a, b), pair -> onNumbers(node, pair), at));
    }

    /** Python joins two lists, and repeats one. To subtract a list from an array is to add its negative. */
    private Value onSequences(Node.Kind kind, Value a, Value b, int at) {
        Value.Items list = (Value.Items) (isSequence(a) ? a : b);
        Value other = isSequence(a) ? b : a;
        if (kind == Node.Kind.PRODUCT && a.equals(new Value.Scalar(Nodes.MINUS_ONE))) {
            return script.algebra.entrywise(
                    List.of(list), each -> terms.checked(terms.graph.negative(terms.scalar(each.get(0), at)), at), at);
        }
        List<Value> parts = kind == Node.Kind.SUM && isSequence(other)
                ? List.of(a, b)
                : kind == Node.Kind.PRODUCT && terms.isConstant(other)
                        ? Collections.nCopies(Math.max(0, terms.count(other, at)), list)
                        : null;
        if (parts == null) {
            throw terms.unexpected(list, "a number or an array", at);
        }
        return script.arrays.concatenated(parts, list.layout(), at);
    }

    private Value onNumbers(Node.Compound node, List<Value> values) {
        int at = node.offset();
        Optional<Value> unfollowed = Value.unfollowed(values);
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
        boolean isFloat = values.stream().anyMatch(Operations::isFloat);
        Value.Scalar result = switch (node.kind()) {
            case SUM -> terms.apply(Operator.SUM, parts, at);
            case PRODUCT -> terms.apply(Operator.PRODUCT, parts, at);
            case QUOTIENT -> terms.apply(Operator.QUOTIENT, parts, at);
            case POWER -> power(parts.get(0), parts.get(1), isFloat(values.get(1)), at);
            default -> divide(node.kind(), terms.integer(values.get(0), at), terms.integer(values.get(1), at), at);
        };
        if (!isFloat && parts.stream().allMatch(Nodes::isInteger)) {
            expectExactOnIntegers(node, parts, result.node());
        }
        return new Value.Scalar(result.node(), isFloat && Nodes.isNumber(result.node()));
    }

    /** Python 2 rounds a quotient of integers down, and Julia's integers wrap around. */
    private void expectExactOnIntegers(Node.Compound node, List<Expression> parts, Expression result) {
        if (script.isPython2
                && node.is(Node.Kind.QUOTIENT)
                && !Nodes.isInteger(result)
                && node.parts().stream().noneMatch(Node.Call.class::isInstance)
                && !script.namespace.hasLoaded("__future__.division")) {
            throw script.error(
                    node.offset(),
                    "Python 2, whose print statement this script has, rounds this quotient of integers down",
                    "Write 1.0/2 for a half, or call print with brackets.");
        }
        if (script.language == Language.JULIA
                && Nodes.isInteger(result)
                && !isMachineInteger(result)
                && parts.stream().allMatch(Operations::isMachineInteger)) {
            throw script.error(
                    node.offset(), "in Julia, this overflows the integers of 64 bits", "Write 10.0^23, or 1e23.");
        }
    }

    private static boolean isMachineInteger(Expression integer) {
        return integer.value().numerator().bitLength() < Long.SIZE;
    }

    private static boolean isFloat(Value value) {
        return value instanceof Value.Scalar scalar && scalar.isFloat();
    }

    private Value.Scalar power(Expression base, Expression exponent, boolean isFloat, int at) {
        if (base.name().equals("e")
                && !Nodes.isNumber(exponent)
                && script.top.find("e").isEmpty()
                && !script.limits.isGiven("e")) {
            throw script.error(
                    at,
                    "in " + script.language.title + ", 'e' is a variable like any other",
                    "Write the exponential function by its name.");
        }
        if (script.takesRealRoots() && !isFloat && hasOddDenominator(script.constants.asWritten(exponent, at))) {
            if (!Nodes.isNumber(exponent)) {
                throw script.error(
                        at, "this power is a real root, so its exponent must be a number", "Write it as a decimal.");
            }
            Expression root = Spellings.realRoot(base, exponent.value().denominator(), terms.graph, at);
            Expression power = Expression.of(Rational.of(exponent.value().numerator()));
            return terms.apply(Operator.POWER, List.of(root, power), at);
        }
        return terms.apply(Operator.POWER, List.of(base, exponent), at);
    }

    private static boolean hasOddDenominator(Expression number) {
        return !number.value().isInteger() && number.value().denominator().testBit(0);
    }

    /** The languages round a negative quotient in different ways. */
    private Value.Scalar divide(Node.Kind kind, BigInteger dividend, BigInteger divisor, int at) {
        if (dividend.signum() < 0 || divisor.signum() <= 0) {
            throw script.error(at, "'%' and '//' are read only for positive integers");
        }
        return new Value.Scalar(Expression.of(
                Rational.of(kind == Node.Kind.REMAINDER ? dividend.mod(divisor) : dividend.divide(divisor))));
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
        if (Grid.of(left).filter(Grid::isAlgebraic).isPresent() && script.language.has(Language.Rule.SPACES_SEPARATE)) {
            return script.algebra.entrywise(
                    List.of(left, right), pair -> relate(pair.get(0), sign, pair.get(1), at), at);
        }
        if ((left instanceof Value.Items || right instanceof Value.Items) && script.language != Language.SAGE) {
            if (sign.equals("!=")) {
                throw script.error(
                        at, "lists differ if any of their items do, which is not read", "Write each pair apart.");
            }
            List<Value> lefts = left instanceof Value.Items
                    ? terms.flatten(left, at)
                    : Collections.nCopies(terms.flatten(right, at).size(), left);
            List<Value> rights =
                    right instanceof Value.Items ? terms.flatten(right, at) : Collections.nCopies(lefts.size(), right);
            if (lefts.size() != rights.size()) {
                throw script.error(at, "the two sides have different lengths");
            }
            if (has(left, ItemLayout.SET) || has(right, ItemLayout.SET)) {
                expectOneSideAlike(lefts, rights, at);
            }
            return Value.Items.of(
                    IntStream.range(0, lefts.size())
                            .mapToObj(k -> relate(lefts.get(k), sign, rights.get(k), at))
                            .toList(),
                    has(left, ItemLayout.SET) || has(right, ItemLayout.SET)
                            ? ItemLayout.SET
                            : ItemLayout.ofList(script.language));
        }
        int direction = sign.startsWith("<") ? 1 : sign.startsWith(">") ? -1 : 0;
        if (direction * (Vocabulary.infinity(right) - Vocabulary.infinity(left)) > 0) {
            return Value.Items.of(List.of());
        }
        return new Value.Holds(new Relation(terms.scalar(left, at), sign, terms.scalar(right, at)));
    }

    private void expectOneSideAlike(List<Value> lefts, List<Value> rights, int at) {
        if (Stream.of(lefts, rights)
                .allMatch(side -> side.stream().skip(1).anyMatch(item -> !item.equals(side.get(0))))) {
            throw script.error(at, "the order of the items on one side is not known");
        }
    }
}
