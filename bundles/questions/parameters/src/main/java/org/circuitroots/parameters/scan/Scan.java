package org.circuitroots.parameters.scan;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.parameters.sweep.Sweeper;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.spi.family.UndecidedBoxes;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.provider.Snapshots;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rows one by one at first. Once that has taken a while, it opens a shortcut on the box in which they lay,
 * and again whenever enough of them fall outside. The clock says what is worth proving, so a repeatable scan counts
 * every row. It is thread-safe.
 */
final class Scan implements BiFunction<List<Rational>, Budget, Counts> {
    /** A shortcut is opened after so many rows outside the others, or after so long a time on them. */
    private static final int ENOUGH_ROWS = 128;

    private static final long ENOUGH_NANOS = 3_000_000_000L;

    /** The rows must also have taken this many times as long as it took to open the last shortcut. */
    private static final int PATIENCE = 2;

    private static final int FEWEST_ROWS = 16;
    private static final int FAR_OCTAVES = 24;
    private static final int MOST_KEPT = 6;

    private final Family family;
    private final Set<Region> regions;
    private final Snapshots snapshots;
    private final Budget shared;
    private final ScanCosts costs = new ScanCosts();
    private final AtomicBoolean opening = new AtomicBoolean();

    /** The oldest comes first. */
    private volatile List<Opened> shortcuts = List.of();

    private @Nullable ValueBox seen;
    private long rowsOutside;
    private long nanosOutside;
    private long openingNanos;
    private boolean sweepFailed;

    /** A shortcut, the box on which it holds, the counter whose stages it uses, and any quick way to count there. */
    private record Opened(ValueBox box, Shortcut shortcut, RootCounter counter, Optional<CompiledRows> compiled) {}

    Scan(Family family, Set<Region> regions, Snapshots snapshots, Budget shared) {
        this.family = family;
        this.regions = regions;
        this.snapshots = snapshots;
        this.shared = shared;
    }

    @Override
    public Counts apply(List<Rational> values, Budget budget) {
        if (values.size() != family.parameters().size()) {
            throw new IllegalArgumentException(
                    "expected " + family.parameters().size() + " values, but got " + values.size());
        }
        List<Enclosure> point = new ArrayList<>(values.size());
        values.forEach(value -> point.add(value.estimate()));
        Opened holder = null;
        for (Opened opened : shortcuts) {
            if (opened.box.holds(point)) {
                Counts known = opened.shortcut.recall(point);
                if (known != null) {
                    costs.addRecall();
                    return known;
                }
                // One whose stages have been withdrawn keeps what it has proved, but can learn no more.
                if (holder == null && opened.counter.equals(snapshots.counter())) {
                    holder = opened;
                }
            }
        }
        long start = System.nanoTime();
        Counts counts = Optional.ofNullable(holder)
                .flatMap(Opened::compiled)
                .flatMap(compiled -> compiled.count(values, point, budget))
                .orElseGet(() -> snapshots.run(counter -> members(counter).count(values, budget)));
        long nanos = System.nanoTime() - start;
        costs.addCount(nanos);
        try {
            if (holder != null) {
                learn(holder, point, counts);
            } else if (!shared.isRepeatable()
                    && family.symbolic().isPresent()
                    && members(snapshots.counter()).isDecided(counts)) {
                ValueBox.of(point).ifPresent(place -> noteOutside(place, nanos));
            }
        } catch (UndeterminedException e) {
            // A shortcut that fails only leaves more rows to count.
            return counts;
        }
        return counts;
    }

    private MemberCounter members(RootCounter counter) {
        return new MemberCounter(family, regions, counter);
    }

    private void learn(Opened holder, List<Enclosure> point, Counts counts) {
        snapshots.run(counter -> {
            if (counter.equals(holder.counter)) {
                holder.shortcut.learn(point, counts);
            }
            return counts;
        });
    }

    private void noteOutside(ValueBox place, long nanos) {
        ValueBox rows;
        long spent;
        synchronized (this) {
            rows = seen == null ? place : seen.hull(place);
            seen = rows;
            nanosOutside += nanos;
            spent = nanosOutside;
            if ((++rowsOutside < ENOUGH_ROWS && spent < ENOUGH_NANOS)
                    || rowsOutside < FEWEST_ROWS
                    || spent < PATIENCE * openingNanos
                    || !opening.compareAndSet(false, true)) {
                return;
            }
        }
        long start = System.nanoTime();
        try {
            List<Opened> before = shortcuts;
            ValueBox box = rows.widened(before.isEmpty() ? rows : before.get(before.size() - 1).box);
            Duration time = Duration.ofNanos(Math.max(ENOUGH_NANOS, spent));
            Opened opened = snapshots.run(counter -> open(box, time, counter));
            shortcuts = Stream.concat(before.stream().skip(before.size() < MOST_KEPT ? 0 : 1), Stream.of(opened))
                    .toList();
        } finally {
            synchronized (this) {
                openingNanos = System.nanoTime() - start;
                rowsOutside = 0;
                nanosOutside = 0;
            }
            opening.set(false);
        }
    }

    private Opened open(ValueBox box, Duration time, RootCounter counter) {
        // The walls of the counts are not all those of stability.
        if (box.sides().size() == 1 && !sweepFailed && !counter.countsStable()) {
            // The walls of an algebraic family are found all at once, so a long range costs no more than a short one.
            ValueBox range = family.algebraic().isPresent() ? box.stretched(FAR_OCTAVES) : box;
            try {
                return new Opened(
                        range,
                        new Chambers(
                                members(counter),
                                Sweeper.of(counter).in(regions),
                                range.sides().get(0),
                                shared.withTimeout(time)),
                        counter,
                        Optional.empty());
            } catch (UndeterminedException e) {
                sweepFailed = true;
            }
        }
        return cells(box, time, counter);
    }

    /** Where nothing can be proved, the shortcut knows nothing, so that the box is not tried again. */
    private Opened cells(ValueBox box, Duration time, RootCounter counter) {
        // The boxes keep their budget for every later visit, so their making is limited by an alarm and not by a
        // deadline.
        Budget lasting = shared.fork();
        Future<?> alarm = CompletableFuture.runAsync(
                lasting::cancel,
                CompletableFuture.delayedExecutor(time.toNanos(), TimeUnit.NANOSECONDS, Runnable::run));
        try {
            Parametric whole = family.over(box.sides(), regions, counter.countsStable(), counter, lasting);
            UndecidedBoxes.Tracker tracker = UndecidedBoxes.tracker(counter);
            UndecidedBoxes undecided = tracker.track(whole, box.sides(), Subproblems.counting(counter, lasting));
            return new Opened(
                    box,
                    new CellTree(members(counter), costs, box.sides(), undecided, tracker.name(), shared),
                    counter,
                    undecided
                            .compiled()
                            .filter(compiled -> !counter.countsStable())
                            .map(compiled -> new CompiledRows(compiled, members(counter), tracker.name())));
        } catch (UndeterminedException e) {
            return new Opened(box, point -> null, counter, Optional.empty());
        } finally {
            alarm.cancel(false);
        }
    }
}
