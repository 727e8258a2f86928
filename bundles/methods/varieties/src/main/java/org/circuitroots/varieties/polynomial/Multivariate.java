package org.circuitroots.varieties.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.UndeterminedException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial with integer coefficients, in variables that are numbered from 0. Polynomials in different
 * variables can be combined. The natural order puts those of lower degree, and then of fewer terms, first.
 */
public final class Multivariate implements Comparable<Multivariate> {
    public static final Multivariate ZERO = of(BigInteger.ZERO);
    public static final Multivariate ONE = of(BigInteger.ONE);

    /** The most products of terms in one multiplication, which cannot be interrupted. */
    private static final long MOST_PRODUCTS = 1_000_000;

    /** The most words of 64 bits in a product. A term takes {@link #TERM_WORDS} besides its coefficient. */
    private static final long MOST_WORDS = 1_000_000;

    private static final int TERM_WORDS = 24;

    private final NavigableMap<Multidegree, BigInteger> terms;
    private final List<Integer> variables;

    private Multivariate(NavigableMap<Multidegree, BigInteger> terms) {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        this.terms = terms;
        BitSet used = new BitSet();
        for (Multidegree monomial : terms.keySet()) {
            for (int v : monomial.variables()) {
                used.set(v);
            }
        }
        this.variables = used.stream().boxed().toList();
    }

    public static Multivariate of(Map<Multidegree, BigInteger> terms) {
        return new Multivariate(new TreeMap<>(terms));
    }

    public static Multivariate of(BigInteger constant) {
        return of(Map.of(Multidegree.ONE, constant));
    }

    public static Multivariate of(long constant) {
        return of(BigInteger.valueOf(constant));
    }

    /** Returns a dense polynomial, in a given variable. */
    public static Multivariate of(IntegerPolynomial dense, int variable) {
        NavigableMap<Multidegree, BigInteger> terms = new TreeMap<>();
        for (int k = 0; k <= dense.degree(); k++) {
            terms.put(Multidegree.ONE.with(variable, k), dense.coefficient(k));
        }
        return new Multivariate(terms);
    }

    public static Multivariate variable(int variable) {
        return of(Map.of(Multidegree.ONE.with(variable, 1), BigInteger.ONE));
    }

    /** Returns a positive multiple of a variable less a value. */
    public static Multivariate vanishingAt(int variable, Rational value) {
        return variable(variable).multiply(value.denominator()).subtract(of(value.numerator()));
    }

    public static Multivariate product(Collection<Multivariate> factors) {
        return factors.stream().reduce(ONE, Multivariate::multiply);
    }

    /** Returns the variables that occur in any of some polynomials. */
    public static NavigableSet<Integer> variablesOf(Collection<Multivariate> polynomials) {
        NavigableSet<Integer> all = new TreeSet<>();
        polynomials.forEach(polynomial -> all.addAll(polynomial.variables));
        return all;
    }

    /** Returns the terms in ascending order. No coefficient is 0. */
    public NavigableMap<Multidegree, BigInteger> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    /** Returns the variables that occur, in ascending order. */
    public List<Integer> variables() {
        return variables;
    }

    public int size() {
        return terms.size();
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean isConstant() {
        return variables.isEmpty();
    }

    /** Returns the sign of the leading coefficient, and so that of a constant. */
    public int signum() {
        return isZero() ? 0 : terms.lastEntry().getValue().signum();
    }

    /** Returns the total degree, which is 0 for any constant. */
    public int degree() {
        return isZero() ? 0 : terms.lastKey().degree();
    }

    public int degree(int variable) {
        int degree = 0;
        for (Multidegree monomial : terms.keySet()) {
            degree = Math.max(degree, monomial.degree(variable));
        }
        return degree;
    }

    /** Returns the sum of the absolute values of the coefficients. */
    public BigInteger norm() {
        return terms.values().stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public Multivariate add(Multivariate other) {
        NavigableMap<Multidegree, BigInteger> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, BigInteger::add));
        return new Multivariate(sum);
    }

    public Multivariate subtract(Multivariate other) {
        return add(other.negate());
    }

