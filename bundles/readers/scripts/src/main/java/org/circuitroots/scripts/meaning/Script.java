package org.circuitroots.scripts.meaning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.syntax.Statements;
import org.circuitroots.scripts.taken.Relation;

/** Finds what a script asks: the last call of a solver, or else the things that nothing else uses. It is used once. */
public final class Script {
    private final Interpreter interpreter;
    private final Language language;
    private final Limits limits;
    private final Terms terms;
    private final Echoes echoes;

    /** The expressions that stand as statements of their own. */
    private final List<Scope.Binding> unnamed = new ArrayList<>();

    /** Those of them that may be the output of the statement before. */
    private final Set<Scope.Binding> doubtful = new HashSet<>();

    private final List<String> warnings = new ArrayList<>();

    private Script(Language language, Limits limits, Budget budget, boolean mayOmit) {
        this.interpreter = new Interpreter(language, limits, budget, mayOmit);
        this.echoes = new Echoes(interpreter);
        this.language = language;
        this.limits = limits;
        this.terms = interpreter.terms;
    }

    /**
     * Takes the statements of a text, or throws an {@link InputException}.
     *
     * @param mayOmit whether a statement that is not understood may be shown to be irrelevant
     */
    public static Question read(Statements.Parsed parsed, boolean mayOmit, Limits limits, Budget budget) {
        // A name that the user takes for an unknown may also be that of a guess, which must keep its number.
        Set<String> lacking = new HashSet<>(Posed.unknowns(limits.source()));
        try {
            Question question = read(parsed, mayOmit, Set.of(), limits, budget);
            question.taken().unknowns().forEach(lacking::remove);
            if (lacking.isEmpty() || question.isDifferential()) {
                return question;
            }
        } catch (InputException e) {
            if (lacking.isEmpty() || e.problem().startsWith(Limits.PAST)) {
                throw e;
            }
        }
        return read(parsed, mayOmit, lacking, limits, budget);
    }

    private static Question read(
            Statements.Parsed parsed, boolean mayOmit, Set<String> symbolic, Limits limits, Budget budget) {
        Script script = new Script(parsed.language(), limits, budget, mayOmit);
        script.interpreter.bindings.symbolic.addAll(symbolic);
        script.interpreter.isPython2 = parsed.isPython2();
        script.run(parsed.statements());
        Solvers solvers = script.interpreter.solvers;
        if (solvers.count() > 0) {
            return script.take(solvers.asked().orElseThrow());
        }
        Request request = script.unused();
        script.interpreter.heldBranches.expectUnchanged();
        return script.take(request);
    }

    private void noteTargets(Node target) {
        if (target instanceof Node.Name name) {
            interpreter.bindings.global.add(name.id());
        }
        if (Stream.of(Node.Kind.LIST, Node.Kind.ROWS, Node.Kind.RECORD, Node.Kind.RULE)
                .anyMatch(target::is)) {
            target.parts().forEach(this::noteTargets);
        }
    }

    private void run(List<Node> statements) {
        statements.stream()
                .filter(Node.Assignment.class::isInstance)
                .forEach(assignment -> noteTargets(assignment.parts().get(0)));
        interpreter.hoist(statements, interpreter.hoisted);
        for (Node statement : statements) {
            int at = statement.offset();
            if (statement instanceof Node.Relation relation
                    && relation.left() instanceof Node.Name
                    && relation.sign().equals("=")
                    && language.has(Language.Rule.FREE_LINES)) {
                throw limits.error(
                        at,
                        "in " + language.title + ", '=' makes an equation and assigns nothing",
                        "Assign with " + (language == Language.MAPLE ? "':='." : "':'."));
            }
            if (statement.is(Node.Kind.LOOP)) {
                // Within a loop, the last result is that of its own statements.
                interpreter.lastResult.note(statement, new Value.Unfollowed("an earlier result", at));
            }
            interpreter.uses = new HashSet<>();
            Value value = interpreter.isHoisted(statement)
                    ? Value.Items.of(List.of())
                    : interpreter.execute(echoes.checked(statement), interpreter.top);
            boolean mayBeOutput = echoes.followsPrinting();
            echoes.note(statement, value);
            interpreter.lastResult.note(statement, value);
            if (!(statement instanceof Node.Assignment)
                    && !(statement instanceof Node.Name)
                    && !(value instanceof Value.Unfollowed)) {
                Scope.Binding thing = new Scope.Binding("", value, at);
                if (mayBeOutput) {
                    doubtful.add(thing);
                }
                thing.uses.addAll(interpreter.uses);
                unnamed.add(thing);
            }
        }
    }

