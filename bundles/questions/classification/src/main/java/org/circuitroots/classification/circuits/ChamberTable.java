package org.circuitroots.classification.circuits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.classification.question.WallFunction;
import org.circuitroots.varieties.polynomial.Factoriser;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Makes the table of a rule. Each chamber of each cell is a row, unless it is proved to be empty. It then needs an
 * example of each count.
 */
final class ChamberTable {
    /** Every chamber gets a short search. It goes breadth first, which gives the shortest examples. */
    private static final int SHORT_EFFORT = 200;

    private static final int TOTAL_SHORT_EFFORT = 4000;

    /** The effort of each long search. The chambers whose counts are still missing share it. */
    private static final int LONG_EFFORT = 10_000;

    private static final int SHALLOW = 6;
    private static final int DEEP = 300;

    /** The same where only a count tells the chambers apart. That search goes breadth first. */
    private static final int COUNTING_EFFORT = 2000;

    private final ClassQuestion question;
    private final FoundClasses found;
    private final CountRule rule;
    private final Stages stages;
    private final Budget budget;
    private final List<OpenInterval> ranges;
    private final List<SignCell> cells;
    private final Map<MinorProduct, ProductBounds> bounds = new HashMap<>();

    /** The counts that have an example off these walls. One from elsewhere may lie on a wall. */
    private final Map<Count, List<Rational>> examples = new HashMap<>();

    /** A chamber, with what is known of it. */
    private static final class Entry {
        private final SignCell cell;
        private final CountRule.Chamber chamber;
        private final ChamberSearch search;
        private Optional<Count> count;
        private boolean isFound;

        Entry(SignCell cell, CountRule.Chamber chamber, ChamberSearch search) {
            this.cell = cell;
            this.chamber = chamber;
            this.search = search;
            this.count = chamber.count();
        }
    }

    /** Takes the polynomials at whose zeros a member may differ in kind. */
    ChamberTable(
            ClassQuestion question,
            FoundClasses found,
            CountRule rule,
            List<Multivariate> special,
            Factoriser factoriser,
            Budget budget) {
        this.question = question;
        this.found = found;
        this.rule = rule;
        this.stages = question.counter().stages();
        this.budget = budget;
        this.ranges = question.ranges().stream().map(OpenInterval::of).toList();
        Set<Multivariate> factors = new TreeSet<>();
        Stream.concat(rule.minors().stream(), special.stream())
                .forEach(minor -> factors.addAll(factoriser.factors(minor).keySet()));
        this.cells = SignCell.all(factors, question.ranges(), factoriser, budget);
    }

    ClassTable prove(Consumer<ClassTable> unattained) {
        List<Entry> entries = new ArrayList<>();
        cells.forEach(cell -> entries.addAll(entriesOf(cell)));
        if (rule.isBound()) {
            seekMissing(entries, COUNTING_EFFORT, 1);
        } else {
            int effort = Math.min(SHORT_EFFORT, 1 + TOTAL_SHORT_EFFORT / entries.size());
            entries.stream().filter(entry -> !entry.isFound).forEach(entry -> seek(entry, effort, 1));
            entries.removeIf(entry -> isMissing(entry)
                    && ChamberSlice.areAllEmpty(entry.cell, entry.chamber.outer(), ranges, stages, budget));
            seekMissing(entries, LONG_EFFORT, SHALLOW);
            seekMissing(entries, LONG_EFFORT, DEEP);
        }
        entries.removeIf(entry -> entry.search.isExcluded());
        if (entries.stream().anyMatch(entry -> entry.count.isEmpty())) {
            throw new UndeterminedException("one side of its wall could be neither found nor excluded");
        }
        ClassTable table = table(entries);
        Optional<Count> missing = table.counts().stream()
                .filter(count -> !examples.containsKey(count))
                .min(FoundClasses.RISING);
        if (missing.isPresent()) {
            unattained.accept(table);
            throw new UndeterminedException("the count " + missing.get() + " could be neither found nor excluded");
        }
        return table;
    }

    private void seekMissing(List<Entry> entries, int effort, int depth) {
        List<Entry> missing = entries.stream().filter(this::isMissing).toList();
        for (Entry entry : missing) {
            if (isMissing(entry)) {
                seek(entry, 1 + effort / missing.size(), depth);
            }
        }
    }

    private boolean isMissing(Entry entry) {
        return !entry.search.isExcluded()
                && entry.count.filter(examples::containsKey).isEmpty();
    }

