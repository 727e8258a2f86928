package org.circuitroots.classification.question;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Printer;

/** The classes that have been found so far, each with its shortest example. It is thread-safe. */
public final class FoundClasses {
    /** Finite counts in rising order, and then the infinite one. */
    public static final Comparator<Count> RISING = Comparator.comparing(
            count -> count instanceof Count.Finite finite ? finite.value() : null,
            Comparator.nullsLast(Comparator.<BigInteger>naturalOrder()));

    private final ClassQuestion question;
    private final Predicate<CountClass> isEnough;
    private final Budget work;
    private final SortedMap<Count, CountClass> classes = new TreeMap<>(RISING);
    private boolean isStopped;

    /**
     * @param isEnough hears of each new class
     * @param work is cancelled when that says so
     */
    public FoundClasses(ClassQuestion question, Predicate<CountClass> isEnough, Budget work) {
        this.question = question;
        this.isEnough = isEnough;
        this.work = work;
    }

    /** Takes a point of the ranges that is on no wall, and counts there that are proved. */
    public synchronized void add(List<Rational> example, Counts counts) {
        if (isStopped) {
            return;
        }
        CountClass found = new CountClass(question.classOf(counts), example, counts, List.of());
        CountClass known = classes.get(found.count());
        if (known == null || length(example) < length(known.example())) {
            classes.put(found.count(), found);
        }
        if (known == null && isEnough.test(found)) {
            isStopped = true;
            work.cancel();
        }
    }

    /** Returns about how many characters it takes to write a point. */
    public static int length(List<Rational> point) {
        return point.stream().mapToInt(FoundClasses::length).sum();
    }

    /** Does the same for one value. The printer gives only dots for a very long one, so its bits serve. */
    public static int length(Rational value) {
        String text = Printer.of(value);
        return text.equals("...") ? value.bitLength() : text.length();
    }

    public synchronized boolean has(Count count) {
        return classes.containsKey(count);
    }

    /** Returns them in rising order. */
    public synchronized List<CountClass> list() {
        return List.copyOf(classes.values());
    }

    /** Tells whether the caller has had enough. */
    public synchronized boolean isStopped() {
        return isStopped;
    }
}
