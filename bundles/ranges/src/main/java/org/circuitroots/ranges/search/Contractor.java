package org.circuitroots.ranges.search;

import org.circuitroots.ranges.narrow.Krawczyk;
import org.circuitroots.ranges.narrow.Propagation;
import org.circuitroots.ranges.narrow.Relaxation;
import org.circuitroots.ranges.narrow.Shaving;
import org.circuitroots.ranges.tape.NodeRanges;
import org.jspecify.annotations.Nullable;

/**
 * Narrows one box after another. It spends its work on shaving and on linear programs in proportion to what each has
 * gained so far. It is not thread-safe, and allocates nothing.
 */
final class Contractor {
    static final double REPEAT = Double.parseDouble(System.getProperty("rep", "0.7"));
    static final int SHAVES = Integer.getInteger("shaves", 2);
    static final int PIVOTS = Integer.getInteger("pivots", 30);
    static final double SHAVE_GAIN = Double.parseDouble(System.getProperty("sg", "0.1"));

    final NodeRanges ranges;
    final Relaxation relaxation;

    private final int n;
    private final Propagation propagation;
    private final Shaving shaving;
    private final @Nullable Krawczyk krawczyk;
    private final double[] widths;
    private final double[] inner;
    private final double[] scores;
    private final Search search;

    Contractor(Search search) {
        this.search = search;
        n = search.tape.variables;
        ranges = new NodeRanges(search.tape);
        propagation = new Propagation(ranges);
        shaving = new Shaving(ranges, propagation);
        relaxation = new Relaxation(ranges);
        krawczyk = search.task.isSquare() ? new Krawczyk(search.tape) : null;
        widths = new double[n];
        inner = new double[n];
        scores = new double[n];
    }

    /** Narrows the box, and tells whether that settled it: it has no root, or none but one that has been handed on. */
    boolean settles() {
        for (int round = 0; round < 50; round++) {
            measure(widths);
            if (!propagation.all() || (round == 0 && n > 1 && !shave())) {
                return true;
            }
            measure(inner);
            if (!relaxation.narrow(PIVOTS)) {
                return true;
            }
            if (mostKept(inner) < 0.2 && isProved()) {
                return true;
            }
            if (meanKept(widths) > REPEAT) {
                break;
            }
        }
        return false;
    }

    /** Tries to prove that the box holds no root but a simple one in or near it. */
    boolean isProved() {
        if (krawczyk == null || !krawczyk.proves(ranges)) {
            return false;
        }
        search.prove(krawczyk.region, krawczyk.image);
        return true;
    }

    /** Shaves the most influential variables, for as long as that pays. */
    private boolean shave() {
        if (SHAVES == 0) {
            return true;
        }
        relaxation.linearise();
        System.arraycopy(relaxation.influence, 0, scores, 0, n);
        for (int failures = 0, turn = 0; failures < SHAVES && turn < n; turn++) {
            int best = -1;
            for (int v = 0; v < n; v++) {
                best = scores[v] > 0
                                && ranges.hi[v] - ranges.lo[v] < Double.POSITIVE_INFINITY
                                && (best < 0 || scores[v] > scores[best])
                        ? v
                        : best;
            }
            if (best < 0) {
                break;
            }
            scores[best] = 0;
            measure(inner);
            if (!shaving.shave(best)) {
                return false;
            }
            failures = (1 - meanKept(inner)) * n > SHAVE_GAIN ? 0 : failures + 1;
        }
        return propagation.all();
    }

    private void measure(double[] into) {
        for (int v = 0; v < n; v++) {
            into[v] = ranges.hi[v] - ranges.lo[v];
        }
    }

    /** Returns the share of its width that a side has kept. One that is as narrow as doubles allow counts as gone. */
    private double kept(double[] before, int v, double ifNarrow) {
        double width = ranges.hi[v] - ranges.lo[v];
        if (width == Double.POSITIVE_INFINITY) {
            return 1;
        }
        return before[v] <= 0x1p-36 * (Math.abs(ranges.lo[v]) + 0x1p-10) ? ifNarrow : width / before[v];
    }

    private double mostKept(double[] before) {
        double most = 0;
        for (int v = 0; v < n; v++) {
            most = Math.max(most, kept(before, v, 0));
        }
        return most;
    }

    private double meanKept(double[] before) {
        double sum = 0;
        for (int v = 0; v < n; v++) {
            sum += kept(before, v, 1);
        }
        return sum / n;
    }
}
