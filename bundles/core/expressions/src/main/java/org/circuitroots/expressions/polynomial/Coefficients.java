package org.circuitroots.expressions.polynomial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Independence;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;

/**
 * Regards polynomials as linear combinations of functions of the state variables. A coefficient is whatever does not
 * depend on those: numbers, irrational constants and the parameter.
 */
public final class Coefficients {
    /** No more functions than this are proved independent. */
    private static final int MOST_FUNCTIONS = 600;

    private final AuxiliaryVariables naming;
    private final Expansion expansion;
    private final Budget budget;
    private final List<String> variables;
    private final BitSet state;
    private final Numerators numerators;
    private final Map<Named, BitSet> dependence = new HashMap<>();

    /** Takes the expander's variables, and which of them are state variables. */
    public Coefficients(Expander expander, List<String> variables, BitSet state) {
        this(expander.naming, expander.expansion, expander.limits, expander.budget, variables, state);
    }

    Coefficients(
            AuxiliaryVariables naming,
            Expansion expansion,
            Limits limits,
            Budget budget,
            List<String> variables,
            BitSet state) {
        this.naming = naming;
        this.expansion = expansion;
        this.budget = budget;
        this.variables = variables;
        this.state = state;
        this.numerators = new Numerators(naming, expansion, limits);
    }

    /** Returns the arithmetic on coefficients. */
    public Expansion expansion() {
        return expansion;
    }

    /** Returns a coefficient with its roots joined, so that equal ones are more often seen to be so. */
    public List<Term> joined(List<Term> coefficient) {
        return numerators.joined(coefficient);
    }

    private BitSet dependence(int number) {
        BitSet own = new BitSet();
        if (number < AuxiliaryVariables.FIRST) {
            own.set(number);
            return own;
        }
        Named variable = naming.root(number).of();
        if (!dependence.containsKey(variable)) {
            numbers(variable.value).forEach(inner -> own.or(dependence(inner)));
            dependence.put(variable, own);
        }
        return Objects.requireNonNull(dependence.get(variable));
    }

    /** Returns the variables of a polynomial, the added ones included. */
    static IntStream numbers(List<Term> polynomial) {
        return polynomial.stream()
                .map(Term::monomial)
                .flatMapToInt(monomial -> IntStream.range(0, monomial.size()).map(monomial::variable))
                .distinct();
    }

    private boolean hasState(int number) {
        return dependence(number).intersects(state);
    }

    private boolean hasParameter(int number) {
        return dependence(number).stream().anyMatch(v -> !state.get(v));
    }

    /** Tells whether a polynomial depends on the parameter. */
    public boolean hasParameter(List<Term> polynomial) {
        return numbers(polynomial).anyMatch(this::hasParameter);
    }

    /** Tells whether a polynomial has a variable that was added for something that is not polynomial. */
    public static boolean hasAdded(List<Term> polynomial) {
        return AuxiliaryVariables.hasAdded(polynomial);
    }

    /** Tells whether an added variable of a polynomial depends on the parameter. */
    boolean hasParameterInside(List<Term> polynomial) {
        return numbers(polynomial).anyMatch(number -> number >= AuxiliaryVariables.FIRST && hasParameter(number));
    }

    /** Returns the added variables of a polynomial that depend both on the state and on the parameter. */
    List<Named> withStateAndParameter(List<Term> polynomial) {
        return numbers(polynomial)
                .filter(number -> number >= AuxiliaryVariables.FIRST && hasState(number) && hasParameter(number))
                .mapToObj(number -> naming.root(number).of())
                .distinct()
                .toList();
    }

    /** Tells whether a polynomial has two functions of the state that are both algebraic, or have one operator. */
    boolean hasLikeFunctions(List<Term> polynomial) {
        List<Operator> kinds = numbers(polynomial)
                .filter(number -> number >= AuxiliaryVariables.FIRST && hasState(number))
                .mapToObj(number -> naming.root(number).of())
                .map(variable -> variable.transcendental ? variable.meaning.operator() : Operator.POWER)
                .toList();
        return Set.copyOf(kinds).size() < kinds.size();
    }

