package org.circuitroots.classification.constants;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.InputException;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.steady.TrialMember;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.spi.family.Family;

/** Reads a text as a family in the parameters that the user named, and refuses names that do not fit it. */
public final class FamilyReading {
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
            PolynomialSystem system = family.symbolic()
                    .orElseGet(() -> TrialMember.of(reader, source, ranges, budget)
                            .reading()
                            .system());
            SurplusSymbols.of(system, MissingValues.withVariables(source, names))
                    .refuseForgottenParameters();
        } catch (UndeterminedException e) {
            // The time has run out, which the classification will say.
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
}
