package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.NaturalOrder;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.taken.Relation;
import org.circuitroots.scripts.taken.Taken;

/**
 * Settles which symbols of a request are unknowns, and what they are called. It refuses what looks like a misreading.
 */
final class PosedSystem {
    private final Interpreter script;
    private final Request request;
    private final List<Relation> comparisons;
    private final List<String> declared;

    /** The symbols that the request does not name, and that have no value. */
    private final List<String> others;

    PosedSystem(Interpreter script, Request request) {
        this.script = script;
        this.request = request;
        comparisons = request.statement();
        declared = List.copyOf(script.declarations.order);
        others = comparisons.stream()
                .flatMap(comparison -> comparison.symbols().stream())
                .distinct()
                .filter(name -> !request.unknowns().contains(name) && !script.limits.isGiven(name))
                .sorted(Comparator.<String>comparingInt(
                                name -> declared.contains(name) ? declared.indexOf(name) : declared.size())
                        .thenComparing(NaturalOrder.OF_NAMES))
                .toList();
    }

    private InputException error(String problem, String remedy) {
        return script.error(request.offset(), problem, remedy);
    }

    Taken taken(List<String> warnings) {
        List<Relation> equations =
                request.comparisons().stream().filter(Relation::isEquation).toList();
        // Conditions alone are a problem only where a solver is asked about them.
        List<Relation> posed =
                equations.isEmpty() && request.kind() == Request.Kind.ROOTS ? request.comparisons() : equations;
        if (posed.isEmpty()) {
            throw error(
                    "this script sets up no equation",
                    "Name each equation, as in eq1 = x^2 - 2, or pass them to a solver.");
        }
        for (Relation equation : posed) {
            if (equation.symbols().stream()
                    .allMatch(name ->
                            script.limits.isGiven(name) && !request.unknowns().contains(name))) {
                throw error(
                        (equation.isEquation() ? "the equation " : "the condition ") + equation
                                + " has no unknown, so something is not read as it was meant",
                        "Check that no unknown has been given a value, and that each entry of a list is an equation.");
            }
        }
        refuseUnknownFunctions();
        List<String> unknowns = Stream.concat(
                        request.unknowns().stream().filter(name -> !script.limits.isGiven(name)), others.stream())
                .toList();
        if (unknowns.isEmpty()) {
            request.unknowns().forEach(this::expectNoConstant);
        }
        if (unknowns.size() > equations.size() || !request.othersAreUnknown()) {
            posed.forEach(this::refuseDifferentials);
        }
        if (script.bindings.chosen.isEmpty()) {
            expectValues(unknowns.size() > equations.size());
        }
        List<String> names = namesOf(unknowns);
        Substitution renaming = new Substitution(script.terms.graph);
        for (int v = 0; v < names.size(); v++) {
            renaming.put(Expression.symbol(unknowns.get(v)), Expression.symbol(names.get(v)));
        }
        return new Taken(
                names,
                comparisons.stream().map(comparison -> comparison.map(renaming)).toList(),
                constants(),
                warnings);
    }

    /** A value that is meant for a constant would take the place of the unknown too. */
    private void expectNoConstant(String unknown) {
        if (script.constants.used.containsKey(unknown)) {
            throw error(
                    "'" + unknown + "' is both a constant and the unknown, so it cannot be given a value or varied",
                    "Give the constant another name.");
        }
    }

    /** What looks like x(t) is an unknown only where the solver is told so. */
    private void refuseUnknownFunctions() {
        for (String name : others) {
            Optional<TimeFunctions.Term> term = script.terms.times.termOf(name);
            if (term.filter(found -> found.order() > 0).isPresent()) {
                throw error(
                        "these equations have the derivative " + name
                                + ", and their solver is not one of differential equations",
                        "For the equilibria, write 0 in its place.");
            }
            if (term.isPresent()) {
                throw script.calls.unknown(term.get().function(), request.offset());
            }
        }
    }

