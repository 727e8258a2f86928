package org.circuitroots.dense.groebner;

import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.GroebnerBases;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.circuitroots.api.Budget;

/**
 * A Gröbner basis over the integers for the graded reverse lexicographic order, from the Rings library.
 *
 * <p>It uses F4 on the integers themselves, which is exact. Rings' default is modular, and its check proves only that the ideal is contained
 * in the one that the result generates, which could lose roots.
 *
 * @param variables the number of variables
 * @param polynomials each as a map from exponents to coefficients, in ascending order of the monomials
 */
record GroebnerBasis(int variables, List<NavigableMap<List<Integer>, BigInteger>> polynomials) {
    /** The same order on lists of exponents. */
    static final Comparator<List<Integer>> ORDER = (a, b) -> {
        int order = 0;
        for (int v = 0; v < a.size(); v++) {
            order += a.get(v) - b.get(v);
        }
        for (int v = a.size() - 1; order == 0 && v >= 0; v--) {
            order = b.get(v) - a.get(v);
        }
        return order;
    };

    /** Takes generators, none of them zero. */
    static GroebnerBasis of(int variables, List<? extends Map<List<Integer>, BigInteger>> generators, Budget budget) {
        return new GroebnerBasis(
                variables,
                read(
                        GroebnerBases.F4GB(
                                ideal(variables, generators, MonomialOrder.GREVLEX, budget), MonomialOrder.GREVLEX),
                        ORDER));
    }

    /** Returns a basis for the order that looks at the last variable only if the others agree. F4 takes no such order, so this is Buchberger's algorithm. */
    static List<NavigableMap<List<Integer>, BigInteger>> withLastApart(
            int variables, List<? extends Map<List<Integer>, BigInteger>> generators, Budget budget) {
        int last = variables - 1;
        Comparator<DegreeVector> order = MonomialOrder.product(MonomialOrder.GREVLEX, last, MonomialOrder.GREVLEX, 1);
        return read(
                GroebnerBases.BuchbergerGB(ideal(variables, generators, order, budget), order),
                Comparator.<List<Integer>, List<Integer>>comparing(monomial -> monomial.subList(0, last), ORDER)
                        .thenComparing(monomial -> monomial.get(last)));
    }

    private static List<MultivariatePolynomial<BigInteger>> ideal(
            int variables,
            List<? extends Map<List<Integer>, BigInteger>> generators,
            Comparator<DegreeVector> order,
            Budget budget) {
        JdkIntegers integers = new JdkIntegers(budget);
        List<MultivariatePolynomial<BigInteger>> ideal = new ArrayList<>();
        for (Map<List<Integer>, BigInteger> generator : generators) {
            List<Monomial<BigInteger>> terms = new ArrayList<>();
            generator.forEach((exponents, coefficient) -> terms.add(new Monomial<>(
                    exponents.stream().mapToInt(Integer::intValue).toArray(), coefficient)));
            ideal.add(MultivariatePolynomial.create(variables, integers, order, terms));
        }
        return ideal;
    }

    private static List<NavigableMap<List<Integer>, BigInteger>> read(
            List<MultivariatePolynomial<BigInteger>> basis, Comparator<List<Integer>> order) {
        List<NavigableMap<List<Integer>, BigInteger>> result = new ArrayList<>();
        for (MultivariatePolynomial<BigInteger> polynomial : basis) {
            NavigableMap<List<Integer>, BigInteger> terms = new TreeMap<>(order);
            polynomial.forEach(
                    term -> terms.put(Arrays.stream(term.exponents).boxed().toList(), term.coefficient));
            result.add(terms);
        }
        result.removeIf(Map::isEmpty);
        return result;
    }
}
