package org.circuitroots.classification.circuits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Count;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.PosedFamily;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.classification.question.WallFunction;

/** A family with its table, and the checks that hold the table to its contract. */
record ProvedFamily(String text, ClassQuestion question, ClassTable table, List<Classification.CountClass> classes) {
    static Optional<ProvedFamily> tried(String text, ClassQuestion question) {
        Budget budget = Budget.standard();
        FoundClasses found = new FoundClasses(question, any -> false, budget);
        return CircuitWalls.prove(question, found, bound -> {}, budget)
                .map(table -> new ProvedFamily(text, question, table, found.list()).withExamplesChecked());
    }

    static ProvedFamily of(String text, String ranges, Region region) {
        return tried(
                        text + " on " + ranges + ", " + region,
                        PosedFamily.of(text, ranges, region).question())
                .orElseThrow();
    }

    private ProvedFamily withExamplesChecked() {
        assertEquals(
                table.rows().stream().map(ClassTable.Row::count).collect(Collectors.toSet()),
                classes.stream().map(Classification.CountClass::count).collect(Collectors.toSet()),
                text);
        for (Classification.CountClass each : classes) {
            assertTrue(question.contains(each.example()), text);
            assertFalse(signsAt(each.example()).contains(Sign.ZERO), text);
            assertTrue(countsAt(each.example()).contains(each.count()), text);
        }
        return this;
    }

    String counts() {
        return classes.stream().map(each -> each.count().toString()).collect(Collectors.joining(" "));
    }

    List<String> walls() {
        return table.walls().stream().map(WallFunction::text).toList();
    }

    List<Sign> signsAt(List<Rational> point) {
        return table.walls().stream()
                .map(wall -> wall.signAt(point, Budget.standard()))
                .toList();
    }

    /** Returns the counts of the rows that have the signs of a point. */
    List<Count> countsAt(List<Rational> point) {
        List<Sign> signs = signsAt(point);
        return table.rows().stream()
                .filter(row -> row.signs().equals(signs))
                .map(ClassTable.Row::count)
                .toList();
    }

    /** Counts at random points, and on both sides of a wall between each and the last. */
    void probe(Random random, int points) {
        List<Rational> last = classes.get(0).example();
        for (int trial = 0; trial < points; trial++) {
            List<Rational> point =
                    question.ranges().stream().map(range -> draw(range, random)).toList();
            check(point);
            List<Rational> near = point;
            List<Rational> far = last;
            for (int halvings = 0; halvings < 30 && !signsAt(near).equals(signsAt(far)); halvings++) {
                List<Rational> middle = middle(near, far);
                if (signsAt(middle).equals(signsAt(near))) {
                    near = middle;
                } else {
                    far = middle;
                }
            }
            check(near);
            check(far);
            last = point;
        }
    }

    private static List<Rational> middle(List<Rational> a, List<Rational> b) {
        return IntStream.range(0, a.size())
                .mapToObj(k -> a.get(k).add(b.get(k)).divide(Rational.of(2)))
                .toList();
    }

    /** Small whole numbers are common, since special members lie there. */
    private static Rational draw(Classification.Range range, Random random) {
        Rational size = random.nextBoolean()
                ? Rational.of(random.nextInt(1, 4))
                : Rational.of(random.nextInt(1, 200), 37)
                        .multiply(Rational.of(8).pow(random.nextInt(-3, 4)));
        if (range.from().isPresent() && range.to().isPresent()) {
            return range.from().get().add(range.to().get().multiply(size)).divide(size.add(Rational.ONE));
        }
        return range.from()
                .map(size::add)
                .or(() -> range.to().map(end -> end.subtract(size)))
                .orElse(size.multiply(Rational.of(random.nextInt(7) == 0 ? 0 : random.nextBoolean() ? 1 : -1)));
    }

    void check(List<Rational> point) {
        if (!signsAt(point).contains(Sign.ZERO)) {
            Count count = question.classOf(question.members().count(point, Budget.standard()));
            List<Count> allowed = countsAt(point);
            assertTrue(allowed.contains(count), text + " has " + count + " at " + point + ", not " + allowed);
        }
    }
}
