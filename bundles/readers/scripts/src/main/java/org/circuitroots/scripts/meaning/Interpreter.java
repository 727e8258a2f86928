package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.InputException;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;

/**
 * Works out the statements of a script in symbols. Nothing has an effect but on its names, and no branch is followed.
 * It is used once.
 */
final class Interpreter {
    private static final int MOST_DEPTH = 400;

    /** How many levels the body of a function or a loop counts for, by the room that it takes on the stack. */
    private static final int LEVELS_OF_A_BODY = 6;

    final Language language;
    final Limits limits;
    final Terms terms;

    /** MATLAB's functions, which are known throughout their file, and see none of its variables. */
    final Scope hoisted = new Scope(null);

    final Scope top = new Scope(hoisted);
    final ScriptConstants constants;
    final Bindings bindings;
    final Declarations declarations;
    final Solvers solvers;
    final Calls calls;
    final Namespace namespace;
    final Omissions omissions;
    final Operations operations;
    final MatrixOperations algebra;
    final ArrayFunctions arrays;
    final Indexing indexing;
    final Iteration iteration;
    final Calculus calculus;
    final Printing printing;
    final LastResult lastResult;
    final LateValues lateValues;
    final HeldBranches heldBranches;

    /** The assignments that have been used since the current statement of the top level began. */
    Set<Scope.Binding> uses = new HashSet<>();

    /** The scope of what is being worked out. A function of Maxima's sees the names of its caller. */
    Scope current = top;

    /** Whether the script is known to be for Python 2. */
    boolean isPython2;

    private int depth;

    Interpreter(Language language, Limits limits, Budget budget, boolean mayOmit) {
        this.language = language;
        this.limits = limits;
        terms = new Terms(limits, budget);
        constants = new ScriptConstants(limits, terms);
        bindings = new Bindings(this);
        declarations = new Declarations(this);
        solvers = new Solvers(this);
        calls = new Calls(this);
        namespace = new Namespace(this);
        omissions = new Omissions(this, mayOmit);
        operations = new Operations(this);
        algebra = new MatrixOperations(this);
        arrays = new ArrayFunctions(this);
        indexing = new Indexing(this);
        iteration = new Iteration(this);
        calculus = new Calculus(this);
        printing = new Printing(this);
        lastResult = new LastResult(this);
        lateValues = new LateValues(this);
        heldBranches = new HeldBranches(this);
    }

    /** Runs the body of a function, and returns what it returns, or else the value of its last statement. */
    Value run(List<Node> statements, Scope scope, int at) {
        Value last = new Value.Unfollowed("a function that returns nothing", at);
        hoist(statements, scope);
        int calls = solvers.count();
        for (int k = 0; k < statements.size(); k++) {
            Node statement = statements.get(k);
            if (solvers.count() > calls
                    && statement instanceof Node.Unread branch
                    && new Effects(this, branch, scope, false).mayLeave) {
                // What the function returns is not known, but its solver has been called.
                List<Node> rest = statements.subList(k, statements.size());
                return omissions.addLast(new Node.Unread(branch.reason(), rest, true, at), scope, branch.reason());
            }
            if (statement.is(Node.Kind.RETURN)) {
                return statement.parts().isEmpty()
                        ? new Value.Unfollowed("a function that returns nothing", at)
                        : value(statement.parts().get(0), scope);
            }
            last = isHoisted(statement) ? last : execute(statement, scope);
        }
        return last;
    }

    /** Works out a statement, or leaves it out if it is not understood. */
    Value execute(Node statement, Scope scope) {
        try {
            if (statement instanceof Node.Name name && mayRunFile(name, scope)) {
                throw limits.error(
                        name.offset(),
                        "'" + name.id() + "' has no value, so it may run another file, and a script is never run",
                        "Paste that file's lines in its place.");
            }
            return value(statement, scope);
        } catch (InputException e) {
            return omissions.add(statement, scope, e);
        }
    }

    /** In MATLAB, a statement that is only a name runs the script of that name. */
    boolean mayRunFile(Node.Name statement, Scope scope) {
        return language == Language.MATLAB
                && scope.find(statement.id()).isEmpty()
                && !statement.id().matches("break|continue|pause|shg")
                && !namespace.builtin(new Value.Word(statement.id())).isPassedOver();
    }

    /** Maxima, and Maple's RealDomain, take the real root of a negative number if the exponent is a fraction. */
    boolean takesRealRoots() {
        return language == Language.MAXIMA || namespace.hasLoaded("RealDomain");
    }

    InputException error(int offset, String problem, String remedy) {
        return limits.error(offset, problem, remedy);
    }

    InputException error(int offset, String problem) {
        return limits.error(offset, problem);
    }

    int line(int offset) {
        return limits.error(offset, "").line();
    }

