package org.circuitroots.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole counts with the default stages. Each benchmark cycles through several systems. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Xmx2g"})
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 4, time = 1)
public class CountBenchmark {
    /** Some systems, taken in turn. */
    public abstract static class Systems {
        private final RootCounter counter = RootCounter.load();
        private List<PolynomialSystem> systems = List.of();
        private int next;
        Set<Region> regions = EnumSet.allOf(Region.class);

        final void prepare(int count, IntFunction<PolynomialSystem> system) {
            systems = IntStream.range(0, count).mapToObj(system).toList();
        }

        final Counts countNext() {
            next = (next + 1) % systems.size();
            Counts counts = counter.count(systems.get(next), regions, Budget.standard());
            if (!counts.isDetermined()
                    && !regions.stream().allMatch(region -> counts.get(region).isDetermined())) {
                throw new IllegalStateException("a count that is not proved must not be timed");
            }
            return counts;
        }
    }

    /** The paper's family, across all its chambers. */
    @State(Scope.Thread)
    public static class Paper extends Systems {
        @Setup
        public void setUp() {
            prepare(1000, k -> Workloads.paper(5000 + 40L * k));
        }
    }

    /** Random systems with 32-bit entries. */
    @State(Scope.Thread)
    public static class Variables extends Systems {
        @Param({"2", "5", "10", "30", "100", "300", "1000", "2000"})
        public int n;

        @Setup
        public void setUp() {
            prepare(n > 300 ? 1 : 16, seed -> Workloads.dense(n, 32, 32, seed));
        }
    }

    /** Random systems in five variables, with 32-bit coefficients. */
    @State(Scope.Thread)
    public static class Degree extends Systems {
        @Param({"1", "3", "10", "30", "100", "300", "1000", "10000"})
        public int digits;

        @Setup
        public void setUp() {
            prepare(16, seed -> Workloads.dense(5, (int) Math.round(digits * Math.log(10) / Math.log(2)), 32, seed));
        }
    }

    /**
     * Systems that are not circuits: a polynomial of 10 terms, a pair with 5 terms each, and 5 variables with 8
     * monomials.
     */
    @State(Scope.Thread)
    public static class Sparse extends Systems {
        @Param({"polynomial", "pair", "gale"})
        public String shape = "";

        @Param({"3", "100"})
        public int digits;

        @Setup
        public void setUp() {
            prepare(32, seed -> switch (shape) {
                case "polynomial" -> Workloads.sparse(1, 10, false, digits, seed);
                case "pair" -> Workloads.sparse(2, 5, false, digits, seed);
                default -> Workloads.sparse(5, 8, true, digits, seed);
            });
        }
    }

    /** A hundred variables with 103 monomials, and one positive root planted. */
    @State(Scope.Thread)
    public static class Hundred extends Systems {
        @Setup
        public void setUp() {
            regions = Set.of(Region.POSITIVE);
            prepare(4, seed -> Workloads.planted(Workloads.sparse(100, 103, true, 10, seed)));
        }
    }

    @Benchmark
    public Counts sparse(Sparse state) {
        return state.countNext();
    }

    @Benchmark
    public Counts hundred(Hundred state) {
        return state.countNext();
    }

    @Benchmark
    public Counts paper(Paper state) {
        return state.countNext();
    }

    @Benchmark
    public Counts variables(Variables state) {
        return state.countNext();
    }

    @Benchmark
    public Counts degree(Degree state) {
        return state.countNext();
    }
}
