package org.circuitroots.classification.constants;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.LikelyParameters;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.text.Printable;

/**
 * The symbols of a text that has more of them than equations, and does not say which are its unknowns. Some may be
 * parameters.
 *
 * @param symbols all but those that are set or varied; or none, if nothing is in doubt
 * @param likely those that look most like parameters
 */
record SurplusSymbols(List<String> symbols, List<String> likely) {
    private static final Pattern DECLARATION = Pattern.compile("(?im)^\\h*+variables\\h*+:");

    static SurplusSymbols of(PolynomialSystem system, Source source) {
        List<String> symbols = new ArrayList<>(system.variables());
        symbols.removeAll(source.extraVariables());
        if (symbols.size() <= system.equationCount()
                || Form.of(system).model().isPresent()
                || !Posed.unknowns(source).isEmpty()
                || DECLARATION.matcher(source.text()).find()) {
            return new SurplusSymbols(List.of(), List.of());
        }
        // Conditions alone leave no count of unknowns to go by.
        return new SurplusSymbols(
                symbols,
                system.equationCount() == 0 ? unusual(symbols) : LikelyParameters.among(symbols, Problems.of(system)));
    }

    private static List<String> unusual(List<String> symbols) {
        return symbols.stream()
                .filter(name -> !LikelyParameters.isUsualUnknown(name))
                .toList();
    }

    /**
     * Returns the parameters, if the names of the symbols and the number of equations agree on them.
     *
     * @throws IllegalArgumentException if they do not
     */
    List<String> evidentParameters() {
        if (!likely.equals(unusual(symbols)) || (!symbols.isEmpty() && likely.equals(symbols))) {
            throw new IllegalArgumentException("it is not clear which of " + Printable.line(String.join(", ", symbols))
                    + " are the unknowns. Name them, as in: " + example());
        }
        return likely;
    }

    /**
     * Lets the surplus pass only if every symbol is named as unknowns are.
     *
     * @throws IllegalArgumentException if some other may be a parameter that was forgotten
     */
    void refuseForgottenParameters() {
        if (!unusual(symbols).isEmpty()) {
            throw new IllegalArgumentException("there are more symbols than equations, so a parameter seems to be"
                    + " missing.\n" + MissingValues.remedy(likely) + "\nIf all are unknowns, say so: "
                    + LikelyParameters.unknownsOption(symbols, List.of()));
        }
    }

    private String example() {
        return LikelyParameters.unknownsOption(
                symbols, likely.equals(symbols) ? symbols.subList(1, symbols.size()) : likely);
    }
}
