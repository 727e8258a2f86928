package org.circuitroots.pipeline;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.circuitroots.api.Count;

/**
 * Why one thing is undetermined: the first two reasons in the order of the methods, which is from the particular to the
 * general.
 */
final class Reasons {
    private final NavigableMap<Integer, String> byRank = new TreeMap<>();

    void add(int rank, String reason) {
        byRank.putIfAbsent(rank, reason);
    }

    /** A subproblem's reason starts with its own word from the circuit method, which is left out. */
    Count.Undetermined join() {
        if (byRank.isEmpty()) {
            return new Count.Undetermined("no method that is installed and chosen applies to it");
        }
        String first = byRank.lastEntry().getValue();
        for (String later : byRank.descendingMap().values()) {
            String own = later.substring(
                    later.indexOf(". Also: ") < 0 ? 0 : later.indexOf(". Also: ") + ". Also: ".length());
            if (!first.contains(own) && !own.startsWith("outside the circuit method")) {
                return new Count.Undetermined(first + ". Also: " + own);
            }
        }
        return new Count.Undetermined(first);
    }
}
