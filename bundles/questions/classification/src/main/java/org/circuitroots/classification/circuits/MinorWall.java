package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.varieties.polynomial.Multivariate;

/** A factor of a minor of the coefficients, or of a divisor. */
record MinorWall(Multivariate polynomial, List<String> parameters) implements WallFunction {
    /** The shorter first, and then in the order of the parameters. */
    static final Comparator<Multivariate> AS_WRITTEN = Comparator.comparingInt(Multivariate::size)
            .thenComparing(factor -> factor.variables().get(0));

    @Override
    public String text() {
        StringBuilder text = new StringBuilder();
        polynomial.terms().descendingMap().forEach((monomial, coefficient) -> {
            List<String> factors = new ArrayList<>();
            if (monomial.degree() == 0 || !coefficient.abs().equals(BigInteger.ONE)) {
                factors.add(coefficient.abs().toString());
            }
            for (int k : monomial.variables()) {
                factors.add(parameters.get(k) + (monomial.degree(k) == 1 ? "" : "^" + monomial.degree(k)));
            }
            // The polynomial is normal, so its first coefficient is positive.
            if (!text.isEmpty()) {
                text.append(coefficient.signum() > 0 ? " + " : " - ");
            }
            text.append(String.join("*", factors));
        });
        return text.toString();
    }

    @Override
    public Sign signAt(List<Rational> point, Budget budget) {
        return ParameterPoints.sign(polynomial, point);
    }
}