    /** Tells whether a value could be equations. Numbers, strings and declared symbols cannot. */
    private boolean isThing(Scope.Binding binding) {
        Value value = binding.value instanceof Value.Template template ? template.body() : binding.value;
        boolean declares = value instanceof Value.Items
                ? !Spellings.isLabel(binding.name)
                : binding.name.isEmpty() || binding.uses.isEmpty();
        if (!binding.name.isEmpty() && terms.times.has(value.spelling())) {
            return false;
        }
        return value instanceof Value.Closure
                || terms.flatten(value, binding.offset).stream()
                        .anyMatch(item -> item instanceof Value.Holds
                                || (item instanceof Value.Unfollowed && Spellings.isLabel(binding.name))
                                || (item instanceof Value.Scalar scalar
                                        && !terms.isConstant(item)
                                        && !(declares
                                                && interpreter.declarations.has(
                                                        scalar.node().name()))));
    }

    /**
     * Works out every thing once more, with unknowns for the arguments of a function, and keeps those that no other
     * uses.
     */
    private Request unused() {
        interpreter.omissions.expectNoneThatMayPose();
        if (interpreter.lastResult.isUsed) {
            throw limits.error(
                    0, "this script works on its last result, and calls no solver", "Pass the equations to a solver.");
        }
        List<Scope.Binding> things = Stream.of(interpreter.hoisted.own.values(), interpreter.top.own.values(), unnamed)
                .flatMap(Collection::stream)
                .filter(this::isThing)
                .sorted(Comparator.comparingInt(thing -> thing.offset))
                .toList();
        Map<Scope.Binding, Supplier<Request>> parts = new LinkedHashMap<>();
        Deque<Scope.Binding> waiting = new ArrayDeque<>();
        int overwrites = interpreter.bindings.overwrites;
        for (Scope.Binding thing : things) {
            interpreter.uses = new HashSet<>(thing.uses);
            int calls = interpreter.solvers.count();
            int omissions = interpreter.omissions.count();
            try {
                Request part = part(thing);
                // A function that an earlier one has called does not call its solver again.
                if (interpreter.solvers.count() > calls && waiting.contains(thing)) {
                    interpreter.solvers.keep(calls);
                }
                parts.put(thing, () -> part);
            } catch (InputException e) {
                if (e.problem().startsWith(Limits.PAST)) {
                    throw e;
                }
                // A helper may make no sense on unknowns alone.
                interpreter.solvers.keep(calls);
                interpreter.omissions.keep(omissions);
                parts.put(thing, () -> {
                    throw e;
                });
            }
            interpreter.uses.stream().filter(used -> !used.equals(thing)).forEach(waiting::add);
        }
        expectNoSetter(overwrites);
        for (Set<Scope.Binding> seen = new HashSet<>(); !waiting.isEmpty(); ) {
            Scope.Binding used = waiting.pop();
            parts.remove(used);
            if (seen.add(used)) {
                used.uses.stream().filter(earlier -> !earlier.equals(used)).forEach(waiting::add);
            }
        }
        List<Request> kept = parts.values().stream().map(Supplier::get).toList();
        if (parts.keySet().stream()
                .anyMatch(thing -> thing.name.isEmpty()
                        && !(thing.value instanceof Value.Holds)
                        && thing.uses.stream().anyMatch(things::contains))) {
            warnings.add(
                    "an expression that is only displayed is read as an equation, since the script calls no solver");
        }
        return interpreter.solvers.asked().orElseGet(() -> joined(kept));
    }

    /** To try a function out must not change what the others see. */
    private void expectNoSetter(int overwrites) {
        if (interpreter.bindings.overwrites > overwrites && interpreter.solvers.count() == 0) {
            throw limits.error(
                    0,
                    "a function assigns to a global name, so the equations depend on what is called",
                    "Pass the equations to a solver.");
        }
    }

