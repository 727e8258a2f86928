package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.scripts.meaning.Signature.Role;
import org.circuitroots.scripts.taken.Relation;

/** The ranges and domains that a solver's call gives without naming an unknown. It is used once. */
final class SolverRanges {
    private final Interpreter script;
    private final Terms terms;
    private final SolverArguments arguments;
    private final int at;

    /** Ranges for the unknowns in turn. */
    final List<Value> intervals = new ArrayList<>();

    SolverRanges(Interpreter script, SolverArguments arguments, int at) {
        this.script = script;
        this.terms = script.terms;
        this.arguments = arguments;
        this.at = at;
    }

    /** A bracket may be given in either order, and that may depend on a value of the user's. */
    private Value between(Value first, Value second) {
        List<Value> ends = List.of(first, second);
        if (ends.stream().allMatch(terms::isConstant)
                && !terms.symbols(Value.Items.of(ends), at).isEmpty()) {
            return Value.Interval.closed(
                    terms.apply(Operator.MIN, terms.scalars(ends, at), at),
                    terms.apply(Operator.MAX, terms.scalars(ends, at), at));
        }
        boolean reversed = first instanceof Value.Scalar a
                && second instanceof Value.Scalar b
                && Nodes.isNumber(a.node())
                && Nodes.isNumber(b.node())
                && a.node().value().compareTo(b.node().value()) > 0;
        return reversed ? Value.Interval.closed(second, first) : Value.Interval.closed(first, second);
    }

    /** Returns the brackets that some numbers stand for. One number for each unknown is a guess. */
    private List<Value> brackets(List<Value> numbers, int count) {
        for (Value number : numbers) {
            if (number instanceof Value.Unfollowed unknown && !(unknown.isOneNumber() && numbers.size() == count)) {
                throw terms.unexpected(number, "a guess or a range", at);
            }
        }
        if (numbers.stream().allMatch(Value.Interval.class::isInstance)) {
            return numbers;
        }
        if (numbers.size() == 2 * count) {
            return IntStream.range(0, count)
                    .mapToObj(k -> between(numbers.get(2 * k), numbers.get(2 * k + 1)))
                    .toList();
        }
        if (numbers.size() > count) {
            throw script.error(at, "these numbers are neither a guess nor a range for each unknown", "");
        }
        return List.of();
    }

    /**
     * Returns the conditions from the domains, and from the ranges that name no unknown. Takes whether the order of the
     * unknowns is the script's.
     */
    List<Relation> conditions(List<String> all, boolean ordered) {
        if (arguments.has(Role.LOW) != arguments.has(Role.HIGH)) {
            throw script.error(at, "this bracket has only one end", "");
        }
        boolean guesses = arguments.all(Role.ALGORITHM).stream()
                .anyMatch(method -> Vocabulary.OPEN_METHODS.contains(SolverArguments.algorithm(method)));
        intervals.addAll(brackets(
                Stream.concat(arguments.flat(Role.LOW).stream(), arguments.flat(Role.HIGH).stream())
                        .toList(),
                1));
        if (arguments.solver.equals("nroots")
                && !intervals.isEmpty()
                && intervals.get(0) instanceof Value.Interval range) {
            // Maxima leaves the lower end out.
            intervals.set(0, new Value.Interval(range.from(), ">", range.to(), "<="));
        }
        intervals.addAll(brackets(arguments.flat(Role.BRACKET), 1));
        if (arguments.all(Role.BRACKETING).stream()
                .anyMatch(method -> method.spelling().matches("bisect|illinois|pegasus|anderson|ridder"))) {
            intervals.addAll(brackets(arguments.flat(Role.GUESS), 1));
        }
        intervals.addAll(guesses ? List.of() : brackets(arguments.flat(Role.START), 1));
        if (arguments.first(Role.STARTS).orElse(null) instanceof Value.Items starts
                && starts.layout() == ItemLayout.SET
                && arguments.flat(Role.STARTS).size() > Math.max(2, all.size())) {
            throw script.error(
                    at, "these ranges are joined from vectors, which may be rows or columns", "Write the matrix out.");
        }
        intervals.addAll(brackets(arguments.flat(Role.STARTS), all.size()));
        intervals.addAll(arguments.flat(Role.REGION));
        arguments.flat(Role.GUESS).stream()
                .filter(Value.Interval.class::isInstance)
                .forEach(intervals::add);
        arguments.flat(Role.DOMAIN).stream()
                .filter(Value.Interval.class::isInstance)
                .forEach(intervals::add);
        if (arguments.solver.equals("solve") && arguments.has(Role.DOMAIN) && !intervals.isEmpty()) {
            throw script.error(at, "SymPy's solve pays no heed to a domain", "Call solveset, or remove the domain.");
        }
        if (!intervals.isEmpty() && (intervals.size() != all.size() || (all.size() > 1 && !ordered))) {
            throw script.error(
                    at,
                    "it is not clear which unknown each range is for",
                    "Name the unknowns, and give each one range. Or remove the ranges, and give: " + Posed.ranges(all));
        }
        List<Value> symbols = all.stream().map(Value::symbol).toList();
        List<Relation> ranges = new ArrayList<>();
        for (int k = 0; k < intervals.size(); k++) {
            ranges.addAll(script.declarations.within(symbols.get(k), intervals.get(k), at));
        }
        for (Value domain : arguments.flat(Role.DOMAIN)) {
            if (!(domain instanceof Value.Interval)) {
                ranges.addAll(script.declarations.within(Value.Items.of(symbols), domain, at));
            }
        }
        return ranges;
    }
}
