package org.circuitroots.scripts.meaning;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;

/** Assignments of every kind. A constant that the user sets or varies gets that meaning in place of the script's. */
final class Bindings {
    /** The counters of loops, while they are being assigned. They are no constants. */
    final Set<String> counters = new HashSet<>();

    /**
     * The name that was first assigned each symbol. It is how x[0] comes to be called by the name that it is unpacked
     * to.
     */
    final Map<String, String> aliases = new HashMap<>();

    /** The names that the top level assigns. For any other, the user's value reaches into the functions. */
    final Set<String> global = new HashSet<>();

    /** The names that have been assigned with an index, while they had no value of their own. */
    final Set<String> tables = new HashSet<>();

    /** How often a function has replaced the value of a name of the top level. */
    int overwrites;

    private final Interpreter script;
    private final Language language;
    private final Terms terms;

    private final FunctionDefinitions definitions;

    /** The variables that the user names. */
    final List<String> chosen;

    /** Those of them that stay symbols where the script gives them numbers. */
    final Set<String> symbolic = new HashSet<>();

    Bindings(Interpreter script) {
        this.script = script;
        this.language = script.language;
        this.terms = script.terms;

        this.definitions = new FunctionDefinitions(script);
        this.chosen = Posed.unknowns(script.limits.source());
    }

    /** Returns the names in a parameter, in a list of them, or in the declaration of a local name. */
    static List<String> namesIn(Node pattern) {
        if (pattern instanceof Node.Name name) {
            return List.of(name.id());
        }
        return pattern.parts().stream()
                .limit(pattern instanceof Node.Assignment ? 1 : Long.MAX_VALUE)
                .flatMap(part -> namesIn(part).stream())
                .toList();
    }

    /**
     * Returns the scope whose name an assignment sets. In Mathematica and Maxima, a name is global unless it is
     * declared. In MATLAB, Julia and Maple, a nested function shares the names of the functions around it.
     */
    Scope holder(String name, Scope scope) {
        if (language == Language.MATLAB && scope.shares(name)) {
            return script.hoisted;
        }
        return switch (language) {
            case PYTHON, SAGE -> scope;
            case MATHEMATICA, MAXIMA -> scope.having(name).orElse(script.top);
            case MATLAB, JULIA, MAPLE ->
                scope.having(name)
                        .filter(found -> !found.equals(script.top) && !found.equals(script.hoisted))
                        .orElse(scope);
        };
    }

    /** Takes the value from a name, and from its indexed names. */
    void lose(String name, Scope holder, Value unknown, int at) {
        if (language.has(Language.Rule.INDEXES_NAMES)) {
            script.arrays.loseOtherNames(name, holder, at);
            terms.spend(holder.own.size() / 16, at);
            holder.forget(name);
        }
        Optional<Scope.Binding> before = holder.find(name);
        Scope.Binding binding = holder.put(name, unknown, at);
        noteSources(binding);
        before.ifPresent(binding.sources::add);
        // It may now be a part of a problem, such as its parameters.
        terms.spend(script.uses.size() / 16, at);
        script.uses.stream().filter(used -> used.value instanceof Value.Posed).forEach(binding.sources::add);
    }

    private void noteSources(Scope.Binding binding) {
        if (binding.value instanceof Value.Unfollowed && language.has(Language.Rule.SHARES_LISTS)) {
            terms.spend(script.uses.size() / 16, binding.offset);
            script.uses.stream()
                    .filter(used -> used.value instanceof Value.Items || !used.sources.isEmpty())
                    .forEach(binding.sources::add);
        }
    }

    /** Tells whether an assignment to a name changes more than that name. */
    boolean isSetting(String name) {
        return name.equals("$Assumptions") || (language == Language.MAXIMA && Vocabulary.SETTINGS.contains(name));
    }

    Value set(String name, Value value, Scope scope, int at) {
        Scope holder = holder(name, scope);
        if (name.equals("$Assumptions")) {
            script.declarations.assumptions.clear();
            script.declarations.assume(List.of(value), false, at);
            return value;
        }
        if (isSetting(name) && !(name.equals("domain") && value.equals(new Value.Word("real")))) {
            throw script.error(at, "'" + name + "' changes how Maxima calculates, which is not read");
        }
        overwrites += !scope.equals(script.top) && isOutermost(holder) && holder.own.containsKey(name) ? 1 : 0;
        if (language == Language.MAPLE && value.equals(new Value.Text(name))) {
            script.declarations.forget(name);
        }
        return bind(name, definitions.replace(name, value, holder, at), holder, at);
    }

