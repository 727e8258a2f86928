package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.expressions.graph.Substitution;

/** A problem with all its expressions expanded, and its polynomial system if it has one. It is not thread-safe. */
public final class Expanded {
    private static final int MOST_CONDITIONS_SHOWN = 20;
    private static final String WITH_IMPLIED = "Conditions, written and implied: ";

    final Expander expander;
    private final Problem problem;
    private final List<List<Term>> equations = new ArrayList<>();

    private Expanded(
            Problem problem,
            Collection<String> constants,
            Expander.LargePowers largePowers,
            Limits limits,
            Budget budget) {
        this.problem = problem;
        this.expander = new Expander(problem.variables(), problem.parameters(), largePowers, limits, budget);
        constants.forEach(name -> expander.regardAsConstant(problem.variables().indexOf(name)));
        // The identities of the logarithm need the signs of the variables.
        problem.conditions().stream()
                .filter(condition -> condition.expression().operator() == Operator.SYMBOL)
                .forEach(expander::require);
        for (Problem.Relation equation : problem.equations()) {
            equations.add(expander.of(equation.expression()));
        }
        problem.conditions().forEach(expander::require);
    }

    /**
     * Expands a problem. Large powers of sums stay whole, unless the problem is polynomial without that, or expanding
     * them changes which divisions cancel.
     *
     * @throws InputException if some part has no value, or it is past a limit
     */
    public static Expanded of(Problem problem, Limits limits, Budget budget) {
        return of(problem, List.of(), Expander.LargePowers.NAMED, limits, budget);
    }

    /**
     * The same for a family, with the divisions cancelling as they do in its members. Large powers are expanded
     * wherever a division might cancel against them at some value.
     */
    static Expanded asInMembers(Problem family, Collection<String> parameters, Limits limits, Budget budget) {
        return of(family, parameters, Expander.LargePowers.EXPANDED, limits, budget);
    }

    /** Takes what becomes of large powers if the same divisions cancel either way. */
    private static Expanded of(
            Problem problem,
            Collection<String> parameters,
            Expander.LargePowers preferred,
            Limits limits,
            Budget budget) {
        Expanded named = new Expanded(problem, parameters, Expander.LargePowers.NAMED, limits.afresh(), budget);
        if (!named.expander.namedLarge()) {
            return named;
        }
        boolean polynomial = problem.conditions().isEmpty() && problem.changes().isEmpty() && named.hasOnlyPowers();
        if (!polynomial && named.inverted().isEmpty() && !named.expander.dividedByUnexpanded()) {
            return named;
        }
        Expanded whole;
        try {
            whole = new Expanded(problem, parameters, Expander.LargePowers.EXPANDED, limits.afresh(), budget);
        } catch (InputException e) {
            if (!e.problem().startsWith(Limits.PAST)) {
                throw e;
            }
            return named;
        }
        boolean same = whole.inverted().equals(named.inverted())
                && whole.expander.monomialDivisors().equals(named.expander.monomialDivisors());
        return same && !polynomial && preferred == Expander.LargePowers.NAMED ? named : whole;
    }

    private boolean hasOnlyPowers() {
        return expander.naming.named().stream()
                .allMatch(variable -> variable.isRational() && variable.signs.size() == Sign.values().length);
    }

    /** Returns the equations, and what each added variable is made of. */
    Stream<List<Term>> polynomials() {
        Stream<List<Term>> conditions =
                problem.conditions().stream().map(condition -> expander.of(condition.expression()));
        return Stream.of(
                        equations.stream(),
                        conditions,
                        expander.naming.named().stream().map(variable -> variable.value))
                .flatMap(Function.identity());
    }

    /** Returns the variables that keep a negative exponent, and so cannot be 0. */
    public BitSet inverted() {
        BitSet inverted = new BitSet();
        polynomials().forEach(polynomial -> inverted.or(Expander.inverted(polynomial)));
        return inverted;
    }

    /** Tells whether it has no function that is not algebraic. */
    public boolean isAlgebraic() {
        return expander.naming.named().stream().noneMatch(variable -> variable.transcendental);
    }

    /** Tells whether a variable may be 0 although the problem, as it is written, divides by it. */
    public boolean cancels() {
        return !cancelled().isEmpty();
    }

    /** Returns those variables. */
    BitSet cancelled() {
        BitSet cancelled = (BitSet) expander.dividedBy().clone();
        cancelled.andNot(inverted());
        return cancelled;
    }

