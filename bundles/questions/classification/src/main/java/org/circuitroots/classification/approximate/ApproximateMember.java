package org.circuitroots.classification.approximate;

import java.util.List;

/**
 * A member with some of its roots, all of which seem simple and lie inside the region. It may have others.
 *
 * @param place the coordinates of its parameters
 * @param roots the coordinates of each
 * @param stable how many of them seem stable, or 0 if that is not asked
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes the arrays, or compares members.
public record ApproximateMember(double[] place, List<double[]> roots, int stable) {
    /** What tells one kind of member from another. */
    public record RootSignature(int roots, int stable) {}

    public RootSignature signature() {
        return new RootSignature(roots.size(), stable);
    }
}
