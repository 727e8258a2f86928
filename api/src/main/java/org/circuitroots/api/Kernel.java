package org.circuitroots.api;

import java.util.ArrayList;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A basis of the kernel of a matrix, with one vector for each <em>free column</em>. Vector k is 1 in free column k and
 * 0 in the other free columns, so the remaining columns are a basis of the column space. Any choice of free columns
 * that allows this is right. It is safe to share between threads.
 */
@ConsumerType
@SuppressWarnings("exports") // The annotations are not needed by modules that use this one.
public interface Kernel {
    /** Returns the free columns in ascending order: none if the kernel is zero. */
    List<Integer> freeColumns();

    /** Returns basis vector k, for k from 0 to {@code dimension() - 1}, with an entry for every column. */
    List<LazyReal> vector(int k);

    /** Returns the dimension: the number of columns less the rank. */
    default int dimension() {
        return freeColumns().size();
    }

    /** Returns the kernel with the given free columns and, in the same order, the given vectors. */
    static Kernel of(List<Integer> freeColumns, List<? extends List<? extends LazyReal>> vectors) {
        if (freeColumns.size() != vectors.size()) {
            throw new IllegalArgumentException("there must be one vector for each free column");
        }
        List<Integer> free = List.copyOf(freeColumns);
        List<List<LazyReal>> basis = new ArrayList<>();
        for (List<? extends LazyReal> vector : vectors) {
            basis.add(List.copyOf(vector));
        }
        return new GivenKernel(free, basis);
    }
}
