package org.circuitroots.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The counts that occur in a family.
 *
 * @param complete whether it is proved that every point of the ranges that is on no wall has one of these counts
 * @param classes each count once, in rising order
 * @param walls expressions in the parameters, in the plain format. A point is on a wall if one of them is 0 there.
 *     They are absent if the answer is not complete, or if they are too long to be of use.
 * @param note for people to read: how the classes were found and, if they may not be all, why
 */
public record Classification(boolean complete, List<CountClass> classes, Optional<List<String>> walls, String note) {
    /** Copies the lists, and refuses null. */
    public Classification {
        classes = List.copyOf(classes);
        walls = walls.map(List::copyOf);
        Objects.requireNonNull(note, "note");
    }

    /**
     * The open interval over which one parameter varies.
     *
     * @param parameter its name
     * @param from the lower end, or nothing for minus infinity
     * @param to the upper end, or nothing for infinity
     */
    public record Range(String parameter, Optional<Rational> from, Optional<Rational> to) {
        /** Refuses a range that is empty. */
        public Range {
            Objects.requireNonNull(parameter, "parameter");
            Objects.requireNonNull(to, "to");
            if (from.isPresent() && to.isPresent() && from.get().compareTo(to.get()) >= 0) {
                throw new IllegalArgumentException("the range is empty: its start must be less than its end");
            }
        }

        /** Returns the whole line. */
        public static Range real(String parameter) {
            return new Range(parameter, Optional.empty(), Optional.empty());
        }

        /** Returns the positive numbers. */
        public static Range positive(String parameter) {
            return new Range(parameter, Optional.of(Rational.ZERO), Optional.empty());
        }

        /** Tells whether a value lies strictly between the ends. */
        public boolean contains(Rational value) {
            return from.map(end -> end.compareTo(value) < 0).orElse(true)
                    && to.map(end -> value.compareTo(end) < 0).orElse(true);
        }
    }

    /**
     * The members that have one count.
     *
     * @param count of the roots in the region, or of the stable equilibria among them
     * @param example a value for each parameter, in the order of the ranges
     * @param counts those that are proved at the example
     * @param where alternatives, each a list of conditions in the plain format. Within the ranges and off the walls,
     *     the count holds exactly where all the conditions of some alternative do. There are none if they are not
     *     known, and one with no condition if the count holds throughout.
     */
    public record CountClass(Count count, List<Rational> example, Counts counts, List<List<String>> where) {
        /** Copies the lists, and refuses null. */
        public CountClass {
            Objects.requireNonNull(count, "count");
            example = List.copyOf(example);
            Objects.requireNonNull(counts, "counts");
            where = where.stream().map(List::copyOf).toList();
        }
    }
}
