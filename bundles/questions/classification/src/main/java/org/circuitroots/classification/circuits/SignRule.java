package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * A count that depends only on the signs of some polynomials and on the side of at most one level.
 *
 * @param isSided whether the count may differ between the two sides. If not, it differs only on the wall itself.
 */
record SignRule(List<Multivariate> minors, List<MinorProduct> levels, boolean isSided, String method)
        implements CountRule {

    /** For a count that goes by the signs of the maximal minors alone. */
    static SignRule of(List<Multivariate> minors) {
        return new SignRule(
                minors, List.of(), false, "The count depends only on the signs of the minors of the coefficients.");
    }

    /** For a relation that is a single test: there are more roots only where a product is 1. */
    static SignRule withTest(List<Multivariate> minors, MinorProduct test) {
        return test.isConstant()
                ? of(minors)
                : new SignRule(
                        minors,
                        List.of(test),
                        false,
                        "The walls are the minors of the coefficients, and the one test that the monomials must pass.");
    }

    /**
     * For one equation in several variables. Its terms cancel somewhere in an orthant if they differ in sign, unless
     * only the one inside a simplex of the others differs. Then the circuit number decides.
     */
    static SignRule ofOneEquation(List<Multivariate> coefficients, List<BigInteger> relation, Factoriser factoriser) {
        MinorProduct number = MinorProduct.ONE;
        for (int j = 0; j < relation.size(); j++) {
            if (relation.get(j).signum() != 0) {
                number = number.times(MinorProduct.of(coefficients.get(j), factoriser)
                        .over(MinorProduct.of(Rational.of(relation.get(j))))
                        .pow(relation.get(j)));
            }
        }
        boolean hasInnerTerm = IntStream.of(-1, 1)
                .anyMatch(sign ->
                        relation.stream().filter(b -> b.signum() == sign).count() == 1);
        return hasInnerTerm && !number.isConstant()
                ? new SignRule(
                        coefficients, List.of(number), true, "The walls are the coefficients and the circuit number.")
                : of(coefficients);
    }

    @Override
    public List<Chamber> chambers(List<Rational> sample, Count count) {
        if (levels.isEmpty()) {
            return List.of(Chamber.of(levels, List.of(), Optional.of(count)));
        }
        // Where the level is negative, no orthant has the signs at which its size matters.
        Optional<Count> known = isSided && levels.get(0).signum(sample) > 0 ? Optional.empty() : Optional.of(count);
        return Stream.of(Sign.NEGATIVE, Sign.POSITIVE)
                .map(side -> Chamber.of(levels, List.of(side), known))
                .toList();
    }
}