    public Multivariate negate() {
        return changeCoefficients(BigInteger::negate);
    }

    public Multivariate multiply(BigInteger factor) {
        return changeCoefficients(factor::multiply);
    }

    /** Returns the product, or throws {@link UndeterminedException} if it is too large. */
    public Multivariate multiply(Multivariate other) {
        long words = TERM_WORDS + ((long) norm().bitLength() + other.norm().bitLength()) / Long.SIZE;
        if ((long) size() * other.size() * words > MOST_PRODUCTS * TERM_WORDS) {
            throw tooLarge();
        }
        NavigableMap<Multidegree, BigInteger> product = new TreeMap<>();
        terms.forEach((x, a) -> {
            other.terms.forEach((y, b) -> product.merge(x.times(y), a.multiply(b), BigInteger::add));
            if (product.size() * words > MOST_WORDS) {
                throw tooLarge();
            }
        });
        return new Multivariate(product);
    }

    /** Returns the quotient by a polynomial that is not 0, if that divides this one over the integers. */
    public Optional<Multivariate> divide(Multivariate divisor, Budget budget) {
        Map.Entry<Multidegree, BigInteger> lead = divisor.terms.lastEntry();
        NavigableMap<Multidegree, BigInteger> rest = new TreeMap<>(terms);
        NavigableMap<Multidegree, BigInteger> quotient = new TreeMap<>();
        while (!rest.isEmpty()) {
            budget.spend(divisor.size());
            BigInteger[] ratio = rest.lastEntry().getValue().divideAndRemainder(lead.getValue());
            if (!lead.getKey().divides(rest.lastKey()) || ratio[1].signum() != 0) {
                return Optional.empty();
            }
            Multidegree shift = rest.lastKey().over(lead.getKey());
            quotient.put(shift, ratio[0]);
            divisor.terms.forEach((monomial, coefficient) -> rest.merge(
                    monomial.times(shift), coefficient.multiply(ratio[0]).negate(), (a, b) -> {
                        BigInteger sum = a.add(b);
                        return sum.signum() == 0 ? null : sum;
                    }));
        }
        return Optional.of(new Multivariate(quotient));
    }

    /** Returns the reason for giving up on a polynomial that would not fit in time or memory. */
    public static UndeterminedException tooLarge() {
        return new UndeterminedException("its polynomials grow past the limits of exact algebra");
    }

    private Multivariate changeCoefficients(UnaryOperator<BigInteger> change) {
        NavigableMap<Multidegree, BigInteger> changed = new TreeMap<>(terms);
        changed.replaceAll((monomial, coefficient) -> change.apply(coefficient));
        return new Multivariate(changed);
    }

