package org.circuitroots.pipeline;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.circuitroots.algebra.provider.BuiltIns;
import org.circuitroots.algebra.rootset.RootSet;
import org.circuitroots.api.Bounds;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Counts;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.pipeline.registry.Selection;

/** The counts of one system so far, with the method behind each. A proved count is never replaced. */
final class Findings implements Relay.Task {
    private final PolynomialSystem system;
    private final Set<Region> open = EnumSet.noneOf(Region.class);
    private final Map<Region, Count> counts = new EnumMap<>(Region.class);
    private final Map<Region, String> methods = new EnumMap<>(Region.class);
    private final Map<Region, Reasons> reasons = new EnumMap<>(Region.class);
    private final Map<Region, Bounds> bounds = new EnumMap<>(Region.class);

    Findings(PolynomialSystem system, Set<Region> regions) {
        this.system = system;
        open.addAll(regions);
    }

    private synchronized Set<Region> open() {
        return EnumSet.copyOf(open);
    }

    @Override
    public synchronized boolean isDone() {
        return open.isEmpty();
    }

    @Override
    public boolean attempt(CountingMethod method, Selection selection, Budget budget, Relay relay) {
        Set<Region> asked = open();
        Map<Region, Count> found = new EnumMap<>(Region.class);
        Map<Region, Bounds> reported = new ConcurrentHashMap<>();
        try {
            budget.check();
            if (!asked.isEmpty()) {
                RootCounter counter = new MethodCounter(
                        FormulaMethod.selectionFor(method, selection),
                        relay,
                        (region, more) -> reported.merge(region, more, Findings::intersect));
                found.putAll(method.count(system, asked, counter, budget));
            }
        } catch (UndeterminedException e) {
            asked.forEach(region -> found.put(region, new Count.Undetermined(e.reason())));
        }
        if (found.values().stream().anyMatch(Count::isDetermined) || !reported.isEmpty()) {
            BuiltIns.credit(method, budget);
        }
        synchronized (this) {
            boolean wasDone = isDone();
            reported.forEach((region, more) -> bounds.merge(region, more, Findings::intersect));
            found.forEach((region, count) -> record(
                    region,
                    RootSet.unlisted(count),
                    method instanceof FormulaMethod formula ? formula.credited(region) : method.name(),
                    method.rank()));
            return isDone() && !wasDone;
        }
    }

    synchronized void record(Region region, RootSet set, String method, int rank) {
        if (!open.contains(region)) {
            return;
        }
        if (set.count() instanceof Count.Undetermined why) {
            reasons.putIfAbsent(region, new Reasons());
            reasons.get(region).add(rank, why.reason());
            bounds.put(region, intersect(bounds.getOrDefault(region, Bounds.NONE), set.bounds()));
            return;
        }
        Count count = set.count();
        open.remove(region);
        counts.put(region, count);
        methods.put(region, method);
        if (open.isEmpty()) {
            return;
        }
        // Each region contains those before it. So zero passes to the narrower regions, and infinite to the wider.
        for (Region other : open()) {
            boolean narrower = other.compareTo(region) < 0;
            if (narrower ? count.isZero() : count instanceof Count.Infinite) {
                record(other, set, method, rank);
            }
        }
    }

    private static Bounds intersect(Bounds a, Bounds b) {
        return new Bounds(
                a.atLeast().max(b.atLeast()),
                a.atMost().isEmpty()
                        ? b.atMost()
                        : Optional.of(a.atMost()
                                .get()
                                .min(b.atMost().orElse(a.atMost().get()))));
    }

    synchronized Counts toCounts(Stages stages) {
        Map<Region, Count> all = open.isEmpty() ? counts : new EnumMap<>(counts);
        for (Region region : open) {
            all.put(region, reasons.getOrDefault(region, new Reasons()).join());
        }
        Counts result = Counts.of(all, methods, stages);
        for (Region region : open) {
            Bounds proved = Bounds.NONE;
            for (Region other : Region.values()) {
                Bounds known = open.contains(other) ? bounds.getOrDefault(other, Bounds.NONE) : result.bounds(other);
                proved = intersect(
                        proved,
                        new Bounds(
                                other.compareTo(region) <= 0 ? known.atLeast() : BigInteger.ZERO,
                                other.compareTo(region) >= 0 ? known.atMost() : Optional.empty()));
            }
            result = result.withBounds(region, proved);
        }
        return result;
    }
}
