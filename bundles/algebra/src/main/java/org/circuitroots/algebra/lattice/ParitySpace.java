package org.circuitroots.algebra.lattice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The span of some vectors over F₂, bit-packed, in reduced echelon form. Each pivot is the lowest bit of its row. */
public final class ParitySpace {
    private final Map<Integer, BitSet> rows = new TreeMap<>();
    private final BitSet pivots = new BitSet();

    /** Returns the zero space. */
    public ParitySpace() {}

    /** Adds a vector to the span. The space keeps the vector, and may change it. */
    public void add(BitSet vector) {
        reduce(vector);
        int pivot = vector.nextSetBit(0);
        if (pivot >= 0) {
            for (BitSet row : rows.values()) {
                if (row.get(pivot)) {
                    row.xor(vector);
                }
            }
            rows.put(pivot, vector);
            pivots.set(pivot);
        }
    }

    /** Returns the dimension. */
    public int rank() {
        return rows.size();
    }

    /** Returns the basis in the order of its pivots. The vectors must not be changed. */
    public List<BitSet> basis() {
        return new ArrayList<>(rows.values());
    }

    /** Replaces a vector by the one of its coset that is 0 at every pivot. That is zero for a member of the space. */
    public void reduce(BitSet vector) {
        for (int bit = vector.nextSetBit(0); bit >= 0; bit = vector.nextSetBit(bit + 1)) {
            if (pivots.get(bit)) {
                vector.xor(Objects.requireNonNull(rows.get(bit)));
            }
        }
    }

    /** Updates a reduced vector for a change in one bit of the vector that it came from. */
    public void flip(BitSet reduced, int bit) {
        reduced.flip(bit);
        if (pivots.get(bit)) {
            reduced.xor(Objects.requireNonNull(rows.get(bit)));
        }
    }
}