    private Request joined(List<Request> parts) {
        List<String> unknowns = parts.stream()
                .flatMap(part -> part.unknowns().stream())
                .distinct()
                .toList();
        List<Relation> comparisons =
                parts.stream().flatMap(part -> part.comparisons().stream()).toList();
        Set<String> symbols = new HashSet<>();
        comparisons.forEach(comparison -> symbols.addAll(comparison.symbols()));
        for (String unknown : unknowns) {
            if (!symbols.contains(unknown) && !limits.isGiven(unknown) && !comparisons.isEmpty()) {
                throw limits.error(
                        parts.get(0).offset(),
                        "the argument '" + unknown + "' is in no equation, so it may be no unknown",
                        "Remove it, or pass the function to a solver, such as one of differential equations.");
            }
        }
        List<Relation> assumptions = parts.stream()
                .flatMap(part ->
                        part.statement().stream().skip(part.comparisons().size()))
                .distinct()
                .toList();
        return new Request(Request.Kind.NO_SOLVER, unknowns, true, comparisons, assumptions, 0);
    }

    private Request part(Scope.Binding thing) {
        int at = thing.offset;
        if (doubtful.contains(thing)) {
            throw limits.error(
                    at,
                    "this may be an equation, or the output of the line before",
                    "Remove the output, or pass the equations to a solver.");
        }
        if (Vocabulary.SPECIAL_FUNCTIONS.contains(thing.name)
                && language != Language.PYTHON
                && SolverArguments.isCallable(thing.value)) {
            throw limits.error(
                    at,
                    "'" + thing.name + "' may be a function that is not known, or one that this line defines",
                    "To define a function, use it, or call it f.");
        }
        Value value = thing.name.isEmpty() ? thing.value : interpreter.lookUp(thing.name, interpreter.top, at);
        List<String> unknowns = value instanceof Value.Template template ? template.parameters() : List.of();
        boolean takesNumbers = value instanceof Value.Closure && !language.has(Language.Rule.INDEXES_NAMES);
        if (value instanceof Value.Closure closure) {
            if (closure.definition().parameters().stream().anyMatch(parameter -> parameter.is(Node.Kind.SPREAD))) {
                throw limits.error(at, "this function takes any number of arguments", "Pass it to a solver.");
            }
            boolean inPlace = thing.name.endsWith("!");
            Application application = new Application(interpreter, closure, at);
            if (inPlace) {
                application.addOutput(Optional.empty());
            }
            IntStream.range(inPlace ? 1 : 0, closure.required()).forEach(k -> application.addUnknown(Optional.empty()));
            value = application.result();
            unknowns = application.unknowns();
        }
        // A function such as main() may have called a solver.
        if (interpreter.solvers.count() > 0) {
            return new Request(Request.Kind.NO_SOLVER, unknowns, true, List.of(), List.of(), at);
        }
        interpreter.omissions.expectNoneUnbounded();
        if (Grid.of(value).filter(grid -> !grid.isVector()).isPresent()
                && terms.flatten(value, at).size() > terms.symbols(value, at).size()) {
            throw limits.error(
                    at,
                    "this is a matrix, and the script calls no solver that says what is asked of it",
                    "Pass its determinant, or the equations, to a solver.");
        }
        List<String> numbers = takesNumbers ? unknowns : List.of();
        List<Relation> assumptions = interpreter.declarations.assumptions.stream()
                .filter(assumption -> Collections.disjoint(assumption.symbols(), numbers))
                .toList();
        return new Request(Request.Kind.NO_SOLVER, unknowns, true, terms.comparisons(value, at), assumptions, at);
    }

    private Question take(Request asked) {
        Request request = interpreter.constants.unmarked(interpreter.lateValues.withDefaults(asked));
        interpreter.solvers.names().ambiguous().stream()
                .filter(limits::isGiven)
                .forEach(name -> warnings.add("'" + Printable.line(name) + "' stands for several numbers in the script,"
                        + " and all of them are replaced; give each a name of its own if they are to differ"));
        interpreter.solvers.warning().ifPresent(warnings::add);
        interpreter.omissions.warning().ifPresent(warnings::add);
        PosedDynamics dynamics = new PosedDynamics(interpreter, request);
        return dynamics.isDifferential()
                ? dynamics.question(warnings)
                : new Question(new PosedSystem(interpreter, request).taken(warnings), "", Map.of());
    }
}
