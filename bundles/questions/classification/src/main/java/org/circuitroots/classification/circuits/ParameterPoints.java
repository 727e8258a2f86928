package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Values of polynomials in the parameters at rational points. */
final class ParameterPoints {
    private ParameterPoints() {}

    static Rational of(Multivariate polynomial, List<Rational> point) {
        Rational sum = Rational.ZERO;
        for (Map.Entry<Multidegree, BigInteger> term : polynomial.terms().entrySet()) {
            Rational product = Rational.of(term.getValue());
            for (int k : term.getKey().variables()) {
                product = product.multiply(point.get(k).pow(term.getKey().degree(k)));
            }
            sum = sum.add(product);
        }
        return sum;
    }

    static Sign sign(Multivariate polynomial, List<Rational> point) {
        return Sign.of(of(polynomial, point).signum());
    }

    static boolean haveSigns(Map<Multivariate, Sign> signs, List<Rational> point) {
        return signs.entrySet().stream().allMatch(wanted -> sign(wanted.getKey(), point) == wanted.getValue());
    }

    /** Returns a point with one coordinate changed. */
    static List<Rational> moved(List<Rational> point, int parameter, Rational value) {
        List<Rational> moved = new ArrayList<>(point);
        moved.set(parameter, value);
        return moved;
    }
}
