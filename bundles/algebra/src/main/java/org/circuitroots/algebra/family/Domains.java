package org.circuitroots.algebra.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Printer;
import org.circuitroots.algebra.graph.Substitution;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;

/**
 * The values of the parameters at which a member is defined at other points than its family is. With c as a variable, x^c needs x &gt; 0 and c·x/c needs nothing. At c = 2 the first allows any x, and at c = 0 the second has no value.
 */
final class Domains {
    private static final Set<Sign> POSITIVE = Set.of(Sign.POSITIVE);
    private static final Set<Sign> NOT_NEGATIVE = Set.of(Sign.ZERO, Sign.POSITIVE);

    private final Problem problem;
    private final Set<String> parameters;
    private final boolean real;
    private final List<Expression> nodes;

    /** The signs that each node can have where a root is watched. */
    private final Map<Expression, Set<Sign>> signs = new HashMap<>();

    Domains(Problem problem, Map<String, Enclosure> ranges, Set<Region> watched) {
        this.problem = problem;
        this.parameters = ranges.keySet();
        this.real = watched.contains(Region.REAL);
        Substitution values = Substitution.of(Graph.literal(Limits.withoutText()), problem.parameters());
        this.nodes = Nodes.inOrder(Nodes.of(problem).stream().map(values).toList());
        for (String name : problem.variables()) {
            Enclosure range = ranges.get(name);
            signs.put(
                    Expression.symbol(name),
                    range != null
                            ? Intervals.signs(range)
                            : watched.equals(Set.of(Region.POSITIVE)) ? POSITIVE : allowed(name));
        }
        nodes.forEach(node -> signs.putIfAbsent(node, workOut(node)));
    }

    /** Returns the signs that the conditions on a variable itself leave it. */
    private Set<Sign> allowed(String variable) {
        Set<Sign> allowed = EnumSet.allOf(Sign.class);
        problem.conditions().stream()
                .filter(condition -> condition.expression().equals(Expression.symbol(variable)))
                .forEach(condition -> allowed.retainAll(condition.signs()));
        return allowed;
    }

    private Set<Sign> signsOf(Expression node) {
        return signs.getOrDefault(node, SignSets.ALL);
    }

    private Set<Sign> workOut(Expression node) {
        List<Set<Sign>> parts = node.arguments().stream().map(this::signsOf).toList();
        return switch (node.operator()) {
            case NUMBER -> Set.of(Sign.of(node.value().signum()));
            case PI, EXP, COSH -> POSITIVE;
            case ABS -> NOT_NEGATIVE;
            case SUM -> parts.stream().reduce(Set.of(Sign.ZERO), SignSets::plus);
            case PRODUCT -> parts.stream().reduce(POSITIVE, SignSets::times);
            case QUOTIENT -> SignSets.times(parts.get(0), SignSets.power(parts.get(1), BigInteger.ONE.negate()));
            case POWER ->
                parts.get(0).equals(POSITIVE)
                        ? POSITIVE
                        : parts.get(0).contains(Sign.NEGATIVE) ? SignSets.ALL : NOT_NEGATIVE;
            default -> SignSets.ALL;
        };
    }

    /**
     * Returns expressions in the parameters, one of which is 0 at each such value.
     *
     * @throws UndeterminedException if they cannot be found
     */
    List<Expression> special() {
        List<Expression> special = new ArrayList<>();
        boolean mayCancel = false;
        boolean powerMayVanish = false;
        for (Expression node : nodes) {
            Optional<Expression> divisor = divisor(node);
            if (divisor.isPresent() && signsOf(divisor.get()).contains(Sign.ZERO)) {
                Set<String> symbols = Nodes.symbols(divisor.get());
                mayCancel |= real && !parameters.containsAll(symbols);
                symbols.stream()
                        .filter(parameters::contains)
                        .map(Expression::symbol)
                        .forEach(special::add);
            }
            if (node.operator() == Operator.POWER
                    && hasParameter(node.arguments().get(1))
                    && !signsOf(node.arguments().get(0)).equals(POSITIVE)) {
                special.add(whereWhole(node));
                powerMayVanish = true;
            }
        }
        if (mayCancel && powerMayVanish) {
            throw new UndeterminedException("a division may cancel against a power whose exponent has a parameter");
        }
        if (mayCancel) {
            parameters.forEach(name -> special.add(Expression.symbol(name)));
        }
        return special;
    }

    private boolean hasParameter(Expression node) {
        return !Collections.disjoint(Nodes.symbols(node), parameters);
    }

    private Optional<Expression> divisor(Expression node) {
        return switch (node.operator()) {
            case QUOTIENT -> Optional.of(node.arguments().get(1));
            case POWER ->
                Optional.of(node.arguments().get(0))
                        .filter(base -> signsOf(node.arguments().get(1)).contains(Sign.NEGATIVE));
            default -> Optional.empty();
        };
    }

    /** A whole exponent allows a negative base, and the exponent 0 allows the base 0. */
    private Expression whereWhole(Expression power) {
        Expression exponent = power.arguments().get(1);
        if (!parameters.containsAll(Nodes.symbols(exponent))) {
            throw new UndeterminedException("the exponent " + Printer.of(exponent, 60)
                    + " may become a constant, and its base need not be positive");
        }
        return signsOf(power.arguments().get(0)).contains(Sign.NEGATIVE)
                ? Nodes.of(Operator.SIN, Nodes.of(Operator.PRODUCT, Nodes.PI, exponent))
                : exponent;
    }
}
