package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.circuitroots.api.Budget;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.LogForm;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * A product of powers of polynomials in the parameters and of fractions. No power is ever expanded.
 *
 * @param factors normal polynomials, each with an exponent that is not 0
 * @param constants for each positive exponent, a base other than 0 and 1
 */
record MinorProduct(SortedMap<Multivariate, BigInteger> factors, SortedMap<BigInteger, Rational> constants) {
    static final MinorProduct ONE = of(Rational.ONE);

    MinorProduct {
        factors = new TreeMap<>(factors);
        factors.values().removeIf(exponent -> exponent.signum() == 0);
        constants = new TreeMap<>(constants);
        constants.values().removeIf(Rational.ONE::equals);
    }

    /** Takes a number that is not 0. */
    static MinorProduct of(Rational value) {
        return new MinorProduct(new TreeMap<>(), new TreeMap<>(Map.of(BigInteger.ONE, value)));
    }

    /** Factors a polynomial that is not 0. */
    static MinorProduct of(Multivariate polynomial, Factoriser factoriser) {
        SortedMap<Multivariate, BigInteger> factors = new TreeMap<>();
        factoriser.factors(polynomial).forEach((factor, times) -> factors.put(factor, BigInteger.valueOf(times)));
        return new MinorProduct(factors, content(polynomial).constants);
    }

    /** Returns the quotient of a polynomial by its normal form. */
    private static MinorProduct content(Multivariate polynomial) {
        return of(Rational.of(
                polynomial.terms().lastEntry().getValue(),
                polynomial.normal().terms().lastEntry().getValue()));
    }

    /** Changes each factor to a polynomial that is not 0. */
    MinorProduct map(UnaryOperator<Multivariate> change) {
        MinorProduct changed = coefficient();
        for (Map.Entry<Multivariate, BigInteger> factor : factors.entrySet()) {
            Multivariate image = change.apply(factor.getKey());
            Map<Multivariate, BigInteger> normal =
                    image.isConstant() ? Map.of() : Map.of(image.normal(), BigInteger.ONE);
            changed = changed.times(
                    new MinorProduct(new TreeMap<>(normal), content(image).constants).pow(factor.getValue()));
        }
        return changed;
    }

    MinorProduct times(MinorProduct other) {
        SortedMap<Multivariate, BigInteger> allFactors = new TreeMap<>(factors);
        other.factors.forEach((factor, exponent) -> allFactors.merge(factor, exponent, BigInteger::add));
        SortedMap<BigInteger, Rational> allConstants = new TreeMap<>(constants);
        other.constants.forEach((exponent, base) -> allConstants.merge(exponent, base, Rational::multiply));
        return new MinorProduct(allFactors, allConstants);
    }

    MinorProduct over(MinorProduct divisor) {
        return times(divisor.inverse());
    }

    MinorProduct inverse() {
        return pow(BigInteger.ONE.negate());
    }

    MinorProduct pow(BigInteger power) {
        if (power.signum() == 0) {
            return ONE;
        }
        SortedMap<Multivariate, BigInteger> raised = new TreeMap<>(factors);
        raised.replaceAll((factor, exponent) -> exponent.multiply(power));
        SortedMap<BigInteger, Rational> bases = new TreeMap<>();
        constants.forEach((exponent, base) -> bases.put(exponent.multiply(power.abs()), base.pow(power.signum())));
        return new MinorProduct(raised, bases);
    }

    /** Returns a product that exceeds 1 in absolute value exactly where the logarithm of this one has a sign. */
    MinorProduct toward(Sign sign) {
        return sign == Sign.POSITIVE ? this : inverse();
    }

    boolean isConstant() {
        return factors.isEmpty();
    }

    /** Returns the product of its constants alone. */
    MinorProduct coefficient() {
        return new MinorProduct(new TreeMap<>(), constants);
    }

    /** Returns the product of the factors with positive exponents, or the inverse of that of the others. */
    MinorProduct side(Sign exponents) {
        SortedMap<Multivariate, BigInteger> own = new TreeMap<>(factors);
        own.values().removeIf(exponent -> exponent.signum() != exponents.value());
        return new MinorProduct(own, new TreeMap<>()).toward(exponents);
    }

    /** Returns its value at a point where no factor is 0. */
    MinorProduct at(List<Rational> point) {
        MinorProduct value = coefficient();
        for (Map.Entry<Multivariate, BigInteger> factor : factors.entrySet()) {
            value = value.times(of(ParameterPoints.of(factor.getKey(), point)).pow(factor.getValue()));
        }
        return value;
    }

    /** Returns the sign of a product that has no negative exponent, or no factor that is 0 at the point. */
    int signum(List<Rational> point) {
        int sign = 1;
        for (Map.Entry<Multivariate, BigInteger> factor : factors.entrySet()) {
            sign *= power(ParameterPoints.of(factor.getKey(), point).signum(), factor.getValue());
        }
        for (Map.Entry<BigInteger, Rational> constant : constants.entrySet()) {
            sign *= power(constant.getValue().signum(), constant.getKey());
        }
        return sign;
    }

    private static int power(int sign, BigInteger exponent) {
        return exponent.testBit(0) ? sign : sign * sign;
    }

    /** Returns the logarithm of the absolute value of a constant product. */
    LogForm logarithm() {
        return new LogForm(
                constants.keySet().stream().<LazyReal>map(Rational::of).toList(), List.copyOf(constants.values()));
    }

    /** Returns the proved sign of that logarithm. */
    Sign logSign(Stages stages, Budget budget) {
        return constants.isEmpty()
                ? Sign.ZERO
                : stages.signCertifier().sign(logarithm(), stages.logEvaluator(), budget);
    }
}
