package org.circuitroots.algebra.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;

/**
 * Makes a formula polynomial by giving a variable to each thing that is not: a denominator, a base, an absolute value,
 * a side of a condition.
 *
 * <p>It is exact: each such variable has one value wherever the formula is defined, and none that its signs allow where
 * it is not.
 */
public final class Naming {
    /** The variables that it adds are numbered from here, past those of any text. */
    static final int FIRST = 2 * Limits.VARIABLES;

    private final Limits limits;
    private final Expansion expansion;
    private final Labels labels;
    private final List<Named> named = new ArrayList<>();
    /** What each added number stands for: a variable, or one of its roots. */
    private final List<Root> roots = new ArrayList<>();

    private final Map<Root, Integer> numbers = new HashMap<>();
    private final Map<Set<Term>, Named> byValue = new HashMap<>();
    private final Map<Set<Term>, Named> byShape = new HashMap<>();
    private final Map<Term, Named> byAbsoluteValue = new HashMap<>();
    private final Map<Integer, Set<Sign>> ownSigns = new TreeMap<>();

    /** An added variable w, with w^power = value. */
    static final class Named {
        final List<Term> value;
        final int power;
        final String label;
        final Set<Sign> signs = EnumSet.allOf(Sign.class);
        /** The least common multiple of the degrees of its roots. */
        BigInteger degree = BigInteger.ONE;
        /** Whether it is positive wherever the text's variables are. */
        boolean positive;

        Named(List<Term> value, int power, String label) {
            this.value = value;
            this.power = power;
            this.label = label;
        }
    }

    /** The real root of some degree of an added variable; degree 1 is the variable itself. */
    record Root(Named of, BigInteger degree) {}

    /** Takes the list of the text's own variables, which may still grow. */
    public Naming(Limits limits, Expansion expansion, List<String> variables) {
        this.limits = limits;
        this.expansion = expansion;
        this.labels = new Labels(variables, roots);
    }

    /** Tells whether everything so far is a Laurent polynomial, with no condition. */
    public boolean isEmpty() {
        return named.isEmpty() && ownSigns.isEmpty();
    }

    /** Returns a polynomial as people would write it. */
    public String label(List<Term> polynomial) {
        return labels.of(polynomial, Integer.MAX_VALUE);
    }

    private List<Term> variable(Named of, BigInteger degree) {
        Root root = new Root(of, degree);
        if (numbers.putIfAbsent(root, FIRST + roots.size()) == null) {
            roots.add(root);
        }
        return List.of(new Term(Rational.ONE, Monomial.of(Objects.requireNonNull(numbers.get(root)))));
    }

    private Named add(List<Term> value, int power, String label, int offset) {
        named.add(new Named(value, power, label));
        named.get(named.size() - 1).positive = signWherePositive(value) > 0;
        limits.checkShape(offset, named.size(), 0, 0);
        return named.get(named.size() - 1);
    }

    private static Term least(List<Term> polynomial) {
        return Collections.min(polynomial, Comparator.comparing(Term::monomial));
    }

    private List<Term> scaled(List<Term> polynomial, Rational factor, int offset) {
        return expansion.times(polynomial, Expansion.constant(factor), offset);
    }

    /** Returns one term that equals a polynomial. Multiples of one sum share a variable. */
    public List<Term> asTerm(List<Term> polynomial, int offset) {
        if (polynomial.size() == 1) {
            return polynomial;
        }
        if (polynomial.isEmpty()) {
            return variable(asVariable(polynomial, offset), BigInteger.ONE);
        }
        Rational scale = least(polynomial).coefficient();
        Named known = byShape.computeIfAbsent(
                Set.copyOf(scaled(polynomial, scale.pow(-1), offset)),
                shape -> byValue.computeIfAbsent(
                        Set.copyOf(polynomial), value -> add(polynomial, 1, labels.of(polynomial), offset)));
        return scaled(
                variable(known, BigInteger.ONE), scale.divide(least(known.value).coefficient()), offset);
    }

    /** Returns the added variable that equals a polynomial exactly. */
    private Named asVariable(List<Term> polynomial, int offset) {
        List<Term> value = polynomial.isEmpty() ? polynomial : asTerm(polynomial, offset);
        int number = value.isEmpty() || !value.get(0).coefficient().equals(Rational.ONE)
                ? -1
                : lone(value.get(0).monomial());
        if (number >= FIRST && roots.get(number - FIRST).degree.equals(BigInteger.ONE)) {
            return roots.get(number - FIRST).of;
        }
        return byValue.computeIfAbsent(Set.copyOf(value), key -> add(value, 1, labels.of(polynomial), offset));
    }

    /** Returns the number of the variable that a monomial is, or −1. */
    static int lone(Monomial monomial) {
        return monomial.size() == 1 && monomial.exponent(0).equals(BigInteger.ONE) ? monomial.variable(0) : -1;
    }

