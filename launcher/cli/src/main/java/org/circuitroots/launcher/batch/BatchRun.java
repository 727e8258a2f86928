package org.circuitroots.launcher.batch;

import java.io.IOException;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.launcher.terminal.Status;
import org.circuitroots.launcher.terminal.Terminal;
import org.circuitroots.report.deadline.Watchdog;
import org.circuitroots.report.input.LineSource;
import org.jspecify.annotations.Nullable;

/**
 * Answers lines on several threads, and prints the answers in input order. Each thread reads its own next line, and whichever finishes
 * the oldest one prints. A thread waits rather than get too far ahead, which bounds the memory.
 */
public final class BatchRun {
    private static final int WINDOW = 8192;
    private static final long FLUSH_MILLIS = 20;

    private final LineSource source;
    private final BatchLines lines;
    private final Terminal terminal;
    private final Object input = new Object();
    private final @Nullable String[] answers = new String[WINDOW];
    private long taken;
    private long printed;
    private int status = Status.DETERMINED;
    private int working;
    private @Nullable Throwable failure;

    public BatchRun(LineSource source, BatchLines lines, Terminal terminal) {
        this.source = source;
        this.lines = lines;
        this.terminal = terminal;
    }

    /** Returns the exit code when every line is answered. Meanwhile this thread flushes, so that answers stream. */
    public synchronized int run(int threads, Budget budget) throws IOException {
        working = threads;
        for (int i = 0; i < threads; i++) {
            Watchdog.thread(this::work, "circuitroots-batch-" + i).start();
        }
        try {
            while (working > 0 && failure == null) {
                wait(FLUSH_MILLIS);
                terminal.flush();
                budget.report("lines answered", printed, 0);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UndeterminedException("interrupted");
        }
        terminal.flush();
        if (failure instanceof IOException unreadable) {
            throw unreadable;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
        }
        return status;
    }

    private void work() {
        Throwable thrown = null;
        try {
            while (true) {
                LineSource.Line line;
                long index;
                synchronized (input) {
                    line = source.next();
                    index = taken++;
                }
                if (line == null || !deliver(index, lines.answer(line))) {
                    break;
                }
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            thrown = e;
        }
        finish(thrown);
    }

    private synchronized void finish(@Nullable Throwable thrown) {
        failure = failure == null ? thrown : failure;
        working--;
        notifyAll();
    }

    private synchronized boolean deliver(long index, BatchLines.Answer answer) throws InterruptedException {
        while (index - printed >= WINDOW && failure == null) {
            wait(FLUSH_MILLIS);
        }
        status = Status.worse(status, answer.status());
        answers[(int) (index % WINDOW)] = answer.line();
        for (String next = answers[(int) (printed % WINDOW)];
                next != null && failure == null;
                next = answers[(int) (printed % WINDOW)]) {
            answers[(int) (printed++ % WINDOW)] = null;
            terminal.print(next);
        }
        return failure == null;
    }
}
