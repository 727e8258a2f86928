package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.lattice.Vectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The points of a cell at which some products exceed 1 in absolute value, with some parameters fixed. If scaling the
 * parameters keeps such a set, a bound on boxes sees little of it, but it is empty if its slices at ±1 are.
 *
 * @param signs those of the polynomials of the cell, some of which may have become constant
 */
record ChamberSlice(List<Map.Entry<Multivariate, Sign>> signs, List<MinorProduct> products) {
    private static final int MOST_FIXED = 6;
    private static final int EFFORT = 200;

    /** Tells whether the set has such a symmetry, and is proved by it to be empty. */
    static boolean areAllEmpty(
            SignCell cell, List<MinorProduct> products, List<OpenInterval> ranges, Stages stages, Budget budget) {
        ChamberSlice whole = new ChamberSlice(List.copyOf(cell.signs().entrySet()), products);
        // Each scaling moves one free column and no other, so all of those can be brought to ±1 at once.
        List<Integer> fixed = stages.linearAlgebra().kernel(whole.invariance(ranges), budget).freeColumns().stream()
                .filter(Multivariate.variablesOf(cell.signs().keySet())::contains)
                .limit(MOST_FIXED)
                .toList();
        List<ChamberSlice> slices = List.of(whole);
        for (int k : fixed) {
            slices = slices.stream()
                    .flatMap(slice -> Stream.of(Rational.ONE, Rational.of(-1))
                            .filter(ranges.get(k)::contains)
                            .flatMap(value -> slice.at(k, value).stream()))
                    .toList();
        }
        return !fixed.isEmpty() && slices.stream().allMatch(slice -> slice.isEmpty(ranges, stages, budget));
    }

    /** Returns the conditions on weights w, for the scaling of each parameter k by t^(w_k) to keep the set. */
    private IntegerMatrix invariance(List<OpenInterval> ranges) {
        int size = ranges.size();
        List<List<BigInteger>> rows = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            if (ranges.get(k).from().value().signum() != 0
                    || ranges.get(k).to().value().signum() != 0) {
                rows.add(Vectors.identity(size).get(k));
            }
        }
        for (Map.Entry<Multivariate, Sign> sign : signs) {
            NavigableSet<Multidegree> monomials = sign.getKey().terms().navigableKeySet();
            monomials.forEach(
                    monomial -> rows.add(Vectors.subtract(degrees(monomial, size), degrees(monomials.last(), size))));
        }
        for (MinorProduct product : products) {
            List<BigInteger> weight = degrees(Multidegree.ONE, size);
            for (Map.Entry<Multivariate, BigInteger> factor : product.factors().entrySet()) {
                weight = Vectors.subtractMultiple(
                        weight,
                        factor.getValue(),
                        degrees(factor.getKey().terms().lastKey(), size));
            }
            rows.add(weight);
        }
        IntegerMatrix.Builder matrix = IntegerMatrix.builder(rows.size(), size);
        for (int i = 0; i < rows.size(); i++) {
            for (int k = 0; k < size; k++) {
                matrix.set(i, k, rows.get(i).get(k));
            }
        }
        return matrix.build();
    }

    private static List<BigInteger> degrees(Multidegree monomial, int size) {
        return IntStream.range(0, size)
                .mapToObj(k -> BigInteger.valueOf(monomial.degree(k)))
                .toList();
    }

    /** Fixes a parameter at a whole number. It returns nothing if a polynomial then always has a wrong sign. */
    private Optional<ChamberSlice> at(int parameter, Rational value) {
        UnaryOperator<Multivariate> fix = polynomial -> polynomial.at(Map.of(parameter, value));
        List<Map.Entry<Multivariate, Sign>> fixed = signs.stream()
                .map(sign -> Map.entry(fix.apply(sign.getKey()), sign.getValue()))
                .toList();
        if (fixed.stream()
                .anyMatch(sign -> sign.getKey().isConstant()
                        && sign.getKey().signum() != sign.getValue().value())) {
            return Optional.empty();
        }
        return Optional.of(new ChamberSlice(
                fixed, products.stream().map(product -> product.map(fix)).toList()));
    }

    private boolean isEmpty(List<OpenInterval> ranges, Stages stages, Budget budget) {
        SortedMap<Multivariate, Sign> normal = new TreeMap<>();
        for (Map.Entry<Multivariate, Sign> sign : signs) {
            Sign own = Sign.of(sign.getKey().signum() * sign.getValue().value());
            if (!sign.getKey().isConstant()
                    && normal.computeIfAbsent(sign.getKey().normal(), any -> own) != own) {
                return true;
            }
        }
        List<ProductBounds> bounds = products.stream()
                .map(product -> new ProductBounds(product, stages, budget))
                .toList();
        ChamberSearch search = new ChamberSearch(normal, bounds, ranges, stages, budget);
        if (!normal.isEmpty()) {
            search.find(point -> false, EFFORT, 1);
        }
        return search.isExcluded();
    }
}