    boolean isHoisted(Node statement) {
        return language == Language.MATLAB
                && statement instanceof Node.Assignment assignment
                && assignment.value() instanceof Node.Function function
                && !function.anonymous();
    }

    void hoist(List<Node> statements, Scope scope) {
        for (Node definition : statements) {
            if (isHoisted(definition)) {
                String name = Calls.nameOf(definition);
                if (scope.own.containsKey(name)) {
                    throw limits.error(definition.offset(), "'" + name + "' is defined twice");
                }
                scope.locals.add(name);
                value(definition, scope);
            }
        }
    }

    /** Does some work one level deeper. */
    Value nested(int at, Supplier<Value> work) {
        return nested(1, at, work);
    }

    /** Works out the body of a function or of a loop. */
    Value inBody(int at, Supplier<Value> work) {
        return nested(LEVELS_OF_A_BODY, at, work);
    }

    private Value nested(int levels, int at, Supplier<Value> work) {
        terms.spend(1, at);
        if (depth + levels > MOST_DEPTH) {
            throw limits.error(
                    at,
                    Limits.PAST + "400 levels of nested expressions and calls",
                    "A function or a name cannot be defined in terms of itself.");
        }
        depth += levels;
        try {
            return work.get();
        } finally {
            depth -= levels;
        }
    }

    Value value(Node node, Scope scope) {
        Scope before = current;
        current = scope;
        try {
            return iteration.unlessUsedUp(node, nested(node.offset(), () -> evaluate(node, scope)));
        } finally {
            current = before;
        }
    }

    private Value evaluate(Node node, Scope scope) {
        if (node instanceof Node.Numeral numeral) {
            return new Value.Scalar(Expression.of(numeral.value()), numeral.isDecimal());
        }
        if (node instanceof Node.Text text) {
            return new Value.Text(text.content());
        }
        if (node instanceof Node.Name name) {
            Scope.Binding variable =
                    scope.find(name.id()).flatMap(found -> found.variable).orElse(null);
            if (variable != null) {
                uses.add(variable);
                constants.noteUse(variable);
                return variable.value;
            }
            Value value = lookUp(name.id(), scope, name.offset());
            // MATLAB calls a function that has no parameters by its name alone.
            return language == Language.MATLAB
                            && value instanceof Value.Closure closure
                            && !closure.definition().anonymous()
                            && closure.definition().parameters().isEmpty()
                    ? calls.invoke(closure, List.of(), name.offset())
                    : value;
        }
        if (node instanceof Node.Unread unread) {
            throw unread.reason();
        }
        if (node instanceof Node.Import statement) {
            namespace.add(statement, scope);
            return new Value.Unfollowed("an import", node.offset());
        }
        if (node instanceof Node.Call call) {
            return calls.call(call, scope);
        }
        if (node instanceof Node.Member member) {
            return member(member, scope);
        }
        if (node instanceof Node.Assignment assignment) {
            return bindings.assign(assignment, scope);
        }
        if (node instanceof Node.Function function) {
            return closure(function, scope);
        }
        if (node instanceof Node.Relation relation) {
            return operations.relate(
                    value(relation.left(), scope), relation.sign(), value(relation.right(), scope), node.offset());
        }
        return operations.apply((Node.Compound) node, scope);
    }

    /** MATLAB's anonymous functions keep the values that they were made with. All others see later assignments. */
    Value closure(Node.Function function, Scope scope) {
        Map<String, Value> defaults = new HashMap<>();
        for (Node parameter : function.parameters()) {
            // Julia works a default out at each call.
            if (parameter instanceof Node.Assignment assignment
                    && assignment.target() instanceof Node.Name name
                    && language != Language.JULIA) {
                defaults.put(name.id(), value(assignment.value(), scope));
            }
        }
        boolean freezes = language == Language.MATLAB && function.anonymous();
        terms.spend(freezes ? scope.own.size() / 16 : 0, function.offset());
        return new Value.Closure(function, freezes ? scope.frozen() : scope, defaults, false);
    }

    private Value member(Node.Member member, Scope scope) {
        Optional<String> module = namespace.module(member.owner(), scope);
        if (module.isPresent()) {
            return namespace.member(module.get(), member.id(), member.offset());
        }
        Value owner = value(member.owner(), scope);
        if (owner instanceof Value.Unfollowed) {
            return owner;
        }
        if (owner instanceof Value.Items record && record.layout().hasKeys()) {
            return indexing.field(record, new Value.Text(member.id()), member.offset());
        }
        String method = Vocabulary.PROPERTIES.get(member.id());
        if (method != null && !member.id().equals("transpose") && language.has(Language.Rule.INDENTS)) {
            Scope inner = new Scope(null);
            inner.put("self", owner, member.offset());
            Node head = new Node.Member(new Node.Name("self", member.offset()), method, member.offset());
            return calls.call(new Node.Call(head, List.of(), member.offset()), inner);
        }
        throw limits.error(
                member.offset(),
                "a field such as '" + member.id() + "' is not read",
                "Give each value a name of its own.");
    }

