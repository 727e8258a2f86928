package org.circuitroots.parameters.map;

import java.util.List;
import java.util.Set;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.api.Budget;
import org.circuitroots.api.ChamberMap;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.ParameterMapper;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.spi.family.UndecidedBoxes;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.provider.Snapshots;

/** Proves the counts on most of a rectangle. */
public class Mapper implements ParameterMapper {

    @Override
    public ChamberMap map(
            PolynomialSystem system,
            ChamberMap.Axis first,
            ChamberMap.Axis second,
            Set<Region> regions,
            double coverage,
            RootCounter counter,
            Budget budget) {
        if (!(coverage > 0 && coverage <= 1) || regions.isEmpty()) {
            throw new IllegalArgumentException(
                    regions.isEmpty() ? "no region was asked for" : "the coverage must be above 0, and at most 1");
        }
        if (first.parameter().equals(second.parameter())) {
            throw new IllegalArgumentException("the two parameters must differ");
        }
        Family family = Family.of(system, List.of(first.parameter(), second.parameter()));
        List<Enclosure> ranges =
                List.of(Intervals.between(first.from(), first.to()), Intervals.between(second.from(), second.to()));
        Budget limited = Allowance.DEFAULT.unlessTimed(budget);
        try {
            Parametric parametric = family.over(ranges, regions, counter.countsStable(), counter, limited);
            return new Snapshots(counter).run(fixed -> {
                UndecidedBoxes.Tracker tracker = UndecidedBoxes.tracker(fixed);
                UndecidedBoxes undecided = tracker.track(parametric, ranges, Subproblems.counting(fixed, limited));
                PatchCounts patches =
                        new PatchCounts(new MemberCounter(family, regions, fixed), tracker.name(), limited);
                return new TileRefinement(Tile.whole(first, second, undecided), patches, coverage, limited).run();
            });
        } catch (UndeterminedException e) {
            return new ChamberMap(List.of(), 0, e.reason());
        }
    }
}
