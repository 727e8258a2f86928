package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.taken.Comparison;

/** What follows the equations in a solver's call, sorted by what it is: unknowns, ranges, guesses, more equations and options. */
final class SolverArguments {
    /** The options, in lower case, that change how roots are found or shown, and not which there are. */
    private static final Set<String> HARMLESS = Vocabulary.words("""
        dict set simplify check rational manual force minimal quick cubics quartics quintics multiple verify prec n maxsteps verbose
        solution_dict to_poly_solve multiplicities explicit_solutions algorithm ring
        method options tol xtol rtol ftol f_tol x_tol atol xatol abstol reltol maxiter maxfev maxiters iterations full_output disp fprime fprime2 jac col_deriv epsfcn factor
        autodiff show_trace show_progress start_system parameters no_pts x1
        real random maxdegree returnconditions ignoreanalyticconstraints principalvalue
        workingprecision accuracygoal precisiongoal maxiterations verifysolutions maxsols digits explicit allsolutions""");

    /** Julia's methods that keep to a bracket. To any other, two numbers are starting guesses. */
    private static final Set<String> BRACKET_METHODS = Set.of("Bisection", "Brent", "A42", "FalsePosition", "ITP");

    final List<String> unknowns = new ArrayList<>();
    final List<Comparison> comparisons = new ArrayList<>();

    /** The values of a function's further parameters. */
    final List<Value> extra = new ArrayList<>();

    private final Interpreter script;
    private final Terms terms;
    private final String solver;
    private final int at;

    /** The numbers and lists of numbers, which are guesses or ends, and anything that was not followed. */
    private final List<Value> numbers = new ArrayList<>();

    /** Ranges for the unknowns in turn. */
    private final List<Value> intervals = new ArrayList<>();

    /** Domains for all the unknowns. */
    private final List<Value> domains = new ArrayList<>();

    SolverArguments(Interpreter script, String solver, List<Value> arguments, int at) {
        this.script = script;
        this.terms = script.terms;
        this.solver = solver;
        this.at = at;
        for (int k = 0; k < arguments.size(); k++) {
            Value argument = arguments.get(k);
            if (k == extraPosition() && !(argument instanceof Value.Rule)) {
                option("args", argument);
            } else if (argument instanceof Value.Text name
                    && script.language == Language.MATLAB
                    && k + 1 < arguments.size()) {
                option(name.content(), arguments.get(++k));
            } else {
                sort(argument);
            }
        }
        if (solver.equals("NonlinearProblem") && extra.isEmpty()) {
            extra.add(new Value.Unfollowed("parameters that are not given", at));
        }
    }

    private int extraPosition() {
        if (solver.equals("NonlinearProblem")
                || (script.language.has(Language.Rule.INDENTS) && (solver.equals("fsolve") || solver.equals("root")))) {
            return 1;
        }
        if (script.language != Language.PYTHON) {
            return -1;
        }
        return solver.equals("root_scalar")
                ? 0
                : Solvers.BRACKETING.contains(solver) || solver.equals("newton") ? 2 : -1;
    }

    private boolean isNumber(Value value) {
        return terms.isConstant(value) || Vocabulary.infinity(value) != 0 || value instanceof Value.Unfollowed;
    }

    private void sort(Value argument) {
        if (argument instanceof Value.Rule rule) {
            if (rule.value() instanceof Value.Interval range && rule.key() instanceof Value.Scalar) {
                comparisons.addAll(script.declarations.within(rule.key(), range, at));
            } else {
                option(rule.name(), rule.value());
            }
        } else if (isNumber(argument) || terms.flatten(argument, at).stream().allMatch(this::isNumber)) {
            numbers.add(argument);
        } else if (argument instanceof Value.Items list) {
            sortList(list.items());
        } else if (argument instanceof Value.Interval) {
            intervals.add(argument);
        } else if (argument instanceof Value.Word word) {
            if (!HARMLESS.contains(word.id().toLowerCase(Locale.ROOT))
                    && !word.id().matches("fulldigits|None")) {
                domains.add(word);
            }
        } else if (argument instanceof Value.Holds holds && script.language == Language.MAPLE) {
            guessOrOption(holds.comparison());
        } else if (argument instanceof Value.Scalar scalar && scalar.node().operator() == Operator.SYMBOL) {
            unknowns.add(scalar.node().name());
        } else if (script.language == Language.MATLAB && !(argument instanceof Value.Closure)) {
            comparisons.addAll(terms.comparisons(argument, at));
        } else if (!(argument instanceof Value.Closure && solver.matches("newton|nlsolve"))) {
            throw terms.unexpected(argument, "an unknown, a range or an option of " + solver, at);
        }
    }

    /** Maple's x = 1 is a starting guess. */
    private void guessOrOption(Comparison comparison) {
        String name = terms.symbol(new Value.Scalar(comparison.left()), at);
        if (!comparison.isEquation() || name.equals("avoid")) {
            throw terms.unexpected(new Value.Holds(comparison), "a guess or a range", at);
        }
    }

