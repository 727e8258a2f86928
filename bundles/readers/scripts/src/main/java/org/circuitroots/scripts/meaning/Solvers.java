package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.scripts.meaning.Signature.Role;
import org.circuitroots.scripts.taken.Relation;

/** The calls of solvers. The last one says what the script asks, unless the user picks another. */
final class Solvers {
    private static final int MOST_LISTED = 10;

    private final Interpreter script;
    private final List<Entry> entries = new ArrayList<>();
    private final IdentityHashMap<Value, Request> results = new IdentityHashMap<>();

    /** A call, or a statement that may hold one. */
    private sealed interface Entry {
        int offset();
    }

    /**
     * The constants that had been used when a call ended, those of them that had several values, and the names that its
     * unknowns had been given.
     */
    record Names(Map<String, Expression> constants, List<String> ambiguous, Map<String, String> aliases) {}

    private record Understood(Request request, Supplier<Request> origin, Names names, int offset) implements Entry {}

    private record Refused(InputException reason, int offset) implements Entry {}

    Solvers(Interpreter script) {
        this.script = script;
    }

    Value call(Builtin solver, List<Value> values, int at) {
        SolverArguments arguments = SolverArguments.of(script, solver, values, at);
        Optional<Supplier<Request>> posed = arguments.first(Role.POSED).map(system -> ((Value.Posed) system).request());
        List<Value> rules = script.lateValues.rulesOf(arguments, at);
        Supplier<Request> asked = posed.isPresent()
                ? rules.isEmpty() && !arguments.has(Role.VALUES)
                        ? posed.get()
                        : () -> script.lateValues.withRules(posed.get().get(), rules, at)
                : () -> DifferentialCall.isOne(arguments)
                        ? new DifferentialCall(script, arguments, at).request()
                        : new SolverCall(script, arguments, at).request();
        int before = count();
        Request request = asked.get();
        Supplier<Request> origin = solver.name().endsWith("System") ? () -> unchanged(request, asked, at) : asked;
        script.omissions.expectNoneUnbounded();
        script.heldBranches.expectUnchanged();
        if (arguments.has(Role.POSED)
                && !request.comparisons().stream().allMatch(Relation::isEquation)
                && arguments.all(Role.ALGORITHM).stream()
                        .map(SolverArguments::algorithm)
                        .anyMatch(Vocabulary.OPEN_METHODS::contains)) {
            throw script.error(
                    at,
                    "this method takes the two numbers of its problem for guesses, and not for a range",
                    "Give one guess.");
        }
        // What the equations themselves call is no question of the script's, and neither is a system that has now been
        // solved.
        keep(before);
        script.terms.spend(
                entries.size() / 16 + (script.constants.used.size() + script.bindings.aliases.size()) / 16, at);
        entries.removeIf(entry -> entry instanceof Understood earlier && posed.equals(Optional.of(earlier.origin)));
        entries.add(new Understood(request, origin, currentNames(), at));
        boolean onlyPoses = solver.name().endsWith("System") || solver.name().endsWith("Problem");
        script.constants.endCall(!onlyPoses);
        return onlyPoses
                ? new Value.Posed(origin, arguments.flat(Role.PARAMETERS))
                : resultOf(request, "the result of " + solver.name(), at);
    }

    /** Some systems copy their list of equations, and some share it. */
    private Request unchanged(Request first, Supplier<Request> again, int at) {
        if (!again.get().comparisons().equals(first.comparisons())) {
            throw script.error(
                    at, "the equations of this system are changed after it is set up", "Set it up after the change.");
        }
        return first;
    }

    private Value resultOf(Request request, String what, int at) {
        Value result = new Value.Unfollowed(what, at);
        results.put(result, request);
        return result;
    }

    /** Takes the two arguments of a substitution. Values for the parameters in the last call's result pose it anew. */
    Optional<Value> specialised(Value result, Value rules, int at) {
        Request general = results.get(result);
        if (general == null || entries.isEmpty() || entries.get(count() - 1).offset() != general.offset()) {
            return Optional.empty();
        }
        return script.lateValues.specialised(general, rules, at).map(request -> {
            entries.removeIf(entry -> entry instanceof Understood earlier && earlier.request.equals(general));
            entries.add(new Understood(request, () -> request, currentNames(), general.offset()));
            return resultOf(request, "the result of a solver", at);
        });
    }

