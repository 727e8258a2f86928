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
import java.util.stream.IntStream;
import org.circuitroots.algebra.method.Polynomials;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.PolynomialSystem;

/**
 * Finds a linear form that generates the quotient by the radical of an ideal, and so tells its roots apart.
 *
 * <p>If a form's minimal polynomial is squarefree and its degree is the dimension of the quotient, that is done. If it is not
 * squarefree, its squarefree part vanishes at every root and is added to the ideal. Almost every form does one or the other.
 */
final class Radical {
    private Radical() {}

    /**
     * Describes the complex roots at which some variables are not zero, or returns nothing if there are infinitely
     * many.
     */
    static Optional<Parametrisation> parametrise(PolynomialSystem system, BitSet nonzero, Budget budget) {
        int variables = system.variables().size() + (nonzero.isEmpty() ? 0 : 1);
        GroebnerBasis basis = GroebnerBasis.of(variables, generators(system, nonzero, variables), budget);
        Optional<Quotient> finite = Quotient.of(basis, budget);
        if (finite.isEmpty()) {
            return Optional.empty();
        }
        Quotient quotient = finite.get();
        List<Parametrisation.Multiple> multiples = new ArrayList<>();
        Random random = new Random(variables);
        for (int attempt = 0; quotient.size() > 0; attempt++) {
            // One variable alone keeps the numbers small, if it will do.
            int range = 1 + 2 * attempt * attempt;
            List<Integer> form = IntStream.range(0, variables)
                    .mapToObj(v -> v == variables - 1 ? 1 : random.nextInt(range) - range / 2)
                    .toList();
            LinearForm candidate = new LinearForm(quotient, form, budget);
            if (candidate.seemsToGenerate() || (candidate.seemsMultiple() && attempt > 1)) {
                IntegerPolynomial minimal = candidate.minimalPolynomial();
                IntegerPolynomial squarefree = minimal.squarefree(budget);
                if (squarefree.degree() == quotient.size()) {
                    return Optional.of(candidate.parametrise(multiples));
                }
                QuotientElement nilpotent = candidate.evaluate(squarefree);
                if (!nilpotent.isZero()) {
                    multiples.add(new Parametrisation.Multiple(form, minimal));
                    List<Map<List<Integer>, BigInteger>> more = new ArrayList<>(basis.polynomials());
                    more.add(quotient.polynomial(nilpotent));
                    basis = GroebnerBasis.of(variables, more, budget);
                    quotient = Quotient.of(basis, budget).orElseThrow();
                }
            }
        }
        return Optional.of(new Parametrisation(
                IntegerPolynomial.ONE,
                IntegerPolynomial.ONE,
                Collections.nCopies(variables, IntegerPolynomial.ONE),
                List.of()));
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
