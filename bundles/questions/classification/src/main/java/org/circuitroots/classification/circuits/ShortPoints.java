package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.logarithm.Decimals;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.api.Decimal;
import org.circuitroots.api.Rational;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.FoundClasses;

/** Moves a point a little, to one that is shorter or that is off some walls. */
final class ShortPoints {
    private static final int MOST_JOINT_DIGITS = 8;
    private static final int MOST_HALVINGS = 512;
    private static final int MOST_NUDGES = 400;

    private ShortPoints() {}

    /** Shortens all the coordinates together and then each in turn, as far as a test that the point passes allows. */
    static List<Rational> shorten(List<Rational> given, Predicate<List<Rational>> test) {
        List<Rational> point = new ArrayList<>(IntStream.rangeClosed(1, MOST_JOINT_DIGITS)
                .mapToObj(digits -> rounded(given, digits))
                .filter(rounded -> FoundClasses.length(rounded) <= FoundClasses.length(given) && test.test(rounded))
                .findFirst()
                .orElse(given));
        for (int k = 0; k < point.size(); k++) {
            int parameter = k;
            Predicate<Rational> passes = value -> test.test(ParameterPoints.moved(point, parameter, value));
            Rational value = point.get(k);
            if (FoundClasses.length(value) > 1) {
                point.set(
                        k,
                        Stream.of(Optional.of(value), powerOfTen(value, passes), near(value, passes))
                                .flatMap(Optional::stream)
                                .min(Comparator.comparingInt(FoundClasses::length))
                                .orElseThrow());
            }
        }
        return List.copyOf(point);
    }

    private static List<Rational> rounded(List<Rational> point, int digits) {
        return point.stream()
                .map(value -> Decimals.moved(Decimal.from(value, digits), 0))
                .toList();
    }

    /** Seeks the power of ten nearest to 1, between that and a value, by bisection of its exponent. */
    private static Optional<Rational> powerOfTen(Rational value, Predicate<Rational> passes) {
        Rational base = value.abs().compareTo(Rational.ONE) > 0 ? Rational.of(10) : Rational.of(1, 10);
        int bits = Math.abs(value.numerator().bitLength() - value.denominator().bitLength());
        Optional<Rational> best = Optional.empty();
        int low = 0;
        int high = (int) (bits * Math.log10(2)) + 2;
        while (low < high) {
            int middle = (low + high) / 2;
            Rational power = base.pow(middle).multiply(Rational.of(value.signum()));
            if (passes.test(power)) {
                best = Optional.of(power);
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return best;
    }

    /** Tries the simplest fraction and decimal in ever smaller windows on each side of a value. */
    private static Optional<Rational> near(Rational value, Predicate<Rational> passes) {
        Set<Rational> tried = new HashSet<>();
        Rational step = value.abs();
        // A character is worth less than four bits.
        int most = Math.min(MOST_HALVINGS, 4 * FoundClasses.length(value));
        for (int halvings = 0; halvings < most; halvings++) {
            step = step.divide(Rational.of(2));
            Rational width = step;
            Optional<Rational> near = Stream.of(value.subtract(width), value)
                    .flatMap(from -> Stream.of(
                            Integers.shortestDecimal(from, from.add(width)),
                            Integers.simplestBetween(from, from.add(width))))
                    .filter(other -> tried.add(other)
                            && FoundClasses.length(other) < FoundClasses.length(value)
                            && passes.test(other))
                    .min(Comparator.comparingInt(FoundClasses::length));
            if (near.isPresent()) {
                return near;
            }
        }
        return Optional.empty();
    }

    /** Returns the point or one near it that passes a test, which most points near it should. */
    static List<Rational> nudge(List<Rational> point, Predicate<List<Rational>> test) {
        Random random = new Random(1);
        List<Rational> moved = point;
        for (int trial = 0; !test.test(moved); trial++) {
            if (trial == MOST_NUDGES) {
                throw new UndeterminedException("no point off its walls was found");
            }
            Rational step = Rational.of(2).pow(1 - trial);
            moved = point.stream()
                    .map(value -> value.add(step.multiply(Rational.of(random.nextInt(-2, 3)))))
                    .toList();
        }
        return moved;
    }
}
