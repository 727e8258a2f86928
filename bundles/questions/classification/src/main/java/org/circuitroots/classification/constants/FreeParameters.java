package org.circuitroots.classification.constants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.MissingValues;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.steady.Problems;

/**
 * The parameters of a text that may be freed over the positive numbers without changing what kind of system it is.
 *
 * <p>They are those with no value, the constants with positive values that the equations have, and a model's
 * {@linkplain Totals totals}. A constant that is 0 or negative keeps its value, as do exponents, sizes of compartments
 * and stoichiometries. One that is defined by others follows them.
 */
public final class FreeParameters {
    private final SystemReader reader;
    private final Budget budget;

    /** The text with its missing values as variables. A model is read as its rates alone. */
    private final Source source;

    private FreeParameters(SystemReader reader, Source source, Budget budget) {
        this.reader = reader;
        this.source = source.withOption(Posed.RATES_ALONE, "");
        this.budget = budget;
    }

    /**
     * Returns the constants, and then the initial values.
     *
     * @throws InputException if the text cannot be read
     * @throws IllegalArgumentException if it is not clear which symbols are unknowns
     */
    public static List<String> of(SystemReader reader, Source source, Budget budget) {
        MissingValues missing = MissingValues.of(open -> reader.read(open, budget), source);
        Set<String> names = new LinkedHashSet<>(missing.names());
        if (names.isEmpty()) {
            names.addAll(SurplusSymbols.of(missing.reading().system(), source).evidentParameters());
        }
        names.addAll(new FreeParameters(reader, missing.source(), budget).withValues());
        source.extraVariables().forEach(names::remove);
        return List.copyOf(names);
    }

    private List<String> withValues() {
        Map<String, Rational> values = new LinkedHashMap<>(read(List.of()).parameters());
        values.entrySet()
                .removeIf(entry ->
                        entry.getValue().signum() <= 0 || source.values().containsKey(entry.getKey()));
        List<String> constants = primary(readable(List.of(), List.copyOf(values.keySet())));
        Problem problem = read(constants);

        // What a constant of 0 turns off is not there.
        Substitution kept = Substitution.of(Graph.absorbing(Limits.withoutText()), problem.parameters());
        List<Expression> formulas = Stream.concat(
                        problem.changes().stream().map(Problem.Change::rate), Nodes.of(problem).stream())
                .map(kept)
                .toList();
        Set<String> present = new HashSet<>();
        Set<String> exponents = new HashSet<>();
        for (Expression node : Nodes.inOrder(formulas)) {
            if (node.operator() == Operator.SYMBOL) {
                present.add(node.name());
            } else if (node.operator() == Operator.POWER) {
                exponents.addAll(Nodes.symbols(node.arguments().get(1)));
            }
        }
        List<String> free = new ArrayList<>(constants);
        free.retainAll(present);
        if (!problem.changes().isEmpty()) {
            values.keySet().retainAll(exponents);
            free.addAll(Totals.of(problem, values, source.values(), budget));
        }
        free.removeAll(exponents);
        return free;
    }

    private Problem read(List<String> symbolic) {
        return Problems.of(reader.read(MissingValues.withVariables(source, symbolic), budget)
                .system());
    }

    /** Adds to some constants those others that can be symbols too. One that counts a script's loop cannot. */
    private List<String> readable(List<String> taken, List<String> others) {
        List<String> all = Stream.concat(taken.stream(), others.stream()).toList();
        try {
            read(all);
            return all;
        } catch (InputException e) {
            int half = others.size() / 2;
            return half == 0
                    ? taken
                    : readable(readable(taken, others.subList(0, half)), others.subList(half, others.size()));
        }
    }

    /**
     * Leaves out each constant that is defined by another, as in k2 = 2*k1. It is no longer a number once that other is
     * a symbol. The places of any two differ in some bit, so it is enough to try the halves that each bit makes.
     */
    private List<String> primary(List<String> constants) {
        Set<String> primary = new LinkedHashSet<>(constants);
        for (int bit = 1; bit < constants.size(); bit *= 2) {
            int mask = bit;
            for (int side : new int[] {0, bit}) {
                List<String> half = IntStream.range(0, constants.size())
                        .filter(k -> (k & mask) == side)
                        .mapToObj(constants::get)
                        .toList();
                Set<String> numbers = read(half).parameters().keySet();
                primary.removeIf(name -> !half.contains(name) && !numbers.contains(name));
            }
        }
        return List.copyOf(primary);
    }
}
