package org.circuitroots.classification.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.classification.approximate.ParameterCharts;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.parameters.member.MemberCounter;
import org.circuitroots.spi.portfolio.Allowance;

/**
 * The one way by which the search adds a class. It proves the count at a point, makes sure that the point is on no
 * wall, and shortens it. It is not thread-safe.
 */
final class ClassProver {
    /** What any count costs, beyond the work that its methods report. */
    private static final long OVERHEAD = 300;

    /** A neighbour's offset has this many random digits, after this many zeros past the longest value. */
    private static final int RANDOM_DIGITS = 6;

    private static final int ZEROS = 3;

    private final ClassQuestion question;
    private final MemberCounter members;
    private final ParameterCharts charts;
    private final FoundClasses found;
    private final Random random;
    private final Budget budget;
    private final Reservoirs<Count, List<Rational>> counted;

    /** How many counts have run out of their allowance. Each gives the later ones more. */
    private int overruns;

    ClassProver(ClassQuestion question, ParameterCharts charts, FoundClasses found, Random random, Budget budget) {
        this.question = question;
        this.members = question.members();
        this.charts = charts;
        this.found = found;
        this.random = random;
        this.budget = budget;
        this.counted = new Reservoirs<>(FoundClasses.RISING, random);
    }

    /** Returns some points at which the count is proved. Some may be on walls. */
    Reservoirs<Count, List<Rational>> counted() {
        return counted;
    }

    /** Tells whether a count is known to be a class. */
    boolean knows(Count count) {
        return found.has(count);
    }

    /** Returns the count at a point if it is proved, and adds its class if that is new and the point is on no wall. */
    Optional<Count> offer(List<Rational> point, Allowance allowance) {
        Optional<Counts> counts = count(point, allowance, budget);
        if (counts.isEmpty()) {
            return Optional.empty();
        }
        Count count = question.classOf(counts.get());
        if (found.has(count)) {
            counted.add(count, point);
        } else if (holdsAround(point, count, Allowance.MEMBER, budget)) {
            counted.add(count, point);
            addShortened(point, counts.get());
        } else {
            return Optional.empty();
        }
        return Optional.of(count);
    }

    private Optional<Counts> count(List<Rational> point, Allowance allowance, Budget within) {
        budget.spend(OVERHEAD);
        if (!question.contains(point)) {
            return Optional.empty();
        }
        Budget own = allowance.times(1L + overruns / 2, within);
        Counts counts = members.count(point, own);
        if (members.isDecided(counts)) {
            return Optional.of(counts);
        }
        if (Allowance.isSpent(own) && !Allowance.isSpent(within)) {
            overruns++;
        }
        return Optional.empty();
    }

    /** Tells whether a count is also proved at two opposite points very near, whose last digits are random. */
    private boolean holdsAround(List<Rational> point, Count count, Allowance allowance, Budget within) {
        List<Rational> offsets = offsets(point);
        return Stream.<BinaryOperator<Rational>>of(Rational::add, Rational::subtract)
                .map(side -> IntStream.range(0, point.size())
                        .mapToObj(k -> side.apply(point.get(k), offsets.get(k)))
                        .toList())
                .allMatch(neighbour -> count(neighbour, allowance, within)
                        .map(question::classOf)
                        .equals(Optional.of(count)));
    }

    /** Each is small beside its value, beside the distance to the ends, and beside the last digit of any value. */
    private List<Rational> offsets(List<Rational> point) {
        int digits = point.stream()
                .mapToInt(value -> decimal(value).precision())
                .max()
                .orElse(0);
        List<Rational> offsets = new ArrayList<>();
        for (int k = 0; k < point.size(); k++) {
            Rational value = point.get(k);
            Classification.Range range = question.ranges().get(k);
            BigDecimal room = decimal(Stream.of(Optional.of(Rational.ZERO), range.from(), range.to())
                    .flatMap(Optional::stream)
                    .map(end -> end.subtract(value).abs())
                    .min(Comparator.naturalOrder())
                    .orElseThrow());
            Rational unit = Rational.of(10).pow(room.precision() - room.scale() - digits - ZEROS - RANDOM_DIGITS);
            int most = BigInteger.TEN.pow(RANDOM_DIGITS).intValueExact();
            offsets.add(
                    unit.multiply(Rational.of(random.nextInt(most / 10, most) * (random.nextBoolean() ? 1L : -1L))));
        }
        return offsets;
    }

    private static BigDecimal decimal(Rational value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL128)
                .stripTrailingZeros();
    }

    /**
     * Rounds one value after another for as long as the allowance lasts, and keeps each that leaves the class as it is.
     */
    private void addShortened(List<Rational> start, Counts proved) {
        List<Rational> point = start;
        Counts counts = proved;
        Count count = question.classOf(proved);
        Budget limited = Allowance.OTHER_ROOTS.of(budget);
        try {
            for (int k = 0; k < point.size() && !Allowance.isSpent(limited); k++) {
                for (Rational value : charts.roundings(k, charts.place(point)[k])) {
                    List<Rational> trial = new ArrayList<>(point);
                    trial.set(k, value);
                    if (FoundClasses.length(trial) >= FoundClasses.length(point)) {
                        break;
                    }
                    Optional<Counts> there = count(trial, Allowance.PROBE, limited)
                            .filter(own -> question.classOf(own).equals(count));
                    if (there.isPresent() && holdsAround(trial, count, Allowance.PROBE, limited)) {
                        point = trial;
                        counts = there.get();
                        break;
                    }
                }
            }
        } finally {
            // The class is kept even if the search's budget ends meanwhile.
            found.add(point, counts);
        }
    }
}
