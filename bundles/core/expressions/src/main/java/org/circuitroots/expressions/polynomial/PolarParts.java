package org.circuitroots.expressions.polynomial;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;

/**
 * The terms of a problem that keep a variable from being 0. In an algebraic problem, {@link Rewriting} joins the roots
 * of one base, and a variable with its own, so that x^(3/2)/x is not among them.
 */
final class PolarParts {
    private final Expanded expanded;
    private final AuxiliaryVariables naming;
    private final Numerators numerators;

    PolarParts(Expanded expanded) {
        this.expanded = expanded;
        this.naming = expanded.expander.naming;
        this.numerators = new Numerators(naming, expanded.expander.expansion, expanded.expander.limits);
    }

    /** Returns such terms of each polynomial that has some. Those that stay when roots are joined are preferred. */
    List<List<Term>> of(int variable) {
        List<List<Term>> joined = joined(variable);
        return joined.isEmpty() ? negative(expanded.polynomials(), number -> number == variable) : joined;
    }

    /** Returns the variables that are divided by, and may yet be 0 once they are joined with their roots. */
    BitSet cancelled() {
        BitSet cancelled = new BitSet();
        expanded.expander.dividedBy().stream()
                .filter(v -> naming.signsOf(v).contains(Sign.ZERO) && joined(v).isEmpty())
                .forEach(cancelled::set);
        return cancelled;
    }

    /** Tells whether a polynomial has a root of one of the text's variables. */
    boolean hasRootOfVariable(List<Term> polynomial) {
        return Coefficients.numbers(polynomial).map(this::baseOf).anyMatch(variable -> variable >= 0);
    }

    private List<List<Term>> joined(int variable) {
        Optional<Named> base = naming.named().stream()
                .filter(named -> baseOf(named) == variable)
                .findFirst();
        if (base.isEmpty()) {
            return negative(expanded.polynomials().map(numerators::joined), number -> number == variable);
        }
        Monomial standIn = naming.variable(base.get(), BigInteger.ONE).get(0).monomial();
        UnaryOperator<Monomial> replaced = monomial ->
                monomial.keep(number -> number != variable).times(standIn.pow(monomial.exponentOf(variable)));
        return negative(
                expanded.polynomials()
                        .map(polynomial -> numerators.joined(polynomial.stream()
                                .map(term -> new Term(term.coefficient(), replaced.apply(term.monomial())))
                                .toList())),
                number -> baseOf(number) == variable);
    }

    /** Keeps the terms in which one of some variables has a negative exponent. No term may have two of them. */
    private static List<List<Term>> negative(Stream<List<Term>> polynomials, IntPredicate variables) {
        return polynomials
                .map(polynomial -> polynomial.stream()
                        .filter(term -> {
                            Monomial own = term.monomial().keep(variables);
                            return own.size() > 0 && own.exponent(0).signum() < 0;
                        })
                        .toList())
                .filter(polar -> !polar.isEmpty())
                .toList();
    }

    /** Returns the variable of the text that a number is a root of, or −1. */
    private int baseOf(int number) {
        return number < AuxiliaryVariables.FIRST
                ? -1
                : baseOf(naming.root(number).of());
    }

    private static int baseOf(Named named) {
        int number = !named.transcendental
                        && named.value.size() == 1
                        && named.value.get(0).coefficient().equals(Rational.ONE)
                ? AuxiliaryVariables.lone(named.value.get(0).monomial())
                : -1;
        return number < AuxiliaryVariables.FIRST ? number : -1;
    }
}