    /** Changes each monomial, and adds the terms that then have the same one. */
    public Multivariate changeMonomials(UnaryOperator<Multidegree> change) {
        NavigableMap<Multidegree, BigInteger> changed = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> changed.merge(change.apply(monomial), coefficient, BigInteger::add));
        return new Multivariate(changed);
    }

    /** Returns the positive multiple whose coefficients are coprime. */
    public Multivariate primitive() {
        BigInteger content = BigInteger.ZERO;
        for (BigInteger coefficient : terms.values()) {
            content = Integers.gcd(content, coefficient);
            if (content.equals(BigInteger.ONE)) {
                return this;
            }
        }
        BigInteger divisor = content;
        return changeCoefficients(coefficient -> coefficient.divide(divisor));
    }

    /** Returns the same for all multiples: the primitive one with a positive leading coefficient. */
    public Multivariate normal() {
        return signum() < 0 ? primitive().negate() : primitive();
    }

    public Multivariate derivative(int variable) {
        NavigableMap<Multidegree, BigInteger> derivative = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            int power = monomial.degree(variable);
            if (power > 0) {
                derivative.put(monomial.with(variable, power - 1), coefficient.multiply(BigInteger.valueOf(power)));
            }
        });
        return new Multivariate(derivative);
    }

    /** Returns the coefficient of a power of one variable. */
    public Multivariate coefficient(int variable, int power) {
        NavigableMap<Multidegree, BigInteger> kept = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            if (monomial.degree(variable) == power) {
                kept.put(monomial.with(variable, 0), coefficient);
            }
        });
        return new Multivariate(kept);
    }

    /** Puts a/b for a variable, and multiplies by b to the degree in that variable. */
    public Multivariate substitute(int variable, Multivariate a, Multivariate b, Budget budget) {
        int degree = degree(variable);
        Multivariate value = coefficient(variable, degree);
        Multivariate scale = ONE;
        for (int power = degree - 1; power >= 0; power--) {
            budget.spend(1 + size() + (long) value.size() * a.size());
            scale = scale.multiply(b);
            value = value.multiply(a).add(coefficient(variable, power).multiply(scale));
        }
        return value;
    }

    /** Puts fractions for some variables, and returns a positive multiple of the result. */
    public Multivariate at(Map<Integer, Rational> values) {
        Multivariate result = this;
        for (int variable : variables) {
            Rational value = values.get(variable);
            if (value != null) {
                result = result.at(variable, value);
            }
        }
        return result;
    }

    private Multivariate at(int variable, Rational value) {
        int degree = degree(variable);
        Map<Integer, BigInteger> powers = new HashMap<>();
        NavigableMap<Multidegree, BigInteger> result = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            BigInteger power = powers.computeIfAbsent(
                    monomial.degree(variable),
                    k -> value.numerator().pow(k).multiply(value.denominator().pow(degree - k)));
            result.merge(monomial.with(variable, 0), coefficient.multiply(power), BigInteger::add);
        });
        return new Multivariate(result);
    }

    /** Encloses its values on a box, which has an interval for each of its variables. */
    public Enclosure enclose(Map<Integer, Enclosure> box, int bits) {
        Map<Integer, List<Enclosure>> powers = new HashMap<>();
        Enclosure sum = Enclosure.ZERO;
        for (Map.Entry<Multidegree, BigInteger> term : terms.entrySet()) {
            Enclosure product = Enclosure.of(term.getValue());
            for (int v : term.getKey().variables()) {
                List<Enclosure> known = powers.computeIfAbsent(v, any -> new ArrayList<>(List.of(Enclosure.ONE)));
                while (known.size() <= term.getKey().degree(v)) {
                    known.add(known.get(known.size() - 1).multiply(Objects.requireNonNull(box.get(v)), bits));
                }
                product = product.multiply(known.get(term.getKey().degree(v)), bits);
            }
            sum = sum.add(product, bits);
        }
        return sum;
    }

    /** Returns a polynomial in at most one variable as a dense one. */
    public IntegerPolynomial dense() {
        if (variables.size() > 1) {
            throw new IllegalStateException("there are several variables");
        }
        BigInteger[] coefficients = new BigInteger[degree() + 1];
        Arrays.fill(coefficients, BigInteger.ZERO);
        terms.forEach((monomial, coefficient) -> coefficients[monomial.degree()] = coefficient);
        return IntegerPolynomial.of(coefficients);
    }

    @Override
    public int compareTo(Multivariate other) {
        int order = degree() != other.degree() ? degree() - other.degree() : size() - other.size();
        Iterator<Map.Entry<Multidegree, BigInteger>> own = terms.entrySet().iterator();
        Iterator<Map.Entry<Multidegree, BigInteger>> theirs =
                other.terms.entrySet().iterator();
        while (order == 0 && own.hasNext()) {
            Map.Entry<Multidegree, BigInteger> a = own.next();
            Map.Entry<Multidegree, BigInteger> b = theirs.next();
            order = a.getKey().compareTo(b.getKey());
            if (order == 0) {
                order = a.getValue().compareTo(b.getValue());
            }
        }
        return order;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Multivariate that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** Returns it in the {@code plain} format, in the variables x0, x1 and so on. */
    @Override
    public String toString() {
        return isZero()
                ? "0"
                : terms.entrySet().stream()
                        .map(term -> "(" + term.getValue() + ")" + term.getKey())
                        .collect(Collectors.joining(" + "));
    }
}
