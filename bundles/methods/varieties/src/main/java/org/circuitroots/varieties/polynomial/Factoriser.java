package org.circuitroots.varieties.polynomial;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.circuitroots.api.Budget;

/**
 * Factors polynomials through Rings, and remembers them. The product is checked. That a factor is irreducible is not,
 * and nothing may rest on it: a large polynomial is left whole. It is not thread-safe.
 */
public final class Factoriser {
    /** Rings cannot be interrupted, so it gets nothing past these sizes. */
    private static final int MOST_TERMS = 2500;

    private static final int MOST_DEGREE = 80;
    private static final int MOST_BITS = 2500;

    /** With more, Hensel lifting makes a few dozen terms dense, which can take minutes and all the memory. */
    private static final int FEW_VARIABLES = 3;

    private static final double MOST_DENSE_TERMS = 50_000;

    /** In one variable a factor saves little, and there may be exponentially many candidates. */
    private static final int MOST_UNIVARIATE_DEGREE = 24;

    private static final int WORK_PER_TERM = 100;

    private final Budget budget;
    private final Map<Multivariate, SortedMap<Multivariate, Integer>> known;

    public Factoriser(Budget budget) {
        this(budget, new TreeMap<>());
    }

    private Factoriser(Budget budget, Map<Multivariate, SortedMap<Multivariate, Integer>> known) {
        this.budget = budget;
        this.known = known;
    }

    /** Returns a factoriser with another budget, and the same memory. */
    public Factoriser within(Budget other) {
        return new Factoriser(other, known);
    }

    /**
     * Returns factors with their multiplicities. They are {@linkplain Multivariate#normal normal} and not constant, and
     * their product is the normal form of the polynomial, which must not be 0.
     */
    public SortedMap<Multivariate, Integer> factors(Multivariate polynomial) {
        Multivariate normal = polynomial.normal();
        SortedMap<Multivariate, Integer> factors = known.get(normal);
        if (factors == null) {
            factors = Collections.unmodifiableSortedMap(split(normal));
            known.put(normal, factors);
            factors.keySet().forEach(factor -> known.putIfAbsent(factor, new TreeMap<>(Map.of(factor, 1))));
        }
        return factors;
    }

    /** Returns the product of the distinct factors, which has the same zeros. */
    public Multivariate reduced(Multivariate polynomial) {
        return Multivariate.product(factors(polynomial).keySet());
    }

    private SortedMap<Multivariate, Integer> split(Multivariate normal) {
        SortedMap<Multivariate, Integer> factors = new TreeMap<>();
        Multivariate rest = normal;
        for (int v : normal.variables()) {
            int least = normal.terms().keySet().stream()
                    .mapToInt(monomial -> monomial.degree(v))
                    .min()
                    .orElseThrow();
            if (least > 0) {
                factors.put(Multivariate.variable(v), least);
                rest = rest.changeMonomials(monomial -> monomial.with(v, monomial.degree(v) - least));
            }
        }
        Optional<List<Multivariate>> pair = rest.variables().size() > FEW_VARIABLES ? byTrial(rest) : Optional.empty();
        if (pair.isPresent()) {
            pair.get()
                    .forEach(part ->
                            factors(part).forEach((factor, power) -> factors.merge(factor, power, Integer::sum)));
        } else if (isWorthFactoring(rest)) {
            factors.putAll(byRings(rest));
        } else if (!rest.isConstant()) {
            factors.put(rest, 1);
        }
        return factors;
    }

    /**
     * Returns two proper factors, if trial division finds them. It tries the factors met so far, since elimination
     * multiplies by those. Then it finds any factor that lacks a variable, since that divides each coefficient in it.
     */
    private Optional<List<Multivariate>> byTrial(Multivariate polynomial) {
        budget.spend(known.size() / 10);
        Optional<List<Multivariate>> pair = divided(
                polynomial,
                known.entrySet().stream()
                        .filter(entry -> entry.getValue().containsKey(entry.getKey()))
                        .map(Map.Entry::getKey)
                        .toList());
        for (int v : polynomial.variables()) {
            pair = pair.or(() -> divided(
                    polynomial, factors(shortestCoefficient(polynomial, v)).keySet()));
        }
        return pair;
    }

