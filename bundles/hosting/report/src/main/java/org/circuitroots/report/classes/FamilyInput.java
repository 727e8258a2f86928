package org.circuitroots.report.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.steady.TrialMember;
import org.circuitroots.report.input.Input;

/**
 * A text that has been checked as a count checks it, and has all its parameters.
 *
 * @param box the parameters
 * @param unknowns the other symbols
 * @param notes what a count rests on besides the equations
 * @param warnings the reader's, and those about relations that have no unknown
 * @param showsNotes whether the text is so far from its equations that people are shown the notes
 */
public record FamilyInput(
        ParameterRanges box, List<String> unknowns, List<String> notes, List<String> warnings, boolean showsNotes) {
    /**
     * Reads a text with its parameters as symbols or, failing that, one of its members.
     *
     * @throws IllegalArgumentException if a parameter is not there, or has a value
     */
    public static FamilyInput read(SystemReader reader, Source source, ParameterRanges box, Budget budget) {
        Optional<InputException> failure = Optional.empty();
        try {
            Input symbolic = Input.read(reader, Input.withParameters(source, box.names()), budget);
            if (symbolic.system().variables().containsAll(box.names())) {
                return of(symbolic, source, box, notesOf(symbolic));
            }
        } catch (InputException e) {
            // A parameter may stand where only a number can. If no member can be read either, this error is the one
            // to tell, since it speaks of no value that the user never gave.
            failure = Optional.of(e);
        }
        try {
            Source member = TrialMember.of(reader, source, box.ranges(), budget).source();
            return of(Input.read(reader, member, budget), source, box, List.of());
        } catch (InputException e) {
            throw failure.orElse(e);
        }
    }

    private static FamilyInput of(Input input, Source source, ParameterRanges box, List<String> notes) {
        List<String> unknowns = new ArrayList<>(input.system().variables());
        if (!input.values().keySet().containsAll(box.names())) {
            unknowns.removeAll(box.names());
        }
        // A model's further notes give its conservation laws and the constants that it keeps.
        boolean hasMoreThanHeading = input.form().model().isPresent() && notes.size() > 1;
        List<String> warnings = new ArrayList<>(input.reading().warnings());
        input.system().problem().ifPresent(problem -> warnings.addAll(ParameterRelations.warnings(problem, box)));
        return new FamilyInput(
                box,
                unknowns,
                notes,
                warnings,
                input.showsEquations() || !source.options().isEmpty() || hasMoreThanHeading);
    }

    /** The values that a model keeps are listed, since the classes hold only for those. */
    private static List<String> notesOf(Input input) {
        return input.form().model().isEmpty()
                ? input.notes()
                : Stream.concat(input.notes().stream(), input.settings("").stream())
                        .toList();
    }
}
