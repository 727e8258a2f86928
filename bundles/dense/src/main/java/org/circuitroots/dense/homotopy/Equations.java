package org.circuitroots.dense.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.PolynomialSystem;

/** A square system of low degree with no negative exponent. Each equation is scaled so that its coefficients are at most 1. */
final class Equations {
    final int size;
    final int degree;
    final List<List<Term>> terms = new ArrayList<>();

    /** A coefficient times powers of variables. */
    static final class Term {
        final Enclosure exact;

        /** Within a relative 2^-52 of the exact one, unless it underflows. */
        final double coefficient;

        final int[] variables;
        final int[] powers;

        Term(PolynomialSystem system, int monomial, Enclosure exact) {
            this.exact = exact;
            coefficient = exact.lowerDouble();
            variables = IntStream.range(0, system.variables().size())
                    .filter(v -> system.exponents().signum(monomial, v) != 0)
                    .toArray();
            powers = Arrays.stream(variables)
                    .map(v -> system.exponents().get(monomial, v).intValueExact())
                    .toArray();
        }

        int power(int variable) {
            int place = Arrays.binarySearch(variables, variable);
            return place < 0 ? 0 : powers[place];
        }
    }

    Equations(PolynomialSystem system) {
        size = system.variables().size();
        for (int i = 0; i < size; i++) {
            int row = i;
            int[] support = Integers.members(Subsystems.support(system, i));
            int bits = Arrays.stream(support)
                    .map(j -> system.coefficients().get(row, j).bitLength())
                    .max()
                    .orElse(0);
            terms.add(Arrays.stream(support)
                    .mapToObj(j -> new Term(
                            system,
                            j,
                            Enclosure.of(system.coefficients().get(row, j)).scale(-bits)))
                    .toList());
        }
        degree = terms.stream()
                .flatMap(List::stream)
                .mapToInt(term -> Arrays.stream(term.powers).sum())
                .max()
                .orElse(0);
    }

    /**
     * Returns [Jacobian | values] at a complex point, as {@link ComplexRows}. Each entry is a sum of one product for
     * each term, and a product takes at most 2·degree + 2 multiplications.
     *
     * @param absolute whether to take the absolute value of every coefficient
     */
    double[][] at(double[] x, boolean absolute) {
        double[][] powers = powers(x);
        double[][] rows = new double[size][2 * size + 2];
        double[] before = new double[2 * size + 2];
        double[] after = new double[4];
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            for (Term term : terms.get(i)) {
                int count = term.variables.length;
                before[0] = absolute ? Math.abs(term.coefficient) : term.coefficient;
                for (int k = 0; k < count; k++) {
                    ComplexRows.multiply(before, k + 1, before, k, powers[term.variables[k]], term.powers[k]);
                }
                row[2 * size] += before[2 * count];
                row[2 * size + 1] += before[2 * count + 1];
                // Entry 0 is the product of the later factors, and entry 1 is the derivative.
                after[0] = 1;
                after[1] = 0;
                for (int k = count - 1; k >= 0; k--) {
                    int v = term.variables[k];
                    ComplexRows.multiply(after, 1, before, k, after, 0);
                    ComplexRows.multiply(after, 1, after, 1, powers[v], term.powers[k] - 1);
                    row[2 * v] += term.powers[k] * after[2];
                    row[2 * v + 1] += term.powers[k] * after[3];
                    ComplexRows.multiply(after, 0, after, 0, powers[v], term.powers[k]);
                }
            }
        }
        return rows;
    }

    /** Returns the powers of each coordinate, up to the degree. */
    double[][] powers(double[] x) {
        double[][] powers = new double[size][2 * degree + 2];
        for (int v = 0; v < size; v++) {
            powers[v][0] = 1;
            for (int e = 1; e <= degree; e++) {
                ComplexRows.multiply(powers[v], e, powers[v], e - 1, x, v);
            }
        }
        return powers;
    }

    /** Encloses an equation at a real point, or its derivative by a variable that is not negative. */
    Enclosure at(int equation, int by, List<Enclosure> x, int bits) {
        Enclosure sum = Enclosure.ZERO;
        for (Term term : terms.get(equation)) {
            int place = Arrays.binarySearch(term.variables, by);
            Enclosure product =
                    by < 0 ? term.exact : term.exact.multiply(Enclosure.of(place < 0 ? 0 : term.powers[place]), bits);
            for (int k = 0; k < term.variables.length; k++) {
                for (int e = k == place ? 1 : 0; e < term.powers[k]; e++) {
                    product = product.multiply(x.get(term.variables[k]), bits);
                }
            }
            sum = sum.add(product, bits);
        }
        return sum;
    }
}
