package org.circuitroots.expressions.polynomial;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Affine;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;

/**
 * The leading terms of expressions as a positive symbol t tends to 0, and the other symbols stay. An expression that
 * has one has values for all small t. It is not thread-safe.
 */
final class OneSidedLimits {
    /** No variable has this name. */
    static final Expression STEP = Expression.symbol(" t");

    /** Any order is true of 0, and a high one hides no other term of a sum. */
    private static final Lead NOTHING = new Lead(Nodes.ZERO, Rational.of(Integer.MAX_VALUE));

    /** These are u + o(u) at 0. */
    private static final Set<Operator> LIKE_ARGUMENT =
            EnumSet.of(Operator.SIN, Operator.TAN, Operator.SINH, Operator.TANH, Operator.ASIN, Operator.ATAN);

    private final Graph graph = Graph.absorbing(Limits.withoutText());
    private final IndeterminateForms forms;
    private final Map<Expression, Optional<Lead>> known = new HashMap<>();

    /** Stands for (coefficient + o(1))·t^order. The coefficient has a value, which may be 0. */
    private record Lead(Expression coefficient, Rational order) {
        /** Takes an order that is not higher. */
        Expression at(Rational lower) {
            return order.equals(lower) ? coefficient : Nodes.ZERO;
        }
    }

    OneSidedLimits(IndeterminateForms forms) {
        this.forms = forms;
    }

    /** Returns an expression in the other symbols that is 0 wherever a node tends to 0. */
    Optional<Expression> zeroIfItVanishes(Expression node) {
        return of(node).filter(lead -> lead.order.signum() <= 0).map(Lead::coefficient);
    }

    private Optional<Lead> of(Expression node) {
        Optional<Lead> lead = known.get(node);
        if (lead == null) {
            lead = Nodes.symbols(node).contains(STEP.name()) ? moving(node) : fixed(node);
            known.put(node, lead);
        }
        return lead;
    }

    private Optional<Lead> fixed(Expression node) {
        return NaturalDomain.of(List.of(node)).conditions().stream()
                        .allMatch(condition -> forms.isAlways(condition.expression(), condition.signs()))
                ? Optional.of(forms.isZero(node) ? NOTHING : new Lead(node, Rational.ZERO))
                : Optional.empty();
    }

    private Optional<Lead> moving(Expression node) {
        if (node.equals(STEP)) {
            return Optional.of(new Lead(Nodes.ONE, Rational.ONE));
        }
        List<Lead> parts =
                node.arguments().stream().flatMap(part -> of(part).stream()).toList();
        if (parts.size() < node.arguments().size()) {
            return Optional.empty();
        }
        Lead first = parts.get(0);
        Expression last = node.arguments().get(parts.size() - 1);
        return switch (node.operator()) {
            case SUM ->
                Affine.in(node, STEP)
                        .filter(line -> forms.isZero(line.offset()))
                        .map(line -> new Lead(line.slope(), Rational.ONE))
                        .or(() -> Optional.of(lowest(Operator.SUM, parts)));
            case ABS, MIN, MAX -> Optional.of(lowest(node.operator(), parts));
            case PRODUCT -> parts.stream().reduce(this::product);
            case QUOTIENT -> power(parts.get(1), Rational.ONE.negate()).map(inverse -> product(first, inverse));
            case POWER -> Nodes.isNumber(last) ? power(first, last.value()) : call(node.operator(), parts);
            // The value at a jump need not be a limit.
            case IF_POSITIVE, ATAN2 -> Optional.empty();
            default ->
                LIKE_ARGUMENT.contains(node.operator()) && first.order.signum() > 0
                        ? Optional.of(first)
                        : call(node.operator(), parts);
        };
    }

    /** Takes an operator that is continuous, and commutes with a positive factor. */
    private Lead lowest(Operator operator, List<Lead> parts) {
        Rational order = Collections.min(parts.stream().map(Lead::order).toList());
        return new Lead(
                graph.apply(operator, parts.stream().map(part -> part.at(order)).toList(), 0), order);
    }

    private Lead product(Lead a, Lead b) {
        return new Lead(graph.product(a.coefficient, b.coefficient), a.order.add(b.order));
    }

    private Optional<Lead> power(Lead base, Rational exponent) {
        boolean hasValues = exponent.isInteger()
                ? exponent.signum() > 0 || !forms.mayBeZero(base.coefficient)
                : forms.isAlways(base.coefficient, Set.of(Sign.POSITIVE));
        return hasValues
                ? Optional.of(new Lead(graph.power(base.coefficient, exponent), base.order.multiply(exponent)))
                : Optional.empty();
    }

    /** A function must be smooth at the limits of its arguments. */
    private Optional<Lead> call(Operator operator, List<Lead> parts) {
        if (parts.stream().anyMatch(part -> part.order.signum() < 0)) {
            return Optional.empty();
        }
        return Optional.of(Expression.of(
                        operator,
                        parts.stream().map(part -> part.at(Rational.ZERO)).toList()))
                .filter(value -> forms.anywhere(value).domain() == IntervalEvaluator.Domain.SMOOTH)
                .map(value -> new Lead(value, Rational.ZERO));
    }
}
