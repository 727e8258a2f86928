package org.circuitroots.report.compare;

import java.util.function.Supplier;
import org.circuitroots.api.Stage;
import org.circuitroots.api.Stages;
import org.jspecify.annotations.Nullable;

/**
 * Charges time to the stage that is running, and none to the stages that it calls. What a stage puts off until a lazy real is refined
 * is charged to it too. One stopwatch serves one count, on one thread.
 */
final class Stopwatch {
    private final long[] nanos = new long[Stage.values().length];
    private @Nullable Stage running;
    private long since;

    long nanos(Stage stage) {
        return nanos[stage.ordinal()];
    }

    <T> T time(Stage stage, Supplier<T> work) {
        Stage outer = running;
        switchTo(stage);
        try {
            return work.get();
        } finally {
            switchTo(outer);
        }
    }

    private void switchTo(@Nullable Stage stage) {
        long now = System.nanoTime();
        if (running != null) {
            nanos[running.ordinal()] += now - since;
        }
        running = stage;
        since = now;
    }

    /** Returns the same stages, timed. */
    Stages around(Stages stages) {
        Stages timed = stages;
        for (Stage stage : Stage.values()) {
            timed = timed.with(stage, new TimedStage(this, stage, stages));
        }
        return timed;
    }
}