    Value assign(Node.Assignment assignment, Scope scope) {
        int at = assignment.offset();
        if (assignment.target() instanceof Node.Call call
                && call.head() instanceof Node.Name name
                && definitions.defines(call, scope)) {
            return definitions.define(name.id(), call.arguments(), assignment, scope);
        }

        if (language.has(Language.Rule.INDENTS) && Effects.isAugmented(assignment)) {
            expectNoSecondName(assignment.target(), scope);
        }
        Value value = assignment.delayed()
                ? new Value.Closure(
                        new Node.Function(List.of(), List.of(assignment.value()), false, at), scope, Map.of(), true)
                : script.value(assignment.value(), scope);
        if (language.has(Language.Rule.INDENTS)
                && Effects.isAugmented(assignment)
                && script.value(assignment.target(), scope) instanceof Value.Items list
                && (list.layout() == ItemLayout.LIST || list.layout() == ItemLayout.ARRAY)
                && assignment.target() instanceof Node.Name) {
            // Python changes the list itself, under all its names.
            if (!(value instanceof Value.Items result)
                    || Grid.of(list).filter(grid -> !grid.isFlat()).isPresent()) {
                throw terms.unexpected(value, "a vector", at);
            }
            fill(list, result.items(), at);
            return list;
        }
        if (language.has(Language.Rule.INDENTS)
                && Effects.isAugmented(assignment)
                && assignment.target() instanceof Node.Name name
                && scope.valueOf(name.id()) instanceof Value.Argument argument) {
            argument.changeInPlace();
        }
        List<Node> outputs = assignment.target().is(Node.Kind.ROWS)
                        && assignment.target().parts().size() == 1
                ? assignment.target().parts().get(0).parts()
                : List.of();
        if (language == Language.MATLAB && outputs.size() > 1 && !givesEachItem(assignment.value(), scope)) {
            // Each name takes an output of its own, and not an element of the first.
            store(outputs.get(0), value, scope);
            outputs.stream()
                    .skip(1)
                    .forEach(output -> store(output, new Value.Unfollowed("a function's further output", at), scope));
        } else {
            store(
                    language == Language.MATLAB && outputs.size() == 1 ? outputs.get(0) : assignment.target(),
                    value,
                    scope);
        }
        return value;
    }

    /** Tells whether MATLAB gives one item of a value to each of several names. */
    private boolean givesEachItem(Node value, Scope scope) {
        return value.is(Node.Kind.ROWS)
                || (value instanceof Node.Call call
                        && script.calls
                                .builtin(call.head(), scope)
                                .filter(builtin -> builtin.name().matches("size|deal"))
                                .isPresent());
    }

    /** Assigns to a name, to an element, or to each name of a list. */
    void store(Node target, Value value, Scope scope) {
        int at = target.offset();
        if (target instanceof Node.Name name) {
            // In dxdt = y[1], the name is that of another unknown's rate.
            if (value instanceof Value.Scalar scalar && !name.id().matches("d\\w+dt")) {
                aliases.putIfAbsent(scalar.node().name(), name.id());
            }
            set(name.id(), value, scope, at);
        } else if (target.is(Node.Kind.CONTENTS)) {
            storeContents(target.parts().get(0), value, scope);
        } else if (target.is(Node.Kind.PATTERN)
                || (target.is(Node.Kind.ROWS) && target.parts().size() == 1)) {
            store(target.parts().get(0), value, scope);
        } else if (target.is(Node.Kind.LIST)) {
            List<Value> items = unpack(value, target.parts().size(), at);
            for (int k = 0; k < items.size(); k++) {
                store(target.parts().get(k), items.get(k), scope);
            }
        } else if (target.is(Node.Kind.RECORD)
                && value instanceof Value.Items record
                && record.layout().hasKeys()) {
            for (Node field : target.parts()) {
                store(
                        field.parts().get(1),
                        script.indexing.field(record, script.value(field.parts().get(0), scope), at),
                        scope);
            }
        } else if (isPart(target, scope)) {
            try {
                storePart(target, value, scope);
            } catch (InputException e) {
                if (!(value instanceof Value.Unfollowed)) {
                    throw e;
                }
                // The solver that gave the value was understood, even if the place of its result is not.
                script.omissions.add(
                        new Node.Assignment(target, Node.of(Node.Kind.UNFOLLOWED, at), false, at), scope, e);
            }
        } else if (!target.is(Node.Kind.UNFOLLOWED)
                && !(target instanceof Node.Member member
                        && Set.of("dps", "prec", "pretty").contains(member.id()))) {
            throw script.error(
                    at,
                    "in " + language.title + ", this cannot be assigned to",
                    "An equation is not written with '=' there.");
        }
    }