    /** Where symbols are declared or are a function's arguments, a further name is one whose value is missing. */
    private void expectValues(boolean areTooMany) {
        boolean takesArguments = request.offset() == 0 && !request.unknowns().isEmpty();
        boolean needsDeclaring = !script.language.has(Language.Rule.INDEXES_NAMES)
                && (takesArguments || (areTooMany && others.stream().anyMatch(declared::contains)));
        List<String> parameters = new ArrayList<>();
        for (String name : others) {
            boolean isPredefined = script.language == Language.SAGE && name.equals("x") && !takesArguments;
            if (request.othersAreUnknown() && (!needsDeclaring || declared.contains(name) || isPredefined)) {
                continue;
            }
            if (declared.contains(name + Declarations.AGAIN) || name.endsWith(Declarations.AGAIN)) {
                throw declaredTwice(name);
            }
            parameters.add(name);
        }
        if (!parameters.isEmpty()) {
            throw Posed.withoutValues(parameters, script.limits, request.offset());
        }
    }

    private InputException declaredTwice(String name) {
        return error(
                "'" + name.replace(Declarations.AGAIN, "")
                        + "' is declared twice with different assumptions, which makes two symbols",
                "Declare it once, before the equations.");
    }

    /** dx/dt is no quotient, unless the script says that dt is an unknown. */
    private void refuseDifferentials(Relation equation) {
        if (others.stream().noneMatch(this::isDifferential)) {
            return;
        }
        for (Expression node : Nodes.inOrder(List.of(equation.left(), equation.right()))) {
            if (node.operator() == Operator.QUOTIENT
                    && Nodes.symbols(node.arguments().get(1)).stream().anyMatch(this::isDifferential)
                    && Nodes.symbols(node.arguments().get(0)).stream()
                            .anyMatch(name -> name.equals("d") || isDifferential(name))) {
                throw error(
                        "this looks like a derivative, which " + script.language.title + " does not write so",
                        "For the equilibria, write 0 in its place. If it is a quotient, give its symbols other names.");
            }
        }
    }

    private boolean isDifferential(String name) {
        return name.matches("d\\d?\\p{L}\\w{0,2}|dtheta") && others.contains(name) && !declared.contains(name);
    }

    /** Calls each component of a vector by the name that it was unpacked to, unless that is taken. */
    List<String> namesOf(List<String> unknowns) {
        Set<String> constants = script.solvers.names().constants().keySet();
        Map<String, String> aliases = script.solvers.names().aliases();
        List<String> names = new ArrayList<>(unknowns);
        for (int v = 0; v < names.size(); v++) {
            String name = names.get(v);
            String alias = name.endsWith(Declarations.AGAIN)
                    ? name.replace(Declarations.AGAIN, "")
                    : script.terms
                            .times
                            .termOf(name)
                            .filter(term -> term.order() == 0)
                            .map(TimeFunctions.Term::function)
                            .orElse(name.matches(".*[\\])]") && !declared.contains(name) ? aliases.get(name) : null);
            if (name.endsWith(Declarations.AGAIN) && names.contains(alias)) {
                throw declaredTwice(name);
            }
            if (alias != null
                    && !names.contains(alias)
                    && !others.contains(alias)
                    && !script.limits.isGiven(alias)
                    && (script.terms.times.has(name) || !constants.contains(alias))) {
                names.set(v, alias);
            }
        }
        return names;
    }

    /**
     * What is assigned after the last call does not count, nor does a name that has had several values. But the user
     * may set either.
     */
    Map<String, Expression> constants() {
        Map<String, Expression> constants =
                new LinkedHashMap<>(script.solvers.names().constants());
        script.solvers.names().ambiguous().forEach(constants::remove);
        script.constants.used.forEach((name, value) -> {
            if (script.limits.isGiven(name)) {
                constants.putIfAbsent(name, value);
            }
        });
        constants.replaceAll((name, value) -> script.constants.unmarked(value, request.offset()));
        return constants;
    }
}
