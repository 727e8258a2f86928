package org.circuitroots.classification.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.CountClass;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.RootCounter;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.fixtures.Product;
import org.circuitroots.spi.family.Family;
import org.circuitroots.spi.portfolio.Allowance;

/** Poses questions in a short form, and runs the search on them with a limit on its work. */
final class Hunts {
    private Hunts() {}

    /** Takes ranges as the command line does, with spaces between them, and fractions for ends. */
    static ClassQuestion question(String text, String ranges, Region region, boolean stability) {
        List<Range> parsed = Arrays.stream(ranges.split(" ")).map(Hunts::range).toList();
        SystemReader reader = text.contains("->") ? SystemReader.load("antimony") : Product.PLAIN;
        Family family = Family.read(
                reader,
                Source.of("test", text),
                parsed.stream().map(Range::parameter).toList(),
                Budget.standard());
        RootCounter counter = stability ? Product.COUNTER.withStability() : Product.COUNTER;
        return new ClassQuestion(family, parsed, region, counter.using(counter.stages()));
    }

    static Range range(String text) {
        String[] parts = text.split("[=:]", -1);
        if (parts.length == 1) {
            return text.endsWith("+") ? Range.positive(text.replace("+", "")) : Range.real(text);
        }
        return new Range(parts[0], end(parts[1]), end(parts[2]));
    }

    private static Optional<Rational> end(String text) {
        return Optional.of(text)
                .filter(end -> !end.endsWith("inf"))
                .map(BigDecimal::new)
                .map(end -> Rational.of(end.unscaledValue())
                        .multiply(Rational.of(10).pow(-end.scale())));
    }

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
