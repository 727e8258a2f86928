package org.circuitroots.spi.portfolio;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.circuitroots.api.UndeterminedException;

/** Ends a budget after so much work. It is thread-safe. */
public final class WorkLimit implements LongConsumer {
    private final AtomicLong spent = new AtomicLong();
    private volatile long limit;

    public WorkLimit(long limit) {
        this.limit = limit;
    }

    @Override
    public void accept(long work) {
        if (spent.addAndGet(work) > limit) {
            throw new UndeterminedException(
                    "out of work, at the limit of a repeatable run; with a timeout it goes on, and may be decided");
        }
    }

    /** Allows at most so much more. */
    public void endAfter(long work) {
        limit = spent.get() + Math.min(work, limit - spent.get());
    }

    void lift() {
        limit = Long.MAX_VALUE;
    }

    public boolean isReached() {
        return spent.get() > limit;
    }

    long spent() {
        return spent.get();
    }
}
