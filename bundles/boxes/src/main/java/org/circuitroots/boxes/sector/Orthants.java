package org.circuitroots.boxes.sector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.circuitroots.algebra.lattice.ParitySpace;
import org.circuitroots.algebra.system.Exponents;
import org.circuitroots.algebra.torus.MonomialMap;

/** The classes of orthants that give the monomials the same signs, up to one sign in each block. */
final class Orthants {
    private Orthants() {}

    /** Returns the negative monomials in the class of the positive orthant, or else in each other class. */
    static List<BitSet> patterns(MonomialMap map, int variables, boolean positive) {
        List<BitSet> patterns = new ArrayList<>(List.of(new BitSet()));
        List<BitSet> parities = Exponents.parities(map.matrix());
        ParitySpace reached = new ParitySpace();
        for (int row = parities.size() - 1; !positive && row >= 0; row--) {
            int rank = reached.rank();
            reached.add((BitSet) parities.get(row).clone());
            for (int k = row < variables && reached.rank() > rank ? patterns.size() - 1 : -1; k >= 0; k--) {
                BitSet flipped = (BitSet) patterns.get(k).clone();
                flipped.xor(parities.get(row));
                patterns.add(flipped);
            }
        }
        patterns.removeIf(pattern -> pattern.isEmpty() != positive);
        return patterns;
    }
}
