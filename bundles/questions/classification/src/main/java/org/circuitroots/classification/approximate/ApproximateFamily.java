package org.circuitroots.classification.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Ranges;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.steady.SteadyStates;
import org.circuitroots.expressions.steady.VectorField;

/**
 * A family's equations in doubles, in the coordinates of charts on which every point meets the conditions. An
 * inequality that is not the end of a range gets a slack variable. It is not thread-safe.
 *
 * <p>The residual of an equation is the inverse hyperbolic tangent of its value over its {@linkplain AbsoluteSums
 * size}. For a sum P − N of positive terms that is ½·log(P/N), which is nearly linear in the coordinates.
 */
public final class ApproximateFamily {
    /** Past these numbers of variables and operations, the search does without doubles. */
    private static final int MOST_VARIABLES = 150;

    private static final int MOST_NODES = 50_000;

    /** This keeps a residual finite where all the terms have one sign. */
    private static final double NEARLY_ONE = 1 - 1e-9;

    private final int size;
    /** Those of the variables, and then those of the parameters. */
    private final List<RangeChart> charts;

    private final GradientTape equations;
    private final GradientTape quotients;
    private final Optional<ApproximateStability> stability;

    private ApproximateFamily(
            List<Expression> equations, List<String> symbols, List<RangeChart> charts, Optional<VectorField> field) {
        AbsoluteSums sizes = new AbsoluteSums(equations, symbols, charts);
        this.size = equations.size();
        this.charts = charts;
        this.equations = new GradientTape(equations, symbols);
        this.quotients = new GradientTape(
                equations.stream()
                        .map(equation -> Nodes.of(Operator.QUOTIENT, equation, sizes.of(equation)))
                        .toList(),
                symbols);
        this.stability = field.map(rates -> new ApproximateStability(rates, symbols));
    }

    /** Returns nothing unless the family is symbolic, has as many equations as variables, and is not too large. */
    public static Optional<ApproximateFamily> of(ClassQuestion question, ParameterCharts parameters, Budget budget) {
        try {
            return question.family()
                    .symbolic()
                    .flatMap(system -> of(Problems.stated(system), question, parameters, budget));
        } catch (InputException | UndeterminedException e) {
            return Optional.empty();
        }
    }

    private static Optional<ApproximateFamily> of(
            Problem stated, ClassQuestion question, ParameterCharts parameters, Budget budget) {
        List<String> symbols = new ArrayList<>(stated.variables());
        symbols.removeAll(question.family().parameters());
        if (symbols.size() > MOST_VARIABLES) {
            return Optional.empty();
        }
        boolean isModel = !stated.changes().isEmpty();
        Problem problem = isModel ? SteadyStates.of(stated, budget).derive() : stated;
        symbols.retainAll(problem.variables());
        Optional<VectorField> field = isModel ? Optional.of(VectorField.of(problem, budget)) : Optional.empty();
        Substitution values = Substitution.of(Graph.literal(Limits.withoutText()), problem.parameters());
        List<Expression> equations = new ArrayList<>(
                field.map(VectorField::equations).orElseGet(() -> Nodes.of(values.apply(problem.equations()))));
        if (symbols.isEmpty()
                || equations.size() != symbols.size()
                || Nodes.inOrder(equations).size() > MOST_NODES) {
            return Optional.empty();
        }
        equations = SparseEquations.of(equations, budget);
        List<Ranges.End> ends = Ranges.of(problem).ends().stream()
                .filter(end -> Double.isFinite(GradientTape.constant(end.value())))
                .toList();
        List<RangeChart> charts = new ArrayList<>();
        symbols.forEach(name -> charts.add(chart(problem.variables().indexOf(name), ends, question.region())));
        for (Problem.Relation condition : problem.conditions()) {
            boolean mayBeNegative = condition.signs().contains(Sign.NEGATIVE);
            if (mayBeNegative != condition.signs().contains(Sign.POSITIVE)
                    && ends.stream().noneMatch(end -> end.condition().equals(condition))) {
                symbols.add("slack " + symbols.size());
                charts.add(RangeChart.of(Optional.of(Rational.ZERO), Optional.empty()));
                Expression slack = Nodes.of(
                        Operator.PRODUCT,
                        mayBeNegative ? Nodes.ONE : Nodes.MINUS_ONE,
                        Expression.symbol(symbols.get(symbols.size() - 1)));
                equations.add(Nodes.of(Operator.SUM, values.apply(condition.expression()), slack));
            }
        }
        symbols.addAll(question.family().parameters());
        charts.addAll(parameters.charts());
        field = field.filter(rates -> question.counter().countsStable());
        return equations.size() > MOST_VARIABLES
                ? Optional.empty()
                : Optional.of(new ApproximateFamily(equations, symbols, charts, field));
    }

