package org.circuitroots.classification.chambers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/** A polynomial in the parameters. If it has several, it is written with its positive terms first. */
record PolynomialWall(Multivariate polynomial, ParameterBox box) implements WallFunction {
    static List<WallFunction> of(Collection<Multivariate> polynomials, ParameterBox box) {
        return polynomials.stream()
                .<WallFunction>map(polynomial -> new PolynomialWall(polynomial, box))
                .toList();
    }

    @Override
    public String text() {
        List<Map.Entry<Multidegree, BigInteger>> terms =
                new ArrayList<>(polynomial.terms().descendingMap().entrySet());
        if (polynomial.variables().size() > 1) {
            terms.sort(Comparator.comparingInt(term -> -term.getValue().signum()));
        }
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Multidegree, BigInteger> term : terms) {
            if (!text.isEmpty()) {
                text.append(term.getValue().signum() > 0 ? " + " : " - ");
            } else if (term.getValue().signum() < 0) {
                text.append('-');
            }
            text.append(product(term.getValue().abs(), term.getKey()));
        }
        return text.toString();
    }

    private String product(BigInteger coefficient, Multidegree monomial) {
        List<String> factors = new ArrayList<>();
        for (int v : box.variables()) {
            if (monomial.degree(v) > 0) {
                factors.add(box.range(v).parameter() + (monomial.degree(v) > 1 ? "^" + monomial.degree(v) : ""));
            }
        }
        if (factors.isEmpty() || !coefficient.equals(BigInteger.ONE)) {
            factors.add(0, coefficient.toString());
        }
        return String.join("*", factors);
    }

    /** One that is a value of one parameter is written as a bound on that. */
    @Override
    public String condition(Sign sign) {
        if (polynomial.degree() != 1 || polynomial.variables().size() != 1) {
            return WallFunction.super.condition(sign);
        }
        IntegerPolynomial line = polynomial.dense();
        return box.range(polynomial.variables().get(0)).parameter()
                + (sign.value() == line.leading().signum() ? " > " : " < ")
                + Rational.of(line.coefficient(0).negate(), line.leading());
    }

    @Override
    public Sign signAt(List<Rational> point, Budget budget) {
        List<Integer> variables = box.variables();
        Map<Integer, Rational> values = new HashMap<>();
        for (int k = 0; k < point.size(); k++) {
            values.put(variables.get(k), point.get(k));
        }
        budget.spend(2L * polynomial.size());
        return Sign.of(polynomial.at(values).signum());
    }
}
