package org.circuitroots.scripts.meaning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.scripts.taken.Relation;

/**
 * The numbers that a script names, and what stands for those that the user sets or varies.
 *
 * <p>A constant that is varied is a symbol with a mark, which the script cannot name. So it is as safe as a number from
 * an index, an argument or a substitution that has its name. The mark is taken off when the script has been worked out.
 */
final class ScriptConstants {
    private static final String MARK = "\u2063";

    /** Those that have been used, with their values. */
    final Map<String, Expression> used = new LinkedHashMap<>();

    /** The names that have stood for several numbers since the last call of a solver. */
    final Set<String> ambiguous = new TreeSet<>();

    /** The first number that each name has stood for since then, as the script gives it. */
    private final Map<String, Value> first = new HashMap<>();

    /** The number that the script last gave to each constant that is varied, by its symbol. */
    private final Map<String, Expression> replaced = new HashMap<>();

    private final Limits limits;
    private final Terms terms;

    ScriptConstants(Limits limits, Terms terms) {
        this.limits = limits;
        this.terms = terms;
    }

    static boolean isVaried(String symbol) {
        return symbol.endsWith(MARK);
    }

    static String withoutMarks(String text) {
        return text.replace(MARK, "");
    }

    /** Returns what stands for a constant that the user sets or varies. */
    Value replacement(String name, Value written, int at) {
        Rational set = limits.source().values().get(name);
        if (set != null) {
            return new Value.Scalar(Expression.of(set));
        }
        if (!(written instanceof Value.Scalar number && number.isFloat())) {
            replaced.put(name + MARK, asWritten(terms.scalar(written, at), at));
        }
        return new Value.Scalar(Expression.symbol(name + MARK));
    }

    /** Returns an expression with the script's own numbers, other than floats, for the constants that are varied. */
    Expression asWritten(Expression node, int at) {
        return replaced.isEmpty() ? node : terms.scalar(terms.substitute(new Value.Scalar(node), replaced, at), at);
    }

    /** Notes that an assignment has been read, if it is a constant's. */
    void noteUse(Scope.Binding binding) {
        binding.constant.ifPresent(written -> {
            list(binding);
            boolean isPassedOn = limits.isGiven(binding.name) && written.equals(binding.value);
            Value number = new Value.Scalar(terms.scalar(written, binding.offset));
            if (!isPassedOn
                    && !first.computeIfAbsent(binding.name, name -> number).equals(number)) {
                ambiguous.add(binding.name);
            }
        });
    }

    /** Counts a constant among those that are used. */
    void list(Scope.Binding binding) {
        if (binding.constant.isPresent()) {
            used.put(binding.name, terms.scalar(binding.value, binding.offset));
        }
    }

    /** After a call, a name may be given another number for the next. A problem that is only set up is still open. */
    void endCall(boolean isSolved) {
        first.clear();
        if (isSolved) {
            ambiguous.clear();
        }
    }

    Expression unmarked(Expression node, int at) {
        if (limits.source().extraVariables().isEmpty()) {
            return node;
        }
        Map<String, Expression> plain = new HashMap<>();
        limits.source().extraVariables().forEach(name -> plain.put(name + MARK, Expression.symbol(name)));
        return terms.scalar(terms.substitute(new Value.Scalar(node), plain, at), at);
    }

    /** Returns a request in the user's names. What is assumed of a symbol does not bind a constant with its name. */
    Request unmarked(Request request) {
        List<Relation> statement = request.statement();
        UnaryOperator<Relation> change = relation -> relation.map(node -> unmarked(node, request.offset()));
        return new Request(
                request.kind(),
                request.unknowns(),
                request.othersAreUnknown(),
                request.comparisons().stream().map(change).toList(),
                statement.stream()
                        .skip(request.comparisons().size())
                        .map(change)
                        .toList(),
                request.offset());
    }
}