    /** Notes a statement that was not understood, and may call a solver. */
    void refuse(InputException reason, int at) {
        entries.add(new Refused(reason, at));
    }

    int count() {
        return entries.size();
    }

    /** Forgets all but the first calls. */
    void keep(int count) {
        entries.subList(Math.min(count, entries.size()), entries.size()).clear();
    }

    private Names currentNames() {
        return new Names(
                new LinkedHashMap<>(script.constants.used),
                List.copyOf(script.constants.ambiguous),
                new HashMap<>(script.bindings.aliases));
    }

    private Optional<String> option() {
        return Optional.ofNullable(script.limits.source().options().get(Posed.CALL));
    }

    /** Returns the call that the user picks, or else the last. Throws if the script has none of that number. */
    private Optional<Entry> picked() {
        String number = option().orElse(null);
        if (number == null) {
            return entries.isEmpty() ? Optional.empty() : Optional.of(entries.get(entries.size() - 1));
        }
        if (number.matches("[1-9]\\d{0,8}") && Integer.parseInt(number) <= entries.size()) {
            return Optional.of(entries.get(Integer.parseInt(number) - 1));
        }
        throw script.error(
                entries.isEmpty() ? 0 : entries.get(entries.size() - 1).offset(),
                "--call " + Printable.line(number) + " names no call, since the script "
                        + (entries.isEmpty()
                                ? "calls no solver"
                                : "has " + entries.size() + (entries.size() == 1 ? " call" : " calls")
                                        + " of a solver"),
                entries.size() < 2
                        ? "Leave the option out."
                        : "Give one from --call 1 to --call " + entries.size() + ".");
    }

    /** Returns what the script's call asks, or throws the reason why that is not known. */
    Optional<Request> asked() {
        return picked().map(entry -> {
            if (entry instanceof Refused refused) {
                throw refused.reason;
            }
            return ((Understood) entry).request;
        });
    }

    /** Returns the names of that call, or else those at the end of the script. */
    Names names() {
        return picked().orElse(null) instanceof Understood call ? call.names : currentNames();
    }

    /** Lists the earlier calls that ask something else, unless the user has picked one. */
    Optional<String> warning() {
        if (option().isPresent() || entries.isEmpty()) {
            return Optional.empty();
        }
        Set<Set<Relation>> seen = new HashSet<>();
        asked().ifPresent(request -> seen.add(question(request)));
        List<Integer> others = IntStream.range(0, entries.size())
                .filter(k -> !(entries.get(k) instanceof Understood call) || seen.add(question(call.request)))
                .boxed()
                .toList();
        if (others.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> listed = others.subList(0, Math.min(MOST_LISTED, others.size()));
        String more = others.size() > MOST_LISTED ? ", ..." : "";
        String lines = listed.stream()
                .map(k -> String.valueOf(script.line(entries.get(k).offset())))
                .distinct()
                .collect(Collectors.joining(", "));
        String options = listed.stream()
                .filter(k -> entries.get(k) instanceof Understood)
                .map(k -> "--call " + (k + 1) + " (line "
                        + script.line(entries.get(k).offset()) + ")")
                .collect(Collectors.joining(", "));
        boolean isSure = others.stream().map(entries::get).allMatch(Understood.class::isInstance);
        return Optional.of("only the last call of a solver is counted, in line "
                + script.line(entries.get(entries.size() - 1).offset()) + "; other equations or ranges "
                + (isSure ? "are" : "may be") + " posed before it, in " + (lines.contains(",") ? "lines " : "line ")
                + lines + more + (options.isEmpty() ? "" : "; to count one of those, give " + options + more));
    }

    /** Differential equations that are only started elsewhere ask nothing else. */
    private Set<Relation> question(Request request) {
        return request.statement().stream()
                .filter(relation -> script.terms
                        .times
                        .termOf(relation.left().name())
                        .filter(term -> Nodes.isNumber(term.time()))
                        .isEmpty())
                .collect(Collectors.toSet());
    }
}
