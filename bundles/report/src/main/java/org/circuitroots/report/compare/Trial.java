package org.circuitroots.report.compare;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Provider;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Stage;
import org.circuitroots.api.StageException;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.report.deadline.Watchdog;
import org.circuitroots.report.output.CountReport;

/**
 * One implementation's run over some systems, with the other stages held fixed.
 *
 * @param stage the stage
 * @param name the implementation
 * @param answers the counts of each system; none if it is unavailable or failed
 * @param passes the times in that stage, in nanoseconds, of passes over the systems after warming up
 * @param timeouts how many systems ran out of time; with any, the times are only lower bounds
 * @param problem why there are no answers, or the empty string
 * @param failed whether the problem is a failure
 */
record Trial(
        Stage stage,
        String name,
        List<Counts> answers,
        DoubleSummaryStatistics passes,
        int timeouts,
        String problem,
        boolean failed) {
    private static final long WARM_UP_NANOS = 300_000_000;
    private static final long MEASURE_NANOS = 150_000_000;

    private record Run(Counts counts, long nanos, boolean finished) {}

    static Trial of(
            RootCounter counter,
            Stages others,
            Stage stage,
            Provider provider,
            List<PolynomialSystem> systems,
            Set<Region> regions,
            Duration timeout,
            Budget budget) {
        Optional<String> problem = provider.unavailability();
        if (problem.isPresent()) {
            return new Trial(
                    stage,
                    provider.name(),
                    List.of(),
                    new DoubleSummaryStatistics(),
                    0,
                    "unavailable: " + problem.get(),
                    false);
        }
        Stages stages = others.with(stage, provider);
        Function<PolynomialSystem, Run> once = system -> run(counter, stages, stage, system, regions, timeout, budget);
        try {
            long start = System.nanoTime();
            List<Run> first = systems.stream().map(once).toList();
            // A system that ran out of time is not run again.
            List<PolynomialSystem> quick = IntStream.range(0, systems.size())
                    .filter(i -> first.get(i).finished)
                    .mapToObj(systems::get)
                    .toList();
            long unfinished = first.stream()
                    .filter(run -> !run.finished)
                    .mapToLong(Run::nanos)
                    .sum();
            DoubleSummaryStatistics passes = new DoubleSummaryStatistics();
            // The first round warms up, unless the run above took that long already. The second is measured.
            for (long least : new long[] {WARM_UP_NANOS - (System.nanoTime() - start), MEASURE_NANOS}) {
                passes = new DoubleSummaryStatistics();
                long begun = System.nanoTime();
                while (least > 0
                        && (passes.getCount() == 0 || (!quick.isEmpty() && System.nanoTime() - begun < least))) {
                    passes.accept((double) (unfinished
                            + quick.stream().map(once).mapToLong(Run::nanos).sum()));
                }
            }
            return new Trial(
                    stage,
                    provider.name(),
                    first.stream().map(Run::counts).toList(),
                    passes,
                    systems.size() - quick.size(),
                    "",
                    false);
        } catch (StageException e) {
            return new Trial(
                    stage,
                    provider.name(),
                    List.of(),
                    new DoubleSummaryStatistics(),
                    0,
                    String.valueOf(e.getMessage()),
                    true);
        }
    }

    double nanos() {
        return passes.getAverage();
    }

    boolean finished() {
        return problem.isEmpty() && timeouts == 0;
    }

    private static Run run(
            RootCounter counter,
            Stages stages,
            Stage stage,
            PolynomialSystem system,
            Set<Region> regions,
            Duration timeout,
            Budget budget) {
        Stopwatch watch = new Stopwatch();
        long start = System.nanoTime();
        try {
            Counts counts = Watchdog.run(
                    budget,
                    timeout,
                    timed -> counter.using(watch.around(stages)).count(system, regions, timed));
            return new Run(
                    counts,
                    watch.nanos(stage),
                    CountReport.of(counts, regions).isDetermined() || System.nanoTime() - start < timeout.toNanos());
        } catch (UndeterminedException e) {
            return new Run(CountReport.undetermined(e.reason(), stages), watch.nanos(stage), false);
        }
    }

    long undetermined(Set<Region> regions) {
        return answers.stream()
                .filter(counts -> !CountReport.of(counts, regions).isDetermined())
                .count();
    }
}
