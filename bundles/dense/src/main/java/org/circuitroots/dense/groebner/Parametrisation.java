package org.circuitroots.dense.groebner;

import java.util.List;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;

/**
 * The complex roots of a system, one for each root T of a squarefree polynomial: x_i = numerator_i(T) / denominator(T).
 *
 * @param polynomial the squarefree polynomial
 * @param denominator not zero at any of its roots
 * @param numerators one for each variable
 * @param multiples what is known of multiple roots; nothing if all are simple
 */
record Parametrisation(
        IntegerPolynomial polynomial,
        IntegerPolynomial denominator,
        List<IntegerPolynomial> numerators,
        List<Multiple> multiples) {
    /**
     * The minimal polynomial of a linear form modulo the equations. Its multiple roots are values of the form at multiple roots.
     *
     * @param form the form's coefficients
     * @param minimal the polynomial, which is not squarefree
     */
    record Multiple(List<Integer> form, IntegerPolynomial minimal) {}
}
