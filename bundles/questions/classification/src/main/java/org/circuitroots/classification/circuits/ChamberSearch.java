package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.circuitroots.algebra.logarithm.LogValues;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Seeks a point of a cell at which some products all exceed 1 in absolute value, or proves that there is none. It
 * bisects the ranges at short fractions, and dives from the largest box that is left.
 */
final class ChamberSearch {
    /** A box whose ends are longer than this is not split. */
    private static final int MOST_BITS = 2048;

    /** A box costs one more unit of effort for each so many bits of its middle. */
    private static final int BITS_PER_UNIT = 64;

    private static final int WORK_PER_UNIT = 2000;

    private final SortedMap<Multivariate, Sign> cell;
    private final List<ProductBounds> bounds;
    private final List<Integer> parameters;
    private final Stages stages;
    private final Budget budget;
    private final Queue<Box> open = new PriorityQueue<>(Comparator.comparingInt(Box::depth));
    private boolean hasTinyBox;
    private long spent;

    /**
     * A box that may hold such a point.
     *
     * @param margin near the least logarithm of a product at the middle, if that is in the cell. It only steers.
     */
    private record Box(List<OpenInterval> ranges, List<Rational> middle, int depth, OpenInterval.End margin) {}

    /** Takes the signs that define the cell. */
    ChamberSearch(
            SortedMap<Multivariate, Sign> cell,
            List<ProductBounds> bounds,
            List<OpenInterval> ranges,
            Stages stages,
            Budget budget) {
        this.cell = cell;
        this.bounds = bounds;
        this.parameters = List.copyOf(Multivariate.variablesOf(cell.keySet()));
        this.stages = stages;
        this.budget = budget;
        if (!hasContradiction()) {
            box(ranges, 0).ifPresent(open::add);
        }
    }

    /** No box shows that one product cannot lie above a constant and below a smaller one. */
    private boolean hasContradiction() {
        return bounds.stream()
                .flatMap(a -> bounds.stream().map(b -> a.product().times(b.product())))
                .anyMatch(both -> both.isConstant() && both.logSign(stages, budget) != Sign.POSITIVE);
    }

    /** Tells whether it has been proved that there is no such point. */
    boolean isExcluded() {
        return open.isEmpty() && !hasTinyBox;
    }

    /**
     * Goes on until the middle of a box passes a test, or none is left, or some effort is spent.
     *
     * @param effort about how many boxes with short ends it may look at
     * @param depth how many times a dive splits each parameter
     */
    Optional<List<Rational>> find(Predicate<List<Rational>> isExample, int effort, int depth) {
        long end = spent + effort;
        while (spent < end && !open.isEmpty()) {
            List<Box> parts = List.of(open.remove());
            for (int step = 0; step < depth * parameters.size() && !parts.isEmpty() && spent < end; step++) {
                Box best = Collections.max(parts, Comparator.comparing(Box::margin));
                if (best.margin.signum() >= 0 && isExample.test(best.middle)) {
                    open.addAll(parts);
                    return Optional.of(best.middle);
                }
                parts.stream().filter(part -> !part.equals(best)).forEach(open::add);
                parts = split(best);
            }
            open.addAll(parts);
        }
        return Optional.empty();
    }

    private List<Box> split(Box box) {
        for (int k : parameters) {
            for (ProductBounds bound : bounds) {
                Optional<Rational> turn = bound.turnIn(k, box.ranges.get(k));
                if (turn.isPresent()) {
                    return split(box, k, turn.get(), box.depth);
                }
            }
        }
        int k = parameters.get(box.depth % parameters.size());
        if (box.middle.get(k).bitLength() > MOST_BITS) {
            hasTinyBox = true;
            return List.of();
        }
        return split(box, k, box.middle.get(k), box.depth + 1);
    }

    private List<Box> split(Box box, int parameter, Rational at, int depth) {
        OpenInterval whole = box.ranges.get(parameter);
        OpenInterval.End cut = OpenInterval.End.of(at);
        List<Box> parts = new ArrayList<>();
        for (OpenInterval part : List.of(new OpenInterval(cut, whole.to()), new OpenInterval(whole.from(), cut))) {
            List<OpenInterval> ranges = new ArrayList<>(box.ranges);
            ranges.set(parameter, part);
            box(ranges, depth).ifPresent(parts::add);
        }
        return parts;
    }

    /** Returns nothing if the box holds no such point. They form an open set, so its faces can be ignored. */
    private Optional<Box> box(List<OpenInterval> ranges, int depth) {
        List<Rational> middle = ranges.stream().map(OpenInterval::middle).toList();
        long cost = 1L + middle.stream().mapToInt(Rational::bitLength).sum() / BITS_PER_UNIT;
        spent += cost;
        budget.spend(WORK_PER_UNIT * cost);
        boolean missesCell = cell.entrySet().stream()
                .anyMatch(sign -> OpenInterval.of(sign.getKey(), ranges)
                                .times(sign.getValue())
                                .to()
                                .signum()
                        <= 0);
        return missesCell || bounds.stream().anyMatch(bound -> bound.isAtMostOne(ranges, middle, cell))
                ? Optional.empty()
                : Optional.of(new Box(ranges, middle, depth, margin(middle)));
    }

    private OpenInterval.End margin(List<Rational> point) {
        if (!ParameterPoints.haveSigns(cell, point)) {
            return OpenInterval.End.infinite(-1);
        }
        int length = point.stream().mapToInt(Rational::bitLength).max().orElse(0);
        return bounds.stream()
                .map(bound -> new LogValues(stages.logEvaluator(), bound.precision() + Math.min(length, 256), budget)
                        .of(bound.product().at(point).logarithm()))
                .map(logarithm -> OpenInterval.End.of(logarithm.upperBound()))
                .min(Comparator.naturalOrder())
                .orElse(OpenInterval.End.infinite(1));
    }
}