    private static RangeChart chart(int variable, List<Ranges.End> ends, Region region) {
        List<Rational> lower = new ArrayList<>(region == Region.POSITIVE ? List.of(Rational.ZERO) : List.of());
        List<Rational> upper = new ArrayList<>();
        for (Ranges.End end : ends) {
            if (end.variable() == variable) {
                (end.upper() ? upper : lower).add(RangeChart.exactly(GradientTape.constant(end.value())));
            }
        }
        Optional<Rational> from = lower.stream().max(Comparator.naturalOrder());
        Optional<Rational> to = upper.stream().min(Comparator.naturalOrder());
        if (from.isPresent() && to.isPresent() && from.get().compareTo(to.get()) >= 0) {
            throw new UndeterminedException("the range of a variable has no interior");
        }
        return RangeChart.of(from, to);
    }

    /** Returns the number of equations, which is that of the variables. */
    public int size() {
        return size;
    }

    /** Returns the units of work for the residuals and their gradients at one state. */
    long work() {
        return 1 + (quotients.size() + 6L * charts.size()) / 25;
    }

    /** Draws the coordinates of a state. */
    public double[] drawState(Random random) {
        return ParameterCharts.draw(charts.subList(0, size), random);
    }

    private double[] values(double[] state, double[] place) {
        double[] values = new double[charts.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = charts.get(k).value(k < size ? state[k] : place[k - size]);
        }
        return values;
    }

    /** Returns one for each equation. They are not finite where there seems to be no value. */
    double[] residuals(double[] state, double[] place) {
        quotients.evaluate(values(state, place));
        double[] residuals = new double[size];
        for (int i = 0; i < size; i++) {
            double quotient = NEARLY_ONE * quotients.value(i);
            residuals[i] = StrictMath.log1p(2 * quotient / (1 - quotient)) / 2;
        }
        return residuals;
    }

    /** Returns the gradient of each residual, in the coordinates of the state and then in those of the place. */
    double[][] jacobian(double[] state, double[] place) {
        quotients.evaluate(values(state, place));
        double[] slopes = new double[charts.size()];
        Arrays.setAll(slopes, k -> charts.get(k).slope(k < size ? state[k] : place[k - size]));
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            double quotient = NEARLY_ONE * quotients.value(i);
            double factor = NEARLY_ONE / (1 - quotient * quotient);
            rows[i] = quotients.gradient(i);
            for (int k = 0; k < slopes.length; k++) {
                rows[i][k] *= factor * slopes[k];
            }
        }
        return rows;
    }

    /**
     * Returns the place at which some states are most nearly roots, if the equations are linear in the parameters. Of
     * several it is the nearest to a given one. There is none if it is out of range.
     */
    public Optional<double[]> solveForParameters(List<double[]> states, double[] place, Budget budget) {
        double[][] rows = new double[states.size() * size][];
        double[] right = new double[rows.length];
        for (int s = 0; s < states.size(); s++) {
            budget.spend(work());
            equations.evaluate(values(states.get(s), place));
            for (int i = 0; i < size; i++) {
                double[] row = Arrays.copyOfRange(equations.gradient(i), size, charts.size());
                Arrays.setAll(row, p -> row[p] * charts.get(size + p).slope(place[p]));
                double length = DoubleVectors.norm(row);
                double scale = length > 0 ? 1 / length : 0;
                rows[s * size + i] = DoubleVectors.plus(new double[row.length], scale, row);
                right[s * size + i] = scale * equations.value(i);
            }
        }
        double[] step = new DampedLeastSquares(rows, 0x1p-90, budget).solve(right);
        double[] solved = new double[place.length];
        for (int p = 0; p < place.length; p++) {
            RangeChart chart = charts.get(size + p);
            double value = chart.value(place[p]) - step[p] * chart.slope(place[p]);
            solved[p] = Double.isFinite(value) ? chart.coordinate(RangeChart.exactly(value)) : Double.NaN;
            if (!Double.isFinite(solved[p])) {
                return Optional.empty();
            }
        }
        return Optional.of(solved);
    }

    /** Tells whether the classes go by the stable states. */
    public boolean countsStable() {
        return stability.isPresent();
    }

    /** Returns the {@linkplain ApproximateStability#growth growth} at a root, or NaN if stability is not asked. */
    public double growth(double[] root, double[] place, Budget budget) {
        return stability.isPresent() ? stability.get().growth(values(root, place), budget) : Double.NaN;
    }
}
