package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.scripts.meaning.Signature.Role;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.taken.Relation;

/** Works out what one call of a solver asks: its equations, unknowns and ranges. It is used once. */
final class SolverCall {
    private final Interpreter script;
    private final Terms terms;
    private final SolverArguments arguments;
    private final int at;
    private final List<String> unknowns = new ArrayList<>();
    private final List<Relation> comparisons = new ArrayList<>();

    /** The conditions on unknowns that are named with them. */
    private final List<Relation> conditions = new ArrayList<>();

    private final SolverRanges ranges;

    /** Names that the equations must have, since they might otherwise be options. */
    private final List<String> expected = new ArrayList<>();

    /** Whether the unknowns are numbers that the solver passes to a function, and no symbols of the script. */
    private boolean passesNumbers;

    SolverCall(Interpreter script, SolverArguments arguments, int at) {
        this.script = script;
        this.terms = script.terms;
        this.arguments = arguments;
        this.at = at;
        this.ranges = new SolverRanges(script, arguments, at);
    }

    Request request() {
        for (Value argument : arguments.all(Role.UNKNOWNS)) {
            terms.flatten(argument, at).forEach(each -> addUnknown(each, argument));
        }
        arguments.flat(Role.PARAMETERS).stream()
                .filter(SolverArguments::isSymbol)
                .forEach(each -> script.lateValues.note(each.spelling()));
        Stream.of(Role.SEARCH, Role.SPAN).forEach(role -> arguments.all(role).forEach(each -> search(each, role)));
        places();
        equations();
        Set<String> symbols = new HashSet<>();
        comparisons.forEach(comparison -> symbols.addAll(comparison.symbols()));
        List<String> named = unknowns.stream().distinct().toList();
        List<String> all = (named.isEmpty() ? symbols.stream().sorted() : named.stream())
                .filter(name -> !terms.isGiven(name))
                .toList();
        checkShape(all, symbols);
        if (named.isEmpty() && script.language.has(Language.Rule.EVALUATES_AGAIN)) {
            all.forEach(this::expectNoValue);
        }
        arguments.all(Role.ASSUMPTIONS).forEach(each -> conditions.addAll(terms.comparisons(each, at)));
        comparisons.addAll(conditions);
        comparisons.addAll(ranges.conditions(all, !named.isEmpty()));
        // What is assumed of a symbol does not bind a number that has its name. The solvers that take a range pay no
        // heed to assumptions, and an option's assumptions replace those in force.
        Set<String> free = new HashSet<>(
                passesNumbers || !ranges.intervals.isEmpty() || arguments.has(Role.ASSUMPTIONS) ? all : List.of());
        conditions.forEach(
                condition -> condition.symbols().stream().filter(all::contains).forEach(free::add));
        List<Relation> assumptions = script.declarations.assumptions.stream()
                .filter(assumption -> Collections.disjoint(assumption.symbols(), free))
                .toList();
        return new Request(Request.Kind.ROOTS, named, named.isEmpty(), comparisons, assumptions, at);
    }

    private InputException error(String problem, String remedy) {
        return script.error(at, problem, remedy);
    }

    /** A bare name after the first may be an option, unless it is declared. */
    private void addUnknown(Value unknown, Value argument) {
        String name = terms.symbol(unknown, at);
        if (!(argument instanceof Value.Items)
                && !(unknowns.isEmpty() && expected.isEmpty())
                && !script.declarations.order.contains(name)) {
            expected.add(name);
        }
        unknowns.add(name);
    }

    /** An argument, a rule or a local expression may hold a symbol that has been given a value since. */
    private void expectNoValue(String name) {
        boolean hasValue = script.current
                .find(name)
                .or(() -> script.current.find(Scope.stem(name)))
                .filter(found -> !SolverArguments.isSymbol(found.value))
                .isPresent();
        if (hasValue) {
            throw error("'" + name + "' is given a value after it went into these equations", "Assign it first.");
        }
    }

