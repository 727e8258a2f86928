package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Expands formulas as a few monomials in the variables, with exponents of any size and coefficients that are quotients
 * of polynomials in the parameters. A formula of any other kind is an {@link UndeterminedException}.
 */
final class SparseExpander {
    /** A part of a formula may have this many more monomials than the whole, since some may cancel. */
    private static final int SPARE_MONOMIALS = 16;

    private static final int MOST_VARIABLES = 64;
    private static final int MOST_DEGREE = 10_000;
    private static final int MOST_TERMS = 500;
    private static final int MOST_BITS = 1 << 16;

    private final Problem problem;
    private final List<String> parameters;
    private final List<String> variables;
    private final List<Rational> noVariable;
    private final Budget budget;
    private final Map<Expression, Sum> known = new HashMap<>();
    private final Set<Multivariate> divisors = new TreeSet<>();
    private final List<Set<Sign>> signs = new ArrayList<>();

    /** The coefficient of each monomial, none of them 0, over a common denominator. */
    private record Sum(Map<List<Rational>, Multivariate> terms, Multivariate denominator) {}

    /** Takes a problem that has the parameters among its variables. */
    SparseExpander(Problem problem, List<String> parameters, Budget budget) {
        this.problem = problem;
        this.parameters = parameters;
        this.variables = problem.variables().stream()
                .filter(name -> !parameters.contains(name))
                .toList();
        this.noVariable = Collections.nCopies(variables.size(), Rational.ZERO);
        this.budget = budget;
        if (variables.isEmpty() || variables.size() > MOST_VARIABLES) {
            throw otherKind();
        }
        variables.forEach(name -> signs.add(EnumSet.allOf(Sign.class)));
    }

    static UndeterminedException otherKind() {
        return new UndeterminedException("it is not a circuit");
    }

    List<String> variables() {
        return variables;
    }

    /** Returns the polynomials that have been divided by, or kept from 0. */
    List<Multivariate> divisors() {
        return List.copyOf(divisors);
    }

    /** Returns the signs that each variable may have in a region, given the formulas and conditions so far. */
    List<Set<Sign>> signs(Region region) {
        return signs.stream()
                .map(own -> own.stream().filter(SignSets.in(region)::contains).collect(Collectors.toUnmodifiableSet()))
                .toList();
    }

    /** Returns the monomials of some equations. There may be two more than there are variables. */
    List<List<Rational>> monomials(List<Expression> equations) {
        Set<List<Rational>> monomials = new LinkedHashSet<>();
        for (Expression equation : equations) {
            monomials.addAll(expand(equation).terms().keySet());
            if (monomials.size() > variables.size() + 2) {
                throw otherKind();
            }
        }
        if (monomials.isEmpty()) {
            throw otherKind();
        }
        return List.copyOf(monomials);
    }

    /** Returns the coefficients of some monomials, with the denominator cleared. */
    List<Multivariate> coefficients(Expression equation, List<List<Rational>> monomials) {
        Sum sum = expand(equation);
        return monomials.stream()
                .map(monomial -> sum.terms().getOrDefault(monomial, Multivariate.ZERO))
                .toList();
    }

    /** Counts an expression in the parameters among the divisors. */
    void keepFromZero(Expression expression) {
        Sum sum = expand(expression);
        if (!sum.terms().keySet().equals(Set.of(noVariable))) {
            throw otherKind();
        }
        divisors.addAll(sum.terms().values());
    }

    /** Takes a condition, which must be on the sign of one variable and allow it to be positive. */
    void impose(Problem.Relation condition) {
        Sum sum = expand(condition.expression());
        for (int v = 0; v < variables.size(); v++) {
            if (sum.equals(variable(v)) && condition.signs().contains(Sign.POSITIVE)) {
                signs.get(v).retainAll(condition.signs());
                return;
            }
        }
        throw otherKind();
    }

    private Sum expand(Expression root) {
        for (Expression node : Nodes.inOrder(List.of(root))) {
            if (!known.containsKey(node)) {
                budget.check();
                known.put(
                        node,
                        apply(node, node.arguments().stream().map(known::get).toList()));
            }
        }
        return Objects.requireNonNull(known.get(root));
    }

    private Sum apply(Expression node, List<Sum> arguments) {
        return switch (node.operator()) {
            case NUMBER -> number(node.value());
            case SYMBOL -> symbol(node.name());
            case SUM -> arguments.stream().reduce(number(Rational.ZERO), this::add);
            case PRODUCT -> arguments.stream().reduce(number(Rational.ONE), this::multiply);
            case QUOTIENT -> multiply(arguments.get(0), inverse(arguments.get(1)));
            case POWER -> power(arguments.get(0), valueOf(arguments.get(1)));
            default -> throw otherKind();
        };
    }

