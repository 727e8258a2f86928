package org.circuitroots.classification.conditions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Count;
import org.circuitroots.api.Sign;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.ClassTable.Row;
import org.circuitroots.classification.question.WallFunction;

/**
 * Short conditions for each class of a table. Signs that no row has occur nowhere, so a condition is free to hold for
 * those. The cover is greedy, as in the minimisation of Boolean formulas, and need not be the shortest.
 */
public final class ClassConditions {
    /** Longer conditions for one class, or longer walls, are of no use to a reader. */
    private static final int MOST_CHARACTERS = 10_000;

    /** What a condition costs a reader, in characters, besides its text. */
    private static final int OVERHEAD = 12;

    /** The cover takes a time that is cubic in the rows. */
    private static final int MOST_ROWS = 2000;

    private final ClassTable table;
    private final int[] costs;

    /** The signs of a row, at some of the walls. */
    private record Alternative(Row row, SortedSet<Integer> walls) {
        boolean holdsFor(Row other) {
            return walls.stream()
                    .allMatch(k -> row.signs().get(k) == other.signs().get(k));
        }
    }

    private ClassConditions(ClassTable table) {
        this.table = table;
        this.costs = table.walls().stream()
                .mapToInt(wall -> wall.text().length() + OVERHEAD)
                .toArray();
    }

    /** Returns the texts of the walls, unless they are too long. */
    public static Optional<List<String>> walls(ClassTable table) {
        return Optional.of(table.walls().stream().map(WallFunction::text).toList())
                .filter(texts -> hasTexts(table) && isShort(texts));
    }

    private static boolean hasTexts(ClassTable table) {
        return table.walls().stream().allMatch(WallFunction::hasText);
    }

    private static boolean isShort(List<String> texts) {
        return texts.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS;
    }

    /** Tells whether the signs of the walls tell the counts apart. */
    public static boolean areKnown(ClassTable table) {
        return table.rows().stream().map(Row::signs).distinct().count()
                == table.rows().size();
    }

    /** Returns the alternatives for a count. There are none if its signs occur with another, or they are too long. */
    public static List<List<String>> of(ClassTable table, Count count) {
        Map<Boolean, List<Row>> rows = table.rows().stream()
                .collect(Collectors.partitioningBy(row -> row.count().equals(count)));
        List<Row> own = Objects.requireNonNull(rows.get(true));
        List<Row> others = Objects.requireNonNull(rows.get(false));
        Set<List<Sign>> foreign = others.stream().map(Row::signs).collect(Collectors.toSet());
        if (others.isEmpty()) {
            return List.of(List.of());
        }
        if (!hasTexts(table)
                || table.rows().size() > MOST_ROWS
                || own.stream().map(Row::signs).anyMatch(foreign::contains)) {
            return List.of();
        }
        ClassConditions conditions = new ClassConditions(table);
        List<List<String>> texts =
                conditions.cover(own, others).stream().map(conditions::texts).toList();
        return isShort(texts.stream().flatMap(List::stream).toList()) ? texts : List.of();
    }

    private List<Alternative> cover(List<Row> own, List<Row> others) {
        Map<List<String>, Alternative> candidates = new LinkedHashMap<>();
        for (Row row : own) {
            Alternative candidate = widest(row, others);
            candidates.putIfAbsent(texts(candidate), candidate);
        }
        List<Alternative> chosen = new ArrayList<>();
        List<Row> open = new ArrayList<>(own);
        while (!open.isEmpty()) {
            Alternative best = Collections.max(
                    candidates.values(),
                    Comparator.comparingDouble(
                            each -> open.stream().filter(each::holdsFor).count() / (double) cost(each)));
            chosen.add(best);
            open.removeIf(best::holdsFor);
        }
        for (Alternative each : List.copyOf(chosen)) {
            chosen.remove(each);
            if (!own.stream().allMatch(row -> chosen.stream().anyMatch(other -> other.holdsFor(row)))) {
                chosen.add(each);
            }
        }
        return chosen;
    }

    /** Takes the signs of a row that exclude the most other rows for their cost, and then drops what is needless. */
    private Alternative widest(Row row, List<Row> others) {
        Alternative alternative = new Alternative(row, new TreeSet<>());
        List<Row> admitted = new ArrayList<>(others);
        while (!admitted.isEmpty()) {
            alternative.walls.add(IntStream.range(0, costs.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> admitted.stream()
                                    .filter(other ->
                                            other.signs().get(k) != row.signs().get(k))
                                    .count()
                            / Math.sqrt(costs[k])))
                    .orElseThrow());
            admitted.removeIf(other -> !alternative.holdsFor(other));
        }
        for (int k : alternative.walls.stream()
                .sorted(Comparator.comparingInt(k -> -costs[k]))
                .toList()) {
            alternative.walls.remove(k);
            if (others.stream().anyMatch(alternative::holdsFor)) {
                alternative.walls.add(k);
            }
        }
        return alternative;
    }

    private int cost(Alternative alternative) {
        return alternative.walls.stream().mapToInt(k -> costs[k]).sum();
    }

    private List<String> texts(Alternative alternative) {
        return alternative.walls.stream()
                .map(k -> table.walls().get(k).condition(alternative.row.signs().get(k)))
                .toList();
    }
}