    Value lookUp(String name, Scope scope, int at) {
        Scope.Binding binding = scope.find(name).orElse(null);
        if (binding == null) {
            return unassigned(name, scope, at);
        }
        uses.add(binding);
        constants.noteUse(binding);
        if (binding.value instanceof Value.Closure closure && closure.automatic()) {
            return calls.invoke(closure, List.of(), at);
        }
        return language.has(Language.Rule.EVALUATES_AGAIN) && binding.equals(top.own.get(name))
                ? refreshed(binding.value, at)
                : binding.value;
    }

    private Value unassigned(String name, Scope scope, int at) {
        if (name.equals("end") && language.has(Language.Rule.SPACES_SEPARATE)) {
            return new Value.Unfollowed("the end of a vector", at);
        }
        if (language == Language.MAXIMA && name.matches("%o\\d+")) {
            return lastResult.numbered(name.substring(2), scope, at);
        }
        if (language.has(Language.Rule.INDEXES_NAMES)) {
            String stem = Scope.stem(name);
            if (scope.valueOf(stem) instanceof Value.Unfollowed lost) {
                return lost;
            }
            if (bindings.tables.contains(name) && scope.having(name).isEmpty()) {
                throw limits.error(at, "'" + name + "' has values only with an index", "List its entries one by one.");
            }
        }
        if (language == Language.MATLAB && declarations.order.contains(name) && declarations.constrains(name)) {
            throw limits.error(
                    at,
                    "'" + name + "' has no value here, so what was assumed of it may not hold",
                    "Declare it again.");
        }
        return scope.having(name).isPresent() ? Value.symbol(name) : namespace.meaning(name, false, at);
    }

    /** Puts in the values that its symbols have been given since a value was stored. */
    Value refreshed(Value value, int at) {
        List<String> kept = value instanceof Value.Template template ? template.parameters() : List.of();
        return terms.map(value, node -> refreshed(node, kept, at), at);
    }

    private Expression refreshed(Expression node, List<String> kept, int at) {
        Map<String, Expression> later = new HashMap<>();
        for (String name : terms.symbols(node, at)) {
            Optional<String> function = terms.times.termOf(name).map(TimeFunctions.Term::function);
            if (function.filter(top.own::containsKey).isPresent()) {
                throw limits.error(
                        at,
                        "'" + function.get() + "' is given a value after it went into this expression",
                        "Assign it first.");
            }
            Scope.Binding binding = top.own.getOrDefault(name, top.own.get(Scope.stem(name)));
            if (binding != null
                    && (binding.name.equals(name) || binding.value instanceof Value.Unfollowed)
                    && !kept.contains(name)
                    && !binding.value.equals(Value.symbol(name))) {
                later.put(name, terms.scalar(nested(at, () -> lookUp(name, top, at)), at));
            }
        }
        return later.isEmpty() ? node : terms.scalar(terms.substitute(new Value.Scalar(node), later, at), at);
    }

    /** Returns the items of one of Maple's sequences, or else the value alone. */
    List<Value> spliced(Value value) {
        return language == Language.MAPLE && value instanceof Value.Items list && list.layout() == ItemLayout.TUPLE
                ? list.items()
                : List.of(value);
    }

    /** Works out arguments or elements. A keyword becomes a rule, and a list that is spread gives its items. */
    List<Value> values(List<Node> nodes, Scope scope) {
        List<Value> values = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Assignment keyword
                    && keyword.target() instanceof Node.Name name
                    && !language.has(Language.Rule.INDEXES_NAMES)) {
                values.add(new Value.Rule(new Value.Text(name.id()), value(keyword.value(), scope)));
            } else if (node instanceof Node.Assignment && !language.has(Language.Rule.INDEXES_NAMES)) {
                throw limits.error(node.offset(), "in " + language.title + ", an equation is not written with '='");
            } else if (node.is(Node.Kind.SPREAD)) {
                Value spread = value(node.parts().get(0), scope);
                if (spread instanceof Value.Argument) {
                    values.add(new Value.Rule(Calls.SPREAD, spread));
                } else if (spread instanceof Value.Items list && list.layout() != ItemLayout.GROWING) {
                    values.addAll(
                            list.layout() == ItemLayout.DICTIONARY
                                    ? list.items()
                                    : indexing.counted(list, node.offset()));
                } else if (spread instanceof Value.Unfollowed) {
                    values.add(node.parts().get(0).is(Node.Kind.EACH) ? spread : new Value.Rule(Calls.SPREAD, spread));
                } else {
                    throw terms.unexpected(spread, "a list whose length is known", node.offset());
                }
            } else {
                values.addAll(spliced(value(node, scope)));
            }
            terms.spend(values.size() / 1000, node.offset());
        }
        return values;
    }
}
