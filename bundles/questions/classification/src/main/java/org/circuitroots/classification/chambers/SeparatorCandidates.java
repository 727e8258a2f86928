package org.circuitroots.classification.chambers;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.discriminant.BezoutMatrix;
import org.circuitroots.classification.discriminant.DiscriminantVariety;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Polynomials in the parameters whose signs may tell apart two chambers in which the walls have the same signs. */
final class SeparatorCandidates {
    /** For one resultant or minor. */
    private static final long MOST_WORK = 100_000;

    /** A longer polynomial is of no use to a reader. */
    private static final int MOST_TERMS = 200;

    private static final int MOST_CANDIDATES = 400;

    private final ParameterBox box;
    private final ExactAlgebra algebra;
    private final Set<Multivariate> all = new TreeSet<>();

    /** Starts with the parameters, the walls, and what the classical rules ask of each equation in one unknown. */
    SeparatorCandidates(DiscriminantVariety variety, ParameterBox box, ExactAlgebra algebra) {
        this.box = box;
        this.algebra = algebra;
        box.variables().forEach(v -> offer(any -> Multivariate.variable(v)));
        all.addAll(variety.walls());
        for (Constraints piece : variety.pieces()) {
            List<Integer> unknowns = box.unknownsOf(piece.polynomials());
            if (unknowns.size() == 1 && piece.equations().size() == 1) {
                offerRules(piece.equations().get(0), piece.conditions().polynomials(), unknowns.get(0));
            }
        }
    }

    /** Hermite's minors count the real roots. Budan and Fourier take the signs of the derivatives at an edge. */
    private void offerRules(Multivariate equation, List<Multivariate> conditions, int unknown) {
        Multivariate slope = equation.derivative(unknown);
        if (BezoutMatrix.suits(equation, slope, unknown)) {
            for (int order = 2; order < equation.degree(unknown); order++) {
                int size = order;
                offer(limited -> BezoutMatrix.of(equation, slope, unknown, limited.budget())
                        .leadingMinor(size));
            }
        }
        List<Multivariate> edges = algebra.projector().basis(conditions).stream()
                .filter(edge -> edge.degree(unknown) > 0)
                .toList();
        for (Multivariate each = slope; each.degree(unknown) > 0; each = each.derivative(unknown)) {
            Multivariate derivative = each;
            edges.forEach(edge -> offer(limited -> limited.resultant(edge, derivative, unknown)));
        }
    }

    /** Adds what Thom's lemma and the projection ask for: derivatives, and resultants in each parameter. */
    void widen() {
        List<Multivariate> earlier = List.copyOf(all);
        for (int v : box.variables()) {
            earlier.forEach(f -> offer(any -> f.derivative(v)));
        }
        for (int v : box.variables()) {
            List<Multivariate> own =
                    earlier.stream().filter(f -> f.degree(v) > 0).toList();
            for (int k = 0; k < own.size(); k++) {
                Multivariate f = own.get(k);
                offer(any -> f.coefficient(v, 0));
                offer(any -> f.coefficient(v, f.degree(v)));
                if (f.degree(v) > 1) {
                    offer(limited -> limited.resultant(f, f.derivative(v), v));
                }
                own.subList(0, k).forEach(g -> offer(limited -> limited.resultant(f, g, v)));
            }
        }
    }

    /** Adds a value of one parameter. */
    void offerValue(int variable, Rational value) {
        all.add(Multivariate.vanishingAt(variable, value));
    }

    private void offer(Function<ExactAlgebra, Multivariate> candidate) {
        if (all.size() >= MOST_CANDIDATES) {
            return;
        }
        algebra
                .attempt(MOST_WORK, limited -> {
                    Multivariate polynomial = candidate.apply(limited);
                    return polynomial.isConstant() ? Set.<Multivariate>of() : limited.factors(polynomial);
                })
                .orElse(Set.of())
                .stream()
                .filter(factor -> factor.size() <= MOST_TERMS && box.mayVanish(factor, algebra.budget()))
                .forEach(all::add);
    }

    /** Returns them from the smallest up. */
    List<Multivariate> list() {
        return List.copyOf(all);
    }
}