    /** Tells whether a polynomial has a variable that was added. */
    public static boolean hasAdded(List<Term> polynomial) {
        for (Term term : polynomial) {
            if (term.monomial().size() > 0
                    && term.monomial().variable(term.monomial().size() - 1) >= FIRST) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns an integer power, with a sum named and not expanded. What was added may not be 0 in a divisor, even if it
     * then cancels.
     */
    public List<Term> power(List<Term> base, BigInteger exponent, int offset) {
        if (base.isEmpty() && exponent.signum() < 0) {
            throw limits.error(offset, "division by zero", "");
        }
        List<Term> term = base.size() > 1 ? asTerm(base, offset) : base;
        if (base.size() > 1 && Integers.powerBits(term.get(0).coefficient(), exponent) > Long.SIZE) {
            term = variable(asVariable(base, offset), BigInteger.ONE);
        }
        for (int k = 0; exponent.signum() < 0 && k < term.get(0).monomial().size(); k++) {
            int number = term.get(0).monomial().variable(k);
            if (number >= FIRST) {
                roots.get(number - FIRST).of.signs.remove(Sign.ZERO);
            }
        }
        return expansion.power(term, exponent, offset);
    }

    /** Returns a power that is not an integer, of a base that must then not be negative. */
    public List<Term> power(List<Term> base, Rational exponent, int offset) {
        return power(root(base, exponent.denominator(), true, offset), exponent.numerator(), offset);
    }

    /** Returns the real root of an odd degree, of a base of either sign. */
    public List<Term> oddRoot(List<Term> base, BigInteger degree, int offset) {
        return root(base, degree, false, offset);
    }

    private List<Term> root(List<Term> base, BigInteger degree, boolean nonnegative, int offset) {
        Rational constant = Expansion.valueOf(base);
        if (constant != null && constant.signum() < 0 && nonnegative) {
            throw limits.error(
                    offset,
                    "a fractional power of a negative number is not real",
                    "For a real cube root, write cbrt(...).");
        }
        Optional<Rational> exact = constant == null ? Optional.empty() : Integers.root(constant, degree);
        if (exact.isPresent()) {
            return Expansion.constant(exact.get());
        }
        Named variable = asVariable(base, offset);
        variable.degree = variable.degree.multiply(degree.divide(Integers.gcd(variable.degree, degree)));
        limits.checkBits(offset, variable.degree.bitLength());
        if (nonnegative) {
            variable.signs.remove(Sign.NEGATIVE);
        }
        if (constant != null) {
            variable.signs.retainAll(Set.of(Sign.of(constant.signum())));
        }
        return variable(variable, degree);
    }

    /** Returns an absolute value. */
    public List<Term> abs(List<Term> value, int offset) {
        Rational constant = Expansion.valueOf(value);
        if (constant != null) {
            return Expansion.constant(constant.abs());
        }
        Term term = asTerm(value, offset).get(0);
        Named size = byAbsoluteValue.computeIfAbsent(
                new Term(Rational.ONE, term.monomial()),
                unit -> add(
                        expansion.power(List.of(unit), BigInteger.TWO, offset),
                        2,
                        "abs(" + labels.of(List.of(unit)) + ")",
                        offset));
        size.signs.remove(Sign.NEGATIVE);
        return scaled(variable(size, BigInteger.ONE), term.coefficient().abs(), offset);
    }

    /** Imposes a condition: that a polynomial has one of some signs. */
    public void require(List<Term> value, Set<Sign> signs, int offset) {
        Term term = asTerm(value, offset).get(0);
        int number = lone(term.monomial());
        Set<Sign> allowed = number >= FIRST
                ? roots.get(number - FIRST).of.signs
                : number >= 0
                        ? ownSigns.computeIfAbsent(number, key -> EnumSet.allOf(Sign.class))
                        : asVariable(List.of(new Term(Rational.ONE, term.monomial())), offset).signs;
        allowed.removeIf(sign ->
                !signs.contains(Sign.of(sign.value() * term.coefficient().signum())));
    }

    /**
     * Returns the sign of a polynomial where the text's variables are positive, if the signs of its terms show one, and
     * otherwise 0.
     */
    public int signWherePositive(List<Term> polynomial) {
        Set<Integer> signs = new HashSet<>();
        for (Term term : polynomial) {
            boolean positive = true;
            for (int k = 0; k < term.monomial().size(); k++) {
                int number = term.monomial().variable(k);
                positive &= number < FIRST || roots.get(number - FIRST).of.positive;
            }
            signs.add(positive ? term.coefficient().signum() : 0);
        }
        return signs.size() == 1 ? signs.iterator().next() : 0;
    }

    /** Finishes the rewriting, given the text's variables in the order that they are to have. */
    public Rewriting finish(List<String> ordered) {
        return new Rewriting(limits, labels, ordered, named, roots, ownSigns);
    }
}
