package org.circuitroots.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.Kernel;
import org.circuitroots.api.LinearAlgebra;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Stage;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_MT_DDRM;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Our kernel with its certificate, against the inverse and one product that a certificate needs from a library.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseSerialGC", "-Dshut.up.ojAlgo=true"})
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 2, time = 2)
@State(Scope.Thread)
public class InverseBenchmark {
    private static final int SIZE = 1000;

    private final LinearAlgebra filtered =
            RootCounter.load().using(Stage.LINEAR_ALGEBRA, "filtered").stages().linearAlgebra();
    private final IntegerMatrix matrix = Workloads.dense(SIZE, 32, 32, 0).coefficients();
    private final double[][] square = IntStream.range(0, SIZE)
            .mapToObj(i -> IntStream.range(0, SIZE)
                    .mapToDouble(j -> (double) matrix.getLong(i, j))
                    .toArray())
            .toArray(double[][]::new);

    @Benchmark
    public Kernel filtered() {
        return filtered.kernel(matrix, Budget.standard());
    }

    @Benchmark
    public Object ojAlgo() {
        R064Store store = R064Store.FACTORY.copy(RawStore.wrap(square));
        LU<Double> factors = LU.R064.make(store);
        factors.decompose(store);
        return factors.getInverse().multiply(store);
    }

    @Benchmark
    public Object ejml() {
        DMatrixRMaj original = new DMatrixRMaj(square);
        DMatrixRMaj inverse = original.copy();
        CommonOps_DDRM.invert(inverse);
        return CommonOps_MT_DDRM.mult(inverse, original, new DMatrixRMaj(SIZE, SIZE));
    }
}
