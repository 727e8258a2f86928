package org.circuitroots.dense.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.parallel.Cores;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;

/**
 * A linear form t in a {@link Quotient}. Its minimal polynomial f, and the polynomials g_i with x_i·f′(t) = g_i(t), are found modulo
 * primes and then verified exactly.
 *
 * <p>No image has a higher degree than the minimal polynomial, so a verified f is minimal.
 */
final class LinearForm {
    private final Quotient quotient;
    private final Budget budget;
    /** The form's coefficients c_i, not all 0. */
    private final BigInteger[] factors;

    private final List<QuotientElement> columns;

    private final Krylov first;
    private long prime = Krylov.PRIME_BOUND;
    /** After lifting: f, and then each g_i if t generates the quotient, all over one denominator. */
    private List<IntegerPolynomial> lifted = List.of();

    LinearForm(Quotient quotient, List<Integer> form, Budget budget) {
        this.quotient = quotient;
        this.budget = budget;
        factors = form.stream().map(BigInteger::valueOf).toArray(BigInteger[]::new);
        columns = IntStream.range(0, quotient.size())
                .mapToObj(k -> QuotientElement.combine(
                        quotient.size(), factors, v -> quotient.product(v, k), BigInteger.ONE, budget))
                .toList();

        first = nextImage();
    }

    static LinearForm ofVariable(Quotient quotient, int variable, Budget budget) {
        List<Integer> form = IntStream.range(0, quotient.variables())
                .mapToObj(v -> v == variable ? 1 : 0)
                .toList();
        return new LinearForm(quotient, form, budget);
    }

    private Krylov nextImage() {
        List<QuotientElement> variables = IntStream.range(0, quotient.variables())
                .mapToObj(v -> quotient.product(v, 0))
                .toList();
        do {
            prime = Krylov.primeBelow(prime);
        } while (Stream.concat(columns.stream(), variables.stream())
                .anyMatch(residue ->
                        residue.denominator.mod(BigInteger.valueOf(prime)).signum() == 0));
        return new Krylov(
                columns.stream().map(column -> column.modulo(prime)).toList(),
                variables.stream().map(variable -> variable.modulo(prime)).toList(),
                prime,
                budget);
    }

    boolean seemsToGenerate() {
        return first.degree() == quotient.size();
    }

    boolean seemsMultiple() {
        return !first.isSquarefree();
    }

    IntegerPolynomial minimalPolynomial() {
        ChineseRemainders remainders = new ChineseRemainders(first.image(), first.prime());
        int degree = first.degree();
        int nextTry = 1;
        for (int count = 1; lifted.isEmpty(); count++) {
            budget.report("lifting a univariate representation (primes)", count, 0);
            Krylov image = nextImage();
            if (image.degree() > degree) {
                degree = image.degree();
                remainders = new ChineseRemainders(image.image(), prime);
            } else if (image.degree() == degree) {
                remainders.add(image.image(), prime);
            }
            if (count == nextTry) {
                nextTry += 1 + count / 8;
                remainders.reconstruct(budget).filter(this::holds).ifPresent(found -> lifted = found);
            }
        }
        return lifted.get(0);
    }

    /** One variable of the form need not be evaluated: its identity follows from the others, if Σ c_i·g_i = T·f′ − D·f. */
    private boolean holds(List<IntegerPolynomial> candidate) {
        IntegerPolynomial minimal = candidate.get(0);
        List<IntegerPolynomial> numerators = candidate.subList(1, candidate.size());
        if (numerators.isEmpty()) {
            return evaluate(minimal).isZero();
        }
        IntegerPolynomial sum = minimal.multiply(BigInteger.valueOf(minimal.degree()));
        for (int v = 0; v < factors.length; v++) {
            sum = sum.add(numerators.get(v).multiply(factors[v]));
        }
        if (!sum.equals(minimal.derivative().multiply(IntegerPolynomial.vanishingAt(Rational.ZERO), budget))) {
            return false;
        }
        int implied = IntStream.range(0, factors.length)
                .filter(v -> factors[v].signum() != 0)
                .max()
                .orElseThrow();
        int[] others =
                IntStream.range(0, factors.length).filter(v -> v != implied).toArray();
        List<IntegerPolynomial> polynomials = new ArrayList<>(List.of(minimal, minimal.derivative()));
        Arrays.stream(others).mapToObj(numerators::get).forEach(polynomials::add);
        int steps = quotient.size() * quotient.size() * quotient.size();
        List<QuotientElement> values = Cores.map(polynomials.size(), steps, i -> evaluate(polynomials.get(i)));
        return values.get(0).isZero()
                && IntStream.range(0, others.length)
                        .allMatch(i -> values.get(1)
                                .transform(k -> quotient.product(others[i], k), budget)
                                .isEqualTo(values.get(i + 2)));
    }

    /** Returns a polynomial in t, exactly. */
    QuotientElement evaluate(IntegerPolynomial polynomial) {
        QuotientElement one = QuotientElement.unit(quotient.size(), 0);
        QuotientElement value = QuotientElement.unit(quotient.size(), -1);
        for (int power = polynomial.degree(); power >= 0; power--) {
            budget.report("verifying the representation", polynomial.degree() - power, polynomial.degree());
            // One step of Horner's rule: the matrix gets the unit as one more column.
            BigInteger[] weights = Arrays.copyOf(value.entries, quotient.size() + 1);
            weights[quotient.size()] = polynomial.coefficient(power).multiply(value.denominator);
            value = QuotientElement.combine(
                    quotient.size(),
                    weights,
                    k -> k < quotient.size() ? columns.get(k) : one,
                    value.denominator,
                    budget);
        }
        return value;
    }

    /** For a form whose minimal polynomial has been found, is squarefree, and has the full degree. */
    Parametrisation parametrise(Optional<Supplier<Parametrisation.Multiple>> multiples) {
        return new Parametrisation(
                lifted.get(0).primitive(budget),
                lifted.get(0).derivative(),
                lifted.subList(1, lifted.size()),
                multiples);
    }
}
