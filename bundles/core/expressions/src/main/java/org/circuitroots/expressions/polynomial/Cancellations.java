package org.circuitroots.expressions.polynomial;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalDomain;
import org.circuitroots.expressions.graph.Nodes;

/**
 * The values of a parameter at which a division cancels that otherwise does not, or the other way round. A member there
 * differs in kind from its family: in (c − 2)/x, the variable may be 0 only at c = 2.
 */
public final class Cancellations {
    private final Collection<String> parameters;
    private final Expander expander;
    private final Coefficients coefficients;
    private final PolarParts poles;

    private Cancellations(
            Collection<String> parameters, Expander expander, Coefficients coefficients, PolarParts poles) {
        this.expander = expander;
        this.parameters = parameters;
        this.coefficients = coefficients;
        this.poles = poles;
    }

    /**
     * Returns expressions in the parameters, such that one of them, or a parameter, is 0 at each such value.
     *
     * @throws UndeterminedException if they cannot be found
     */
    public static List<Expression> of(Problem family, Collection<String> parameters, Budget budget) {
        Expanded expanded = Expanded.asInMembers(family, parameters, Limits.withoutText(), budget);
        BitSet state = new BitSet();
        state.set(0, family.variables().size());
        parameters.forEach(name -> state.clear(family.variables().indexOf(name)));
        Expanded symbolic = Expanded.of(family, Limits.withoutText(), budget);
        PolarParts poles = new PolarParts(expanded);
        if (differ(symbolic.cancelled(), expanded.cancelled(), state)
                || differ(new PolarParts(symbolic).cancelled(), poles.cancelled(), state)) {
            throw new UndeterminedException(
                    "a division cancels in its members, but not while the parameter is a symbol");
        }
        if (dividesInChosenBranch(family, parameters)) {
            throw unknown();
        }
        Coefficients coefficients = new Coefficients(expanded.expander, family.variables(), state);
        Cancellations search = new Cancellations(parameters, expanded.expander, coefficients, poles);
        List<List<Term>> decisive = new ArrayList<>();
        expanded.inverted().stream().filter(state::get).forEach(v -> decisive.addAll(search.keepingInverted(v)));
        for (Named variable : List.copyOf(expanded.expander.naming.named())) {
            if (variable.power == 1
                    && !variable.signs.contains(Sign.ZERO)
                    && coefficients.hasParameter(variable.value)) {
                decisive.addAll(search.keepingSum(variable));
            }
        }
        return decisive.stream()
                .flatMap(coefficient -> coefficients.ifItMayVanish(coefficient).stream())
                .toList();
    }

    /** Nothing cancels in a branch, but a member is without one that the parameters alone choose. */
    private static boolean dividesInChosenBranch(Problem family, Collection<String> parameters) {
        Set<String> state = new HashSet<>(family.variables());
        state.removeAll(parameters);
        List<Expression> divisors = NaturalDomain.of(Nodes.of(family)).conditions().stream()
                .filter(condition -> condition.signs().equals(IndeterminateForms.NOT_ZERO))
                .map(Problem.Relation::expression)
                .toList();
        return Nodes.inOrder(divisors).stream()
                .filter(node ->
                        node.operator() == Operator.IF_POSITIVE && !Collections.disjoint(Nodes.symbols(node), state))
                .map(branch -> Nodes.symbols(branch.arguments().get(0)))
                .anyMatch(tested -> Collections.disjoint(tested, state) && !Collections.disjoint(tested, parameters));
    }

    private static boolean differ(BitSet first, BitSet second, BitSet within) {
        return within.stream().anyMatch(v -> first.get(v) != second.get(v));
    }

    /** A variable stays inverted while one coefficient of a negative power of it is not 0. */
    private List<List<Term>> keepingInverted(int variable) {
        return poles.of(variable).stream()
                .map(polar -> keeping(1, polar))
                .min(Comparator.<List<List<Term>>>comparingInt(List::size)
                        .thenComparing(own -> own.get(0), Coefficients.simplestFirst()))
                .orElseThrow();
    }

    /**
     * A divisor stays a sum while two of its coefficients are not 0. Only a variable that it has, or that is a factor
     * beside it, can cancel.
     */
    private List<List<Term>> keepingSum(Named sum) {
        List<Term> divisor = sum.value;
        return expander.dividedBesideVariable(sum) || coefficients.hasStateAsFactor(divisor)
                ? keeping(2, divisor)
                : simplest(divisor, coefficients).stream().limit(2).toList();
    }

