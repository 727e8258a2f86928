package org.circuitroots.expressions.steady;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.text.Printable;

/** The options by which a user poses a question, and advice that shows them as they must be typed. */
public final class Posed {
    /** The option that names the variables, with commas between them. */
    public static final String UNKNOWNS = "unknowns";

    /** The option that adds conditions in the plain format, with a line for each. */
    public static final String WHERE = "where";

    /** The option that picks a script's solver call, counting from 1. */
    public static final String CALL = "call";

    /** The option that takes the first expression as a function, and asks for its critical points. */
    public static final String CRITICAL_POINTS = "critical-points";

    /** The value of that option which leaves the function and its constraints as they were written. */
    public static final String AS_WRITTEN = "as-written";

    /**
     * The option, which no user gives, that asks for a model's changes alone. Its constants stay symbols in the rates,
     * except for sizes and stoichiometries, and no equation is derived.
     */
    public static final String RATES_ALONE = "rates-alone";

    /** How the advice starts that is followed by the options of a classification. */
    public static final String OFFER = "Or see which counts occur, and where, as in: classify ";

    /** A message lists no more parameters than this. */
    static final int MOST_NAMED = 12;

    private Posed() {}

    /** Returns the variables that the user named, or none. A comma in brackets belongs to its name, as in x[1,2]. */
    public static List<String> unknowns(Source source) {
        String text = source.options().getOrDefault(UNKNOWNS, "");
        List<String> names = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char c = at < text.length() ? text.charAt(at) : ',';
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && (depth <= 0 || at == text.length())) {
                names.add(Normalizer.normalize(text.substring(start, at).replace(" ", ""), Normalizer.Form.NFC));
                start = at + 1;
            }
        }
        names.removeIf(String::isBlank);
        return names;
    }

    /** Returns the error for parameters that have no value. */
    public static InputException withoutValues(Collection<String> parameters, Limits limits, int offset) {
        List<String> names =
                parameters.stream().limit(MOST_NAMED).map(Printable::line).toList();
        boolean one = parameters.size() == 1;
        String problem = one
                ? "the parameter '" + names.get(0) + "' has no value"
                : "the parameters " + String.join(", ", names) + (parameters.size() > MOST_NAMED ? ", ..." : "")
                        + " have no values";
        String remedy = (one ? "Give it one, as in: " : "Give each one, as in: ") + settings(names);
        if (limits.source().extraVariables().isEmpty()) {
            int varied = one ? 1 : 2;
            String rest = settings(names.subList(varied, names.size()));
            remedy += (one
                            ? "\nOr vary it, as in: sweep --parameter " + word(names.get(0)) + " --from 0 --to 10"
                            : "\nOr vary two, as in: map --parameter " + word(names.get(0) + "=0:10") + " --parameter "
                                    + word(names.get(1) + "=0:10"))
                    + (rest.isEmpty() ? "" : " " + rest);
        }
        return limits.error(offset, problem, remedy).withMissingValues(List.copyOf(parameters), "");
    }

    /** Returns options that make each of some symbols a parameter, with a range such as "=0:inf" or none. */
    public static String parameters(Collection<String> names, String range) {
        return names.stream().map(name -> "--parameter " + word(name + range)).collect(Collectors.joining(" "));
    }

    /** Returns options that give each of some symbols the value 1. */
    public static String settings(Collection<String> names) {
        return names.stream().map(name -> "--set " + word(name + "=1")).collect(Collectors.joining(" "));
    }

    /** Returns options that give each of some variables a range. */
    public static String ranges(Collection<String> names) {
        return names.stream()
                .map(name -> "--where " + word(name + " in [-10, 10]"))
                .collect(Collectors.joining(" "));
    }

    /** Returns a text as one word of a POSIX shell. */
    public static String word(String text) {
        String line = Printable.line(text);
        return line.matches("[\\p{L}\\p{N}_.,:=/+-]+") ? line : "'" + line.replace("'", "'\\''") + "'";
    }
}