    private boolean isNumerical() {
        return !arguments.has(Role.EQUATIONS) && !arguments.has(Role.COEFFICIENTS);
    }

    private void checkShape(List<String> all, Set<String> symbols) {
        for (String name : expected) {
            if (!symbols.contains(name)) {
                throw error(
                        "'" + name + "' is not in the equations, and is no option of " + arguments.solver
                                + " that is known",
                        "Remove it if it does not change which roots are meant.");
            }
        }
        long count = comparisons.stream().filter(Relation::isEquation).count();
        if (count == 0
                && (comparisons.isEmpty()
                        || isNumerical()
                        || !Signature.solvesInequalities(script.language, arguments.solver))) {
            throw error(
                    "this call of '" + arguments.solver + "' sets up no equation",
                    "For conditions alone, call a solver of inequalities.");
        }
        if (isNumerical() && unknowns.isEmpty() && all.size() > count && script.bindings.chosen.isEmpty()) {
            int split = (int) Math.max(1, count);
            List<String> likeliest = all.stream()
                    .sorted(Comparator.comparing(name -> !name.matches("[u-z].*")))
                    .toList();
            String unknownsOption = "--unknowns " + Posed.word(String.join(",", likeliest.subList(0, split)));
            throw error(
                    arguments.solver + " needs a value for every symbol but its unknowns, and here are "
                            + String.join(", ", all),
                    "Name the unknowns and give the others values, as in: " + unknownsOption + " "
                            + Posed.settings(likeliest.subList(split, all.size())) + "\n" + Posed.OFFER + unknownsOption
                            + " " + Posed.parameters(likeliest.subList(split, all.size()), ""));
        }
        if (arguments.has(Role.SCALAR) && count > 1) {
            throw error(arguments.solver + " solves one equation, but the function returns " + count + " values", "");
        }
    }

    private void search(Value value, Role role) {
        if (!(value instanceof Value.Items list)) {
            unknowns.add(terms.symbol(value, at));
            return;
        }
        List<Value> items = list.items();
        if (items.isEmpty() || items.get(0) instanceof Value.Items) {
            items.forEach(item -> search(item, role));
        } else if (SolverArguments.isSymbol(items.get(0))) {
            unknowns.add(terms.symbol(items.get(0), at));
            int size = items.size();
            if (size == (role == Role.SEARCH ? 4 : 3)) {
                conditions.addAll(script.declarations.within(
                        items.get(0), Value.Interval.closed(items.get(size - 2), items.get(size - 1)), at));
            }
        }
    }

    private void places() {
        for (Value place : arguments.all(Role.PLACE)) {
            for (Value item : terms.flatten(place, at)) {
                if (item instanceof Value.Rule range) {
                    expected.add(range.name());
                    conditions.addAll(script.declarations.within(range.key(), range.value(), at));
                } else if (item instanceof Value.Holds guess) {
                    expected.add(guess.comparison().left().name());
                } else if (item instanceof Value.Interval) {
                    ranges.intervals.add(item);
                } else if (!terms.isConstant(item)) {
                    addUnknown(item, place);
                }
            }
        }
    }

