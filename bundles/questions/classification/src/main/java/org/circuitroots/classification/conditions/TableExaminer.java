package org.circuitroots.classification.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.provider.BuiltIns;
import org.circuitroots.spi.provider.Examination;

/**
 * Tries to refute a table, by counts at points that had no part in its proof: ordinary ones, very large and very small
 * ones, and some just beside each wall. It is not thread-safe.
 */
public final class TableExaminer {
    /** The binary orders of magnitude over which the points of each kind are drawn. */
    private static final int[] SPREADS = {2, 2, 2, 2, 5, 5, 5, 5, 12, 12, 40, 40};

    /** So many are drawn in search of two that lie on different sides of a wall. */
    private static final int DRAWS = 60;

    private static final int HALVINGS = 24;
    private static final int MOST_WALLS = 12;

    private final ClassQuestion question;
    private final ClassTable table;
    private final Budget budget;
    private final Random random = new Random(1);

    private TableExaminer(ClassQuestion question, ClassTable table, Budget budget) {
        this.question = question;
        this.table = table;
        this.budget = budget;
    }

    /** Returns the warning, if the table is refuted. What takes too long to count is not compared. */
    public static Optional<String> examine(ClassQuestion question, ClassTable table, Budget budget) {
        if (!Examination.isOn()) {
            return Optional.empty();
        }
        try {
            return new TableExaminer(question, table, Allowance.PROBE.of(budget)).refutation();
        } catch (UndeterminedException e) {
            return Optional.empty();
        }
    }

    private Optional<String> refutation() {
        List<List<Rational>> drawn = IntStream.range(0, DRAWS)
                .mapToObj(k -> draw(SPREADS[k % SPREADS.length]))
                .toList();
        List<List<Rational>> points = new ArrayList<>(drawn.subList(0, SPREADS.length));
        table.walls().stream().limit(MOST_WALLS).forEach(wall -> points.addAll(beside(wall, drawn)));
        return points.stream().flatMap(point -> refutationAt(point).stream()).findFirst();
    }

    private List<Rational> draw(int spread) {
        return question.ranges().stream().map(range -> draw(range, spread)).toList();
    }

    private Rational draw(Range range, int spread) {
        Rational size = Rational.of(1024 + random.nextInt(1024), 1024)
                .multiply(Rational.of(2).pow(random.nextInt(-spread, spread)));
        if (range.from().isPresent() && range.to().isPresent()) {
            return range.from().get().add(range.to().get().multiply(size)).divide(size.add(Rational.ONE));
        }
        return range.from()
                .map(size::add)
                .or(() -> range.to().map(end -> end.subtract(size)))
                .orElseGet(() -> random.nextBoolean() ? size : size.negate());
    }

    /** Returns a point on each side of a wall, by bisection between two that were drawn. */
    private List<List<Rational>> beside(WallFunction wall, List<List<Rational>> drawn) {
        List<Rational> inside = drawn.get(0);
        Sign sign = wall.signAt(inside, budget);
        List<Rational> outside = drawn.stream()
                .filter(point -> wall.signAt(point, budget) != sign)
                .findFirst()
                .orElse(null);
        if (outside == null) {
            return List.of();
        }
        for (int step = 0; step < HALVINGS; step++) {
            List<Rational> middle = new ArrayList<>();
            for (int k = 0; k < inside.size(); k++) {
                middle.add(inside.get(k).add(outside.get(k)).divide(Rational.of(2)));
            }
            if (wall.signAt(middle, budget) == sign) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return List.of(inside, outside);
    }

    private Optional<String> refutationAt(List<Rational> point) {
        return compare(
                question, table, point, question.classOf(question.members().count(point, budget)), budget);
    }

    /** Returns the warning, if the table does not allow the count at a point. */
    static Optional<String> compare(
            ClassQuestion question, ClassTable table, List<Rational> point, Count count, Budget budget) {
        List<Sign> signs = table.signsAt(point, budget);
        if (signs.contains(Sign.ZERO) || !count.isDetermined() || table.allows(signs, count)) {
            return Optional.empty();
        }
        boolean isOurs = question.counter().methods().stream()
                .allMatch(method -> BuiltIns.has(CountingMethod.class, method.name()));
        return Optional.of(Examination.refuted(
                Examination.DISCRIMINANT,
                "the count at " + question.members().place(point) + " is " + count
                        + ", which its classes do not allow there",
                isOurs,
                budget));
    }
}
