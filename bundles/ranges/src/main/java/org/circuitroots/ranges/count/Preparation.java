package org.circuitroots.ranges.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.algebra.expression.Constants;
import org.circuitroots.algebra.expression.Expanded;
import org.circuitroots.algebra.expression.NormalForm;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Printer;
import org.circuitroots.algebra.graph.Substitution;
import org.circuitroots.algebra.method.Subproblems;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.ranges.precise.Task;

/** Turns a problem into a {@link Task} with the same roots. */
public final class Preparation {
    /** A square system with more variables is not searched for equations that follow from the others. */
    private static final int MOST_CHECKED = 4;

    /** The logarithm is taken of an equation of two terms that has an exponent longer than this. */
    private static final int LONG_EXPONENT_BITS = 20;

    private final Elementary functions;
    private final NormalForm form;
    private final Graph graph = Graph.literal(Limits.withoutText());
    private final Map<Expression, Expression> settled = new HashMap<>();
    private final List<Problem.Relation> conditions = new ArrayList<>();

    private Preparation(List<String> variables, Elementary functions) {
        this.functions = functions;
        this.form = new NormalForm(variables, Set.of(), functions.budget());
    }

    /** Throws an {@link UndeterminedException} if it cannot tell what some part means. */
    public static Task of(Problem problem, Subproblems subproblems) {
        Elementary functions =
                new Elementary(subproblems.stages().logEvaluator(), Enclosure.DOUBLE_BITS, subproblems.budget());
        try {
            return new Preparation(problem.variables(), functions)
                    .task(
                            literal(problem, functions.budget()),
                            !problem.changes().isEmpty());
        } catch (InputException e) {
            throw new UndeterminedException(e.problem());
        }
    }

    /** Returns a problem in which no division cancels. */
    private static Problem literal(Problem problem, Budget budget) {
        boolean divides = Nodes.inOrder(Nodes.of(problem)).stream()
                .anyMatch(node -> (node.operator() == Operator.QUOTIENT
                                && !Nodes.isNumber(node.arguments().get(1)))
                        || (node.operator() == Operator.POWER
                                && !(Nodes.isNumber(node.arguments().get(1))
                                        && node.arguments().get(1).value().signum() > 0)));
        if (!divides) {
            return problem;
        }
        Expanded expanded = Expanded.of(problem, Limits.withoutText(), budget);
        return expanded.cancels() ? expanded.normalised() : problem;
    }

    private Task task(Problem problem, boolean isModel) {
        Substitution values = Substitution.of(graph, problem.parameters());
        values.apply(problem.conditions())
                .forEach(condition -> conditions.add(
                        new Problem.Relation(settle(condition.expression()), condition.signs(), condition.text())));
        List<Expression> all = values.apply(problem.equations()).stream()
                .map(equation -> inLogarithms(settle(equation.expression())))
                .toList();
        int n = problem.variables().size();
        BitSet dependent = isModel || all.size() != n || n <= MOST_CHECKED ? form.dependent(all) : new BitSet();
        List<Expression> equations = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (dependent.get(i) || equations.size() == n) {
                // One that follows from the others must still have a value.
                conditions.add(
                        new Problem.Relation(all.get(i), dependent.get(i) ? SignSets.ALL : Set.of(Sign.ZERO), ""));
            } else {
                equations.add(all.get(i));
            }
        }
        return new Task(problem.variables(), equations, conditions, functions);
    }

    /** Writes each exponent that is a rational number in disguise as that number, since an integer allows a negative base. */
    private Expression settle(Expression root) {
        for (Expression node : Nodes.inOrder(List.of(root))) {
            if (!settled.containsKey(node)) {
                List<Expression> arguments = new ArrayList<>(node.arguments().stream()
                        .map(argument -> Objects.requireNonNull(settled.get(argument)))
                        .toList());
                if (node.operator() == Operator.POWER && !Nodes.isNumber(arguments.get(1))) {
                    arguments.set(1, exponent(arguments.get(1)));
                }
                settled.put(node, arguments.isEmpty() ? node : Expression.of(node.operator(), arguments));
            }
        }
        return Objects.requireNonNull(settled.get(root));
    }

    private Expression exponent(Expression written) {
        Optional<Rational> value = form.rationalValue(written);
        if (value.isPresent()) {
            conditions.add(new Problem.Relation(written, SignSets.ALL, ""));
            return Expression.of(value.get());
        }
        if (Nodes.symbols(written).isEmpty()
                && Constants.enclose(
                                Nodes.of(Operator.SIN, Nodes.of(Operator.PRODUCT, Nodes.PI, written)), 2, functions)
                        .range()
                        .containsZero()) {
            throw new UndeterminedException(
                    "it is not known whether the exponent " + Printer.of(written, 60) + " is an integer");
        }
        return written;
    }

    /** If a and b are never both 0, then a + b = 0 says that their signs are opposite and that log|a| = log|b|. */
    private Expression inLogarithms(Expression equation) {
        List<Expression> terms = equation.arguments();
        if (equation.operator() != Operator.SUM
                || terms.size() != 2
                || terms.stream().flatMap(Preparation::factors).noneMatch(Preparation::isLongPower)
                || terms.stream().noneMatch(term -> factors(term).allMatch(Preparation::isNeverZero))) {
            return equation;
        }
        List<Expression> signs = new ArrayList<>();
        List<Expression> logs = new ArrayList<>();
        for (Expression term : terms) {
            logs.add(graph.apply(
                    Operator.SUM,
                    factors(term).map(factor -> logarithm(factor, signs)).toList(),
                    0));
        }
        conditions.add(new Problem.Relation(graph.apply(Operator.PRODUCT, signs, 0), Set.of(Sign.NEGATIVE), ""));
        return graph.difference(logs.get(0), logs.get(1));
    }

    private static Stream<Expression> factors(Expression term) {
        return term.operator() == Operator.PRODUCT
                ? term.arguments().stream().flatMap(Preparation::factors)
                : Stream.of(term);
    }

    private static boolean isLongPower(Expression factor) {
        return factor.operator() == Operator.POWER
                && Nodes.isInteger(factor.arguments().get(1))
                && factor.arguments().get(1).value().bitLength() > LONG_EXPONENT_BITS;
    }

    private static boolean isNeverZero(Expression factor) {
        return factor.operator() == Operator.EXP
                || factor.equals(Nodes.PI)
                || (Nodes.isNumber(factor) && factor.value().signum() != 0)
                || (factor.operator() == Operator.POWER
                        && isNeverZero(factor.arguments().get(0)));
    }

    /** Returns log|factor|, and notes something that has the factor's sign unless that is positive. */
    private Expression logarithm(Expression factor, List<Expression> signs) {
        if (factor.operator() == Operator.EXP) {
            return factor.arguments().get(0);
        }
        if (factor.operator() == Operator.POWER) {
            Expression base = factor.arguments().get(0);
            Expression exponent = factor.arguments().get(1);
            if (Nodes.isInteger(exponent) && exponent.value().numerator().testBit(0)) {
                signs.add(base);
            }
            return graph.product(
                    exponent, Nodes.of(Operator.LOG, Nodes.isInteger(exponent) ? Nodes.of(Operator.ABS, base) : base));
        }
        signs.add(factor);
        return graph.apply(Operator.LOG, 0, graph.apply(Operator.ABS, 0, factor));
    }
}
