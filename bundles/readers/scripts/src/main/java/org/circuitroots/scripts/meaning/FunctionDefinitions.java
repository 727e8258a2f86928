package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;

/** The statements that define a function, or define it again. */
final class FunctionDefinitions {
    private final Interpreter script;
    private final Language language;

    FunctionDefinitions(Interpreter script) {
        this.script = script;
        this.language = script.language;
    }

    /** Takes f(x) = … with its name and its parameters. */
    Value define(String name, List<Node> parameters, Node.Assignment assignment, Scope scope) {
        int at = assignment.offset();
        if (Spellings.isFunction(name)) {
            throw script.error(
                    at,
                    "in " + language.title + " this would give '" + name + "' a new meaning",
                    "An equation is not written with '=' there.");
        }
        if (script.bindings.holder(name, scope).own.keySet().stream().anyMatch(other -> other.startsWith(name + "["))) {
            throw byCases(name, at);
        }
        Value function = function(parameters, assignment, scope);
        return language == Language.MAXIMA
                ? defineApart(name, function, at)
                : script.bindings.set(name, function, scope, at);
    }

    /**
     * Prepares for a name's next value. If it names a function, so may other names, and they then stand for the new
     * one. Returns the value, with any methods that stay.
     */
    Value replace(String name, Value value, Scope holder, int at) {
        // A second definition adds a case to the first, unless it takes the same arguments.
        boolean addsCase = (language == Language.JULIA || language == Language.MATHEMATICA)
                && value instanceof Value.Closure added
                && !added.definition().anonymous()
                && holder.valueOf(name) instanceof Value.Closure earlier
                && (!shape(earlier).equals(shape(added)) || !types(earlier).equals(types(added)));
        Scope.Binding before = holder.own.get(name);
        boolean hasMethods = before != null
                && before.value instanceof Value.Closure function
                && !function.others().isEmpty();
        Value result = (addsCase || hasMethods)
                        && value instanceof Value.Closure added
                        && holder.valueOf(name) instanceof Value.Closure earlier
                ? withMethods(added, earlier).orElseThrow(() -> byCases(name, at))
                : value;
        boolean isByName = language.has(Language.Rule.INDEXES_NAMES) || language == Language.JULIA;
        if (isByName
                && before != null
                && before.value instanceof Value.Closure function
                && (language == Language.MAPLE || !function.definition().anonymous())) {
            script.terms.spend(holder.own.size() / 16, at);
            List.copyOf(holder.own.values()).stream()
                    .filter(alias -> alias.offset > before.offset && alias.value.equals(function))
                    .forEach(alias -> holder.put(
                            alias.name, new Value.Unfollowed("a name for a function that is defined again", at), at));
        }
        return result;
    }

    /** Keeps the earlier methods, if the number of arguments alone tells which is called. */
    private Optional<Value> withMethods(Value.Closure added, Value.Closure earlier) {
        List<Value.Closure> others = new ArrayList<>(earlier.others());
        others.add(new Value.Closure(earlier.definition(), earlier.scope(), earlier.defaults(), false));
        boolean areApart = Stream.concat(others.stream(), Stream.of(added))
                        .allMatch(method -> !method.automatic()
                                && method.required()
                                        == method.definition().parameters().size())
                && others.stream().noneMatch(other -> other.required() == added.required());
        return areApart && !earlier.automatic()
                ? Optional.of(new Value.Closure(added.definition(), added.scope(), added.defaults(), false, others))
                : Optional.empty();
    }

    /** Returns the parameters as they are written if any has a type or a test, or else the empty string. */
    private String types(Value.Closure function) {
        List<Node> body = function.definition().body();
        int start = function.definition().offset();
        int end = body.isEmpty() ? start : Math.max(start, body.get(0).offset());
        String head = script.limits.source().text().substring(start, end);
        return Stream.of("::", "_?", "_Real").anyMatch(head::contains) ? head : "";
    }

    /** Returns how many items each parameter unpacks. */
    private static List<Integer> shape(Value.Closure function) {
        return function.definition().parameters().stream()
                .map(parameter ->
                        parameter.is(Node.Kind.LIST) ? parameter.parts().size() : 0)
                .toList();
    }

    /** Maxima's functions are global, and leave the value of their name as it is. */
    private Value defineApart(String name, Value function, int at) {
        Optional<Scope.Binding> variable = script.top
                .find(name)
                .flatMap(found -> found.value instanceof Value.Closure || found.value instanceof Value.Template
                        ? found.variable
                        : Optional.of(found));
        script.bindings.set(name, function, script.top, at);
        script.top.find(name).ifPresent(defined -> defined.variable = variable);
        return function;
    }

    InputException byCases(String name, int at) {
        return script.error(at, "'" + name + "' is defined by cases, which is not read");
    }

    /** Tells whether f(x) = … defines a function. It may also set an element, or an indexed name. */
    boolean defines(Node.Call call, Scope scope) {
        return switch (language) {
            case MATHEMATICA ->
                call.arguments().stream().allMatch(part -> part.is(Node.Kind.PATTERN) || part.is(Node.Kind.LIST));
            case MATLAB -> {
                boolean isList = scope.valueOf(Calls.nameOf(call.head())) instanceof Value.Items;
                yield call.arguments().stream()
                        .allMatch(part -> part instanceof Node.Name name
                                && scope.find(name.id())
                                        .map(found -> !isList && SolverArguments.isSymbol(found.value))
                                        .orElse(!name.id().equals("end") && !isList));
            }
            default -> language != Language.PYTHON;
        };
    }

    /** Sage, MATLAB and Mathematica's '=' work the body out at once. */
    private Value function(List<Node> parameters, Node.Assignment assignment, Scope scope) {
        int at = assignment.offset();
        if (assignment.delayed() || language == Language.JULIA || language == Language.MAPLE) {
            return script.closure(new Node.Function(parameters, List.of(assignment.value()), false, at), scope);
        }
        List<String> names = new ArrayList<>();
        for (Node parameter : parameters) {
            Node bare = parameter.is(Node.Kind.PATTERN) ? parameter.parts().get(0) : parameter;
            if (language == Language.SAGE && bare instanceof Node.Name name) {
                script.declarations.declare(name.id(), scope, at);
            }
            names.add(script.terms.symbol(script.value(bare, scope), bare.offset()));
        }
        return new Value.Template(names, script.value(assignment.value(), scope));
    }
}
