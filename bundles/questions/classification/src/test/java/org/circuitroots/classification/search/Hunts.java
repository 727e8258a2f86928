package org.circuitroots.classification.search;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.spi.portfolio.Allowance;

/** Runs the search with a limit on its work. */
final class Hunts {
    private Hunts() {}

    /** Returns the classes that are found until all of some counts are, or the work of so many seconds is spent. */
    static List<CountClass> until(ClassQuestion question, String counts, int seconds) {
        Set<String> missing = new HashSet<>(List.of(counts.split(" ")));
        Budget budget = Allowance.PROBE.times(seconds, Budget.standard().repeatable());
        FoundClasses found = new FoundClasses(
                question, each -> missing.remove(each.count().toString()) && missing.isEmpty(), budget);
        ClassSearch.hunt(question, found, budget);
        return found.list();
    }

    static String counts(List<CountClass> classes) {
        return classes.stream().map(each -> each.count().toString()).collect(Collectors.joining(" "));
    }
}
