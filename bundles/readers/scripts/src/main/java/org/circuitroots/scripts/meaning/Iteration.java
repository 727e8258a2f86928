package org.circuitroots.scripts.meaning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.graph.Substitution;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.jspecify.annotations.Nullable;

/** Follows loops and comprehensions, and makes the lists that they run over. */
final class Iteration {
    private static final int MOST_ITEMS = 1000;
    private static final int MOST_ROUNDS = 5000;

    /** Longer lists of evenly spaced numbers are mostly drawn, and are not worked out. */
    private static final int MOST_SPACED = 32;

    private final Interpreter script;
    private final Language language;
    private final Terms terms;
    private int rounds;

    /** Python's results of zip, map and enumerate, and its generators. Each gives its items only once. */
    private final Set<Value> iterators = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The lists of evenly spaced numbers. As a guess, such a list holds many guesses, and shows no shape. */
    final Set<Value> spacedLists = Collections.newSetFromMap(new IdentityHashMap<>());

    Iteration(Interpreter script) {
        this.script = script;
        this.language = script.language;
        this.terms = script.terms;
    }

    /** Returns the integers from one to another. Other steps are not followed, since rounding settles their end. */
    Value steps(Value first, Value step, Value last, int at) {
        List<Value> given = List.of(first, step, last);
        Substitution set = Substitution.of(terms.graph, script.limits.source().values());
        if (!given.stream()
                        .allMatch(
                                end -> end instanceof Value.Scalar number && Nodes.isInteger(set.apply(number.node())))
                || terms.integer(step, at).signum() == 0) {
            return Value.unfollowed(given).orElse(new Value.Unfollowed("a list of steps that are not integers", at));
        }
        BigInteger start = terms.integer(first, at);
        BigInteger stride = terms.integer(step, at);
        BigInteger count = terms.integer(last, at)
                .subtract(start)
                .add(stride)
                .divide(stride)
                .max(BigInteger.ZERO);
        if (count.compareTo(BigInteger.valueOf(MOST_ITEMS)) > 0) {
            return new Value.Unfollowed("a list of more than 1,000 steps", at);
        }
        terms.spend(count.longValue(), at);
        return Value.Items.of(
                IntStream.range(0, count.intValue())
                        .mapToObj(k -> new Value.Scalar(
                                Expression.of(Rational.of(start.add(stride.multiply(BigInteger.valueOf(k)))))))
                        .toList(),
                language == Language.MATLAB ? ItemLayout.ROW : ItemLayout.ofList(language));
    }

    private Value lazy(Value items) {
        if (language.has(Language.Rule.INDENTS) && items instanceof Value.Items) {
            iterators.add(items);
        }
        return items;
    }

    /** Returns the value of a node, unless it is an iterator that has been kept, or a list that keeps one. */
    Value unlessUsedUp(Node node, Value value) {
        if (iterators.isEmpty() || node instanceof Node.Call || node.is(Node.Kind.EACH)) {
            return value;
        }
        boolean keepsOne = node.is(Node.Kind.LIST)
                && value instanceof Value.Items list
                && list.items().stream().anyMatch(iterators::contains);
        return keepsOne || iterators.contains(value)
                ? new Value.Unfollowed("an iterator that is kept and may be used up", node.offset())
                : value;
    }

