package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The line of a circuit, with the parameters left in. Monomial j is a linear form y_j on it, and the forms that are
 * always proportional share a cut. It gives the values of Π y_j^(b_j), for the relation b, as products of minors.
 */
final class SymbolicLine {
    private final GenericKernel kernel;
    private final List<BigInteger> relation;
    private final Factoriser factoriser;
    private final Multivariate[][] minors;
    private final List<Cut> cuts = new ArrayList<>();

    /**
     * The common zero of some forms.
     *
     * @param weight the sum of their b_j
     */
    record Cut(List<Integer> forms, BigInteger weight) {
        int first() {
            return forms.get(0);
        }

        boolean isPole() {
            return weight.signum() != 0;
        }
    }

    /** Takes a kernel of dimension 2. A form that is always 0 has no cut. */
    SymbolicLine(GenericKernel kernel, List<BigInteger> relation, Factoriser factoriser, Budget budget) {
        this.kernel = kernel;
        this.relation = relation;
        this.factoriser = factoriser;
        int size = relation.size();
        this.minors = new Multivariate[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = i; j < size; j++) {
                minors[i][j] = kernel.minor(i, j, budget);
                minors[j][i] = minors[i][j].negate();
            }
        }
        Set<List<Integer>> groups = new LinkedHashSet<>();
        List<Integer> forms = IntStream.range(0, size)
                .filter(j -> !kernel.vanishes(j))
                .boxed()
                .toList();
        forms.forEach(i ->
                groups.add(forms.stream().filter(j -> minors[i][j].isZero()).toList()));
        groups.forEach(group ->
                cuts.add(new Cut(group, group.stream().map(relation::get).reduce(BigInteger.ZERO, BigInteger::add))));
    }

    GenericKernel kernel() {
        return kernel;
    }

    List<BigInteger> relation() {
        return relation;
    }

    List<Cut> cuts() {
        return cuts;
    }

    List<Cut> poles() {
        return cuts.stream().filter(Cut::isPole).toList();
    }

    /** Returns the maximal minors that are not always 0. Their signs fix the order of the cuts. */
    List<Multivariate> minors() {
        return IntStream.range(0, minors.length)
                .boxed()
                .flatMap(i -> Arrays.stream(minors[i], i, minors.length))
                .filter(minor -> !minor.isZero())
                .toList();
    }

    /** Returns the value of form j at the zero of form i, up to a factor that is common to all j. */
    private MinorProduct minor(int i, int j) {
        return MinorProduct.of(minors[i][j], factoriser);
    }

    /** Returns Π y_j^(b_j) for given values of the forms. */
    private MinorProduct product(BiFunction<Cut, Integer, MinorProduct> value) {
        MinorProduct product = MinorProduct.ONE;
        for (Cut cut : cuts) {
            for (int j : cut.forms) {
                product = product.times(value.apply(cut, j).pow(relation.get(j)));
            }
        }
        return product;
    }

    /** Returns a form that is not 0 at a cut. */
    private int outside(Cut cut) {
        return cuts.get(cut.equals(cuts.get(0)) ? 1 : 0).first();
    }

    /** Returns the limit at a cut of weight 0. Its own forms enter only by their ratios. */
    MinorProduct limit(Cut at) {
        return product((cut, j) -> minor(cut.equals(at) ? outside(at) : at.first(), j));
    }

    /** Returns c_i, where Σ c_i·y_i = 0 for the first forms of the first three poles. */
    private Multivariate dependence(int pole) {
        return minors[poles().get((pole + 1) % 3).first()][
                poles().get((pole + 2) % 3).first()];
    }

    /** Returns the value at the one critical point, if there are three poles. There y_i = w_i/c_i at each of them. */
    MinorProduct criticalValue() {
        return product((cut, j) -> {
            MinorProduct ratio = minor(outside(cut), j).over(minor(outside(cut), cut.first()));
            return cut.isPole()
                    ? ratio.times(MinorProduct.of(Rational.of(cut.weight)))
                            .over(MinorProduct.of(dependence(poles().indexOf(cut)), factoriser))
                    : ratio;
        });
    }

    /** Returns the value of a form at that critical point, up to a factor that is common to all. */
    Multivariate atCriticalPoint(int form) {
        Cut first = poles().get(0);
        Cut second = poles().get(1);
        return minors[form][second.first()]
                .multiply(dependence(1))
                .multiply(first.weight)
                .add(minors[first.first()][form].multiply(dependence(0)).multiply(second.weight));
    }

    /**
     * Returns M, if there are three poles or more and the cross ratios of the cuts are constant. In a suitable
     * coordinate the product is then M times a function that has no parameter.
     */
    Optional<MinorProduct> scale() {
        int a = poles().get(0).first();
        int b = poles().get(1).first();
        int c = poles().get(2).first();
        boolean isRigid = cuts.stream()
                .map(Cut::first)
                .filter(j -> j != a && j != b)
                .allMatch(j -> minor(j, b)
                        .over(minor(c, b))
                        .over(minor(j, a).over(minor(c, a)))
                        .isConstant());
        return isRigid
                ? Optional.of(product((cut, j) -> cut.first() == b
                        ? minor(j, a).over(minor(c, a))
                        : minor(j, b).over(minor(c, b))))
                : Optional.empty();
    }
}
