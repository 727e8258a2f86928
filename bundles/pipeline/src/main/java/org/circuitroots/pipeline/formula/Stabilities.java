package org.circuitroots.pipeline.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.logarithm.Decimals;
import org.circuitroots.algebra.logarithm.LogValues;
import org.circuitroots.algebra.method.Subproblems;
import org.circuitroots.algebra.number.Exponential;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.rootset.RootValues;
import org.circuitroots.algebra.system.Exponents;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Formula;
import org.circuitroots.api.Kernel;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Root;

/**
 * Proves the stability of steady states by the test of Routh and Hurwitz, on an enclosure of the characteristic
 * polynomial.
 *
 * <p>The conservation laws L satisfy L·J = 0. So J − c·Lᵀ·L has the eigenvalues of J within the conservation class, and
 * negative ones besides.
 */
public final class Stabilities {
    private final Formula formula;
    private final PolynomialSystem rates;
    private final LogValues values;
    private final int size;
    private final int bits;
    private final Kernel laws;

    Stabilities(Formula formula, Subproblems subproblems) {
        this.formula = formula;
        this.rates = formula.rates().orElseThrow();
        this.size = formula.variables();
        this.bits = Decimals.bitsFor(subproblems.digits());
        this.values = new LogValues(subproblems.stages().logEvaluator(), bits, subproblems.budget());
        this.laws = subproblems
                .stages()
                .linearAlgebra()
                .kernel(Exponents.transpose(rates.coefficients()), subproblems.budget());
    }

    /**
     * Each row of the polynomial's recurrence and of Routh's table loses digits, the more so if the rates differ in
     * size.
     */
    public static int digitsFor(int variables) {
        return 60 + 15 * variables;
    }

    /** Takes a root in the rewritten variables. */
    Root.Stability of(Root root) {
        if (root.coordinates().subList(0, size).stream().anyMatch(x -> x.signum() <= 0)
                || root.coordinates().stream().anyMatch(x -> x.signum() == 0)) {
            return Root.Stability.UNDETERMINED;
        }
        Enclosure[][] matrix = jacobian(root);
        long scale = Arrays.stream(matrix)
                .flatMap(Arrays::stream)
                .mapToLong(Enclosure::magnitude)
                .max()
                .orElseThrow();
        for (int k = 0; k < laws.dimension(); k++) {
            List<LazyReal> law = laws.vector(k);
            for (int entry = 0; entry < size * size; entry++) {
                Enclosure product = values.of(law.get(entry / size)).multiply(values.of(law.get(entry % size)), bits);
                matrix[entry / size][entry % size] = matrix[entry / size][entry % size].subtract(
                        product.scale(Math.max(-bits, Math.min(scale, 1 << 20))), bits);
            }
        }
        return routh(characteristic(matrix));
    }

    /** Returns the derivatives of some equations in the logarithm of each variable. */
    private Enclosure[][] logDerivatives(PolynomialSystem system, int from, Root root) {
        RootValues near = new RootValues(system, root.coordinates(), values);
        List<Enclosure> monomials = IntStream.range(0, system.monomialCount())
                .mapToObj(j -> near.signed(j, near.logSize(j)))
                .toList();
        Enclosure[][] rows =
                new Enclosure[system.equationCount() - from][system.variables().size()];
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], Enclosure.ZERO);
            for (int j : Integers.members(Subsystems.support(system, from + i))) {
                for (int v = 0; v < rows[i].length; v++) {
                    rows[i][v] = rows[i][v].add(
                            Enclosure.of(system.coefficients()
                                            .get(from + i, j)
                                            .multiply(system.exponents().get(j, v)))
                                    .multiply(monomials.get(j), bits),
                            bits);
                }
            }
        }
        return rows;
    }

    /** Eliminates each added variable with its own equation, which is the chain rule. */
    private Enclosure[][] jacobian(Root root) {
        Enclosure[][] definitions = logDerivatives(formula.rewritten(), formula.equations(), root);
        Enclosure[][] rows = logDerivatives(rates, 0, root);
        for (int k = 0; k < definitions.length; k++) {
            for (Enclosure[] row : Stream.concat(
                            Arrays.stream(rows), Arrays.stream(definitions).skip(k + 1L))
                    .toList()) {
                Enclosure factor =
                        row[size + k].isZero() ? Enclosure.ZERO : row[size + k].divide(definitions[k][size + k], bits);
                for (int v = 0; v < row.length; v++) {
                    row[v] = v == size + k
                            ? Enclosure.ZERO
                            : row[v].subtract(factor.multiply(definitions[k][v], bits), bits);
                }
            }
        }
        Enclosure[][] matrix = new Enclosure[size][size];
        for (int v = 0; v < size; v++) {
            Enclosure inverse = Exponential.ofTerm(
                    Decimals.log(root.coordinates().get(v), values).negate(), bits, values.budget());
            for (int i = 0; i < size; i++) {
                matrix[i][v] = rows[i][v].multiply(inverse, bits);
            }
        }
        return matrix;
    }

    /**
     * Returns the coefficients of det(λ·I − A) from the highest power down, by Berkowitz's method, which does not
     * divide.
     */
    private List<Enclosure> characteristic(Enclosure[][] matrix) {
        List<Enclosure> polynomial = List.of(Enclosure.ONE);
        for (int k = 0; k < size; k++) {
            values.budget().report("proving stability", k, size);
            List<Enclosure> column = new ArrayList<>(List.of(Enclosure.ONE, matrix[k][k].negate()));
            int last = k;
            List<Enclosure> vector =
                    IntStream.range(0, k).mapToObj(i -> matrix[i][last]).toList();
            for (int power = 0; power < k; power++) {
                List<Enclosure> current = vector;
                column.add(dot(matrix[k], current).negate());
                vector = IntStream.range(0, k)
                        .mapToObj(i -> dot(matrix[i], current))
                        .toList();
            }
            List<Enclosure> next = new ArrayList<>(Collections.nCopies(k + 2, Enclosure.ZERO));
            for (int i = 0; i <= k + 1; i++) {
                for (int j = 0; j <= Math.min(i, k); j++) {
                    next.set(i, next.get(i).add(column.get(i - j).multiply(polynomial.get(j), bits), bits));
                }
            }
            polynomial = next;
        }
        return polynomial;
    }

    private Enclosure dot(Enclosure[] row, List<Enclosure> vector) {
        Enclosure sum = Enclosure.ZERO;
        for (int j = 0; j < vector.size(); j++) {
            sum = sum.add(row[j].multiply(vector.get(j), bits), bits);
        }
        return sum;
    }

    /**
     * With no root to the right of the imaginary axis, no coefficient and no Hurwitz minor is negative. With all to its
     * left, all are positive.
     */
    private Root.Stability routh(List<Enclosure> coefficients) {
        List<Enclosure> table = new ArrayList<>(coefficients);
        for (int k = 1; k < table.size(); k++) {
            if (!table.get(k).isPositive()) {
                return table.get(k).isNegative() || coefficients.stream().anyMatch(Enclosure::isNegative)
                        ? Root.Stability.UNSTABLE
                        : Root.Stability.UNDETERMINED;
            }
            Enclosure factor = table.get(k - 1).divide(table.get(k), bits);
            for (int j = k + 1; j + 1 < table.size(); j += 2) {
                table.set(j, table.get(j).subtract(factor.multiply(table.get(j + 1), bits), bits));
            }
        }
        return Root.Stability.STABLE;
    }
}
