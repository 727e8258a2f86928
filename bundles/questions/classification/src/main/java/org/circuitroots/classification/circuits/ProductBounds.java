package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.circuitroots.algebra.logarithm.CriticalPolynomial;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.algebra.polynomial.RealRoots;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Real;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Proves that a product of powers is at most 1 in absolute value, on the part of a box that lies in a cell. The bound
 * is exact if each factor has one parameter, and the box has no turning point inside.
 */
final class ProductBounds {
    /** The critical points of a product of a higher degree are not sought. */
    private static final int MOST_DEGREE = 64;

    private final MinorProduct product;
    private final Map<Integer, Axis> axes = new TreeMap<>();
    private final Stages stages;
    private final Budget budget;

    /**
     * The factors that have one parameter alone.
     *
     * @param slope the derivative of the logarithm of their product, times each of them
     * @param turns enclosures of their zeros, and of those of the slope. A fraction is given exactly.
     */
    private record Axis(SortedMap<Multivariate, BigInteger> factors, Multivariate slope, List<OpenInterval> turns) {
        boolean isMonotoneOn(OpenInterval range) {
            return turns.stream()
                    .allMatch(turn ->
                            turn.to().compareTo(range.from()) <= 0 || range.to().compareTo(turn.from()) <= 0);
        }
    }

    ProductBounds(MinorProduct product, Stages stages, Budget budget) {
        this.product = product;
        this.stages = stages;
        this.budget = budget;
        for (int k : Multivariate.variablesOf(product.factors().keySet())) {
            SortedMap<Multivariate, BigInteger> own = new TreeMap<>(product.factors());
            own.keySet().removeIf(factor -> !factor.variables().equals(List.of(k)));
            if (!own.isEmpty()
                    && own.keySet().stream().mapToInt(Multivariate::degree).sum() <= MOST_DEGREE) {
                Multivariate all = Multivariate.ONE;
                Multivariate slope = Multivariate.ZERO;
                for (Map.Entry<Multivariate, BigInteger> factor : own.entrySet()) {
                    slope = slope.multiply(factor.getKey())
                            .add(all.multiply(factor.getKey().derivative(k)).multiply(factor.getValue()));
                    all = all.multiply(factor.getKey());
                }
                if (!slope.isZero()) {
                    axes.put(k, new Axis(own, slope, zeros(all.multiply(slope))));
                }
            }
        }
    }

    private List<OpenInterval> zeros(Multivariate polynomial) {
        IntegerPolynomial squarefree = polynomial.primitive().dense().squarefree(budget);
        List<OpenInterval> zeros = new ArrayList<>();
        for (Real root : RealRoots.of(squarefree, budget)) {
            Optional<Rational> exact = CriticalPolynomial.rationalValue(root, squarefree, budget);
            Enclosure near = root.enclose(precision(), budget);
            zeros.add(new OpenInterval(
                    OpenInterval.End.of(exact.orElseGet(near::lowerBound)),
                    OpenInterval.End.of(exact.orElseGet(near::upperBound))));
        }
        return zeros;
    }

    /** Returns enough bits to see the product move by a small share of its size. */
    int precision() {
        return Long.SIZE
                + 2
                        * product.factors().values().stream()
                                .mapToInt(BigInteger::bitLength)
                                .max()
                                .orElse(0);
    }

    MinorProduct product() {
        return product;
    }

    /** Returns a value at which to split the range of a parameter, so that the bound comes nearer to being exact. */
    Optional<Rational> turnIn(int parameter, OpenInterval range) {
        Axis axis = axes.get(parameter);
        return axis == null
                ? Optional.empty()
                : axis.turns.stream()
                        .flatMap(
                                turn -> Stream.of(turn.from().value(), turn.to().value()))
                        .filter(range::contains)
                        .findFirst();
    }

    /** Takes a box, a point inside it, and the signs that define the cell. */
    boolean isAtMostOne(List<OpenInterval> box, List<Rational> inside, Map<Multivariate, Sign> cell) {
        MinorProduct bound = product.coefficient();
        Map<Multivariate, BigInteger> rest = new TreeMap<>(product.factors());
        for (Map.Entry<Integer, Axis> entry : axes.entrySet()) {
            Axis axis = entry.getValue();
            OpenInterval range = box.get(entry.getKey());
            if (axis.isMonotoneOn(range)) {
                int slope = ParameterPoints.of(axis.slope, inside).signum();
                for (Multivariate factor : axis.factors.keySet()) {
                    Sign sign = ParameterPoints.sign(factor, inside);
                    if (sign != cell.get(factor)) {
                        return true;
                    }
                    slope *= sign.value();
                    rest.remove(factor);
                }
                Optional<MinorProduct> limit =
                        limit(axis, entry.getKey(), slope > 0 ? range.to() : range.from(), inside);
                if (limit.isEmpty()) {
                    return false;
                }
                bound = bound.times(limit.get());
            }
        }
        for (Map.Entry<Multivariate, BigInteger> factor : rest.entrySet()) {
            OpenInterval size =
                    OpenInterval.of(factor.getKey(), box).times(Objects.requireNonNull(cell.get(factor.getKey())));
            OpenInterval.End end = factor.getValue().signum() > 0 ? size.to() : size.from();
            if (!end.isFinite() || end.signum() <= 0) {
                return false;
            }
            bound = bound.times(MinorProduct.of(end.value()).pow(factor.getValue()));
        }
        return bound.logSign(stages, budget) != Sign.POSITIVE;
    }

    /** Returns the limit of the factors at an end toward which they grow, up to sign, or nothing if it is infinite. */
    private static Optional<MinorProduct> limit(Axis axis, int parameter, OpenInterval.End end, List<Rational> inside) {
        List<Rational> point = ParameterPoints.moved(inside, parameter, end.value());
        MinorProduct limit = MinorProduct.ONE;
        BigInteger totalOrder = BigInteger.ZERO;
        for (Map.Entry<Multivariate, BigInteger> factor : axis.factors.entrySet()) {
            // The leading term of its Taylor series at the end, or of the polynomial itself at infinity.
            Multivariate derivative = factor.getKey();
            Rational factorial = Rational.ONE;
            int order = 0;
            while (end.isFinite() ? ParameterPoints.of(derivative, point).signum() == 0 : !derivative.isConstant()) {
                derivative = derivative.derivative(parameter);
                order++;
                factorial = factorial.multiply(Rational.of(order));
            }
            totalOrder = totalOrder.add(factor.getValue().multiply(BigInteger.valueOf(order)));
            limit = limit.times(
                    MinorProduct.of(ParameterPoints.of(derivative, point).divide(factorial))
                            .pow(factor.getValue()));
        }
        return totalOrder.signum() == 0 ? Optional.of(limit) : Optional.empty();
    }
}