    private boolean isPart(Node target, Scope scope) {
        if (target instanceof Node.Member member) {
            return language == Language.MATLAB || scope.valueOf(Calls.nameOf(member.owner())) instanceof Value.Items;
        }
        return target.is(Node.Kind.INDEX) || (target instanceof Node.Call && language != Language.PYTHON);
    }

    private void fill(Value.Items list, List<Value> values, int at) {
        List<Value> items = List.copyOf(values);
        script.arrays.expectStorable(list, Value.Items.of(items), at);
        list.items().clear();
        list.items().addAll(items);
    }

    /** Julia's ".=" fills a list, under all its names. */
    private void storeContents(Node target, Value value, Scope scope) {
        if (target instanceof Node.Name name && scope.valueOf(name.id()) instanceof Value.Items list) {
            if (value instanceof Value.Items source) {
                boolean isKnown = Grid.of(list).isPresent() && Grid.of(source).isPresent();
                Value spread = isKnown
                        ? script.algebra.entrywise(List.of(list, source), pair -> pair.get(1), target.offset())
                        : source;
                fill(list, ((Value.Items) spread).items(), target.offset());
                return;
            }
            if (list.layout() != ItemLayout.MATRIX && !list.items().isEmpty()) {
                fill(list, Collections.nCopies(list.items().size(), value), target.offset());
                return;
            }
            list.lose(new Value.Unfollowed("a list that is filled under another name", target.offset()));
        }
        expectNoSecondName(target, scope);
        store(target, value, scope);
    }

    /** A name that is not followed may stand for a list that is, so it cannot be changed in place. */
    private void expectNoSecondName(Node target, Scope scope) {
        if (target instanceof Node.Name name
                && scope.find(name.id())
                        .filter(binding -> binding.value instanceof Value.Unfollowed && !binding.sources.isEmpty())
                        .isPresent()) {
            throw script.error(target.offset(), "this changes what may be a list under a second name");
        }
    }

    List<Value> unpack(Value value, int count, int at) {
        if (value instanceof Value.Argument argument) {
            return IntStream.range(0, count)
                    .<Value>mapToObj(k -> new Value.Scalar(argument.component(k, at)))
                    .toList();
        }
        if (value instanceof Value.Unfollowed) {
            return Collections.nCopies(count, value);
        }
        if (!(value instanceof Value.Items list)
                || !list.ordered()
                || list.items().size() < count
                // Julia drops those that are left over.
                || (list.items().size() > count && language != Language.JULIA)) {
            throw terms.unexpected(value, count + " values", at);
        }
        return script.indexing.counted(list, at).subList(0, count);
    }

    private boolean isOutermost(Scope scope) {
        return scope.equals(script.top) || scope.equals(script.hoisted);
    }

    /** Gives a name a value, or the user's in its place. */
    Value bind(String name, Value written, Scope scope, int at) {
        boolean isItself = written.equals(Value.symbol(name))
                || (language == Language.MAPLE && written.equals(new Value.Text(name)));
        boolean replaceable = !counters.contains(name) && (isOutermost(scope) || !global.contains(name));
        boolean constant = !isItself && terms.isConstant(written);
        if (replaceable && constant && symbolic.contains(name) && !script.limits.isGiven(name)) {
            return scope.put(name, Value.symbol(name), at).value;
        }
        Value value = isItself ? Value.symbol(name) : written;
        if (replaceable && !isItself && script.limits.isGiven(name)) {
            if (!constant && scope.equals(script.top)) {
                throw script.error(
                        at, "'" + name + "' is not a constant here, so it cannot be given a value or varied");
            }
            value = constant ? script.constants.replacement(name, written, at) : value;
        }
        Scope.Binding binding = scope.put(name, value, at);
        binding.constant = constant && replaceable ? Optional.of(written) : Optional.empty();
        noteSources(binding);
        binding.uses.addAll(scope.equals(script.top) ? script.uses : Set.of());
        if (script.limits.isGiven(name)) {
            script.constants.list(binding);
        }
        return value;
    }

