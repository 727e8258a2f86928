package org.circuitroots.classification.circuits;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * How the count of a member depends on the parameters: by the signs of some polynomials, and by how some products of
 * powers of their factors compare with constants.
 */
interface CountRule {
    /** Returns the polynomials. None is 0. */
    List<Multivariate> minors();

    /** Returns the products that have a wall where they are 1. None is constant. */
    default List<MinorProduct> levels() {
        return List.of();
    }

    /**
     * Returns chambers that between them hold all of a cell, apart from the walls.
     *
     * @param sample a point of the cell that is on no wall, and at which no level is −1
     * @param count the proved one there
     */
    List<Chamber> chambers(List<Rational> sample, Count count);

    /** Returns a function that is 0 on any walls that the minors and the levels do not give, and positive elsewhere. */
    default Optional<WallFunction> unwrittenWall() {
        return Optional.empty();
    }

    /** Tells whether its chambers are only the counts that a cell may have, so that a point is placed by counting. */
    default boolean isBound() {
        return false;
    }

    /** Returns a sentence on how the walls were found. */
    String method();

    /**
     * A part of a cell on which the count is constant. It may be empty.
     *
     * @param sides for each level, the sign of the logarithm of its absolute value
     * @param outer products that exceed 1 in absolute value throughout the chamber
     * @param inner products that all do so only in the chamber, unless the rule is a bound
     * @param count unless only a point of the chamber can tell
     */
    record Chamber(List<Sign> sides, List<MinorProduct> outer, List<MinorProduct> inner, Optional<Count> count) {
        static Chamber of(List<MinorProduct> levels, List<Sign> sides, Optional<Count> count) {
            List<MinorProduct> bounds = IntStream.range(0, levels.size())
                    .mapToObj(i -> levels.get(i).toward(sides.get(i)))
                    .toList();
            return new Chamber(sides, bounds, bounds, count);
        }
    }
}
