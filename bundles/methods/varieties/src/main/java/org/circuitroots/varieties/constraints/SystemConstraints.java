package org.circuitroots.varieties.constraints;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Formula;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.spi.method.Polynomials;
import org.circuitroots.varieties.polynomial.Multidegree;
import org.circuitroots.varieties.polynomial.Multivariate;

/** A system or a formula as constraints on signs. Its variables keep their numbers, and added ones follow. */
public final class SystemConstraints {
    private SystemConstraints() {}

    /** Takes a system that is polynomial or algebraic, of a degree that fits a word. */
    public static Constraints of(PolynomialSystem system) {
        Constraints all = equations(Form.of(system).polynomials().orElseThrow());
        List<Set<Sign>> signs = system.formula().map(Formula::signs).orElse(List.of());
        for (int v = 0; v < signs.size(); v++) {
            all = all.and(Multivariate.variable(v), signs.get(v));
        }
        return all;
    }

    /** Clears negative exponents, and keeps their variables from 0. */
    private static Constraints equations(PolynomialSystem polynomials) {
        List<Integer> variables =
                IntStream.range(0, polynomials.variables().size()).boxed().toList();
        Constraints all = Constraints.NONE;
        for (int i = 0; i < polynomials.equationCount(); i++) {
            Map<Multidegree, BigInteger> terms = new TreeMap<>();
            int[] support = Subsystems.terms(polynomials, i);
            BigInteger[] shift = support.length == 0 ? new BigInteger[0] : Polynomials.clearing(polynomials, i);
            for (int j : support) {
                List<Integer> powers = variables.stream()
                        .map(v ->
                                polynomials.exponents().get(j, v).add(shift[v]).intValueExact())
                        .toList();
                terms.put(
                        Multidegree.of(variables, powers),
                        polynomials.coefficients().get(i, j));
            }
            all = all.and(Multivariate.of(terms), Constraints.ZERO);
        }
        for (int v : Subsystems.inverted(polynomials).stream().toArray()) {
            all = all.and(Multivariate.variable(v), Constraints.NOT_ZERO);
        }
        return all;
    }
}
