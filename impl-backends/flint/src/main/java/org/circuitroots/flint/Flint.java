package org.circuitroots.flint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.circuitroots.api.Budget;
import org.circuitroots.api.IntegerMatrix;
import org.circuitroots.api.Kernel;
import org.circuitroots.api.LazyReal;
import org.circuitroots.api.LinearAlgebra;
import org.circuitroots.api.Rational;
import org.osgi.service.component.annotations.Component;

/** Exact kernels from FLINT's reduced row echelon form. */
@Component(
        service = LinearAlgebra.class,
        property = {"name=flint", "service.ranking:Integer=40"})
public final class Flint implements LinearAlgebra {
    /**
     * An fmpz_mat_struct is four words, whose meaning differs between releases, so only FLINT looks inside. This
     * leaves it room to grow.
     */
    private static final int MATRIX_BYTES = 128;

    /** For the service registries. */
    public Flint() {}

    @Override
    public String name() {
        return "flint";
    }

    @Override
    public int rank() {
        return 40;
    }

    @Override
    public Optional<String> unavailability() {
        return NativeLibraries.flintProblem();
    }

    @Override
    public Kernel kernel(IntegerMatrix matrix, Budget budget) {
        if (unavailability().isPresent()) {
            throw new IllegalStateException(unavailability().get());
        }
        return NativeThreads.call(
                FlintCalls.class,
                2 * MATRIX_BYTES + Long.BYTES,
                scratch -> {
                    long echelon = scratch + MATRIX_BYTES;
                    long denominator = echelon + MATRIX_BYTES;
                    FlintCalls.fmpzMatInit(scratch, matrix.rows(), matrix.columns());
                    FlintCalls.fmpzMatInit(echelon, matrix.rows(), matrix.columns());
                    try {
                        for (int i = 0; i < matrix.rows(); i++) {
                            for (int j = 0; j < matrix.columns(); j++) {
                                Fmpz.write(FlintCalls.fmpzMatEntry(scratch, i, j), matrix.get(i, j));
                            }
                        }
                        int rank = (int) FlintCalls.fmpzMatRref(echelon, denominator, scratch);
                        return read(echelon, rank, matrix.columns(), Rational.of(Fmpz.take(denominator)));
                    } finally {
                        FlintCalls.fmpzClear(denominator);
                        FlintCalls.fmpzMatClear(echelon);
                        FlintCalls.fmpzMatClear(scratch);
                    }
                },
                budget);
    }

    private static Kernel read(long echelon, int rank, int columns, Rational denominator) {
        List<Integer> pivots = new ArrayList<>();
        List<Integer> free = new ArrayList<>();
        List<List<LazyReal>> vectors = new ArrayList<>();
        for (int j = 0; j < columns; j++) {
            if (pivots.size() < rank
                    && Fmpz.take(FlintCalls.fmpzMatEntry(echelon, pivots.size(), j))
                                    .signum()
                            != 0) {
                pivots.add(j);
            } else {
                List<LazyReal> vector = new ArrayList<>(Collections.nCopies(columns, Rational.ZERO));
                vector.set(j, Rational.ONE);
                for (int i = 0; i < pivots.size(); i++) {
                    vector.set(
                            pivots.get(i),
                            Rational.of(Fmpz.take(FlintCalls.fmpzMatEntry(echelon, i, j))
                                            .negate())
                                    .over(denominator));
                }
                free.add(j);
                vectors.add(vector);
            }
        }
        return Kernel.of(free, vectors);
    }
}