    /**
     * Returns coefficients, the polynomial's own first. While none is 0, it keeps so many of its terms, or all that it
     * has. For that the argument of each function in it must keep its form too: |(c − 2)·x| is 0 at c = 2, and the
     * square of √(x + c − 2) is x.
     */
    private List<List<Term>> keeping(int terms, List<Term> polynomial) {
        List<List<Term>> decisive = new ArrayList<>(first(terms, polynomial));
        Set<Named> seen = new HashSet<>();
        Deque<Named> open = new ArrayDeque<>(coefficients.withStateAndParameter(polynomial));
        while (!open.isEmpty()) {
            Named function = open.pop();
            if (seen.add(function)) {
                decisive.addAll(keepingForm(function));
                open.addAll(coefficients.withStateAndParameter(function.value));
            }
        }
        return decisive;
    }

    private List<List<Term>> keepingForm(Named function) {
        if (function.transcendental && isExponential(function.meaning)) {
            List<Term> base = expander.of(function.meaning.arguments().get(0));
            return List.of(base, lessOne(base));
        }
        List<List<Term>> own = first(2, function.value);
        if (function.transcendental && mayBeUndone(function.meaning, own.size())) {
            throw unknown();
        }
        if (own.size() != 1 || function.transcendental) {
            return own;
        }
        // In every member, |c·√x| is a multiple of √x.
        if (poles.hasRootOfVariable(function.value)) {
            throw unknown();
        }
        // A root of k·x is a power of x only at k = 1.
        return function.degree.equals(BigInteger.ONE) ? own : List.of(own.get(0), lessOne(own.get(0)));
    }

    private List<Term> lessOne(List<Term> coefficient) {
        return coefficients.expansion().add(coefficient, Expansion.constant(Rational.ONE), true, 0);
    }

    /** Tells whether it is like cˣ, with only parameters in its base and none in its exponent. */
    private boolean isExponential(Expression call) {
        return call.operator() == Operator.POWER
                && parameters.containsAll(Nodes.symbols(call.arguments().get(0)))
                && Collections.disjoint(
                        parameters, Nodes.symbols(call.arguments().get(1)));
    }

    /**
     * Tells whether a member may be without a function although its argument keeps its terms: log(c·eˣ) is x at c = 1,
     * and (1 + x²)^c is a polynomial wherever c is whole.
     */
    private boolean mayBeUndone(Expression call, int terms) {
        return switch (call.operator()) {
            case POWER, IF_POSITIVE, ATAN2 -> true;
            case EXP -> hasOfState(call, Operator.LOG);
            case LOG -> terms == 1 && hasOfState(call, Operator.EXP);
            case SIN, COS -> hasOfState(call, Operator.ASIN);
            default -> false;
        };
    }

    private boolean hasOfState(Expression call, Operator inner) {
        return Nodes.inOrder(call.arguments()).stream()
                .anyMatch(node -> node.operator() == inner && !parameters.containsAll(Nodes.symbols(node)));
    }

    /** Returns the simplest few coefficients. Two functions may cancel within one term, as in √(x + c)/√(x + 2) − 1. */
    private List<List<Term>> first(int most, List<Term> polynomial) {
        boolean isSum = coefficients.of(polynomial).size() > 1;
        if (isSum && coefficients.hasUnexpandedPower(polynomial)) {
            throw unknown();
        }
        return simplest(polynomial, isSum && coefficients.hasLikeFunctions(polynomial), coefficients).stream()
                .limit(most)
                .toList();
    }

    /**
     * Returns the coefficients of a polynomial, the simplest first. Added variables that have the parameter may
     * coincide, so they are written out.
     */
    static List<List<Term>> simplest(List<Term> polynomial, Coefficients coefficients) {
        return simplest(polynomial, false, coefficients);
    }

    private static List<List<Term>> simplest(List<Term> polynomial, boolean mayCoincide, Coefficients coefficients) {
        Map<Monomial, List<Term>> groups = coefficients.of(polynomial);
        List<Term> functions = groups.keySet().stream()
                .map(monomial -> new Term(Rational.ONE, monomial))
                .toList();
        long doubtful = functions.stream()
                .filter(function -> AuxiliaryVariables.hasAdded(List.of(function)))
                .count();
        if ((mayCoincide || doubtful > 1) && coefficients.hasParameterInside(functions)) {
            groups = coefficients.cleared(List.of(polynomial)).get(0);
            if (groups.isEmpty() || !coefficients.areIndependent(List.of(groups))) {
                throw unknown();
            }
        }
        return groups.values().stream().sorted(Coefficients.simplestFirst()).toList();
    }

    private static UndeterminedException unknown() {
        return new UndeterminedException("a division may cancel at values of the parameter that could not be found");
    }
}