    private Multivariate shortestCoefficient(Multivariate polynomial, int variable) {
        budget.spend(polynomial.size());
        Map<Integer, Integer> sizes = new TreeMap<>();
        polynomial.terms().keySet().forEach(monomial -> sizes.merge(monomial.degree(variable), 1, Integer::sum));
        return polynomial.coefficient(
                variable,
                Collections.min(sizes.entrySet(), Map.Entry.comparingByValue()).getKey());
    }

    private Optional<List<Multivariate>> divided(Multivariate polynomial, Collection<Multivariate> candidates) {
        return candidates.stream()
                .filter(factor -> factor.degree() < polynomial.degree()
                        && factor.terms().lastKey().divides(polynomial.terms().lastKey())
                        && factor.terms().firstKey().divides(polynomial.terms().firstKey()))
                .flatMap(factor -> polynomial.divide(factor, budget).map(rest -> List.of(factor, rest)).stream())
                .findFirst();
    }

    /** With no factor that lacks a variable, one of degree 1 leaves no room for two factors. */
    private static boolean suitsLifting(Multivariate p) {
        return p.variables().stream().allMatch(v -> p.degree(v) > 1)
                && p.variables().stream().mapToDouble(v -> p.degree(v) + 1).reduce(1, (a, b) -> a * b)
                        <= MOST_DENSE_TERMS;
    }

    private static boolean isWorthFactoring(Multivariate p) {
        return p.degree() > 1
                && p.degree() <= (p.variables().size() == 1 ? MOST_UNIVARIATE_DEGREE : MOST_DEGREE)
                && p.size() <= MOST_TERMS
                && (p.variables().size() <= FEW_VARIABLES || suitsLifting(p))
                && p.norm().bitLength() <= MOST_BITS
                && p.variables().stream()
                        .noneMatch(v -> p.degree(v) == 1 && p.coefficient(v, 1).isConstant());
    }

    private Map<Multivariate, Integer> byRings(Multivariate polynomial) {
        budget.spend((long) WORK_PER_TERM * polynomial.size());
        List<Integer> variables = polynomial.variables();
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> theirs =
                MultivariatePolynomial.zero(variables.size(), Rings.Z, MonomialOrder.GREVLEX);
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> theirs.add(new Monomial<>(
                        variables.stream().mapToInt(monomial::degree).toArray(),
                        new cc.redberry.rings.bigint.BigInteger(coefficient.toByteArray()))));
        Map<Multivariate, Integer> factors = new TreeMap<>();
        List<Multivariate> repeated = new ArrayList<>();
        try {
            PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found =
                    MultivariateFactorization.Factor(theirs);
            for (int k = 0; k < found.size(); k++) {
                Multivariate factor = ours(found.get(k), variables).normal();
                if (!factor.isConstant()) {
                    factors.merge(factor, found.getExponent(k), Integer::sum);
                    repeated.addAll(Collections.nCopies(found.getExponent(k), factor));
                }
            }
            return Multivariate.product(repeated).equals(polynomial) ? factors : Map.of(polynomial, 1);
        } catch (RuntimeException e) {
            // Rings draws random points, and gives up by throwing. No factor is needed for a proof.
            return Map.of(polynomial, 1);
        }
    }

    private static Multivariate ours(
            MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> theirs, List<Integer> variables) {
        Map<Multidegree, BigInteger> terms = new TreeMap<>();
        for (Monomial<cc.redberry.rings.bigint.BigInteger> term : theirs) {
            terms.put(
                    Multidegree.of(
                            variables, Arrays.stream(term.exponents).boxed().toList()),
                    new BigInteger(term.coefficient.toByteArray()));
        }
        return Multivariate.of(terms);
    }
}
