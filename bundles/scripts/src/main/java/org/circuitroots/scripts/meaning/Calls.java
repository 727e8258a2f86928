package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Comparison;

/** Works out a call: of the script's own function, of a solver, or of something that the language has. */
final class Calls {
    /** The key of a rule that stands for a vector of unknowns, spread over the parameters that are left. */
    static final Value SPREAD = new Value.Word("*");

    private static final Set<String> CLEARING =
            Set.of("clear", "clearvars", "Clear", "ClearAll", "Remove", "restart", "reset", "kill");
    private static final Set<String> SCOPING = Set.of("Module", "With", "block");

    private final Interpreter script;
    private final Terms terms;
    private final Library library;

    Calls(Interpreter script) {
        this.script = script;
        this.terms = script.terms;
        this.library = new Library(script);
    }

    Value call(Node.Call call, Scope scope) {
        int at = call.offset();
        Node head = call.head();
        if (head instanceof Node.Name name && scope.find(name.id()).isEmpty()) {
            return named(name.id(), false, call.arguments(), scope, at);
        }
        if (head instanceof Node.Member member) {
            if (member.owner() instanceof Node.Name module && module.id().equals("plt")) {
                return passOver(call.arguments(), scope, at);
            }
            boolean qualified = script.isModule(member.owner(), scope);
            // A method takes its owner as its first argument.
            return named(
                    member.id(),
                    qualified,
                    qualified
                            ? call.arguments()
                            : Stream.concat(Stream.of(member.owner()), call.arguments().stream())
                                    .toList(),
                    scope,
                    at);
        }
        Value function = script.value(head, scope);
        return function instanceof Value.Word word
                ? named(word.id(), true, call.arguments(), scope, at)
                : apply(function, script.values(call.arguments(), scope), at);
    }

    private Value named(String name, boolean qualified, List<Node> written, Scope scope, int at) {
        if (Vocabulary.PASSED_OVER.contains(name)) {
            return passOver(written, scope, at);
        }
        if (CLEARING.contains(name) && !qualified) {
            script.declarations.clear(written, scope);
            return new Value.Unfollowed("a command", at);
        }
        if (SCOPING.contains(name) && !written.isEmpty()) {
            return scoped(written, scope, at);
        }
        if (name.equals("Assuming") && written.size() == 2) {
            List<Comparison> before = List.copyOf(script.declarations.assumptions);
            script.declarations.assume(List.of(script.value(written.get(0), scope)), false, at);
            Value value = script.value(written.get(1), scope);
            script.declarations.assumptions.retainAll(before);
            return value;
        }
        List<Value> arguments = script.values(written, scope);
        if (script.solvers.has(name)) {
            return script.solvers.call(name, arguments, at);
        }
        return script.declarations
                .call(name, arguments, scope, at)
                .or(() -> library.call(name, qualified, arguments, at))
                .orElseGet(() -> unknown(name, arguments, scope, at));
    }

    /** In Mathematica, x[1] is a name. */
    private Value unknown(String name, List<Value> arguments, Scope scope, int at) {
        boolean indexed = script.language == Language.MATHEMATICA
                && (Character.isLowerCase(name.charAt(0)) || name.length() == 1)
                && !arguments.isEmpty()
                && arguments.stream()
                        .allMatch(index -> index instanceof Value.Scalar scalar && Nodes.isInteger(scalar.node()));
        if (indexed) {
            return script.lookUp(script.bindings.indexedName(name, arguments, at), scope, at);
        }
        if (name.equals("Subscript") && arguments.size() > 1) {
            return script.lookUp(
                    script.bindings.indexedName(
                            terms.symbol(arguments.get(0), at), arguments.subList(1, arguments.size()), at),
                    scope,
                    at);
        }
        throw script.limits.error(
                at,
                "'" + Printable.line(name) + "' is a call that is not known, and a script is never run",
                "Define it in the script, or remove the line. For a product, write '*'.");
    }

    /** What is printed is not worked out, but for a solver in it, or a function of no arguments, which may hold one. */
    private Value passOver(List<Node> nodes, Scope scope, int at) {
        for (Node node : nodes) {
            boolean matters = node instanceof Node.Call call
                    && ((call.head() instanceof Node.Member member && script.solvers.has(member.id()))
                            || (call.head() instanceof Node.Name name
                                    && (script.solvers.has(name.id())
                                            || (call.arguments().isEmpty()
                                                    && scope.find(name.id()).isPresent()))));
            script.nested(at, () -> matters ? script.value(node, scope) : passOver(node.parts(), scope, at));
        }
        return new Value.Unfollowed("something that is printed or drawn", at);
    }

