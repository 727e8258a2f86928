package org.circuitroots.classification.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;

/** Makes the answer from a table, and from the examples that were found. */
public final class CompleteAnswer {
    /** An example on a wall is moved by at least 10 to the minus this. */
    private static final int MOST_DIGITS = 30;

    private final ClassQuestion question;
    private final ClassTable table;
    private final Budget budget;

    private CompleteAnswer(ClassQuestion question, ClassTable table, Budget budget) {
        this.question = question;
        this.table = table;
        this.budget = budget;
    }

    /**
     * Returns the complete answer.
     *
     * @throws UndeterminedException if some count of the table has no example off the walls, or the examiner refutes it
     */
    public static Classification of(ClassQuestion question, ClassTable table, List<CountClass> found, Budget budget) {
        CompleteAnswer answer = new CompleteAnswer(question, table, budget);
        List<CountClass> classes = new ArrayList<>();
        for (CountClass each : found) {
            answer.offWalls(each).ifPresent(classes::add);
        }
        for (CountClass each : classes) {
            Optional<String> warning = TableExaminer.compare(question, table, each.example(), each.count(), budget);
            if (warning.isPresent()) {
                throw new UndeterminedException(warning.get());
            }
        }
        if (!classes.stream().map(CountClass::count).collect(Collectors.toSet()).equals(table.counts())) {
            throw new UndeterminedException("a count that may occur has no example off the walls");
        }
        Optional<String> warning = TableExaminer.examine(question, table, budget);
        if (warning.isPresent()) {
            throw new UndeterminedException(warning.get());
        }
        classes.replaceAll(each ->
                new CountClass(each.count(), each.example(), each.counts(), ClassConditions.of(table, each.count())));
        return new Classification(true, classes, ClassConditions.walls(table), table.method());
    }

    /** An example may lie on a wall that was added after it was found. It is then moved a little. */
    private Optional<CountClass> offWalls(CountClass found) {
        if (isOffWalls(found.example())) {
            return Optional.of(found);
        }
        for (int digits = 0; digits <= MOST_DIGITS; digits++) {
            for (List<Rational> point :
                    neighbours(found.example(), Rational.of(10).pow(-digits))) {
                if (question.contains(point) && isOffWalls(point)) {
                    Counts counts = question.members().count(point, budget);
                    if (question.classOf(counts).equals(found.count())) {
                        return Optional.of(new CountClass(found.count(), point, counts, List.of()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Moves each coordinate by itself, and then all by different multiples of a step. */
    private static List<List<Rational>> neighbours(List<Rational> point, Rational step) {
        List<List<Rational>> neighbours = new ArrayList<>();
        List<Rational> all = new ArrayList<>();
        for (int k = 0; k < point.size(); k++) {
            List<Rational> one = new ArrayList<>(point);
            one.set(k, point.get(k).add(step));
            neighbours.add(one);
            all.add(point.get(k).add(step.multiply(Rational.of(1 + (long) k * k))));
        }
        neighbours.add(all);
        return neighbours;
    }

    private boolean isOffWalls(List<Rational> point) {
        return !table.signsAt(point, budget).contains(Sign.ZERO);
    }
}
