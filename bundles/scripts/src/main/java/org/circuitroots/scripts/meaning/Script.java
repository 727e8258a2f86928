package org.circuitroots.scripts.meaning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.NaturalOrder;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.algebra.graph.Substitution;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Source;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Comparison;
import org.circuitroots.scripts.taken.Taken;

/** Finds what a script asks: the last call of a solver, or else the things that nothing else uses. It is used once. */
public final class Script {
    private final Interpreter interpreter;
    private final Language language;
    private final Limits limits;
    private final Terms terms;

    /** The expressions that stand as statements of their own. */
    private final List<Scope.Binding> unnamed = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();

    private Script(Language language, Limits limits, Budget budget) {
        this.interpreter = new Interpreter(language, limits, budget);
        this.language = language;
        this.limits = limits;
        this.terms = interpreter.terms;
    }

    /** Takes the statements of a text, or throws an {@link InputException}. */
    public static Taken read(List<Node> statements, Language language, Limits limits, Budget budget) {
        Script script = new Script(language, limits, budget);
        script.run(statements);
        return script.take(script.interpreter.solvers.last().orElseGet(script::unused));
    }

    private void noteTargets(Node target) {
        if (target instanceof Node.Name name) {
            interpreter.bindings.global.add(name.id());
        }
        if (target.is(Node.Kind.LIST) || target.is(Node.Kind.ROWS)) {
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
            interpreter.uses = new HashSet<>();
            Value value = interpreter.isHoisted(statement)
                    ? Value.Items.of(List.of())
                    : interpreter.value(statement, interpreter.top);
            if (statement instanceof Node.Assignment assignment
                    && assignment.target() instanceof Node.Name name
                    && name.id().equals("$Assumptions")) {
                interpreter.declarations.assumptions.clear();
                interpreter.declarations.assume(List.of(value), false, at);
                interpreter.top.own.remove(name.id());
            } else if (!(statement instanceof Node.Assignment)
                    && !(statement instanceof Node.Name)
                    && !(value instanceof Value.Unfollowed)) {
                Scope.Binding thing = new Scope.Binding("", value, at);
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
        return value instanceof Value.Closure
                || terms.flatten(value, binding.offset).stream()
                        .anyMatch(item -> item instanceof Value.Holds
                                || (item instanceof Value.Unfollowed && Spellings.isLabel(binding.name))
                                || (item instanceof Value.Scalar scalar
                                        && !terms.isConstant(item)
                                        && !(declares
                                                && interpreter.declarations.order.contains(
                                                        scalar.node().name()))));
    }

    /** Works out every thing once more, with unknowns for the arguments of a function, and keeps those that no other uses. */
    private Request unused() {
        List<Scope.Binding> things = Stream.of(interpreter.hoisted.own.values(), interpreter.top.own.values(), unnamed)
                .flatMap(Collection::stream)
                .filter(this::isThing)
                .sorted(Comparator.comparingInt(thing -> thing.offset))
                .toList();
        Map<Scope.Binding, Supplier<Request>> parts = new LinkedHashMap<>();
        Deque<Scope.Binding> waiting = new ArrayDeque<>();
        for (Scope.Binding thing : things) {
            interpreter.uses = new HashSet<>(thing.uses);
            try {
                Request part = part(thing);
                parts.put(thing, () -> part);
            } catch (InputException e) {
                if (e.problem().startsWith(Limits.PAST)) {
                    throw e;
                }
                // A helper may make no sense on unknowns alone.
                parts.put(thing, () -> {
                    throw e;
                });
            }
            interpreter.uses.stream().filter(used -> !used.equals(thing)).forEach(waiting::add);
        }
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
        return interpreter
                .solvers
                .last()
                .orElseGet(() -> new Request(
                        kept.stream()
                                .flatMap(part -> part.unknowns().stream())
                                .distinct()
                                .toList(),
                        true,
                        kept.stream()
                                .flatMap(part -> part.comparisons().stream())
                                .toList(),
                        interpreter.declarations.assumptions,
                        0));
    }

    private Request part(Scope.Binding thing) {
        int at = thing.offset;
        Value value = thing.name.isEmpty() ? thing.value : interpreter.lookUp(thing.name, interpreter.top, at);
        List<String> unknowns = value instanceof Value.Template template ? template.parameters() : List.of();
        if (value instanceof Value.Closure closure) {
            boolean inPlace = thing.name.endsWith("!");
            Application application = new Application(
                    interpreter,
                    closure,
                    inPlace,
                    closure.definition().parameters().size()
                            - closure.defaults().size()
                            - (inPlace ? 1 : 0),
                    List.of(),
                    at);
            value = application.result;
            unknowns = application.unknowns();
        }
        // A function such as main() may have called a solver.
        return new Request(
                unknowns,
                true,
                interpreter.solvers.last().isPresent() ? List.of() : terms.comparisons(value, at),
                List.of(),
                at);
    }

    private Taken take(Request request) {
        Source source = limits.source();
        List<Comparison> comparisons = new ArrayList<>(request.comparisons());
        if (comparisons.stream().noneMatch(Comparison::isEquation)) {
            throw limits.error(
                    request.offset(),
                    "this script sets up no equation",
                    "Name each equation, as in eq1 = x^2 - 2, or pass them to a solver.");
        }
        Set<String> symbols = new LinkedHashSet<>(request.unknowns());
        comparisons.forEach(comparison -> symbols.addAll(comparison.symbols()));
        for (Comparison assumption : request.assumptions()) {
            if (!Collections.disjoint(assumption.symbols(), symbols)) {
                comparisons.add(assumption);
            }
        }
        List<String> declared = List.copyOf(interpreter.declarations.order);
        List<String> others = comparisons.stream()
                .flatMap(comparison -> comparison.symbols().stream())
                .distinct()
                .filter(name -> !request.unknowns().contains(name) && !Taken.isGiven(source, name))
                .sorted(Comparator.<String>comparingInt(
                                name -> declared.contains(name) ? declared.indexOf(name) : declared.size())
                        .thenComparing(NaturalOrder.OF_NAMES))
                .toList();
        boolean takesArguments = request.offset() == 0 && !request.unknowns().isEmpty();
        if (!others.isEmpty()
                && (!request.othersAreUnknown()
                        || (takesArguments
                                && !declared.containsAll(others)
                                && !language.has(Language.Rule.INDEXES_NAMES)))) {
            throw limits.error(
                    request.offset(),
                    "'" + others.get(0) + "' is not among the unknowns, and has no value there",
                    "Give it one in the script, or with --set " + others.get(0) + "=VALUE.");
        }
        List<String> unknowns = Stream.concat(
                        request.unknowns().stream().filter(name -> !Taken.isGiven(source, name)), others.stream())
                .toList();
        return renamed(unknowns, comparisons);
    }

    /** Calls each component of a vector by the name that it was unpacked to, unless that is taken. */
    private Taken renamed(List<String> unknowns, List<Comparison> comparisons) {
        List<String> names = new ArrayList<>(unknowns);
        Substitution renaming = new Substitution(terms.graph);
        for (int v = 0; v < names.size(); v++) {
            String alias = interpreter.bindings.aliases.get(names.get(v));
            if (alias != null
                    && names.get(v).matches(".*[\\])]")
                    && !interpreter.declarations.order.contains(names.get(v))
                    && !names.contains(alias)
                    && !Taken.isGiven(limits.source(), alias)
                    && !interpreter.bindings.constants.containsKey(alias)) {
                renaming.put(Expression.symbol(names.set(v, alias)), Expression.symbol(alias));
            }
        }
        return new Taken(
                names,
                comparisons.stream().map(comparison -> comparison.map(renaming)).toList(),
                interpreter.bindings.constants,
                warnings);
    }
}
