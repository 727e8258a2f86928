package org.circuitroots.algebra.torus;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.circuitroots.algebra.logarithm.Decimals;
import org.circuitroots.algebra.logarithm.LogValues;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.rootset.SignPatterns;
import org.circuitroots.algebra.system.Exponents;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Stages;

/**
 * The points x behind a vector y, when there are finitely many. log|x| solves a linear system whose right side is log|y|,
 * and the signs solve one over F₂. A coordinate is never formed except as a decimal, since it may be 10^(10³⁰).
 */
public final class Coordinates {
    private final MonomialMap map;
    private final Stages stages;
    private final Budget budget;
    /** Monomials whose columns of Â form an invertible matrix. */
    private final int[] basis;
    /** For each variable, the powers of those monomials whose product is that variable. */
    private final List<List<LazyReal>> powers = new ArrayList<>();

    public Coordinates(MonomialMap map, Stages stages, Budget budget) {
        this.map = map;
        this.stages = stages;
        this.budget = budget;
        BitSet free = new BitSet();
        map.relations().freeColumns().forEach(free::set);
        basis = Integers.members(Subsystems.complement(free, map.matrix().columns()));
        for (int v = 0; v < map.variables(); v++) {
            budget.report("inverting the exponent matrix", v, map.variables());
            IntegerMatrix.Builder augmented =
                    IntegerMatrix.builder(basis.length, basis.length + 1).set(v, basis.length, -1);
            for (int i = 0; i < basis.length; i++) {
                for (int j = 0; j < basis.length; j++) {
                    augmented.copy(i, j, map.matrix(), i, basis[j]);
                }
            }
            List<LazyReal> vector =
                    stages.linearAlgebra().kernel(augmented.build(), budget).vector(0);
            powers.add(vector.subList(0, basis.length).stream()
                    .map(entry -> entry.over(vector.get(basis.length)))
                    .toList());
        }
    }

    /**
     * Lists the roots behind one vector y.
     *
     * @param logs encloses log|y| at a given precision
     * @param negative the negative entries of y
     */
    public Iterable<Root> roots(
            Function<LogValues, List<Enclosure>> logs, BitSet negative, boolean degenerate, Region region, int digits) {
        int wanted = Decimals.bitsFor(digits);
        for (int guard = 64; ; guard = budget.raise(guard)) {
            LogValues values = new LogValues(stages.logEvaluator(), wanted + guard, budget);
            List<Enclosure> right = logs.apply(values);
            List<Enclosure> solved =
                    powers.stream().map(row -> combine(row, right, values)).toList();
            if (solved.stream().allMatch(log -> log.isBounded() && log.width().magnitude() < -wanted)) {
                Root magnitudes = new Root(
                        solved.stream()
                                .map(log -> Decimals.fromLog(log, digits, stages.logEvaluator(), budget))
                                .toList(),
                        degenerate ? Root.Degeneracy.DEGENERATE : Root.Degeneracy.SIMPLE);
                return region == Region.POSITIVE
                        ? List.of(magnitudes)
                        : SignPatterns.list(
                                Exponents.parities(map.matrix()), map.matrix().columns(), negative, magnitudes);
            }
        }
    }

    private Enclosure combine(List<LazyReal> row, List<Enclosure> logs, LogValues values) {
        Enclosure sum = Enclosure.ZERO;
        for (int j = 0; j < basis.length; j++) {
            sum = sum.add(values.of(row.get(j)).multiply(logs.get(basis[j]), values.bits()), values.bits());
        }
        return sum;
    }
}