    private Sum number(Rational value) {
        return sum(Map.of(noVariable, Multivariate.of(value.numerator())), Multivariate.of(value.denominator()));
    }

    private Sum variable(int index) {
        List<Rational> monomial = new ArrayList<>(noVariable);
        monomial.set(index, Rational.ONE);
        return new Sum(Map.of(monomial, Multivariate.ONE), Multivariate.ONE);
    }

    private Sum symbol(String name) {
        if (parameters.contains(name)) {
            return new Sum(Map.of(noVariable, Multivariate.variable(parameters.indexOf(name))), Multivariate.ONE);
        }
        if (variables.contains(name)) {
            return variable(variables.indexOf(name));
        }
        return number(Optional.ofNullable(problem.parameters().get(name)).orElseThrow(SparseExpander::otherKind));
    }

    private Rational valueOf(Sum sum) {
        Multivariate numerator = sum.terms().getOrDefault(noVariable, Multivariate.ZERO);
        if (sum.terms().size() > (numerator.isZero() ? 0 : 1)
                || !numerator.isConstant()
                || !sum.denominator().isConstant()) {
            throw otherKind();
        }
        return ParameterPoints.of(numerator, List.of()).divide(ParameterPoints.of(sum.denominator(), List.of()));
    }

    private Sum add(Sum a, Sum b) {
        boolean common = a.denominator().equals(b.denominator());
        Multivariate forA = common ? Multivariate.ONE : b.denominator();
        Multivariate forB = common ? Multivariate.ONE : a.denominator();
        Map<List<Rational>, Multivariate> terms = new LinkedHashMap<>();
        a.terms().forEach((monomial, own) -> terms.put(monomial, own.multiply(forA)));
        b.terms().forEach((monomial, own) -> terms.merge(monomial, own.multiply(forB), Multivariate::add));
        return sum(terms, a.denominator().multiply(forA));
    }

    private Sum multiply(Sum a, Sum b) {
        Map<List<Rational>, Multivariate> terms = new LinkedHashMap<>();
        a.terms()
                .forEach((x, p) -> b.terms().forEach((y, q) -> {
                    budget.spend((long) p.size() * q.size());
                    List<Rational> monomial = IntStream.range(0, x.size())
                            .mapToObj(v -> x.get(v).add(y.get(v)))
                            .toList();
                    terms.merge(monomial, p.multiply(q), Multivariate::add);
                }));
        return sum(terms, a.denominator().multiply(b.denominator()));
    }

    private Sum inverse(Sum divisor) {
        if (divisor.terms().size() != 1) {
            throw otherKind();
        }
        Map.Entry<List<Rational>, Multivariate> term =
                divisor.terms().entrySet().iterator().next();
        divisors.add(term.getValue());
        return sum(Map.of(scaled(term.getKey(), Rational.of(-1)), divisor.denominator()), term.getValue());
    }

    private Sum power(Sum base, Rational exponent) {
        if (!exponent.isInteger()) {
            return fractionalPower(base, exponent);
        }
        if (exponent.bitLength() > MOST_BITS) {
            throw otherKind();
        }
        Sum factor = exponent.signum() < 0 ? inverse(base) : base;
        BigInteger times = exponent.numerator().abs();
        Sum power = number(Rational.ONE);
        for (int bit = times.bitLength() - 1; bit >= 0; bit--) {
            power = multiply(power, power);
            if (times.testBit(bit)) {
                power = multiply(power, factor);
            }
        }
        return power;
    }

    /** Only a variable itself may have one, and then it cannot be negative. */
    private Sum fractionalPower(Sum base, Rational exponent) {
        for (int v = 0; v < variables.size(); v++) {
            if (base.equals(variable(v))) {
                signs.get(v).remove(Sign.NEGATIVE);
                List<Rational> monomial = base.terms().keySet().iterator().next();
                return sum(Map.of(scaled(monomial, exponent), Multivariate.ONE), Multivariate.ONE);
            }
        }
        throw otherKind();
    }

    private static List<Rational> scaled(List<Rational> monomial, Rational factor) {
        return monomial.stream().map(factor::multiply).toList();
    }

    private Sum sum(Map<List<Rational>, Multivariate> given, Multivariate denominator) {
        Map<List<Rational>, Multivariate> terms = new LinkedHashMap<>(given);
        terms.values().removeIf(Multivariate::isZero);
        if (terms.size() > variables.size() + SPARE_MONOMIALS
                || isLarge(denominator)
                || terms.values().stream().anyMatch(SparseExpander::isLarge)) {
            throw otherKind();
        }
        return new Sum(terms, denominator);
    }

    private static boolean isLarge(Multivariate polynomial) {
        return polynomial.degree() > MOST_DEGREE
                || polynomial.size() > MOST_TERMS
                || polynomial.norm().bitLength() > MOST_BITS;
    }
}
