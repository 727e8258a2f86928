package org.circuitroots.classification.question;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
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
     * @param signs one for each wall, and none of them zero; or an empty list for any signs
     * @param count a proved one
     */
    public record Row(List<Sign> signs, Count count) {}

    /** Returns the sign of each wall at a point of the ranges. */
    public List<Sign> signsAt(List<Rational> point, Budget budget) {
        return walls.stream().map(wall -> wall.signAt(point, budget)).toList();
    }

    /** Tells whether some row has a count with given signs. */
    public boolean allows(List<Sign> signs, Count count) {
        return rows.contains(new Row(signs, count)) || rows.contains(new Row(List.of(), count));
    }

    /** Returns the counts of the rows. */
    public Set<Count> counts() {
        return rows.stream().map(Row::count).collect(Collectors.toSet());
    }
}