    /**
     * Returns a problem with the same roots, which has its expressions as they were expanded, and conditions for what
     * cancelled.
     */
    public Problem normalised() {
        List<Problem.Relation> conditions = new ArrayList<>();
        for (Problem.Relation condition : problem.conditions()) {
            conditions.add(new Problem.Relation(
                    expander.meaning(expander.of(condition.expression())), condition.signs(), condition.text()));
        }
        BitSet inverted = inverted();
        for (int v = 0; v < problem.variables().size(); v++) {
            if (inverted.get(v) || !expander.naming.signsOf(v).contains(Sign.ZERO)) {
                conditions.add(new Problem.Relation(
                        Expression.symbol(problem.variables().get(v)), Set.of(Sign.NEGATIVE, Sign.POSITIVE), ""));
            }
        }
        expander.naming.named().stream()
                .filter(variable -> !saysNothing(variable))
                .forEach(variable -> conditions.add(new Problem.Relation(variable.meaning, variable.signs, "")));
        return new Problem(
                problem.variables(),
                Map.of(),
                equations.stream()
                        .map(terms -> Nodes.equation(expander.meaning(terms)))
                        .toList(),
                conditions,
                List.of(),
                problem.notes());
    }

    /** Tells whether an added variable has an allowed value wherever what it is made of has one. */
    private boolean saysNothing(Named variable) {
        boolean free = variable.signs.size() == Sign.values().length;
        if (!variable.transcendental) {
            return free || (variable.power == 2 && variable.signs.size() == 2 && variable.signs.contains(Sign.ZERO));
        }
        return switch (variable.meaning.operator()) {
            case PI, EXP -> true;
            case SIN, COS, ATAN -> free;
            case LOG ->
                Expansion.valueOf(variable.value) != null
                        || (free
                                && variable.value.size() == 1
                                && variable.value.get(0).coefficient().signum() > 0
                                && isPositiveVariable(AuxiliaryVariables.lone(
                                        variable.value.get(0).monomial())));
            default -> false;
        };
    }

    private boolean isPositiveVariable(int number) {
        return number >= 0
                && number < AuxiliaryVariables.FIRST
                && expander.naming.signsOf(number).equals(Set.of(Sign.POSITIVE));
    }

    /** Returns the problem as polynomials, as a formula, or alone if it is not algebraic. */
    public PolynomialSystem system() {
        Limits limits = expander.limits;
        if (!isAlgebraic()) {
            limits.checkShape(0, problem.variables().size(), equations.size(), 0);
            List<Problem.Relation> implied = problem.changes().isEmpty() ? implied() : List.of();
            return PolynomialSystem.of(noted(
                    Stream.concat(problem.conditions().stream(), implied.stream())
                            .map(Printer::of)
                            .distinct()
                            .toList(),
                    implied.isEmpty() ? "Conditions: " : WITH_IMPLIED));
        }
        Assembly rows = new Assembly(limits);
        for (int i = 0; i < equations.size(); i++) {
            rows.add(
                    equations.get(i),
                    problem.variables().size(),
                    limits.offsetOf(problem.equations().get(i).expression()));
        }
        Rewriting rewriting = expander.naming.finish();
        Problem stated = noted(rewriting.conditions(), WITH_IMPLIED);
        PolynomialSystem system = expander.naming.isEmpty() && problem.changes().isEmpty()
                ? rewriting.build(rows)
                : rewriting.formula(
                        rows,
                        stated.notes(),
                        problem.changes().isEmpty() ? Optional.empty() : Optional.of(rewriting.build(rates())));
        return system.statedAs(() -> stated);
    }

    /** Returns what the functions and divisions ask of the variables. */
    private List<Problem.Relation> implied() {
        Problem literal = cancels() ? normalised() : problem;
        Substitution values = Substitution.of(Graph.literal(expander.limits.afresh()), literal.parameters());
        RationalExponents exponents = new RationalExponents(literal.variables(), expander.budget);
        return NaturalDomain.of(Nodes.of(literal).stream().map(values).toList(), exponents::exponent)
                .conditionsOn(literal.variables());
    }

    /** Adds a note that lists some conditions. A model's own notes say what its conditions are. */
    private Problem noted(List<String> conditions, String title) {
        List<String> notes = new ArrayList<>(problem.notes());
        if (!conditions.isEmpty() && problem.changes().isEmpty()) {
            notes.removeIf(note -> note.startsWith("Conditions"));
            notes.add(title + conditions.stream().limit(MOST_CONDITIONS_SHOWN).collect(Collectors.joining(", "))
                    + (conditions.size() > MOST_CONDITIONS_SHOWN ? ", ..." : "") + ".");
        }
        return new Problem(
                problem.variables(),
                problem.parameters(),
                problem.equations(),
                problem.conditions(),
                problem.changes(),
                notes);
    }

    /**
     * Stability depends on the rates' sizes, so all are cleared of denominators by one factor. A parameter's rate is 0.
     */
    private Assembly rates() {
        List<List<Term>> rates = equations.subList(0, problem.changes().size());
        List<Term> common = Expansion.constant(rates.stream()
                .flatMap(List::stream)
                .map(Term::coefficient)
                .reduce(Rational.ONE, Rational::gcd)
                .pow(-1));
        Assembly rows = new Assembly(expander.limits);
        for (int v = 0; v < problem.variables().size(); v++) {
            rows.add(
                    v < rates.size() ? expander.expansion.times(rates.get(v), common, 0) : List.of(),
                    problem.variables().size(),
                    0);
        }
        return rows;
    }
}
