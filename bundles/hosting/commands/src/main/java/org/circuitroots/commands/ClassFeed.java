package org.circuitroots.commands;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.commands.terminal.Terminal;
import org.circuitroots.report.classes.ClassesText;
import org.circuitroots.report.output.CountReport;

/**
 * Keeps the classes as they are found. Once the work has gone on for a while it prints them too, so that a quick answer
 * is printed only once, and a long search shows what it has. It is thread-safe.
 */
final class ClassFeed implements AutoCloseable {
    /** In microseconds, or in a repeatable run in units of work. */
    private static final long QUIET = 2_000_000;

    private final Terminal terminal;
    private final ClassesText text;
    private final List<CountClass> found = new ArrayList<>();
    private int shown;
    private boolean isLive;
    private boolean isClosed;

    ClassFeed(Terminal terminal, ClassesText text) {
        this.terminal = terminal;
        this.text = text;
    }

    /** Starts the quiet time, and returns the budget for the work. Without this call nothing is printed. */
    Budget start(Budget budget) {
        if (!budget.isRepeatable()) {
            CompletableFuture.delayedExecutor(QUIET, TimeUnit.MICROSECONDS, Runnable::run)
                    .execute(this::goLive);
            return budget;
        }
        AtomicLong spent = new AtomicLong();
        return budget.withMeter(work -> {
            if (spent.get() <= QUIET && spent.addAndGet(work) > QUIET) {
                goLive();
            }
        });
    }

    private synchronized void goLive() {
        isLive = true;
        show();
    }

    /** Takes a new class, and tells whether anybody is left to hear of more. */
    synchronized boolean add(CountClass next) {
        // Work that starts again, because a bundle came or went, finds the same classes again.
        if (found.stream().noneMatch(known -> known.count().equals(next.count()))) {
            found.add(next);
        }
        show();
        return !isClosed;
    }

    private void show() {
        if (!isLive || isClosed) {
            return;
        }
        try {
            for (; shown < found.size(); shown++) {
                terminal.print((shown == 0 ? text.heading() : "") + text.found(found.get(shown)));
            }
            terminal.flush();
        } catch (Terminal.ClosedException | UncheckedIOException e) {
            // This may be any thread. The command meets the same failure when it prints the rest.
            isClosed = true;
        }
    }

    /** Returns what was found, for work that ended without an answer. */
    synchronized Classification salvaged(String reason) {
        List<CountClass> rising = found.stream()
                .sorted(Comparator.comparing(each -> List.of(each.count().toString()), CountReport::compareCells))
                .toList();
        return new Classification(false, rising, Optional.empty(), "The list may lack a class: " + reason + ".");
    }

    /** Returns the part of the text that has not been printed. */
    synchronized String rest(Classification answer) {
        return (shown == 0 ? text.heading() : "") + text.rest(answer, found.subList(0, shown));
    }

    @Override
    public synchronized void close() {
        isClosed = true;
    }
}