    /** Takes a list of local names, with or without values, and then statements. */
    private Value scoped(List<Node> parts, Scope outer, int at) {
        Scope scope = new Scope(outer);
        boolean declares = parts.get(0).is(Node.Kind.LIST) && parts.size() > 1;
        for (Node local : declares ? parts.get(0).parts() : List.<Node>of()) {
            if (local instanceof Node.Assignment assignment) {
                script.bindings.store(assignment.target(), script.value(assignment.value(), outer), scope);
            } else if (local instanceof Node.Name name) {
                script.declarations.declare(name.id(), scope, at);
            }
        }
        return script.run(parts.subList(declares ? 1 : 0, parts.size()), scope, at);
    }

    Value apply(Value function, List<Value> arguments, int at) {
        if (function instanceof Value.Closure closure) {
            return invoke(closure, arguments, at);
        }
        if (function instanceof Value.Word word) {
            return library.call(word.id(), false, arguments, at)
                    .orElseThrow(() -> terms.unexpected(word, "a function", at));
        }
        if (function instanceof Value.Template template) {
            List<Value> given = spread(arguments, template.parameters().size(), at);
            if (given.size() != template.parameters().size()) {
                throw arity(template.parameters().size(), at);
            }
            Map<String, Expression> values = new HashMap<>();
            for (int k = 0; k < given.size(); k++) {
                if (given.get(k) instanceof Value.Unfollowed) {
                    return given.get(k);
                }
                values.put(template.parameters().get(k), terms.scalar(given.get(k), at));
            }
            return terms.substitute(template.body(), values, at);
        }
        if (function instanceof Value.Unfollowed
                || (script.language == Language.MATLAB && !(function instanceof Value.Scalar))) {
            return script.bindings.element(function, arguments, at);
        }
        throw script.limits.error(at, "this is called, but it is no function", "For a product, write '*'.");
    }

    private InputException arity(int count, int at) {
        return script.limits.error(at, "this function takes " + count + (count == 1 ? " argument" : " arguments"), "");
    }

    private List<Value> spread(List<Value> arguments, int count, int at) {
        return arguments.stream()
                .flatMap(argument -> argument instanceof Value.Rule rule
                                && rule.key().equals(SPREAD)
                        ? script.bindings.unpack(rule.value(), Math.max(0, count - arguments.size() + 1), at).stream()
                        : Stream.of(argument))
                .toList();
    }

    static String nameOf(Node parameter) {
        return parameter instanceof Node.Name name
                ? name.id()
                : parameter instanceof Node.Assignment || parameter.is(Node.Kind.PATTERN)
                        ? nameOf(parameter.parts().get(0))
                        : "";
    }

    Value invoke(Value.Closure closure, List<Value> arguments, int at) {
        return script.run(closure.definition().body(), enter(closure, arguments, at), at);
    }

    /** Returns the scope of a call, with its parameters bound. */
    Scope enter(Value.Closure closure, List<Value> arguments, int at) {
        List<Node> parameters = closure.definition().parameters();
        Map<String, Value> keywords = new HashMap<>();
        List<Value> positional = new ArrayList<>();
        for (Value argument :
                spread(arguments, parameters.size() - closure.defaults().size(), at)) {
            if (argument instanceof Value.Rule rule && rule.key() instanceof Value.Text) {
                keywords.put(rule.name(), rule.value());
            } else {
                positional.add(argument);
            }
        }
        Scope scope = new Scope(closure.scope());
        for (int k = 0; k < parameters.size(); k++) {
            String name = nameOf(parameters.get(k));
            Value value = k < positional.size() ? positional.get(k) : keywords.remove(name);
            if (value == null && closure.defaults().containsKey(name)) {
                script.bindings.bind(
                        name, Objects.requireNonNull(closure.defaults().get(name)), scope, at);
            } else if (value == null) {
                throw arity(parameters.size(), at);
            } else if (name.isEmpty()) {
                script.bindings.store(parameters.get(k), value, scope);
            } else {
                scope.put(name, value, at);
            }
        }
        if (positional.size() > parameters.size() || !keywords.isEmpty()) {
            throw arity(parameters.size(), at);
        }
        return scope;
    }
}
