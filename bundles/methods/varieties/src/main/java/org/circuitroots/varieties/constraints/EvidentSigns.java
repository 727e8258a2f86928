package org.circuitroots.varieties.constraints;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/** The signs that some constraints plainly leave a polynomial: by naming it, by its terms, or by bounds. */
public final class EvidentSigns {
    private static final int BITS = 128;

    private final Constraints constraints;
    private final Map<Integer, Set<Sign>> ofVariables = new HashMap<>();
    private final Map<Integer, Rational> lower = new HashMap<>();
    private final Map<Integer, Rational> upper = new HashMap<>();

    public EvidentSigns(Constraints constraints) {
        this.constraints = constraints;
        constraints.signs().forEach((polynomial, allowed) -> {
            if (polynomial.degree() == 1 && polynomial.variables().size() == 1) {
                IntegerPolynomial line = polynomial.dense();
                bound(
                        polynomial.variables().get(0),
                        Rational.of(line.coefficient(0).negate(), line.leading()),
                        allowed);
            }
        });
    }

    /** Takes the allowed signs of a variable less a value. */
    private void bound(int variable, Rational value, Set<Sign> allowed) {
        ofVariables.merge(variable, SignSets.plus(allowed, Set.of(Sign.of(value.signum()))), Constraints::common);
        if (!allowed.contains(Sign.NEGATIVE)) {
            lower.merge(variable, value, BinaryOperator.maxBy(Rational::compareTo));
        }
        if (!allowed.contains(Sign.POSITIVE)) {
            upper.merge(variable, value, BinaryOperator.minBy(Rational::compareTo));
        }
    }

    /** Takes a normal polynomial. */
    public Set<Sign> of(Multivariate polynomial) {
        Set<Sign> named = constraints.signs().getOrDefault(polynomial, SignSets.ALL);
        return Constraints.common(named, Constraints.common(byTerms(polynomial), byBounds(polynomial)));
    }

    private Set<Sign> byTerms(Multivariate polynomial) {
        Set<Sign> sum = Constraints.ZERO;
        for (Map.Entry<Multidegree, BigInteger> term : polynomial.terms().entrySet()) {
            Set<Sign> product = Set.of(Sign.of(term.getValue().signum()));
            for (int v : term.getKey().variables()) {
                product = SignSets.times(
                        product,
                        SignSets.power(
                                ofVariables.getOrDefault(v, SignSets.ALL),
                                BigInteger.valueOf(term.getKey().degree(v))));
            }
            sum = SignSets.plus(sum, product);
            if (sum.equals(SignSets.ALL)) {
                break;
            }
        }
        return sum;
    }

    private Set<Sign> byBounds(Multivariate polynomial) {
        Map<Integer, Enclosure> box = new HashMap<>();
        for (int v : polynomial.variables()) {
            Rational from = lower.get(v);
            Rational to = upper.get(v);
            if (from == null || to == null) {
                return SignSets.ALL;
            }
            box.put(v, Enclosure.from(from, BITS).hull(Enclosure.from(to, BITS)));
        }
        return Intervals.signs(polynomial.enclose(box, BITS));
    }
}
