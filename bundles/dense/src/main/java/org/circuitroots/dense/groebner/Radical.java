package org.circuitroots.dense.groebner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.circuitroots.algebra.method.Polynomials;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.parallel.Cores;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.PolynomialSystem;

/**
 * Finds a linear form that generates the quotient by the radical of an ideal, and so tells its roots apart.
 *
 * <p>If a form's minimal polynomial is squarefree and its degree is the dimension of the quotient, that is done. If it
 * is not squarefree, there are multiple roots, and the quotient is first divided by its nilpotent elements. Almost every
 * form does one or the other.
 */
final class Radical {
    /** With coefficients from this many integers, a form is seldom constant along the tangent at a multiple root. */
    private static final int WIDE_RANGE = 1001;

    private Radical() {}

    /**
     * Describes the complex roots at which some variables are not zero, or returns nothing if there are infinitely
     * many.
     */
    static Optional<Parametrisation> parametrise(PolynomialSystem system, BitSet nonzero, Budget budget) {
        int variables = system.variables().size() + (nonzero.isEmpty() ? 0 : 1);
        GroebnerBasis basis = GroebnerBasis.of(variables, generators(system, nonzero, variables), budget);
        return Quotient.of(basis, budget).map(quotient -> parametrise(quotient, budget));
    }

    private static Parametrisation parametrise(Quotient whole, Budget budget) {
        if (whole.size() == 0) {
            return new Parametrisation(
                    IntegerPolynomial.ONE,
                    IntegerPolynomial.ONE,
                    Collections.nCopies(whole.variables(), IntegerPolynomial.ONE),
                    Optional.empty());
        }
        Quotient quotient = whole;
        boolean divided = false;
        Optional<Supplier<Parametrisation.Multiple>> multiples = Optional.empty();
        Random random = new Random(whole.variables());
        for (int attempt = 0; ; attempt++) {
            // One variable alone keeps the numbers small, if it will do.
            List<Integer> form = draw(whole.variables(), 1 + 2 * attempt * attempt, random);
            LinearForm candidate = new LinearForm(quotient, form, budget);
            // A form may also seem multiple because two roots are the same modulo its first prime.
            boolean suspect = candidate.seemsMultiple();
            if (suspect && !divided) {
                divided = true;
                quotient = whole.by(nilpotents(whole, candidate, budget));
                int roots = quotient.size();
                if (roots < whole.size()) {
                    multiples = Optional.of(
                            candidate.seemsToGenerate()
                                    ? () -> new Parametrisation.Multiple(form, candidate.minimalPolynomial())
                                    : () -> separating(whole, roots, budget));
                }
            } else if ((suspect || candidate.seemsToGenerate())
                    && candidate.minimalPolynomial().squarefree(budget).degree() == quotient.size()) {
                return candidate.parametrise(multiples);
            }
        }
    }

    /** The last coefficient is 1, and the others are drawn from so many integers around 0. */
    private static List<Integer> draw(int variables, int range, Random random) {
        return IntStream.range(0, variables)
                .mapToObj(v -> v == variables - 1 ? 1 : random.nextInt(range) - range / 2)
                .toList();
    }

    /**
     * Returns the nilpotent elements. Take any forms that generate the quotient: one if it will do, or else the
     * variables. The squarefree parts of their minimal polynomials generate that ideal, by Seidenberg's lemma.
     */
    private static Ideal nilpotents(Quotient quotient, LinearForm known, Budget budget) {
        List<LinearForm> forms = known.seemsToGenerate()
                ? List.of(known)
                : IntStream.range(0, quotient.variables())
                        .mapToObj(v -> LinearForm.ofVariable(quotient, v, budget))
                        .toList();
        Ideal ideal = new Ideal(quotient, budget);
        Cores.map(forms, form -> form.evaluate(form.minimalPolynomial().squarefree(budget)))
                .forEach(ideal::add);
        return ideal;
    }

    /** Returns a form that takes a different value at each root, with its minimal polynomial. */
    private static Parametrisation.Multiple separating(Quotient quotient, int roots, Budget budget) {
        Random random = new Random(roots);
        for (int range = WIDE_RANGE; ; range += WIDE_RANGE) {
            List<Integer> form = draw(quotient.variables(), range, random);
            IntegerPolynomial minimal = new LinearForm(quotient, form, budget).minimalPolynomial();
            if (minimal.squarefree(budget).degree() == roots) {
                return new Parametrisation.Multiple(form, minimal);
            }
        }
    }

    /** Clears negative exponents, and adds w·Π x_v − 1 over the variables that may not be zero. */
    static List<Map<List<Integer>, BigInteger>> generators(PolynomialSystem system, BitSet nonzero, int variables) {
        List<Map<List<Integer>, BigInteger>> generators = new ArrayList<>();
        for (int i = 0; i < system.equationCount(); i++) {
            int[] terms = Integers.members(Subsystems.support(system, i));
            if (terms.length > 0) {
                BigInteger[] shift = Polynomials.clearing(system, i);
                Map<List<Integer>, BigInteger> generator = new HashMap<>();
                for (int j : terms) {
                    generator.put(
                            IntStream.range(0, variables)
                                    .mapToObj(v -> v < shift.length
                                            ? system.exponents()
                                                    .get(j, v)
                                                    .add(shift[v])
                                                    .intValueExact()
                                            : 0)
                                    .toList(),
                            system.coefficients().get(i, j));
                }
                generators.add(generator);
            }
        }
        if (!nonzero.isEmpty()) {
            generators.add(Map.of(
                    IntStream.range(0, variables)
                            .mapToObj(v -> nonzero.get(v) || v == variables - 1 ? 1 : 0)
                            .toList(),
                    BigInteger.ONE,
                    Collections.nCopies(variables, 0),
                    BigInteger.ONE.negate()));
        }
        return generators;
    }
}
