package org.circuitroots.parameters.member;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Printer;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.provider.Examination;

/**
 * Counts one member of a family at a time. It is thread-safe.
 *
 * @param family the systems
 * @param regions the counts that were asked for
 * @param counter a counter that is fixed to its stages
 */
public record MemberCounter(Family family, Set<Region> regions, RootCounter counter) {
    /** Counts at a value of each parameter. Where there is no member, or no budget, the counts say so. */
    public Counts count(List<Rational> values, Budget budget) {
        try {
            budget.check();
            return counter.count(family.member(values, budget), regions, budget);
        } catch (UndeterminedException e) {
            return undetermined(e.reason());
        }
    }

    /** Returns counts that all have one reason. */
    public Counts undetermined(String reason) {
        Map<Region, Count> counts = new EnumMap<>(Region.class);
        regions.forEach(region -> counts.put(region, new Count.Undetermined(reason)));
        Counts open = Counts.of(counts, Map.of(), counter.stages());
        return counter.countsStable() ? open.withStable(new Count.Undetermined(reason)) : open;
    }

    /** Tells whether every count that was asked for is proved. */
    public boolean isDecided(Counts counts) {
        return regions.stream().allMatch(region -> counts.get(region).isDetermined())
                && counts.stable().map(Count::isDetermined).orElse(!counter.countsStable());
    }

    /**
     * Takes a second look at a set of values that is said to hold no wall, by counting one more member in it.
     *
     * @param method the one that found no wall
     * @param claimed the counts of the set
     * @return the examiner's warning, if the member refutes them
     */
    public Optional<String> probe(String method, Counts claimed, List<Rational> values, Budget budget) {
        if (!Examination.isOn()
                || regions.stream().noneMatch(region -> claimed.get(region).isDetermined())) {
            return Optional.empty();
        }
        return Examination.probe(method, claimed, time -> count(values, time), place(values), budget);
    }

    /** Returns a member's values for people to read. */
    public String place(List<Rational> values) {
        return IntStream.range(0, values.size())
                .mapToObj(k -> Printable.line(family.parameters().get(k)) + " = " + Printer.of(values.get(k)))
                .collect(Collectors.joining(", "));
    }

    /** Returns a short number to probe at, between some share of the way from one end to the other and twice that. */
    public static Rational near(Rational end, Rational other, Rational share) {
        Rational step = other.subtract(end).multiply(share);
        Rational start = step.signum() < 0 ? end.add(step).add(step) : end.add(step);
        return step.signum() == 0 ? end : Integers.simplestBetween(start, start.add(step.abs()));
    }
}
