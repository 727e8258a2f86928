package org.circuitroots.maps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.circuitroots.algebra.parallel.Cores;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.UndeterminedException;

/** The patches of a map, and one count in each. */
final class Census {
    /** Where in its largest tile a patch is counted, try after try. The first is short, and so may be special. */
    private static final double[][] PLACES = {{0.5, 0.4}, {0.37, 0.002}, {0.71, 0.002}};

    /** The first try gets this long, so that one hard member does not use up the time. Each later one gets four times more. */
    private static final Duration FIRST_TIME = Duration.ofSeconds(4);

    private final BiFunction<List<Rational>, Budget, Counts> counter;
    private final Set<Region> regions;
    private final Budget budget;
    private final List<Patch> patches = new ArrayList<>();
    private volatile String failure = "";

    /** @param counter counts the member at two values */
    Census(BiFunction<List<Rational>, Budget, Counts> counter, Set<Region> regions, Budget budget) {
        this.counter = counter;
        this.regions = regions;
        this.budget = budget;
    }

    void add(Patch patch) {
        patches.add(patch);
    }

    /** Returns the area whose counts are known. */
    double coverage() {
        patches.removeIf(patch -> !patch.isLeader());
        return patches.stream()
                .filter(patch -> patch.counts != null)
                .mapToDouble(patch -> patch.area)
                .sum();
    }

    /** Returns why the last count failed, or the empty string. */
    String failure() {
        return failure;
    }

    /** Counts once in each patch that has no counts and has a try left, the largest first. Returns whether there was any. */
    boolean countNew() {
        List<Patch> waiting = patches.stream()
                .filter(patch -> patch.isLeader() && patch.counts == null && patch.failures < PLACES.length)
                .sorted(Comparator.comparingDouble(patch -> -patch.area))
                .toList();
        Cores.forEach(waiting.size(), k -> count(waiting.get(k)));
        return !waiting.isEmpty();
    }

    private void count(Patch patch) {
        double[] place = PLACES[patch.failures];
        List<Rational> point = List.of(
                patch.largest.across.shortNear(place[0], place[1]), patch.largest.up.shortNear(place[0], place[1]));
        try {
            Counts counts =
                    counter.apply(point, budget.withTimeout(FIRST_TIME.multipliedBy(1L << (2 * patch.failures))));
            for (Region region : regions) {
                if (counts.get(region) instanceof Count.Undetermined open) {
                    throw new UndeterminedException(open.reason());
                }
            }
            patch.counts = counts;
        } catch (UndeterminedException e) {
            patch.failures++;
            failure = e.reason();
        }
    }
}