    /** Returns null if the arguments are not those that the function is read with. */
    @Nullable
    Value call(Primitive.Call call) {
        int at = call.at();
        if (call.primitive() == Primitive.MAP) {
            return lazy(mapped(call.get(0), call.get(1), at));
        }
        if (call.primitive() == Primitive.SPACED) {
            return spaced(call);
        }
        if (call.primitive() == Primitive.ENUMERATE) {
            return isKnown(call.get(0))
                    ? lazy(enumerated(itemsOf(call.get(0), at), call.name().equals("enumerate")))
                    : null;
        }
        if (call.primitive() == Primitive.ZIP) {
            List<List<Value>> lists =
                    call.arguments().stream().map(list -> itemsOf(list, at)).toList();
            return lazy(Value.Items.of(IntStream.range(
                            0, lists.stream().mapToInt(List::size).min().orElseThrow())
                    .mapToObj(k -> Value.Items.of(
                            lists.stream().map(list -> list.get(k)).toList(), ItemLayout.TUPLE))
                    .toList()));
        }
        if (!call.arguments().stream().allMatch(terms::isConstant)) {
            return null;
        }
        // Python starts at 0, and stops before its end.
        boolean isPython = language.has(Language.Rule.COUNTS_FROM_ZERO);
        Value one = new Value.Scalar(Nodes.ONE);
        Value step = call.size() == 3 ? call.get(2) : one;
        Expression end = terms.scalar(call.get(call.size() == 1 ? 0 : 1), at);
        Expression back =
                Nodes.number(isPython ? -terms.scalar(step, at).value().signum() : 0);
        Value first = call.size() > 1 ? call.get(0) : isPython ? new Value.Scalar(Nodes.ZERO) : one;
        if (!Nodes.isNumber(terms.scalar(step, at))) {
            return null;
        }
        Value steps = steps(first, step, new Value.Scalar(terms.graph.sum(end, back)), at);
        return call.name().equals("arange") && steps instanceof Value.Items list
                ? script.arrays.noted(Value.Items.of(list.items(), ItemLayout.ARRAY))
                : steps;
    }

    /** Takes the first number, the last, and how many there are. */
    private @Nullable Value spaced(Primitive.Call call) {
        int at = call.at();
        Value given = call.get(2) instanceof Value.Rule rule && rule.name().matches("num|length")
                ? rule.value()
                : call.get(2);
        if (!terms.isConstant(call.get(0))
                || !terms.isConstant(call.get(1))
                || !(given instanceof Value.Scalar number)
                || !Nodes.isInteger(number.node())) {
            return null;
        }
        Rational count = number.node().value();
        if (count.compareTo(Rational.ONE) <= 0 || count.compareTo(Rational.of(MOST_SPACED)) > 0) {
            return null;
        }
        int gaps = count.numerator().intValueExact() - 1;
        Expression first = terms.scalar(call.get(0), at);
        Expression length = terms.graph.difference(terms.scalar(call.get(1), at), first);
        List<Value> items = new ArrayList<>();
        for (int k = 0; k <= gaps; k++) {
            Expression item = terms.graph.sum(first, terms.graph.product(Expression.of(Rational.of(k, gaps)), length));
            items.add(new Value.Scalar(terms.checked(item, at).node(), true));
        }
        Value list = Value.Items.of(
                items,
                switch (call.toolbox()) {
                    case NUMPY -> ItemLayout.ARRAY;
                    case MATLAB -> ItemLayout.ROW;
                    default -> ItemLayout.ofList(language);
                });
        spacedLists.add(list);
        return list;
    }

    /** Returns the index of each item, alone or in a pair with the item. */
    private Value enumerated(List<Value> items, boolean inPairs) {
        int first = language.has(Language.Rule.COUNTS_FROM_ZERO) ? 0 : 1;
        List<Value> results = new ArrayList<>();
        for (Value item : items) {
            Value index = new Value.Scalar(Nodes.number(first + results.size()));
            results.add(inPairs ? Value.Items.of(List.of(index, item), ItemLayout.TUPLE) : index);
        }
        return Value.Items.of(results, ItemLayout.ofList(language));
    }

