package org.circuitroots.expressions.polynomial;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.algebra.special.SpecialFunction;
import org.circuitroots.algebra.special.SpecialFunctions;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.text.Printable;

/**
 * Expands graphs into Laurent polynomials, in the variables and in what the {@link AuxiliaryVariables} adds. The form
 * follows from the mathematics: 1/u^k, u^-k and (1/u)^k are one term. It is not thread-safe.
 */
public final class Expander {
    /** A sum may be named rather than raised to a higher power than this. */
    private static final BigInteger MOST_EXPANDED = BigInteger.valueOf(4);

    final Limits limits;
    final Budget budget;
    final Expansion expansion;
    final AuxiliaryVariables naming;
    private final Functions functions;
    private final LargePowers largePowers;
    private final Map<Expression, List<Term>> known = new HashMap<>();
    private final Set<Expression> monomialDivisors = new HashSet<>();
    private final List<Term> mixedDivisors = new ArrayList<>();
    private final BitSet dividedBy = new BitSet();
    /** The variables that stand for large powers which could have been expanded. */
    private final BitSet unexpanded = new BitSet();

    private boolean dividedByUnexpanded;

    /** Tells the constant factors of a divisor from the rest. */
    private final Coefficients coefficients;

    private final BitSet state = new BitSet();

    /** What becomes of a large power of a sum. One that is too large to expand is always named. */
    public enum LargePowers {
        NAMED,
        EXPANDED
    }

    /** Takes the variables, which it numbers in order, and the values of any other symbols. */
    public Expander(
            List<String> variables,
            Map<String, Rational> values,
            LargePowers largePowers,
            Limits limits,
            Budget budget) {
        this.limits = limits;
        this.budget = budget;
        this.largePowers = largePowers;
        this.expansion = new Expansion(limits, budget);
        this.naming = new AuxiliaryVariables(limits, expansion, variables);
        this.functions = new Functions(naming, expansion, limits);
        limits.checkShape(0, variables.size(), 0, 0);
        state.set(0, variables.size());
        this.coefficients = new Coefficients(naming, expansion, limits, budget, variables, state);
        for (int v = 0; v < variables.size(); v++) {
            known.put(Expression.symbol(variables.get(v)), List.of(new Term(Rational.ONE, Monomial.of(v))));
        }
        values.forEach((name, value) -> known.put(Expression.symbol(name), Expansion.constant(value)));
    }

    /** Returns an expander for expressions that have no parameter and no text. */
    public static Expander of(List<String> variables, Budget budget) {
        return new Expander(variables, Map.of(), LargePowers.NAMED, Limits.withoutText(), budget);
    }

    /** From now on a variable counts as a constant in a divisor, as a parameter does in each member of its family. */
    void regardAsConstant(int variable) {
        state.clear(variable);
    }

    /** Returns the value of an expression that is proved to be a rational number wherever it has a value. */
    public Optional<Rational> rationalValue(Expression node) {
        return Optional.ofNullable(functions.rationalValue(of(node)));
    }

    /** Expands an expression, or throws an {@link org.circuitroots.api.InputException}. */
    public List<Term> of(Expression node) {
        List<Term> value = known.get(node);
        if (value == null) {
            budget.check();
            value = expand(node, limits.offsetOf(node));
            known.put(node, value);
        }
        return value;
    }

    /** Returns a polynomial as a graph. */
    public Expression meaning(List<Term> polynomial) {
        return naming.meaning(polynomial);
    }

    /** Imposes a condition. */
    public void require(Problem.Relation condition) {
        if (condition.signs().size() < Sign.values().length) {
            naming.require(of(condition.expression()), condition.signs(), limits.offsetOf(condition.expression()));
        } else {
            of(condition.expression());
        }
    }

    /**
     * Returns the sign of a polynomial where the variables are positive, if the signs of its terms show one, and
     * otherwise 0.
     */
    public int signWherePositive(List<Term> polynomial) {
        return naming.signWherePositive(polynomial);
    }

    private List<Term> expand(Expression node, int offset) {
        List<Expression> arguments = node.arguments();
        return switch (node.operator()) {
            case NUMBER -> Expansion.constant(node.value());
            case SYMBOL -> throw limits.error(offset, "'" + Printable.line(node.name()) + "' has no value", "");
            case SUM -> sum(arguments, offset);
            case PRODUCT -> product(arguments, this::of, offset);
            case QUOTIENT ->
                expansion.times(of(arguments.get(0)), inverse(arguments.get(1), BigInteger.ONE, offset), offset);
            case POWER -> power(arguments.get(0), of(arguments.get(1)), offset);
            case ODD_ROOT ->
                naming.oddRoot(of(arguments.get(0)), arguments.get(1).value().numerator(), offset);
            case ABS -> naming.abs(of(arguments.get(0)), offset);
            case MIN, MAX ->
                extreme(of(arguments.get(0)), of(arguments.get(1)), node.operator() == Operator.MIN, offset);
            case IF_POSITIVE -> branch(node, offset);
            case ATAN2 -> functions.angle(of(arguments.get(0)), of(arguments.get(1)), offset);
            default ->
                SpecialFunctions.has(node.operator())
                        ? special(SpecialFunctions.of(node), of(arguments.get(0)), offset)
                        : functions.apply(
                                node.operator(), arguments.isEmpty() ? List.of() : of(arguments.get(0)), offset);
        };
    }