    /** Returns a value that has a name only in a record or a rule, or the user's in its place. */
    Value constant(String name, Value written) {
        if (global.contains(name) || !terms.isConstant(written)) {
            return written;
        }
        Scope scope = new Scope(null);
        Value value = bind(name, written, scope, 0);
        scope.find(name).ifPresent(script.constants::noteUse);
        return value;
    }

    /** Returns the name that x[1] is while x has no value. */
    String indexedName(String stem, List<Value> indices, int at) {
        if (indices.isEmpty() || Spellings.isFunction(stem)) {
            throw script.error(at, "'" + stem + "' cannot take this index");
        }
        return indices.stream()
                .map(index -> terms.integer(index, at).toString())
                .collect(Collectors.joining(",", stem + "[", "]"));
    }

    /** Returns what an assignment to a part makes, where there was nothing. */
    private Value emptyFor(Node part) {
        ItemLayout ofElements = language == Language.MATLAB ? ItemLayout.ROW : ItemLayout.GROWING;
        return Value.Items.of(List.of(), part instanceof Node.Member ? ItemLayout.DICTIONARY : ofElements);
    }

    /** Tells whether a node is a field that one of MATLAB's structs does not have yet. */
    private boolean isNewField(Node node, Scope scope) {
        if (language != Language.MATLAB || !(node instanceof Node.Member field)) {
            return false;
        }
        return (field.owner() instanceof Node.Name name && scope.find(name.id()).isEmpty())
                || (script.value(field.owner(), scope) instanceof Value.Items record
                        && record.layout().hasKeys()
                        && record.hasKnownLength()
                        && !record.hasField(field.id()));
    }

    /** Assigns to an element or a field. */
    private void storePart(Node target, Value value, Scope scope) {
        int at = target.offset();
        boolean shared = language.has(Language.Rule.SHARES_LISTS);
        if (language == Language.MATLAB
                && !(target instanceof Node.Member)
                && value instanceof Value.Items list
                && list.items().isEmpty()) {
            throw script.error(at, "this removes an element, which is not read", "Write the list out without it.");
        }
        if (!(target.parts().get(0) instanceof Node.Name head)) {
            Node owner = target.parts().get(0);
            Value before = isNewField(owner, scope) ? emptyFor(target) : script.value(owner, scope);
            Value changed = script.indexing.withPart(before, target, value, scope);
            if (!shared) {
                store(owner, changed, scope);
            } else if (!owner.is(Node.Kind.INDEX)
                    || owner.parts().stream().anyMatch(part -> part.is(Node.Kind.SLICE))) {
                throw script.error(at, "an assignment to a part of this is not read");
            }
            return;
        }
        String name = head.id();
        Scope holder = holder(name, scope);
        Optional<Scope.Binding> existing =
                language == Language.MATLAB ? Optional.ofNullable(holder.own.get(name)) : scope.find(name);
        if (existing.isEmpty() && name.equals("Subscript") && target.parts().size() > 2) {
            List<Value> parts =
                    script.values(target.parts().subList(1, target.parts().size()), scope);
            set(indexedName(terms.symbol(parts.get(0), at), parts.subList(1, parts.size()), at), value, scope, at);
            return;
        }
        if (existing.isEmpty() && language.has(Language.Rule.INDEXES_NAMES)) {
            if (language == Language.MATHEMATICA && Toolbox.MATHEMATICA.mayHave(name)) {
                throw script.error(at, "'" + name + "' is one of Mathematica's own names", "Use another.");
            }
            tables.add(name);
            List<Value> indices =
                    script.values(target.parts().subList(1, target.parts().size()), scope);
            set(indexedName(name, indices, at), value, scope, at);
            return;
        }

        Value owner = existing.map(binding -> binding.value).orElseGet(() -> emptyFor(target));
        if (owner instanceof Value.Closure || owner instanceof Value.Template) {
            throw definitions.byCases(name, at);
        }
        Value.Items list = script.indexing.withPart(owner, target, value, scope);
        script.arrays.loseOtherNames(name, scope, at);
        Scope.Binding changed = existing.isPresent() && shared ? existing.get() : holder.put(name, list, at);
        existing.ifPresent(before -> changed.uses.addAll(before.uses));
        changed.uses.addAll(changed.equals(script.top.own.get(name)) ? script.uses : Set.of());
    }
}