    private void equations() {
        if (arguments.has(Role.COEFFICIENTS)) {
            arguments.all(Role.COEFFICIENTS).forEach(this::expectKnownLength);
            comparisons.add(Relation.isZero(polynomial(arguments.flat(Role.COEFFICIENTS))));
            return;
        }
        if (arguments.has(Role.RISING)) {
            List<Value> coefficients = arguments.flat(Role.RISING);
            Collections.reverse(coefficients);
            comparisons.add(Relation.isZero(polynomial(coefficients)));
            return;
        }
        List<Value> parts = Stream.of(Role.EQUATIONS, Role.FUNCTION, Role.CALLABLE, Role.SCALAR)
                .flatMap(role -> arguments.flat(role).stream())
                .toList();
        if (parts.isEmpty()) {
            throw error("this call of '" + arguments.solver + "' has no equations", "");
        }
        boolean hasDerivatives = arguments.has(Role.SCALAR)
                && script.language == Language.JULIA
                && parts.stream().allMatch(SolverArguments::isCallable);
        boolean areNamed = !unknowns.isEmpty();
        for (Value part : hasDerivatives ? parts.subList(0, 1) : parts) {
            expectDefinition(part);
            if (!SolverArguments.isCallable(part)
                    && !(part instanceof Value.Unfollowed)
                    && !arguments.extra(part, 1).isEmpty()) {
                throw error(arguments.solver + " is given further arguments, but no function that takes them", "");
            }
            Value value = SolverArguments.isCallable(part) ? applied(part, areNamed) : part;
            comparisons.addAll(terms.comparisons(withoutDerivative(value), at));
        }
    }

    /** In fsolve(f, 1), a name with no definition is a function whose lines are missing, and not the equation f = 0. */
    private void expectDefinition(Value part) {
        if (SolverArguments.isSymbol(part)) {
            String name = terms.symbol(part, at);
            boolean isVariable = unknowns.contains(name)
                    || script.declarations.order.contains(name)
                    || script.top.find(name).isPresent()
                    || (!isNumerical() && !Spellings.isLabel(name) && name.matches(".[\\d_\\[\\]]*"));
            if (!isVariable) {
                throw error("'" + name + "' is not defined in the script", "Paste its definition too.");
            }
        }
    }

    private Value withoutDerivative(Value result) {
        boolean isPaired = arguments.all(Role.DERIVATIVE).contains(new Value.Word("True"));
        if (!isPaired) {
            return result;
        }
        if (result instanceof Value.Items list && list.items().size() > 1) {
            return list.items().get(0);
        }
        throw terms.unexpected(result, "a value with its derivative", at);
    }

    private void expectKnownLength(Value coefficients) {
        if (coefficients instanceof Value.Items list) {
            if (list.layout() == ItemLayout.GROWING || list.items().isEmpty()) {
                throw error("the number of these coefficients is not known", "Write them out.");
            }
            list.items()
                    .forEach(item -> script.nested(at, () -> {
                        expectKnownLength(item);
                        return item;
                    }));
        }
    }

    private Expression polynomial(List<Value> coefficients) {
        String variable = unknowns.isEmpty() ? "x" : unknowns.get(0);
        for (Value coefficient : coefficients) {
            if (!terms.isConstant(coefficient)) {
                throw error(
                                "the coefficient " + Terms.describe(coefficient) + " is not a number",
                                "Give its symbols values in the script, or as in: "
                                        + Posed.settings(terms.symbols(coefficient, at)))
                        .withMissingValues(List.copyOf(terms.symbols(coefficient, at)), "");
            }
            if (terms.symbols(terms.scalar(coefficient, at), at).contains(variable)) {
                throw error("a coefficient has the name of the unknown, " + variable, "Give it another name.");
            }
        }
        passesNumbers = unknowns.isEmpty();
        unknowns.add(variable);
        return terms.polynomial(coefficients, false, Expression.symbol(variable), at)
                .node();
    }

    /** Returns the shape of the unknowns, if the call shows it. */
    private Optional<Grid> shape() {
        if (arguments.has(Role.SCALAR) || arguments.first(Role.REGION).orElse(null) instanceof Value.Interval) {
            return Application.shapeOf(new Value.Scalar(Nodes.ZERO), script.language);
        }
        return arguments
                .first(Role.REGION)
                .or(() -> arguments.first(Role.GUESS))
                .filter(guess -> !script.iteration.spacedLists.contains(guess))
                .flatMap(guess -> Application.shapeOf(guess, script.language));
    }

