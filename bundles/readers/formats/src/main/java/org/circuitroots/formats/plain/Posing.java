package org.circuitroots.formats.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.polynomial.Expanded;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.expressions.text.Suggestions;

/**
 * Applies the user's choice of unknowns, further conditions, and the question for critical points to what a reader made
 * of a text. Every reader goes through here, so that the options mean the same in each format. A reader may look at the
 * unknowns too, but never at the conditions.
 */
final class Posing {
    private final Source source;
    private final Limits limits;
    private final List<String> unknowns;

    private Posing(Source source) {
        this.source = source;
        limits = new Limits(source);
        unknowns = Posed.unknowns(source);
    }

    private static String conditionsOf(Source source) {
        return source.options().getOrDefault(Posed.WHERE, "");
    }

    /**
     * Reads a text, and poses the question of its options.
     *
     * @throws InputException if the text cannot be read, or an option does not fit it
     */
    static Reading read(Source source, Budget budget, BiFunction<Source, Budget, Reading> reader) {
        Posing posing = new Posing(source);
        posing.checkUnknowns();
        Source bare = source.withOption(Posed.WHERE, "");
        if (source.options().containsKey(Posed.CRITICAL_POINTS)) {
            bare = StatedFunction.withoutHeading(bare).withOption(Posed.CRITICAL_POINTS, Posed.AS_WRITTEN);
        }
        return posing.pose(reader.apply(bare, budget), budget);
    }

    private void checkUnknowns() {
        if (source.options().containsKey(Posed.UNKNOWNS) && unknowns.isEmpty()) {
            throw refusal("it needs names with commas between them, such as x,y", "");
        }
        Set<String> seen = new HashSet<>();
        for (String name : unknowns) {
            if (!seen.add(name)) {
                throw refusal("'" + Printable.line(name) + "' is named twice", "");
            }
        }
    }

    private InputException refusal(String problem, String remedy) {
        return InputException.at(
                Source.of("--unknowns", source.options().getOrDefault(Posed.UNKNOWNS, "")), 0, problem, remedy);
    }

    private Reading pose(Reading reading, Budget budget) {
        if (source.options().containsKey(Posed.RATES_ALONE)
                && Form.of(reading.system()).model().isPresent()) {
            return reading;
        }
        Problem written = Problems.stated(Problems.rewritten(reading.system(), budget));
        Problem problem = unknowns.isEmpty()
                ? written
                : written.changes().isEmpty() ? withUnknowns(written, reading) : withOrder(written, reading);
        Set<String> used = new HashSet<>(reading.usedValues());
        if (!conditionsOf(source).isBlank()) {
            problem = AddedConditions.to(problem, conditionsOf(source), source, used, budget);
        }
        if (!source.options()
                .getOrDefault(Posed.CRITICAL_POINTS, Posed.AS_WRITTEN)
                .equals(Posed.AS_WRITTEN)) {
            problem = StatedFunction.criticalPoints(reading, problem, limits, budget);
        } else if (conditionsOf(source).isBlank() && problem.variables().equals(written.variables())) {
            return reading;
        }
        return new Reading(Expanded.of(problem, limits, budget).system(), used, reading.warnings());
    }

    private void requireUnknownsAmong(List<String> variables, Reading reading) {
        for (String name : unknowns) {
            if (!variables.contains(name) && !variables.contains(name + Problems.IN_TIME)) {
                throw refusal(
                        limits.isGiven(name)
                                ? "'" + Printable.line(name) + "' cannot be both an unknown and a parameter"
                                : "the system has no variable '" + Printable.line(name) + "'"
                                        + Suggestions.forSymbol(name, reading.system(), Set.of()),
                        "");
            }
        }
    }

    private Problem withUnknowns(Problem problem, Reading reading) {
        List<String> own = new ArrayList<>(problem.variables());
        own.removeAll(source.extraVariables());
        requireUnknownsAmong(own, reading);
        own.removeAll(unknowns);
        own.retainAll(Nodes.symbols(Expression.of(Operator.SUM, Nodes.of(problem))));
        if (!own.isEmpty()) {
            Matcher first = Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(own.get(0)) + "(?![\\p{L}\\p{N}_])")
                    .matcher(source.text());
            throw Posed.withoutValues(own, limits, first.find() ? first.start() : 0);
        }
        List<String> variables = new ArrayList<>(unknowns);
        problem.variables().stream().filter(source.extraVariables()::contains).forEach(variables::add);
        return new Problem(
                variables, problem.parameters(), problem.equations(), problem.conditions(), List.of(), problem.notes());
    }

    /**
     * The unknowns of a model are what changes, so the option can only order them. A derivative goes with its function.
     */
    private Problem withOrder(Problem model, Reading reading) {
        List<String> state = model.variables().subList(0, model.changes().size());
        requireUnknownsAmong(state, reading);
        Map<String, Integer> places = new HashMap<>();
        for (String name : state) {
            String own = name.endsWith(Problems.IN_TIME) && !unknowns.contains(name)
                    ? name.substring(0, name.length() - Problems.IN_TIME.length())
                    : name;
            int place = unknowns.indexOf(unknowns.contains(own) ? own : own.replaceFirst("'++$", ""));
            if (place < 0) {
                throw refusal(
                        "'" + Printable.line(own) + "' changes in time, and is not named",
                        "Name it too, or keep it at its initial value with: --hold " + Posed.word(own));
            }
            places.put(name, place);
        }
        List<Integer> order = IntStream.range(0, state.size())
                .boxed()
                .sorted(Comparator.comparing(v -> Objects.requireNonNull(places.get(state.get(v)))))
                .toList();
        return new Problem(
                permuted(model.variables(), order),
                model.parameters(),
                permuted(model.equations(), order),
                model.conditions(),
                permuted(model.changes(), order),
                model.notes());
    }

    /** Reorders the start of a list. */
    private static <T> List<T> permuted(List<T> all, List<Integer> order) {
        return Stream.concat(order.stream().map(all::get), all.stream().skip(order.size()))
                .toList();
    }
}