    /** Over numbers that are not known, a function is called once, for the solvers that it calls. */
    private Value mapped(Value function, Value range, int at) {
        if (range instanceof Value.Unfollowed list
                && list.isOfNumbers()
                && function instanceof Value.Closure closure
                && onlySolves(new Effects(script, closure.definition(), closure.scope(), false))) {
            each(List.of(Value.Unfollowed.oneNumber(at)), item -> script.calls.apply(function, List.of(item), at), at);
            return new Value.Unfollowed("a list of a solver's results", at);
        }
        List<Value> results = each(itemsOf(range, at), item -> script.calls.apply(function, List.of(item), at), at);
        return Value.Items.of(
                results, language.has(Language.Rule.INDENTS) ? ItemLayout.LIST : ((Value.Items) range).layout());
    }

    /** Returns the values that a loop takes, which must all be known. */
    List<Value> itemsOf(Value range, int at) {
        if (!isKnown(range)) {
            throw terms.unexpected(
                    Value.unfollowed(terms.flatten(range, at)).orElse(range), "a list whose items are known", at);
        }
        return script.indexing.counted(range, at);
    }

    private static boolean isKnown(Value range) {
        return range instanceof Value.Items list && list.ordered() && list.hasKnownLength();
    }

    /** Does a round for each item, within the limits on loops. */
    List<Value> each(List<Value> items, UnaryOperator<Value> round, int at) {
        if (rounds + items.size() > MOST_ROUNDS) {
            throw tooLong(at);
        }
        rounds += items.size();
        List<Value> results = new ArrayList<>();
        terms.loops++;
        try {
            for (Value item : items) {
                if (terms.isHalfSpent()) {
                    throw tooLong(at);
                }
                results.add(script.inBody(at, () -> round.apply(item)));
            }
        } finally {
            terms.loops--;
        }
        return results;
    }

    private InputException tooLong(int at) {
        return script.error(
                at,
                "the loops of a script are followed only for 5,000 rounds or 500,000 steps in all",
                "Write the equations out.");
    }

    /** Tells whether the user may replace the counter of a loop or a comprehension, if its rounds call a solver. */
    private boolean mayBeReplaced(Node target) {
        return !(target instanceof Node.Name name) || script.limits.isGiven(name.id());
    }

    /** A counter is a constant only where each round poses a problem of its own. Elsewhere its values must differ. */
    private void vary(Node target, Value value, boolean solves, Scope scope) {
        if (target instanceof Node.Name name && !(solves && mayBeReplaced(target))) {
            script.bindings.holder(name.id(), scope).put(name.id(), value, name.offset());
            return;
        }
        script.bindings.counters.addAll(solves ? List.of() : Bindings.namesIn(target));
        try {
            script.bindings.store(target, value, scope);
        } finally {
            script.bindings.counters.clear();
        }
    }

    /** Over values that are not known, a comprehension is worked out once, for the solvers that it calls. */
    Value comprehension(Node.Compound node, Scope outer) {
        int at = node.offset();
        Node target = node.parts().get(1);
        Value range = script.value(node.parts().get(2), outer);
        Scope shared = new Scope(outer);
        boolean solves = mayBeReplaced(target) && new Effects(script, node, outer, false).maySolve;
        UnaryOperator<Value> round = item -> {
            // Python's functions see the last value of the name, and Julia's their own.
            Scope scope = language == Language.JULIA ? new Scope(outer) : shared;
            scope.locals.addAll(Bindings.namesIn(target));
            vary(target, item, solves, scope);
            return script.value(node.parts().get(0), scope);
        };
        if (!(range instanceof Value.Unfollowed)) {
            return lazy(Value.Items.of(each(itemsOf(range, at), round, at), ItemLayout.ofList(language)));
        }
        if (!onlySolves(new Effects(script, node, outer, false))) {
            throw terms.unexpected(range, "a list", at);
        }
        each(List.of(hasNumbers(node.parts().get(2), range) ? Value.Unfollowed.oneNumber(at) : range), round, at);
        return new Value.Unfollowed("a list of a solver's results", at);
    }

    private static boolean onlySolves(Effects effects) {
        return effects.maySolve && !effects.mayMutate && !effects.isUnbounded && effects.assigned.isEmpty();
    }

