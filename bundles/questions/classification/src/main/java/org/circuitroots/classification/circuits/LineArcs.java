package org.circuitroots.classification.circuits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.circuitroots.algebra.lattice.ParitySpace;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.LogForm;
import org.circuitroots.api.LogSum;
import org.circuitroots.api.Rational;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The arcs into which the cuts and the critical point divide the line of one member. The line is closed by its point at
 * infinity, which is always a cut. L is monotone on each arc.
 */
final class LineArcs {
    private final SymbolicLine line;
    private final NavigableMap<Rational, Integer> nodes = new TreeMap<>();
    private final List<Rational> slopes;
    private final List<Rational> offsets;
    private final List<Arc> arcs = new ArrayList<>();

    /**
     * An arc from one node to the next. A node is the number of a cut, or the number of cuts for the critical point.
     *
     * @param slope the sign of L′
     * @param isKept whether its monomials have signs that a point of the region gives
     */
    record Arc(int from, int to, int slope, boolean isKept) {}

    /**
     * Takes a point of the parameters at which no minor is 0.
     *
     * @param hasCriticalNode whether there are three poles, and the critical point is at no cut
     */
    LineArcs(SymbolicLine line, boolean hasCriticalNode, ParitySpace patterns, List<Rational> point) {
        this.line = line;
        this.slopes = values(line.kernel().vectors().get(0), point);
        this.offsets = values(line.kernel().vectors().get(1), point);
        int atInfinity = -1;
        for (int i = 0; i < line.cuts().size(); i++) {
            int form = line.cuts().get(i).first();
            if (slopes.get(form).signum() == 0) {
                atInfinity = i;
            } else {
                nodes.put(offsets.get(form).divide(slopes.get(form)).negate(), i);
            }
        }
        if (hasCriticalNode) {
            // The free columns are a multiple of u and of 1, so their ratio is the coordinate.
            Rational numerator = ParameterPoints.of(line.atCriticalPoint(free(0)), point);
            Rational denominator = ParameterPoints.of(line.atCriticalPoint(free(1)), point);
            nodes.put(numerator.divide(denominator), line.cuts().size());
        }
        int from = atInfinity;
        Rational left = nodes.firstKey().subtract(Rational.ONE);
        for (Map.Entry<Rational, Integer> node : nodes.entrySet()) {
            Rational inside = left.add(node.getKey()).divide(Rational.of(2));
            arcs.add(arc(from, node.getValue(), inside, patterns));
            from = node.getValue();
            left = node.getKey();
        }
        arcs.add(arc(from, atInfinity, left.add(Rational.ONE), patterns));
    }

    private static List<Rational> values(List<Multivariate> vector, List<Rational> point) {
        return vector.stream().map(entry -> ParameterPoints.of(entry, point)).toList();
    }

    /** Returns a column in which one vector of the kernel has the pivot, and the other 0. */
    private int free(int vector) {
        List<List<Multivariate>> vectors = line.kernel().vectors();
        return IntStream.range(0, line.relation().size())
                .filter(j -> vectors.get(vector).get(j).equals(line.kernel().pivot())
                        && vectors.get(1 - vector).get(j).isZero())
                .findFirst()
                .orElseThrow();
    }

    private Arc arc(int from, int to, Rational inside, ParitySpace patterns) {
        List<BigInteger> relation = line.relation();
        Rational slope = Rational.ZERO;
        BitSet negative = new BitSet();
        for (int j = 0; j < relation.size(); j++) {
            Rational form = slopes.get(j).multiply(inside).add(offsets.get(j));
            slope = slope.add(
                    Rational.of(relation.get(j)).multiply(slopes.get(j)).divide(form));
            negative.set(j, form.signum() < 0);
        }
        patterns.reduce(negative);
        return new Arc(from, to, slope.signum(), negative.isEmpty());
    }

    List<Arc> arcs() {
        return arcs;
    }

    /** Returns L, whose intervals are the arcs. There must be no critical node. */
    LogSum function() {
        List<LazyReal> scales = IntStream.range(0, slopes.size())
                .<LazyReal>mapToObj(j -> slopes.get(j).signum() == 0 ? offsets.get(j) : slopes.get(j))
                .toList();
        return LogSum.of(
                List.copyOf(nodes.keySet()),
                nodes.values().stream()
                        .map(cut -> Rational.of(line.cuts().get(cut).weight()))
                        .toList(),
                new LogForm(line.relation().stream().<LazyReal>map(Rational::of).toList(), scales));
    }

    /** Returns the number of zeros of L on the arcs that are kept, given its sign at each node. */
    int zeros(IntUnaryOperator signAt) {
        return (int) arcs.stream()
                .filter(arc -> arc.isKept
                        && (signAt.applyAsInt(arc.from) * signAt.applyAsInt(arc.to) < 0
                                || (arc.to == line.cuts().size() && signAt.applyAsInt(arc.to) == 0)))
                .count();
    }
}
