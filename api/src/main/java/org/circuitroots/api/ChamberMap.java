package org.circuitroots.api;

import java.util.List;
import java.util.Objects;

/**
 * The counts on a rectangle of two parameters. Every wall lies outside the cells.
 *
 * @param chambers their cells do not overlap
 * @param coverage the share of the area that they have, on the scales of the axes
 * @param obstacle why the coverage that was asked for was not reached, or the empty string
 */
public record ChamberMap(List<Chamber> chambers, double coverage, String obstacle) {

    /** Copies the list, and refuses null. */
    public ChamberMap {
        chambers = List.copyOf(chambers);
        Objects.requireNonNull(obstacle, "obstacle");
    }

    /**
     * The range of one parameter.
     *
     * @param parameter its name
     * @param from the least value
     * @param to the greatest
     * @param logarithmic whether equal ratios have equal lengths
     */
    public record Axis(String parameter, Rational from, Rational to, boolean logarithmic) {

        /** Refuses a range that is empty, or that is logarithmic and not positive. */
        public Axis {
            Objects.requireNonNull(parameter, "parameter");
            if (from.compareTo(to) >= 0) {
                throw new IllegalArgumentException("the range is empty: its start must be less than its end");
            }
            if (logarithmic && from.signum() <= 0) {
                throw new IllegalArgumentException("a logarithmic range must be positive");
            }
        }

        /** Returns about where a value lies, from 0 at the start to 1 at the end. */
        public double place(Rational value) {
            return logarithmic
                    ? logarithm(value.divide(from)) / logarithm(to.divide(from))
                    : value.subtract(from).divide(to.subtract(from)).estimate().lowerDouble();
        }

        private static double logarithm(Rational ratio) {
            long scale = ratio.estimate().magnitude();
            return Math.abs(scale) < 4
                    ? Math.log1p(ratio.subtract(Rational.ONE).estimate().lowerDouble())
                    : Math.log(ratio.estimate().scale(-scale).lowerDouble()) + scale * Math.log(2);
        }
    }

    /**
     * A rectangle, with its sides.
     *
     * @param left the least value of the first parameter
     * @param right its greatest
     * @param bottom the least value of the second
     * @param top its greatest
     */
    public record Cell(Rational left, Rational right, Rational bottom, Rational top) {}

    /**
     * A connected set of cells, on all of which the counts are proved to be the same.
     *
     * @param counts determined in every region that was asked for
     * @param cells one or more
     */
    public record Chamber(Counts counts, List<Cell> cells) {

        /** Copies the list. */
        public Chamber {
            cells = List.copyOf(cells);
        }
    }
}
