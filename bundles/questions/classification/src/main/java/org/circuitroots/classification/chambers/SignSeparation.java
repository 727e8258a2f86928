package org.circuitroots.classification.chambers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.discriminant.DiscriminantVariety;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Adds polynomials to the walls until their signs tell the counts apart. It is not thread-safe. */
final class SignSeparation {
    private static final int MOST_ROUNDS = 6;
    private static final int MOST_WIDENINGS = 3;
    private static final Rational NUDGE = Rational.of(2).pow(-100);

    private final DiscriminantVariety variety;
    private final ParameterBox box;
    private final ChamberCounts counts;
    private final ExactAlgebra algebra;
    private final Map<Multivariate, Map<List<Rational>, Sign>> sides = new TreeMap<>();

    SignSeparation(DiscriminantVariety variety, ParameterBox box, ChamberCounts counts, ExactAlgebra algebra) {
        this.variety = variety;
        this.box = box;
        this.counts = counts;
        this.algebra = algebra;
    }

    /**
     * Polynomials, with a point in each of their chambers.
     *
     * @param cuts the walls first
     */
    record Cells(List<Multivariate> cuts, Map<List<Rational>, Count> counts) {}

    /**
     * Returns cells that need no more polynomials. Each round chooses some that separate the points at hand, and then
     * takes a point in every chamber again, since there may be more of those.
     *
     * @throws UndeterminedException if none are found
     */
    Cells separate(Cells walls) {
        SeparatorCandidates candidates = new SeparatorCandidates(variety, box, algebra);
        if (box.variables().size() == 1) {
            walls.counts
                    .keySet()
                    .forEach(point -> candidates.offerValue(box.variables().get(0), point.get(0)));
        }
        Map<List<Rational>, Count> seen = new LinkedHashMap<>(walls.counts);
        int widenings = 0;
        for (int round = 0; round < MOST_ROUNDS; ) {
            Optional<List<Multivariate>> cuts = choose(walls.cuts, candidates.list(), seen);
            if (cuts.isEmpty()) {
                if (++widenings > MOST_WIDENINGS) {
                    break;
                }
                candidates.widen();
                continue;
            }
            Cells finer = new Cells(cuts.get(), counts.inChambersOf(cuts.get(), algebra));
            if (isSeparated(finer)) {
                return finer;
            }
            seen.putAll(finer.counts);
            round++;
        }
        throw new UndeterminedException("no short conditions tell the classes apart");
    }

    /** Tells whether points with the same signs have the same count. */
    boolean isSeparated(Cells cells) {
        return mixedGroups(cells.cuts, cells.counts).isEmpty();
    }

    /** Keeps taking the candidate that separates the most pairs for its length, and drops what is needless. */
    private Optional<List<Multivariate>> choose(
            List<Multivariate> walls, List<Multivariate> candidates, Map<List<Rational>, Count> points) {
        List<Multivariate> cuts = new ArrayList<>(walls);
        List<Map<List<Rational>, Count>> groups = mixedGroups(cuts, points);
        while (!groups.isEmpty()) {
            Multivariate best = null;
            double bestGain = 0;
            long before = mixedPairs(groups);
            for (Multivariate candidate : candidates) {
                double gain = (before - mixedPairs(split(groups, candidate))) / Math.sqrt(candidate.size() + 1.0);
                if (gain > bestGain) {
                    best = candidate;
                    bestGain = gain;
                }
            }
            if (best == null) {
                return Optional.empty();
            }
            cuts.add(best);
            groups = split(groups, best);
        }
        for (Multivariate added : List.copyOf(cuts.subList(walls.size(), cuts.size()))) {
            List<Multivariate> others =
                    cuts.stream().filter(cut -> !cut.equals(added)).toList();
            if (mixedGroups(others, points).isEmpty()) {
                cuts.remove(added);
            }
        }
        return Optional.of(cuts);
    }

    /** Returns the groups of points that have the same signs, but not the same count. */
    private List<Map<List<Rational>, Count>> mixedGroups(List<Multivariate> cuts, Map<List<Rational>, Count> points) {
        List<Map<List<Rational>, Count>> groups = isMixed(points) ? List.of(points) : List.of();
        for (Multivariate cut : cuts) {
            groups = split(groups, cut);
        }
        return groups;
    }

    private List<Map<List<Rational>, Count>> split(List<Map<List<Rational>, Count>> groups, Multivariate cut) {
        List<Map<List<Rational>, Count>> parts = new ArrayList<>();
        for (Map<List<Rational>, Count> group : groups) {
            for (Sign side : List.of(Sign.POSITIVE, Sign.NEGATIVE)) {
                Map<List<Rational>, Count> part = new LinkedHashMap<>(group);
                part.keySet().removeIf(point -> sideOf(cut, point) != side);
                if (isMixed(part)) {
                    parts.add(part);
                }
            }
        }
        return parts;
    }

    /**
     * A point at which a candidate is 0 is moved a little, in one fixed direction. That only guides the choice, since
     * the points that prove it are taken anew.
     */
    private Sign sideOf(Multivariate cut, List<Rational> point) {
        return sides.computeIfAbsent(cut, any -> new HashMap<>()).computeIfAbsent(point, any -> {
            PolynomialWall wall = new PolynomialWall(cut, box);
            Sign sign = wall.signAt(point, algebra.budget());
            return sign != Sign.ZERO ? sign : wall.signAt(nudged(point), algebra.budget());
        });
    }

    private static List<Rational> nudged(List<Rational> point) {
        return IntStream.range(0, point.size())
                .mapToObj(k -> point.get(k).add(NUDGE.divide(Rational.of(1009 + 97L * k * k))))
                .toList();
    }

    private static boolean isMixed(Map<List<Rational>, Count> group) {
        return group.values().stream().distinct().count() > 1;
    }

    /** Returns how many ordered pairs of points in one group have different counts. */
    private static long mixedPairs(List<Map<List<Rational>, Count>> groups) {
        long pairs = 0;
        for (Map<List<Rational>, Count> group : groups) {
            for (Count count : Set.copyOf(group.values())) {
                long own = Collections.frequency(group.values(), count);
                pairs += own * (group.size() - own);
            }
        }
        return pairs;
    }
}