    /** Tells whether a state variable is itself a factor of some term. */
    boolean hasStateAsFactor(List<Term> polynomial) {
        return numbers(polynomial).anyMatch(state::get);
    }

    /** Tells whether a polynomial has a power of a sum that was not expanded, and that has the parameter. */
    boolean hasUnexpandedPower(List<Term> polynomial) {
        return polynomial.stream()
                .map(Term::monomial)
                .anyMatch(monomial -> IntStream.range(0, monomial.size())
                        .filter(k -> monomial.exponent(k).signum() > 0)
                        .map(monomial::variable)
                        .anyMatch(number -> number >= AuxiliaryVariables.FIRST
                                && naming.root(number).of().isRational()
                                && hasState(number)
                                && hasParameter(number)));
    }

    /** Returns the coefficient of each function in a polynomial. */
    Map<Monomial, List<Term>> of(List<Term> polynomial) {
        Map<Monomial, List<Term>> groups = new LinkedHashMap<>();
        for (Term term : polynomial) {
            groups.computeIfAbsent(term.monomial().keep(this::hasState), key -> new ArrayList<>())
                    .add(new Term(term.coefficient(), term.monomial().keep(number -> !hasState(number))));
        }
        return groups;
    }

    /** Clears some polynomials of their denominators together, and returns the coefficient of each function in each. */
    public List<Map<Monomial, List<Term>>> cleared(List<List<Term>> polynomials) {
        return numerators.of(polynomials).stream().map(this::of).toList();
    }

    /**
     * Tells whether the functions in some cleared polynomials are proved independent, for every value of the parameter
     * but 0.
     */
    public boolean areIndependent(List<Map<Monomial, List<Term>>> cleared) {
        List<Term> functions = cleared.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .map(monomial -> new Term(Rational.ONE, monomial))
                .toList();
        if (!AuxiliaryVariables.hasAdded(functions)) {
            return true;
        }
        // The root of a monomial depends on the parameter by a factor alone, which changes no rank.
        boolean byFactors = numbers(functions)
                .filter(number -> number >= AuxiliaryVariables.FIRST && hasParameter(number))
                .mapToObj(number -> naming.root(number).of())
                .allMatch(variable -> !variable.transcendental
                        && variable.value.size() == 1
                        && !AuxiliaryVariables.hasAdded(variable.value));
        if (!byFactors || functions.size() > MOST_FUNCTIONS) {
            return false;
        }
        Substitution atOne = new Substitution(Graph.literal(Limits.withoutText()));
        IntStream.range(0, variables.size())
                .filter(v -> !state.get(v))
                .forEach(v -> atOne.put(Expression.symbol(variables.get(v)), Nodes.ONE));
        return Independence.suspects(
                        functions.stream()
                                .map(term -> atOne.apply(naming.meaning(List.of(term))))
                                .toList(),
                        variables,
                        new BitSet(),
                        1024,
                        budget)
                .isEmpty();
    }

    /** Orders coefficients so that those with the fewest zeros tend to come first. */
    public static Comparator<List<Term>> simplestFirst() {
        return Comparator.<List<Term>, Boolean>comparing(AuxiliaryVariables::hasAdded)
                .thenComparing(coefficient -> coefficient.stream()
                        .map(term -> term.coefficient().signum())
                        .distinct()
                        .count())
                .thenComparing(List::size);
    }

    /** Returns a coefficient as a graph, unless the only value of the parameter that can make it 0 is 0. */
    public Optional<Expression> ifItMayVanish(List<Term> coefficient) {
        boolean safe =
                !hasParameter(coefficient) || (coefficient.size() == 1 && !AuxiliaryVariables.hasAdded(coefficient));
        return safe ? Optional.empty() : Optional.of(naming.meaning(coefficient));
    }
}