    private List<Term> special(SpecialFunction function, List<Term> u, int offset) {
        return Optional.ofNullable(Expansion.valueOf(u))
                .flatMap(function::exactValue)
                .map(this::of)
                .orElseGet(() -> functions.special(function, u, offset));
    }

    private List<Term> sum(List<Expression> terms, int offset) {
        Expansion.Sum sum = expansion.new Sum();
        for (Expression term : terms) {
            List<Term> value = of(term);
            limits.spendProducts(offset, value.size() - 1.0);
            sum.add(value, false, offset);
        }
        return sum.finish();
    }

    private List<Term> product(List<Expression> factors, Function<Expression, List<Term>> value, int offset) {
        Expansion.Product product = expansion.new Product();
        for (Expression factor : factors) {
            product.multiply(value.apply(factor), offset);
        }
        return product.finish(offset);
    }

    /** The greater of u and v is (u + v + |u − v|)/2, and the less has a minus there. */
    private List<Term> extreme(List<Term> u, List<Term> v, boolean less, int offset) {
        List<Term> gap = naming.abs(expansion.add(u, v, true, offset), offset);
        return expansion.times(
                expansion.add(expansion.add(u, v, false, offset), gap, less, offset),
                Expansion.constant(Rational.of(1, 2)),
                offset);
    }

    /** The branches are not expanded, since the poles of one say nothing where the other is taken. */
    private List<Term> branch(Expression node, int offset) {
        Rational test = Expansion.valueOf(of(node.arguments().get(0)));
        if (test != null) {
            return of(node.arguments().get(test.signum() > 0 ? 1 : 2));
        }
        List<Expression> symbols =
                Nodes.symbols(node).stream().map(Expression::symbol).toList();
        return naming.call(node, sum(symbols, offset), Named.NO_EQUATION, SignSets.ALL, offset);
    }

    private List<Term> power(Expression base, List<Term> exponent, int offset) {
        Rational rational = Expansion.valueOf(exponent);
        rational = rational == null && Nodes.symbols(meaning(exponent)).isEmpty()
                ? functions.rationalValue(exponent)
                : rational;
        if (rational == null) {
            return functions.power(of(base), exponent, offset);
        }
        if (!rational.isInteger()) {
            return naming.power(of(base), rational, offset);
        }
        BigInteger whole = rational.numerator();
        if (whole.signum() < 0) {
            return inverse(base, whole.negate(), offset);
        }
        List<Term> terms = of(base);
        boolean large = terms.size() > 1 && whole.compareTo(MOST_EXPANDED) > 0;
        boolean possible = !large || expansion.canExpand(terms, whole);
        if (possible && !(large && largePowers == LargePowers.NAMED)) {
            return expansion.power(terms, whole, offset);
        }
        List<Term> named = naming.power(terms, whole, offset);
        unexpanded.set(
                named.get(0).monomial().variable(0),
                possible || unexpanded.get(named.get(0).monomial().variable(0)));
        return named;
    }

    /** Returns 1/divisor^power. Each factor of the divisor is named by itself, so that its powers share a variable. */
    private List<Term> inverse(Expression divisor, BigInteger power, int offset) {
        boolean factored = isFactored(divisor)
                && factors(divisor).stream()
                        .allMatch(factor ->
                                !of(factor).isEmpty() && inverted(of(factor)).isEmpty());
        List<Term> value = factored ? factored(divisor, power.negate(), offset) : gathered(of(divisor), offset);
        boolean monomial =
                (factored ? factors(divisor) : Set.of(divisor)).stream().allMatch(factor -> isMonomial(of(factor)));
        dividedByUnexpanded |= factored
                ? factors(divisor).stream().anyMatch(factor -> hasUnexpanded(of(factor)))
                : hasUnexpanded(value);
        for (int k = 0; value.size() == 1 && k < value.get(0).monomial().size(); k++) {
            int number = value.get(0).monomial().variable(k);
            if (number < AuxiliaryVariables.FIRST && monomial) {
                monomialDivisors.add(divisor);
                dividedBy.set(number);
            } else if (number < AuxiliaryVariables.FIRST) {
                // Expanded, this divisor is a sum, and no part of a sum cancels.
                mixedDivisors.add(value.get(0));
                naming.require(
                        List.of(new Term(Rational.ONE, Monomial.of(number))),
                        Set.of(Sign.NEGATIVE, Sign.POSITIVE),
                        offset);
            }
        }
        return factored ? value : naming.power(value, power.negate(), offset);
    }

