package org.circuitroots.pipeline;

import java.time.Duration;
import java.util.List;
import org.circuitroots.algebra.method.Relief;
import org.circuitroots.api.Budget;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.pipeline.registry.Selection;
import org.jspecify.annotations.Nullable;

/**
 * Runs the methods in order, until a task is done. A method that may be stuck calls for {@link Relief}: the later ones
 * then start on a second thread, so that neither uses up the other's time.
 */
final class Relay implements Relief, Runnable {
    /** Deep enough for any system within the limits. */
    private static final long STACK_BYTES = 64L << 20;

    private final Task task;
    private final List<CountingMethod> later;
    private final Selection selection;
    private final Budget own;
    private final Budget theirs;

    private volatile boolean relieved;
    private volatile @Nullable Thread thread;
    private volatile @Nullable Throwable failure;

    /** What the methods are asked for. It is thread-safe. */
    interface Task {
        /** Tries one method, and keeps what it finds. Tells whether that is what finished the task. */
        boolean attempt(CountingMethod method, Selection selection, Budget budget, Relief relief);

        boolean isDone();
    }

    private Relay(Task task, List<CountingMethod> later, Selection selection, Budget budget) {
        this.task = task;
        this.later = later;
        this.selection = selection;
        // Each side has a budget that can be cancelled apart from the other's.
        this.own = budget.withMaxBits(budget.maxBits());
        this.theirs = budget.withMaxBits(budget.maxBits());
    }

    /** Methods other than the circuit method take exponential time, so they always have a deadline. */
    static Budget bounded(Budget budget) {
        return budget.hasDeadline() ? budget : budget.withTimeout(Duration.ofSeconds(60));
    }

    static void run(Task task, Selection selection, Budget budget) {
        run(task, selection.methods(), selection, bounded(budget));
    }

    /**
     * Tells whether one of these methods finished the task. Only then is the other side stopped, since a list of roots
     * goes on using the budget of the side that made it.
     */
    static boolean run(Task task, List<CountingMethod> methods, Selection selection, Budget budget) {
        boolean finished = false;
        for (int k = 0; k < methods.size() && !task.isDone(); k++) {
            Relay relay =
                    new Relay(task, methods.subList(k + 1, methods.size()), selection.without(methods.get(k)), budget);
            try {
                finished = task.attempt(methods.get(k), selection, relay.own, relay);
            } catch (RuntimeException | Error e) {
                relay.theirs.cancel();
                throw e;
            }
            Thread started = relay.thread;
            if (started != null) {
                if (finished) {
                    relay.theirs.cancel();
                    return true;
                }
                return relay.await(started);
            }
        }
        return finished;
    }

    @Override
    public synchronized void call() {
        if (thread == null && !later.isEmpty()) {
            Thread started = new Thread(null, this, "circuitroots-relief", STACK_BYTES);
            started.setDaemon(true);
            thread = started;
            started.start();
        }
    }

    @Override
    public boolean isAtWork() {
        Thread started = thread;
        return started != null && started.isAlive();
    }

    @Override
    public void run() {
        try {
            relieved = run(task, later, selection, theirs);
            if (relieved) {
                own.cancel();
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
    }

    /** Waits for the later methods, and tells whether they finished the task. */
    private boolean await(Thread started) {
        try {
            started.join();
        } catch (InterruptedException e) {
            theirs.cancel();
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException thrown && !task.isDone()) {
            throw thrown;
        }
        if (failure instanceof Error error && !task.isDone()) {
            throw error;
        }
        return relieved;
    }
}
