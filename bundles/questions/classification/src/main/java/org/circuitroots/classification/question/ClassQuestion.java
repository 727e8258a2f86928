package org.circuitroots.classification.question;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.spi.family.Family;

/**
 * A family whose members are to be classified. It is thread-safe.
 *
 * @param ranges one for each parameter of the family, in its order
 * @param counter a counter that is fixed to its stages
 */
public record ClassQuestion(Family family, List<Range> ranges, Region region, RootCounter counter) {
    /** Returns what counts one member at a time. */
    public MemberCounter members() {
        return new MemberCounter(family, Set.of(region), counter);
    }

    /** Returns the count that the classes go by: that of the stable equilibria, or else that of the region. */
    public Count classOf(Counts counts) {
        return counts.stable().orElse(counts.get(region));
    }

    /** Tells whether each coordinate of a point lies in its range. */
    public boolean contains(List<Rational> point) {
        return IntStream.range(0, ranges.size()).allMatch(k -> ranges.get(k).contains(point.get(k)));
    }
}
