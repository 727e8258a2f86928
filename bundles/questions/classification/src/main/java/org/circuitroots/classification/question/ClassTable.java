package org.circuitroots.classification.question;

import java.util.List;
import java.util.Set;
import org.circuitroots.api.Count;
import org.circuitroots.api.Sign;

/**
 * A proof that no class is missing. At each point of the ranges where no wall is 0, some row has the signs of the walls
 * and the count. Two rows may have the same signs, and a row need not hold anywhere.
 *
 * @param method for people to read: a sentence on how the walls were found
 */
public record ClassTable(List<WallFunction> walls, Set<Row> rows, String method) {
    /**
     * A count, and signs with which it may occur.
     *
     * @param signs one for each wall, and none of them zero
     * @param count a proved one
     */
    public record Row(List<Sign> signs, Count count) {}
}