    /** Mathematica gives an unknown with its guess, as {x, 1}, and with its range after that, as {x, 1, 0, 2}. */
    private void sortList(List<Value> items) {
        boolean withNumbers = script.language == Language.MATHEMATICA
                && solver.matches("FindRoot|CountRoots")
                && items.size() > 1
                && items.stream().skip(1).allMatch(this::isNumber);
        if (!withNumbers) {
            items.forEach(item -> script.nested(at, () -> {
                sort(item);
                return item;
            }));
            return;
        }
        unknowns.add(terms.symbol(items.get(0), at));
        if (items.size() == (solver.equals("FindRoot") ? 4 : 3)) {
            comparisons.addAll(script.declarations.within(
                    items.get(0), Value.Interval.closed(items.get(items.size() - 2), items.get(items.size() - 1)), at));
        }
    }

    private void option(String name, Value value) {
        switch (name) {
            case "args" ->
                extra.addAll(
                        value instanceof Value.Items list && script.language != Language.JULIA
                                ? list.items()
                                : List.of(value));
            case "variables", "x0", "a", "b", "domain" -> sort(value);
            case "bracket" -> intervals.add(between(script.bindings.unpack(value, 2, at)));
            case "Assumptions" -> comparisons.addAll(terms.comparisons(value, at));
            default -> {
                if (!HARMLESS.contains(name.toLowerCase(Locale.ROOT))
                        || (name.equals("ring")
                                && !(value instanceof Value.Word ring && Vocabulary.REAL.contains(ring.id())))) {
                    throw script.limits.error(
                            at,
                            "the option '" + Printable.line(name) + "' of " + solver
                                    + " is not known, and might change which roots are meant",
                            "Remove it if it does not.");
                }
            }
        }
    }

    /** A bracket may be given in either order. */
    private static Value between(List<Value> ends) {
        boolean reversed = ends.get(0) instanceof Value.Scalar a
                && ends.get(1) instanceof Value.Scalar b
                && Nodes.isNumber(a.node())
                && Nodes.isNumber(b.node())
                && a.node().value().compareTo(b.node().value()) > 0;
        return Value.Interval.closed(ends.get(reversed ? 1 : 0), ends.get(reversed ? 0 : 1));
    }

    /** Returns how many numbers the starting guess has, or 0 if that is not known. */
    int guessLength() {
        return numbers.isEmpty() || Solvers.BRACKETING.contains(solver) || !(numbers.get(0) instanceof Value.Items list)
                ? 0
                : terms.flatten(list, at).size();
    }

    /** Returns the ranges that numbers stand for, in the few solvers where they are no guesses. */
    private List<Value> brackets(int unknownCount) {
        List<Value> flat = numbers.isEmpty() ? List.of() : terms.flatten(numbers.get(0), at);
        boolean mayBeRange = Solvers.BRACKETING.contains(solver) || solver.equals("vpasolve");
        if (!mayBeRange || flat.isEmpty()) {
            return List.of();
        }
        if (numbers.get(0) instanceof Value.Unfollowed unknown) {
            throw terms.unexpected(unknown, "a guess or a range", at);
        }
        if (solver.equals("vpasolve")) {
            return flat.size() != 2 * unknownCount
                    ? List.of()
                    : IntStream.range(0, unknownCount)
                            .mapToObj(k -> between(flat.subList(2 * k, 2 * k + 2)))
                            .toList();
        }
        if (solver.equals("find_zero")
                && numbers.size() > 1
                && !(numbers.get(1) instanceof Value.Unfollowed method && BRACKET_METHODS.contains(method.what()))) {
            return List.of();
        }
        if (flat.size() == 2) {
            return List.of(between(flat));
        }
        boolean twoNumbers = numbers.size() > 1 && script.language != Language.MATLAB && !solver.equals("find_zero");
        return twoNumbers ? List.of(between(numbers.subList(0, 2))) : List.of();
    }

    /** Returns the conditions from the domains, and from the ranges that name no unknown. Takes whether the order of the unknowns is the script's. */
    List<Comparison> ranges(List<String> all, boolean ordered) {
        List<Value> symbols = all.stream()
                .<Value>map(name -> new Value.Scalar(Expression.symbol(name)))
                .toList();
        List<Value> ranges =
                Stream.concat(intervals.stream(), brackets(all.size()).stream()).toList();
        if (!ranges.isEmpty() && (ranges.size() != all.size() || (all.size() > 1 && !ordered))) {
            throw script.limits.error(
                    at,
                    "it is not clear which unknown each range is for",
                    "Name the unknowns, and give each one range. Give any other symbol a value with --set.");
        }
        List<Comparison> conditions = new ArrayList<>();
        for (int k = 0; k < ranges.size(); k++) {
            conditions.addAll(script.declarations.within(symbols.get(k), ranges.get(k), at));
        }
        domains.forEach(domain -> conditions.addAll(script.declarations.within(Value.Items.of(symbols), domain, at)));
        return conditions;
    }
}
