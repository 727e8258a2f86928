package org.circuitroots.classification.constants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.expressions.text.Suggestions;
import org.circuitroots.spi.family.Family;

/** Reads a text as a family in the parameters that the user named, and refuses names that do not fit it. */
public final class FamilyReading {
    /** Where in its range a parameter is tried, if it cannot be a symbol. Some places may divide by 0. */
    private static final List<Rational> TRIALS = List.of(Rational.of(2), Rational.of(5, 13), Rational.of(113, 7));

    private FamilyReading() {}

    /**
     * Returns the family.
     *
     * @throws InputException if the text cannot be read
     * @throws IllegalArgumentException if there is no range; a parameter is named twice, is set or is not in the text;
     *     or another has no value
     */
    public static Family of(SystemReader reader, Source source, List<Range> ranges, Budget budget) {
        List<String> names = ranges.stream().map(Range::parameter).toList();
        checkNames(names, source);
        Family family = Family.read(reader, source, names, budget);
        try {
            PolynomialSystem system = family.symbolic().orElseGet(() -> someMember(reader, source, ranges, budget));
            SurplusSymbols.of(system, MissingValues.withVariables(source, names))
                    .refuseForgottenParameters();
        } catch (UndeterminedException e) {
            // The time has run out, which the classification will say.
            return family;
        }
        return family;
    }

    private static void checkNames(List<String> names, Source source) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("there is no parameter to vary");
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException("the parameter '" + Printable.line(name) + "' is named twice");
            }
            if (source.values().containsKey(name)) {
                throw new IllegalArgumentException(
                        "--set " + Printable.line(name) + ": that is a parameter, which cannot also have a value");
            }
        }
    }

    /** Finds why a text has no symbolic system. It is no error if a parameter only stands where a number must. */
    private static PolynomialSystem someMember(SystemReader reader, Source source, List<Range> ranges, Budget budget) {
        List<InputException> errors = new ArrayList<>();
        for (Rational trial : TRIALS) {
            Source bound = source;
            for (int k = 0; k < ranges.size(); k++) {
                bound = bound.set(ranges.get(k).parameter(), inside(ranges.get(k), trial.add(Rational.of(k))));
            }
            try {
                return checked(MissingValues.of(open -> reader.read(open, budget), bound), ranges);
            } catch (InputException e) {
                errors.add(e);
            }
        }
        throw errors.get(0);
    }

    /** Maps the positive numbers into a range. */
    private static Rational inside(Range range, Rational positive) {
        if (range.from().isPresent() && range.to().isPresent()) {
            return range.from().get().add(range.to().get().multiply(positive)).divide(Rational.ONE.add(positive));
        }
        return range.to()
                .map(to -> to.subtract(positive))
                .orElse(range.from().orElse(Rational.ZERO).add(positive));
    }

    private static PolynomialSystem checked(MissingValues missing, List<Range> ranges) {
        Reading reading = missing.reading();
        for (Range range : ranges) {
            if (!reading.usedValues().contains(range.parameter())) {
                throw new IllegalArgumentException("the system has no symbol '" + Printable.line(range.parameter())
                        + "'" + Suggestions.forSymbol(range.parameter(), reading.system(), reading.usedValues()));
            }
        }
        missing.refuseAny();
        return reading.system();
    }
}