    private List<Entry> entriesOf(SignCell cell) {
        List<Rational> sample = ShortPoints.nudge(
                cell.sample(),
                point -> isIn(cell, point)
                        && rule.levels().stream()
                                .allMatch(level -> level.at(point).logSign(stages, budget) != Sign.ZERO)
                        && isOffUnwrittenWall(point));
        Counts counts = countAt(sample);
        List<Entry> entries = new ArrayList<>();
        for (CountRule.Chamber chamber : rule.chambers(sample, question.classOf(counts))) {
            List<ProductBounds> own = chamber.outer().stream()
                    .map(product -> bounds.computeIfAbsent(product, key -> new ProductBounds(key, stages, budget)))
                    .toList();
            Entry entry = new Entry(cell, chamber, new ChamberSearch(cell.signs(), own, ranges, stages, budget));
            if (isIn(entry, sample)) {
                record(entry, sample, counts);
            }
            entries.add(entry);
        }
        return entries;
    }

    private void seek(Entry entry, int effort, int depth) {

        entry.search.find(point -> isIn(entry, point), effort, depth).ifPresent(point -> {
            List<Rational> known = entry.count.map(examples::get).orElse(null);
            if (known == null || FoundClasses.length(known) > 2 * known.size()) {
                List<Rational> example = ShortPoints.shorten(point, moved -> isIn(entry, moved));
                record(entry, example, countAt(example));
            }
        });
    }

    private boolean isIn(SignCell cell, List<Rational> point) {
        budget.check();
        return question.contains(point) && ParameterPoints.haveSigns(cell.signs(), point);
    }

    private boolean isIn(Entry entry, List<Rational> point) {
        return isIn(entry.cell, point)
                && entry.chamber.inner().stream()
                        .allMatch(product -> product.at(point).logSign(stages, budget) == Sign.POSITIVE)
                && (!rule.isBound()
                        || entry.count.equals(
                                Optional.of(question.classOf(question.members().count(point, budget)))))
                && isOffUnwrittenWall(point);
    }

    private boolean isOffUnwrittenWall(List<Rational> point) {
        return rule.unwrittenWall().stream().allMatch(wall -> wall.signAt(point, budget) == Sign.POSITIVE);
    }

    private Counts countAt(List<Rational> point) {
        Counts counts = question.members().count(point, budget);
        if (question.classOf(counts) instanceof Count.Undetermined open) {
            throw new UndeterminedException(open.reason());
        }
        return counts;
    }

    private void record(Entry entry, List<Rational> example, Counts counts) {
        Count count = question.classOf(counts);
        if (!entry.count.orElse(count).equals(count)) {
            throw new UndeterminedException("the count of a member disagrees with that of its chamber");
        }
        entry.count = Optional.of(count);
        entry.isFound = true;
        examples.merge(count, example, (a, b) -> FoundClasses.length(b) < FoundClasses.length(a) ? b : a);
        found.add(example, counts);
    }

    /** Leaves out each wall that is proved to miss the ranges. */
    private ClassTable table(List<Entry> entries) {
        List<String> names = question.family().parameters();
        Map<WallFunction, List<Sign>> columns = new LinkedHashMap<>();
        for (int i = 0; i < rule.levels().size(); i++) {
            int level = i;
            BinomialWall wall = new BinomialWall(rule.levels().get(i), names, stages);
            List<Sign> signs = entries.stream()
                    .map(entry -> wall.signAt(
                            entry.cell.sample(), () -> entry.chamber.sides().get(level)))
                    .toList();
            if (Set.copyOf(signs).size() > 1 || !wall.cannotTouchZero()) {
                columns.put(wall, signs);
            }
        }
        List<Multivariate> factors = new ArrayList<>(cells.get(0).signs().keySet());
        factors.sort(MinorWall.AS_WRITTEN);
        for (Multivariate factor : factors) {
            List<Sign> signs = entries.stream()
                    .map(entry -> ParameterPoints.sign(factor, entry.cell.sample()))
                    .toList();
            if (Set.copyOf(signs).size() > 1 || !SignCell.cannotTouchZero(factor, signs.get(0), ranges, budget)) {
                columns.put(new MinorWall(factor, names), signs);
            }
        }
        rule.unwrittenWall().ifPresent(wall -> columns.put(wall, Collections.nCopies(entries.size(), Sign.POSITIVE)));
        Set<ClassTable.Row> rows = new LinkedHashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            int row = i;
            rows.add(new ClassTable.Row(
                    columns.values().stream().map(signs -> signs.get(row)).toList(),
                    entries.get(i).count.orElseThrow()));
        }
        return new ClassTable(List.copyOf(columns.keySet()), rows, rule.method());
    }
}