    private static boolean hasNumbers(Node written, Value range) {
        return written.is(Node.Kind.STEPS) || (range instanceof Value.Unfollowed list && list.isOfNumbers());
    }

    /**
     * Runs the statements of a loop for each of its values, if those are known and none of the rounds may be cut short.
     */
    Value loop(Node.Compound node, Scope scope) {
        int at = node.offset();
        Node.Unread whole = (Node.Unread) node.parts().get(0);
        Effects effects = new Effects(script, whole, scope, false);
        boolean onlyShows = script.omissions.onlyShows(whole, scope);
        if (onlyShows && !effects.maySolve) {
            throw whole.reason();
        }
        Value range = script.value(node.parts().get(2), scope);
        // MATLAB takes the columns of what it is given.
        boolean isCounted =
                isKnown(range) && (language != Language.MATLAB || ((Value.Items) range).layout() == ItemLayout.ROW);
        int omissions = script.omissions.count();
        try {
            if (isCounted && !effects.mayLeave && !jumps(whole)) {
                List<Value> items = itemsOf(range, at);
                each(items, item -> round(node, item, effects.maySolve, scope), at);
                // A pair is made only when its round comes, so it shows an earlier round's change.
                boolean isLazy = effects.mayMutate
                        && node.parts().get(2) instanceof Node.Call call
                        && Calls.nameOf(call.head()).matches("zip|enumerate|map");
                if (!items.equals(itemsOf(isLazy ? script.value(node.parts().get(2), scope) : range, at))) {
                    throw whole.reason();
                }
                if (language == Language.MAPLE) {
                    // Maple's counter ends one step further.
                    vary(node.parts().get(1), new Value.Unfollowed("the counter of a loop", at), false, scope);
                }
                script.omissions.noteUnknownQuestion(whole, whole.reason());
            } else if (effects.maySolve) {
                // Whatever the loop changes has no value in it, nor after it.
                Value lost = forget(whole, scope);
                round(
                        node,
                        hasNumbers(node.parts().get(2), range) ? Value.Unfollowed.oneNumber(at) : lost,
                        true,
                        scope);
                forget(whole, scope);
            } else {
                throw range instanceof Value.Unfollowed steps && steps.what().contains("1,000")
                        ? terms.unexpected(steps, "a list", at)
                        : whole.reason();
            }
        } catch (InputException e) {
            script.omissions.keep(omissions);
            throw e;
        }
        return new Value.Unfollowed("a loop", at);
    }

    private Value forget(Node.Unread whole, Scope scope) {
        int calls = script.solvers.count();
        Value lost = script.omissions.add(whole, scope, whole.reason());
        script.solvers.keep(calls);
        return lost;
    }

    private static boolean jumps(Node node) {
        return node instanceof Node.Name name
                ? name.id().matches("break|continue|next")
                : node.parts().stream().anyMatch(Iteration::jumps);
    }

    private Value round(Node.Compound loop, Value item, boolean solves, Scope outer) {
        Node target = loop.parts().get(1);
        Scope scope = language == Language.JULIA ? new Scope(outer) : outer;
        if (language == Language.JULIA) {
            scope.locals.addAll(Bindings.namesIn(target));
        }
        vary(target, item, solves, scope);
        // The first line of a loop over values has been worked out. That of a while has its condition.
        List<Node> lines = loop.parts().get(0).parts();
        for (Node statement : lines.subList(target.is(Node.Kind.UNFOLLOWED) ? 0 : 1, lines.size())) {
            script.execute(statement, scope);
        }
        // In Julia, such an assignment reaches a global name at the prompt, and not in a file.
        if (!scope.equals(outer)
                && scope.own.keySet().stream()
                        .anyMatch(name -> !scope.locals.contains(name) && script.top.own.containsKey(name))) {
            throw ((Node.Unread) loop.parts().get(0)).reason();
        }
        return item;
    }
}
