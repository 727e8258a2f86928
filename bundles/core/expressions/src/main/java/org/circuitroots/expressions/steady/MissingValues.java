package org.circuitroots.expressions.steady;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.text.Printable;

/**
 * The parameters of a text that have no value. A reader may stop at the first, so the text is read again with those
 * that are known kept symbolic, until no other is named.
 *
 * @param names in the order in which the reader met them
 * @param source the text with those as variables
 * @param reading what the reader made of that
 */
public record MissingValues(List<String> names, Source source, Reading reading) {
    /**
     * Finds them all.
     *
     * @throws InputException if the text has an error of another kind
     */
    public static MissingValues of(Function<Source, Reading> reader, Source source) {
        return find(reader, source, new LinkedHashSet<>(), Limits.VARIABLES);
    }

    /** Adds to the names that are known, and throws the reader's error once they are too many. */
    private static MissingValues find(Function<Source, Reading> reader, Source source, Set<String> names, int most) {
        while (true) {
            Source open = withVariables(source, names);
            try {
                return new MissingValues(List.copyOf(names), open, reader.apply(open));
            } catch (InputException e) {
                if (!names.addAll(e.missingValues()) || names.size() > most) {
                    throw e;
                }
            }
        }
    }

    /** Returns a source in which each of some symbols is a variable. */
    public static Source withVariables(Source source, Collection<String> names) {
        Source open = source;
        for (String name : names) {
            open = open.withVariable(name);
        }
        return open;
    }

    /**
     * Returns a reader's error with the classify line that varies every missing value. Any other error stays as it is,
     * and so does one of a command that already varies something.
     */
    public static InputException withOffer(InputException error, Function<Source, Reading> reader, Source source) {
        Set<String> names = new LinkedHashSet<>(error.missingValues());
        if (names.isEmpty()
                || !source.extraVariables().isEmpty()
                || error.remedy().contains(Posed.OFFER)) {
            return error;
        }
        String options;
        try {
            boolean isNetwork = names.size() <= Posed.MOST_NAMED
                    && find(reader, source, names, Posed.MOST_NAMED).hasSpecies();
            options = Posed.parameters(names, isNetwork ? "=0:inf" : "");
        } catch (InputException | UndeterminedException e) {
            // Whatever else is wrong is reported once these have values.
            options = Posed.parameters(names, "");
        }
        return error.withMissingValues(
                List.copyOf(names), Posed.OFFER + (names.size() > Posed.MOST_NAMED ? "--all-parameters" : options));
    }

    /**
     * Lets a classification go on only if no value is missing.
     *
     * @throws IllegalArgumentException if one is
     */
    public void refuseAny() {
        if (!names.isEmpty()) {
            throw new IllegalArgumentException(
                    "no value is given for " + Printable.line(String.join(", ", names)) + ".\n" + remedy(names));
        }
    }

    /** Returns the two ways to deal with parameters that a classification has left out. */
    public static String remedy(List<String> names) {
        return (names.size() == 1 ? "Vary it" : "Vary them") + " too, as in: " + Posed.parameters(names, "")
                + (names.size() == 1 ? "\nOr give it a value, as in: " : "\nOr give each a value, as in: ")
                + Posed.settings(names);
    }

    private boolean hasSpecies() {
        return Form.of(reading.system()).model().stream()
                .flatMap(model -> model.changes().stream())
                .anyMatch(Problem.Change::species);
    }
}
