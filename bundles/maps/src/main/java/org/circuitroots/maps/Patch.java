package org.circuitroots.maps;

import org.circuitroots.api.Counts;
import org.circuitroots.api.Region;
import org.jspecify.annotations.Nullable;

/** A connected set of cleared tiles, in a union-find forest. Only a leader's fields are current. It is not thread-safe. */
final class Patch {
    Tile largest;
    double area;

    /** The counts, once they are proved at one point. */
    @Nullable
    Counts counts;

    /** How many counts have failed. */
    int failures;

    private Patch parent = this;

    Patch(Tile tile) {
        largest = tile;
        area = tile.area();
    }

    boolean isLeader() {
        return parent.equals(this);
    }

    Patch leader() {
        Patch leader = this;
        while (!leader.isLeader()) {
            leader.parent = leader.parent.parent;
            leader = leader.parent;
        }
        return leader;
    }

    void join(Patch other) {
        Patch kept = other.leader();
        Patch absorbed = leader();
        if (!kept.equals(absorbed)) {
            absorbed.parent = kept;
            kept.area += absorbed.area;
            kept.largest = absorbed.largest.area() > kept.largest.area() ? absorbed.largest : kept.largest;
            kept.failures = Math.max(kept.failures, absorbed.failures);
            kept.counts = agreed(kept.counts, absorbed.counts);
        }
    }

    /** Two counts in one patch test the whole proof. */
    private static @Nullable Counts agreed(@Nullable Counts a, @Nullable Counts b) {
        for (Region region : Region.values()) {
            if (a != null
                    && b != null
                    && a.get(region).isDetermined()
                    && b.get(region).isDetermined()
                    && !a.get(region).equals(b.get(region))) {
                throw new IllegalStateException("two counts differ where no wall was found between them");
            }
        }
        return a != null ? a : b;
    }
}
