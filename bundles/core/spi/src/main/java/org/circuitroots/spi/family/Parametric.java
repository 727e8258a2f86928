package org.circuitroots.spi.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.VectorField;

/**
 * A family as one system in its variables and parameters. Take a connected set of values on which no special expression
 * is 0. If the roots in the watched regions stay simple there, and stay away from every edge, then each count that was
 * asked for is constant.
 *
 * @param problem its variables are those of a member, and then the parameters. It has no changes.
 * @param parameters their names
 * @param special expressions in the parameters alone
 * @param watched the regions that were asked for, and any others whose roots must be followed to be sure of those
 * @param isLiteral whether a member that is not special has exactly this system's roots in the regions asked for
 * @param field the model's rates, if the count of its stable states must be constant too
 */
public record Parametric(
        Problem problem,
        List<String> parameters,
        List<Expression> special,
        Set<Region> watched,
        boolean isLiteral,
        Optional<VectorField> field) {
    private static final int MOST_STATES = 40;

    /**
     * Takes a problem that has the parameters among its variables, and the range of each.
     *
     * @param stability whether stable states are counted
     * @throws UndeterminedException if the special values cannot be found, or stability is asked of no model
     */
    public static Parametric of(
            Problem family,
            Map<String, Enclosure> ranges,
            Set<Region> regions,
            boolean stability,
            RootCounter counter,
            Budget budget) {
        Generic generic = Generic.of(family, ranges, Collections.max(regions), counter, budget);
        return of(family, generic, ranges, regions, stability, budget);
    }

    /** The same, given what holds for most members in the widest of the regions. */
    public static Parametric of(
            Problem family,
            Generic generic,
            Map<String, Enclosure> ranges,
            Set<Region> regions,
            boolean stability,
            Budget budget) {
        if (stability && family.changes().isEmpty()) {
            throw new UndeterminedException("stability needs a model or differential equations");
        }
        Problem problem = generic.problem();
        Set<Region> watched = EnumSet.copyOf(regions);
        if (!watched.contains(Region.REAL)
                && mayFreeze(problem, ranges, budget)
                && !generic.exhaustive().getAsBoolean()) {
            // Where a law appears, every root is singular. A species that freezes may do so at 0, outside the region.
            watched.add(Region.REAL);
        }
        boolean mayStartNegative = generic.mayStartNegative();
        if (watched.contains(Region.REAL) && mayStartNegative) {
            watched.add(Region.NONZERO);
        }
        List<Problem.Relation> equations = new ArrayList<>();
        List<Problem.Relation> conditions = new ArrayList<>(problem.conditions());
        for (int i = 0; i < problem.equations().size(); i++) {
            Problem.Relation equation = problem.equations().get(i);
            if (generic.implied().get(i)) {
                conditions.add(new Problem.Relation(equation.expression(), SignSets.ALL, ""));
            } else {
                equations.add(equation);
            }
        }
        List<String> variables = new ArrayList<>(problem.variables());
        variables.removeAll(generic.parameters());
        variables.addAll(generic.parameters());
        Problem whole = new Problem(variables, problem.parameters(), equations, conditions, List.of(), List.of());
        Set<Expression> special = new LinkedHashSet<>(generic.special());
        if (!family.changes().isEmpty()) {
            generic.parameters().forEach(name -> special.add(Expression.symbol(name)));
        }
        special.addAll(new Domains(whole, ranges, watched).special());
        return new Parametric(
                whole,
                generic.parameters(),
                List.copyOf(special),
                watched,
                !mayStartNegative || regions.equals(Set.of(Region.POSITIVE)),
                stability ? Optional.of(VectorField.of(problem, budget)) : Optional.empty());
    }

    /** Returns false if each rate has a state at which it is not 0 for any of the values. The states only steer. */
    private static boolean mayFreeze(Problem model, Map<String, Enclosure> ranges, Budget budget) {
        Elementary functions = Elementary.withoutStages(Enclosure.DOUBLE_BITS, budget);
        List<Expression> rates = new ArrayList<>(
                model.changes().stream().map(Problem.Change::rate).toList());
        Random random = new Random(1);
        for (int trial = 0; trial < MOST_STATES && !rates.isEmpty(); trial++) {
            Map<String, Enclosure> state = new HashMap<>(ranges);
            model.variables().forEach(name -> state.putIfAbsent(name, Enclosure.ONE.scale(random.nextInt(-8, 9))));
            IntervalEvaluator values =
                    new IntervalEvaluator(functions, name -> state.getOrDefault(name, Enclosure.EVERYTHING));
            rates.removeIf(rate -> values.of(rate).isAlways(Set.of(Sign.NEGATIVE, Sign.POSITIVE)));
        }
        return !rates.isEmpty();
    }

    /** Returns the variables of a member. */
    public List<String> state() {
        return problem.variables().subList(0, problem.variables().size() - parameters.size());
    }

    /** Returns the family in which each parameter stands for its own negative. */
    public Parametric reflected() {
        Graph graph = Graph.literal(Limits.withoutText());
        Substitution negated = new Substitution(graph);
        parameters.forEach(name -> negated.put(Expression.symbol(name), graph.negative(Expression.symbol(name))));
        return new Parametric(
                new Problem(
                        problem.variables(),
                        problem.parameters(),
                        negated.apply(problem.equations()),
                        negated.apply(problem.conditions()),
                        List.of(),
                        List.of()),
                parameters,
                special.stream().map(negated).toList(),
                watched,
                isLiteral,
                field.map(own -> own.map(negated)));
    }
}
