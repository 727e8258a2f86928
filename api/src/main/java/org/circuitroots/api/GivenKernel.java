package org.circuitroots.api;

import java.util.List;

/**
 * A kernel whose vectors are all at hand.
 *
 * @param freeColumns the free columns
 * @param vectors one for each of them
 */
record GivenKernel(List<Integer> freeColumns, List<List<LazyReal>> vectors) implements Kernel {
    @Override
    public List<LazyReal> vector(int k) {
        return vectors.get(k);
    }
}
