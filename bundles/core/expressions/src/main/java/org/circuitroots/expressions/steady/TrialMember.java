package org.circuitroots.expressions.steady;

import java.util.ArrayList;
import java.util.List;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.expressions.text.Suggestions;

/**
 * One member of a family whose text cannot be read with the parameters as symbols. That is no error if a parameter only
 * stands where a number must, and reading a member shows whether something else is wrong.
 *
 * @param source the text with a value for each parameter
 * @param reading what the reader made of that
 */
public record TrialMember(Source source, Reading reading) {
    /** Where in its range a parameter is tried. Some places may divide by 0. */
    private static final List<Rational> TRIALS = List.of(Rational.of(2), Rational.of(5, 13), Rational.of(113, 7));

    /**
     * Reads the first member that can be read.
     *
     * @throws InputException if none of those that are tried can
     * @throws IllegalArgumentException if a parameter is not in the text, or another symbol has no value
     */
    public static TrialMember of(SystemReader reader, Source source, List<Range> ranges, Budget budget) {
        List<InputException> errors = new ArrayList<>();
        for (Rational trial : TRIALS) {
            Source bound = source;
            for (int k = 0; k < ranges.size(); k++) {
                bound = bound.set(ranges.get(k).parameter(), inside(ranges.get(k), trial.add(Rational.of(k))));
            }
            try {
                return new TrialMember(
                        bound, checked(MissingValues.of(open -> reader.read(open, budget), bound), ranges));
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

    private static Reading checked(MissingValues missing, List<Range> ranges) {
        Reading reading = missing.reading();
        for (Range range : ranges) {
            if (!reading.usedValues().contains(range.parameter())) {
                throw new IllegalArgumentException("the system has no symbol '" + Printable.line(range.parameter())
                        + "'" + Suggestions.forSymbol(range.parameter(), reading.system(), reading.usedValues()));
            }
        }
        missing.refuseAny();
        return reading;
    }
}