    /** Calls a function as its solver would, and adds the unknowns that it takes. */
    private Value applied(Value function, boolean areNamed) {
        List<Value> extra = arguments.extra(function, 1);
        if (function instanceof Value.Template template) {
            return areNamed ? template : applied(template, terms.flatten(extra, at));
        }
        passesNumbers = !areNamed && (isNumerical() || script.language == Language.JULIA);
        if (areNamed || !(function instanceof Value.Closure methods)) {
            unknowns.addAll(unknowns.isEmpty() ? List.of("x") : List.of());
            Stream<Value> symbols = unknowns.stream().map(Value::symbol);
            return script.calls.apply(
                    function, Stream.concat(symbols, extra.stream()).toList(), at);
        }
        Value.Closure closure = methods.taking(1 + extra.size());
        int required = closure.required();
        boolean inPlace = script.language == Language.JULIA
                && required == 2 + extra.size()
                && !arguments.has(Role.SCALAR)
                && !arguments.has(Role.REGION);
        // Most solvers pass one argument, which may be a vector. mpmath and Maple pass each unknown apart.
        boolean apart = arguments.solver.equals("findroot") || script.language.has(Language.Rule.INDEXES_NAMES);
        Optional<Grid> shape = apart ? Application.shapeOf(new Value.Scalar(Nodes.ZERO), script.language) : shape();
        Application application = new Application(script, closure, at);
        if (inPlace) {
            application.addOutput(shape);
        }
        IntStream.range(0, apart ? required : 1).forEach(k -> application.addUnknown(shape));
        application.addConstants(extra);
        if (isNumerical()) {
            application.passNumbers(!apart && !arguments.has(Role.SCALAR));
        }
        Value result = application.result();
        int length = apart || !arguments.has(Role.GUESS)
                ? 0
                : shape.map(grid -> grid.entries().size()).orElse(0);
        if (length > 0 && application.unknowns().size() > length) {
            throw error(
                    "the function uses " + application.unknowns().size() + " unknowns, but the starting guess has "
                            + length,
                    "Check whether the indices count from 0 or from 1.");
        }
        adopt(application.unknowns());
        return result;
    }

    private Value applied(Value.Template template, List<Value> extra) {
        List<String> parameters = template.parameters();
        int count = parameters.size() - extra.size();
        int guesses = arguments.first(Role.GUESS).filter(terms::isConstant).isPresent()
                ? 1
                : shape().map(grid -> grid.entries().size()).orElse(0);
        long free = parameters.stream()
                .limit(Math.max(0, count))
                .filter(name -> !script.limits.isGiven(name))
                .count();
        if (count < 1 || (guesses > 0 && free > guesses) || (arguments.has(Role.SCALAR) && free > 1)) {
            throw error(
                    "the function takes " + String.join(", ", parameters) + ", which is not what " + arguments.solver
                            + " passes",
                    "Give each parameter a value.");
        }
        Map<String, Expression> values = new HashMap<>();
        for (int k = count; k < parameters.size(); k++) {
            if (!script.limits.isGiven(parameters.get(k))) {
                values.put(parameters.get(k), terms.scalar(extra.get(k - count), at));
            }
        }
        passesNumbers = isNumerical();
        if (parameters.contains(TimeFunctions.ANY_TIME)
                && !terms.symbols(template, at).contains("x")) {
            values.put(TimeFunctions.ANY_TIME, Expression.symbol("x"));
            parameters = List.of("x");
        }
        adopt(parameters.subList(0, count));
        return terms.substitute(template.body(), values, at);
    }

    /**
     * Functions of symbols may each have some of the unknowns. Those that are passed numbers must all have the same.
     */
    private void adopt(List<String> own) {
        if (isNumerical() && !unknowns.isEmpty() && !unknowns.equals(own)) {
            throw error("these functions do not name their arguments alike", "");
        }
        own.stream().filter(name -> !unknowns.contains(name)).toList().forEach(unknowns::add);
    }
}
