package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Stages;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Classifies a family of trinomials or circuits at any degree, by walls that are known outright. */
public final class CircuitWalls {
    private CircuitWalls() {}

    /**
     * Proves that no class is missing, and adds an example of each.
     *
     * @param bounds gets the table before the proof fails, if all that it lacks is an example of some count
     * @return nothing if the family is of another kind, or the classes go by stability
     * @throws UndeterminedException if it is of this kind, but the proof fails
     */
    public static Optional<ClassTable> prove(
            ClassQuestion question, FoundClasses found, Consumer<ClassTable> bounds, Budget budget) {
        if (question.counter().countsStable()) {
            return Optional.empty();
        }
        return SparseFamily.of(question, budget).flatMap(family -> {
            Factoriser factoriser = new Factoriser(budget);
            return rule(family, question, factoriser, budget)
                    .map(rule -> new ChamberTable(question, found, rule, family.special(), factoriser, budget)
                            .prove(bounds));
        });
    }

    private static Optional<CountRule> rule(
            SparseFamily family, ClassQuestion question, Factoriser factoriser, Budget budget) {
        Stages stages = question.counter().stages();
        List<List<BigInteger>> relations = family.relations(stages.linearAlgebra(), budget);
        if (relations.size() > 1) {
            return Optional.empty();
        }
        int size = family.exponents().size();
        List<BigInteger> relation = relations.isEmpty() ? Collections.nCopies(size, BigInteger.ZERO) : relations.get(0);
        if (family.coefficients().size() == 1 && family.variables().size() > 1) {
            return Optional.of(SignRule.ofOneEquation(family.coefficients().get(0), relation, factoriser));
        }
        if (size - family.coefficients().size() > 2) {
            return Optional.empty();
        }
        GenericKernel kernel = GenericKernel.of(family.coefficients(), budget);
        return switch (kernel.vectors().size()) {
            case 0 -> Optional.of(SignRule.of(List.of(kernel.pivot())));
            case 1 -> Optional.of(onPoint(kernel.vectors().get(0), relation, factoriser));
            case 2 -> onLine(family, new SymbolicLine(kernel, relation, factoriser, budget), question, budget);
            default -> Optional.empty();
        };
    }

    /** The monomials of a root are a multiple of one vector. */
    private static CountRule onPoint(List<Multivariate> vector, List<BigInteger> relation, Factoriser factoriser) {
        List<Multivariate> minors =
                vector.stream().filter(entry -> !entry.isZero()).toList();
        MinorProduct test = MinorProduct.ONE;
        for (int j = 0; j < vector.size(); j++) {
            if (relation.get(j).signum() != 0) {
                if (vector.get(j).isZero()) {
                    return SignRule.of(minors);
                }
                test = test.times(MinorProduct.of(vector.get(j), factoriser).pow(relation.get(j)));
            }
        }
        return SignRule.withTest(minors, test);
    }

    private static Optional<CountRule> onLine(
            SparseFamily family, SymbolicLine line, ClassQuestion question, Budget budget) {
        List<BigInteger> relation = line.relation();
        List<Integer> vanishing = IntStream.range(0, relation.size())
                .filter(line.kernel()::vanishes)
                .boxed()
                .toList();
        if (!vanishing.isEmpty()) {
            // Every root is on a face, where the relation holds only if it has none of the monomials that vanish.
            return !family.allowsZeros()
                            || vanishing.stream().anyMatch(j -> relation.get(j).signum() != 0)
                    ? Optional.of(SignRule.of(line.minors()))
                    : Optional.empty();
        }
        if (line.poles().isEmpty()) {
            return Optional.of(
                    SignRule.withTest(line.minors(), line.limit(line.cuts().get(0))));
        }
        if (line.poles().size() <= 3) {
            return Optional.of(
                    new ThreePoleRule(family, line, question.counter().stages(), budget));
        }
        Optional<MinorProduct> scale = line.scale();
        if (scale.isEmpty()) {
            return line.poles().equals(line.cuts())
                    ? Optional.of(new VariationRule(family, line, question, budget))
                    : Optional.empty();
        }
        return scale.get().isConstant()
                ? Optional.of(SignRule.of(line.minors()))
                : family.region().map(region -> new ScalingRule(family, line, scale.get(), region, question, budget));
    }
}