    /** Tells whether a polynomial is one monomial times a constant, which may have several terms, as 1 + π has. */
    private boolean isMonomial(List<Term> polynomial) {
        Set<Monomial> functions = coefficients.of(polynomial).keySet();
        return functions.size() == 1
                && !hasUnexpanded(
                        List.of(new Term(Rational.ONE, functions.iterator().next())));
    }

    /** Writes x + π·x as x times a name for 1 + π, so that x can cancel. Any other polynomial stays as it is. */
    private List<Term> gathered(List<Term> polynomial, int offset) {
        Map<Monomial, List<Term>> groups = polynomial.size() > 1 ? coefficients.of(polynomial) : Map.of();
        if (groups.size() != 1 || groups.containsKey(Monomial.ONE)) {
            return polynomial;
        }
        Map.Entry<Monomial, List<Term>> only = groups.entrySet().iterator().next();
        return expansion.times(
                List.of(new Term(Rational.ONE, only.getKey())), naming.asTerm(only.getValue(), offset), offset);
    }

    private static boolean isFactored(Expression node) {
        return node.operator() == Operator.PRODUCT
                || (node.operator() == Operator.POWER
                        && Nodes.isInteger(node.arguments().get(1))
                        && node.arguments().get(1).value().signum() > 0);
    }

    private static List<Expression> operands(Expression factored) {
        return factored.operator() == Operator.POWER ? factored.arguments().subList(0, 1) : factored.arguments();
    }

    /** Returns the distinct factors that are not products or powers themselves. */
    private Set<Expression> factors(Expression node) {
        Set<Expression> seen = new LinkedHashSet<>();
        for (Deque<Expression> waiting = new ArrayDeque<>(List.of(node)); !waiting.isEmpty(); ) {
            Expression next = waiting.pop();
            if (seen.add(next) && isFactored(next)) {
                waiting.addAll(operands(next));
            }
        }
        seen.removeIf(Expander::isFactored);
        return seen;
    }

    private List<Term> factored(Expression node, BigInteger power, int offset) {
        limits.spendProducts(offset, 1);
        limits.checkBits(offset, power.bitLength());
        if (!isFactored(node)) {
            return naming.power(gathered(of(node), offset), power, offset);
        }
        BigInteger inner = node.operator() == Operator.POWER
                ? power.multiply(node.arguments().get(1).value().numerator())
                : power;
        return product(operands(node), factor -> factored(factor, inner, offset), offset);
    }

    private boolean hasUnexpanded(List<Term> polynomial) {
        return polynomial.stream()
                .map(Term::monomial)
                .anyMatch(monomial -> IntStream.range(0, monomial.size())
                        .anyMatch(k -> unexpanded.get(monomial.variable(k))
                                && monomial.exponent(k).compareTo(MOST_EXPANDED) > 0));
    }

    /** Returns the variables that have a negative exponent in a polynomial. */
    static BitSet inverted(List<Term> polynomial) {
        BitSet inverted = new BitSet();
        for (Term term : polynomial) {
            for (int k = 0; k < term.monomial().size() && term.monomial().variable(k) < AuxiliaryVariables.FIRST; k++) {
                if (term.monomial().exponent(k).signum() < 0) {
                    inverted.set(term.monomial().variable(k));
                }
            }
        }
        return inverted;
    }

    /** Tells whether a power was named that could have been expanded. */
    boolean namedLarge() {
        return !unexpanded.isEmpty();
    }

    /** Tells whether a divisor had such a power, so that it might be a monomial once it is expanded. */
    boolean dividedByUnexpanded() {
        return dividedByUnexpanded;
    }

    /** Returns the divisors that were monomials with a variable. */
    Set<Expression> monomialDivisors() {
        return monomialDivisors;
    }

    /** Returns the variables in those. */
    BitSet dividedBy() {
        return dividedBy;
    }

    /** Tells whether a named sum was a factor of a divisor beside a variable, and so kept that from cancelling. */
    boolean dividedBesideVariable(Named sum) {
        return Coefficients.numbers(mixedDivisors)
                .anyMatch(number -> number >= AuxiliaryVariables.FIRST
                        && naming.root(number).of().equals(sum));
    }
}
