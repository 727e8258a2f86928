package org.circuitroots.report.classes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Rational;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.report.input.Input;
import org.circuitroots.report.markup.Plain;

/**
 * The open box over which the parameters vary.
 *
 * @param ranges one for each parameter, in the order of the answer
 */
public record ParameterRanges(List<Range> ranges) {
    private static final Pattern INFINITY = Pattern.compile("(?i)([-+−]?)\\s*(?:inf|infinity|oo|∞)");

    /** Reads ranges of the form a or a=LO:HI. */
    public static ParameterRanges of(List<SystemReader> readers, List<String> texts) {
        Map<String, Range> ranges = new LinkedHashMap<>();
        for (String text : texts) {
            Range range = range(readers, text);
            if (ranges.put(range.parameter(), range) != null) {
                throw new IllegalArgumentException(option(range.parameter()) + ": it is given twice");
            }
        }
        return new ParameterRanges(List.copyOf(ranges.values()));
    }

    private static String option(String text) {
        return "--parameter " + Printable.line(text);
    }

    private static Range range(List<SystemReader> readers, String text) {
        String[] sides = text.split("=", 2);
        String name = sides[0].strip();
        String[] ends = sides.length == 1 ? new String[] {"-inf", "inf"} : sides[1].split(":", -1);
        if (name.isEmpty() || name.contains(":") || ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new IllegalArgumentException(option(text) + ": expected NAME or NAME=LO:HI, such as k=0:inf");
        }
        Optional<Rational> from = end(readers, name, ends[0]);
        Optional<Rational> to = end(readers, name, ends[1]);
        if (infinity(ends[0]) > 0
                || infinity(ends[1]) < 0
                || (from.isPresent() && to.isPresent() && from.get().compareTo(to.get()) >= 0)) {
            throw new IllegalArgumentException(
                    option(text) + ": the range is empty. It is open, and its start must be less than its end.");
        }
        return new Range(name, from, to);
    }

    private static Optional<Rational> end(List<SystemReader> readers, String name, String text) {
        return infinity(text) == 0 ? Optional.of(Input.number(readers, option(name), text)) : Optional.empty();
    }

    /** Returns the sign of an infinite end, and 0 for any other. */
    private static int infinity(String end) {
        Matcher matcher = INFINITY.matcher(end.strip());
        if (!matcher.matches()) {
            return 0;
        }
        return matcher.group(1).isEmpty() || matcher.group(1).equals("+") ? 1 : -1;
    }

    /** Returns the box in which some more names are positive. Those that have a range already keep it. */
    public ParameterRanges withPositive(List<String> names) {
        Map<String, Range> all = new LinkedHashMap<>();
        names.forEach(name -> all.put(name, Range.positive(name)));
        ranges.forEach(range -> all.put(range.parameter(), range));
        return new ParameterRanges(List.copyOf(all.values()));
    }

    public List<String> names() {
        return ranges.stream().map(Range::parameter).toList();
    }

    /** Returns the box in words, as in "all real a, b and k1, k2 &gt; 0". Neighbours with one range share it. */
    String text() {
        List<String> parts = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int k = 0; k < ranges.size(); k++) {
            Range range = ranges.get(k);
            names.add(Printable.line(range.parameter()));
            if (k + 1 == ranges.size()
                    || !ranges.get(k + 1).from().equals(range.from())
                    || !ranges.get(k + 1).to().equals(range.to())) {
                parts.add(text(String.join(", ", names), range));
                names.clear();
            }
        }
        return String.join(" and ", parts);
    }

    private static String text(String names, Range range) {
        Optional<String> from = range.from().map(Plain::exactly);
        Optional<String> to = range.to().map(Plain::exactly);
        if (to.isEmpty()) {
            return from.map(end -> names + " > " + end).orElse("all real " + names);
        }
        return from.map(end -> end + " < ").orElse("") + names + " < " + to.get();
    }
}
