package org.circuitroots.classification.chambers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.lattice.HermiteForm;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.circuitroots.varieties.projection.OpenCells;

/** A rational point in each connected piece of the box on which none of some polynomials is 0. */
final class ChamberSamples {
    private final ParameterBox box;
    private final ExactAlgebra algebra;

    /** The polynomials and the bounds of the box. */
    private final List<Multivariate> cuts;

    ChamberSamples(Collection<Multivariate> walls, ParameterBox box, ExactAlgebra algebra) {
        this.box = box;
        this.algebra = algebra;
        this.cuts = Stream.concat(walls.stream(), box.bounds().polynomials().stream())
                .toList();
    }

    /** Visits the points, each with its coordinates in the order of the ranges. */
    void forEach(Consumer<List<Rational>> visitor) {
        List<Integer> scaled = scaledOut();
        slice(scaled, new TreeMap<>(), visitor);
    }

    /**
     * Returns parameters that can be taken to be 1 or −1. Multiplying each parameter by a power of one positive number
     * may change every cut by a factor alone. Such scalings keep each chamber, and their weights are the vectors that
     * are orthogonal to all differences of exponents in one cut. So they are free in the columns without a pivot.
     */
    private List<Integer> scaledOut() {
        // A parameter of low degree gets a pivot first, and stays.
        List<Integer> columns = box.variables().stream()
                .sorted(Comparator.comparingInt(
                        v -> cuts.stream().mapToInt(cut -> cut.degree(v)).sum()))
                .toList();
        List<List<BigInteger>> basis = List.of();
        for (Multivariate cut : cuts) {
            Multidegree first = cut.terms().firstKey();
            for (Multidegree monomial : cut.terms().tailMap(first, false).keySet()) {
                List<BigInteger> difference = columns.stream()
                        .map(v -> BigInteger.valueOf((long) monomial.degree(v) - first.degree(v)))
                        .toList();
                basis = HermiteForm.of(
                        Stream.concat(basis.stream(), Stream.of(difference)).toList(), algebra.budget());
            }
        }
        List<Integer> free = new ArrayList<>(columns);
        for (List<BigInteger> row : basis) {
            IntStream.range(0, row.size())
                    .filter(j -> row.get(j).signum() != 0)
                    .findFirst()
                    .ifPresent(j -> free.remove(columns.get(j)));
        }
        return free;
    }

    /** Gives the next scaled parameter each sign that its range has, or just one if the cuts do not have it. */
    private void slice(List<Integer> scaled, Map<Integer, Rational> fixed, Consumer<List<Rational>> visitor) {
        if (fixed.size() == scaled.size()) {
            lift(fixed, visitor);
            return;
        }
        int variable = scaled.get(fixed.size());
        boolean occurs = cuts.stream().anyMatch(cut -> cut.degree(variable) > 0);
        for (Rational unit : occurs ? List.of(Rational.ONE, Rational.of(-1)) : List.of(Rational.ONE)) {
            if (box.range(variable).contains(unit)) {
                fixed.put(variable, unit);
                slice(scaled, fixed, visitor);
                fixed.remove(variable);
            }
        }
    }

    private void lift(Map<Integer, Rational> fixed, Consumer<List<Rational>> visitor) {
        Budget budget = algebra.budget();
        List<Integer> space =
                box.variables().stream().filter(v -> !fixed.containsKey(v)).toList();
        List<Multivariate> bounds = box.bounds().polynomials();
        new OpenCells(
                        cuts.stream().map(cut -> cut.at(fixed)).toList(),
                        space,
                        cut -> bounds.contains(cut) || box.mayVanish(cut, budget),
                        algebra.projector(),
                        budget)
                .search(box::contains, sample -> {
                    visitor.accept(box.variables().stream()
                            .map(v -> Objects.requireNonNull(fixed.getOrDefault(v, sample.get(v))))
                            .toList());
                    return Optional.empty();
                });
    }
}
