package org.circuitroots.classification.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.number.Intervals;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Rational;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.spi.family.Parametric;
import org.circuitroots.spi.family.UndecidedBoxes;
import org.circuitroots.spi.method.Subproblems;

/**
 * A tiny box about a point of the ranges, whose half-widths are random fractions.
 *
 * @param offsets from the centre to one corner
 */
record Neighbourhood(List<Rational> centre, List<Rational> offsets) {
    /** An offset starts about this many zeros past the last digit of any value. */
    private static final int ZEROS = 3;

    /** There is a choice among about this many offsets, so that even a long search puts no corner on a wall. */
    private static final long CHOICES = 1_000_000_000_000_000_000L;

    /** Takes a point with no value that is 0. The box reaches neither 0 nor an end of a range. */
    static Neighbourhood of(List<Rational> centre, List<Classification.Range> ranges, Random random) {
        int digits = centre.stream()
                .mapToInt(value -> decimal(value).precision())
                .max()
                .orElse(0);
        // The denominator is random too, since all short decimals may lie on walls, as they do for sin(10^30·π·a).
        long denominator = random.nextLong(CHOICES, 2 * CHOICES);
        List<Rational> offsets = new ArrayList<>();
        for (int k = 0; k < centre.size(); k++) {
            BigDecimal room = decimal(room(centre.get(k), ranges.get(k)));
            Rational unit = Rational.of(10).pow(room.precision() - room.scale() - digits - ZEROS);
            Rational offset = unit.multiply(Rational.of(random.nextLong(denominator / 10, denominator), denominator));
            offsets.add(random.nextBoolean() ? offset : offset.negate());
        }
        return new Neighbourhood(centre, offsets);
    }

    private static Rational room(Rational value, Classification.Range range) {
        return Stream.of(Optional.of(Rational.ZERO), range.from(), range.to())
                .flatMap(Optional::stream)
                .map(end -> end.subtract(value).abs())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static BigDecimal decimal(Rational value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL128)
                .stripTrailingZeros();
    }

    /** Returns two opposite corners. */
    List<List<Rational>> corners() {
        return List.of(each(Rational::add), each(Rational::subtract));
    }

    private <T> List<T> each(BiFunction<Rational, Rational, T> ofValueAndOffset) {
        return IntStream.range(0, centre.size())
                .mapToObj(k -> ofValueAndOffset.apply(centre.get(k), offsets.get(k)))
                .toList();
    }

    /** Tells whether interval methods prove within a budget that the count is constant on the box. */
    boolean isProvedClear(ClassQuestion question, Budget budget) {
        List<Enclosure> box =
                each((value, offset) -> Intervals.between(value.subtract(offset.abs()), value.add(offset.abs())));
        RootCounter counter = question.counter();
        try {
            Parametric family =
                    question.family().over(box, Set.of(question.region()), counter.countsStable(), counter, budget);
            return UndecidedBoxes.tracker(counter)
                    .track(family, box, Subproblems.counting(counter, budget))
                    .within(box)
                    .isClear();
        } catch (UndeterminedException e) {
            return false;
        }
    }
}
