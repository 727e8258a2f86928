package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Sign;
import org.circuitroots.expressions.graph.IntervalEvaluator;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Nodes;
import org.circuitroots.expressions.text.Printable;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Relation;

/** Declared symbols, and what is assumed of them. */
final class Declarations {
    private static final Map<String, String> SIGNS =
            Map.of("positive", ">", "negative", "<", "nonnegative", ">=", "nonpositive", "<=", "nonzero", "!=");
    private static final Set<String> HARMLESS =
            Set.of("real", "complex", "finite", "commutative", "latex_name", "clear");
    private static final String FUNCTIONS = "cls=Function";
    private static final Pattern FUNCTION = Pattern.compile("(\\p{L}\\w*+)\\((\\p{L}\\w*+)\\)");
    private static final Pattern NUMBERED = Pattern.compile("(\\w*?)(\\d{0,4}):(\\d{1,4})|(\\w++)\\[1:(\\d{1,4})\\]");

    /**
     * Marks a symbol that has the name of an earlier one, and other properties. To SymPy they are different symbols.
     */
    static final String AGAIN = "′";

    /** The symbols, in the order in which they were declared. */
    final Set<String> order = new LinkedHashSet<>();

    final List<Relation> assumptions = new ArrayList<>();

    /** Those that Maxima's atvalue has given. */
    final List<Relation> initialValues = new ArrayList<>();

    /** The properties with which each name has been declared, in SymPy. */
    private final Map<String, List<Set<String>>> variants = new HashMap<>();

    private final Set<String> imported = new HashSet<>();
    private final Interpreter script;
    private final Terms terms;

    Declarations(Interpreter script) {
        this.script = script;
        this.terms = script.terms;
    }

    Value declare(String name, Scope scope, int at) {
        order.add(name);
        return scope.put(name, Value.symbol(name), at).value;
    }

    /** Returns a symbol with no properties, which does not count as declared. */
    Value plain(String name) {
        String id = idOf(name, List.of());
        imported.add(id);
        return Value.symbol(id);
    }

    /** Tells whether a symbol was declared, even as a function, or came with an import of all the letters. */
    boolean has(String id) {
        return order.contains(id) || imported.contains(id);
    }

    private String idOf(String name, List<String> properties) {
        if ((script.language != Language.PYTHON && script.language != Language.JULIA) || script.limits.isGiven(name)) {
            return name;
        }
        List<Set<String>> known = variants.computeIfAbsent(name, unused -> new ArrayList<>());
        Set<String> kind = Set.copyOf(properties);
        if (!known.contains(kind)) {
            known.add(kind);
        }
        return name + AGAIN.repeat(known.indexOf(kind));
    }

    /** Makes a symbol with some properties, and assigns it to no name. */
    Value symbol(String name, List<String> properties, int at) {
        String id = idOf(name, properties);
        script.lateValues.forget(id);
        // A new declaration starts afresh, except in Sage.
        if (script.language != Language.SAGE) {
            forget(id);
        }
        order.add(id);
        Value symbol = Value.symbol(id);
        properties.forEach(property -> assumptions.addAll(having(symbol, property, at)));
        return symbol;
    }

    /** Returns the symbols of a value in the order of the alphabet, but for the constants that the user varies. */
    List<String> symbolsOf(Value value, int at) {
        return terms.symbols(value, at).stream()
                .filter(name -> !terms.isGiven(name) || has(name))
                .sorted()
                .toList();
    }

    boolean constrains(String name) {
        return assumptions.stream().anyMatch(assumption -> assumption.symbols().contains(name));
    }

    /** Drops what is assumed of a symbol. */
    void forget(String name) {
        assumptions.removeIf(assumption -> assumption.symbols().contains(name));
    }

    /** Returns nothing unless the call declares, assumes or clears. */
    Optional<Value> call(String name, List<Value> arguments, Scope scope, int at) {
        switch (name) {
            case "syms", "var", "symbols", "Symbol" -> {
                return Optional.of(symbols(name, arguments, scope, at));
            }
            case "@parameters" -> {
                return Optional.of(script.lateValues.declare(arguments, scope, at));
            }
            case "@initial" -> script.lateValues.noteStart(arguments);
            case "sym" -> {
                if (arguments.size() > 1 && Grid.of(arguments.get(1)).isPresent()) {
                    return Optional.of(vectorOfSymbols(arguments, scope, at));
                }
                return arguments.size() == 1 && !(arguments.get(0) instanceof Value.Text)
                        ? Optional.of(arguments.get(0))
                        : Optional.of(symbols(name, arguments, scope, at));
            }
            case "assume", "assumeAlso", "additionally" ->
                assume(arguments, name.equals("assume") && script.language.has(Language.Rule.ASSUMING_REPLACES), at);
            case "depends" -> {
                if (arguments.size() != 2) {
                    return Optional.empty();
                }
                terms.flatten(arguments.get(0), at)
                        .forEach(each -> declareFunction(terms.symbol(each, at), arguments.get(1), scope, at));
            }
            case "declare" -> {
                if (arguments.size() != 2) {
                    return Optional.empty();
                }
                assumptions.addAll(having(arguments.get(0), arguments.get(1).spelling(), at));
            }
            case "global" -> arguments.forEach(each -> share(each.spelling(), scope, at));
            case "atvalue" -> {
                if (arguments.size() != 3) {
                    return Optional.empty();
                }
                Value subject = new SymbolicOperations(script).replace(arguments.get(0), arguments.subList(1, 2), at);
                initialValues.add(new Relation(terms.scalar(subject, at), "=", terms.scalar(arguments.get(2), at)));
            }
            case "forget" -> {
                List<Relation> dropped = arguments.isEmpty()
                        ? List.copyOf(assumptions)
                        : terms.comparisons(Value.Items.of(arguments), at);
                assumptions.removeAll(dropped);
            }
            default -> {
                return Optional.empty();
            }
        }
        return Optional.of(new Value.Unfollowed("an assumption", at));
    }

    /** MATLAB's global names are held with its functions, where every scope finds them. */
    private void share(String name, Scope scope, int at) {
        if (scope.own.containsKey(name) || scope.locals.contains(name) || !name.matches("\\p{L}\\w*+")) {
            throw script.error(
                    at, "'" + Printable.line(name) + "' is not read as a global name here", "Declare it first.");
        }
        scope.shared.add(name);
    }

    private Value declareFunction(String name, Value time, Scope scope, int at) {
        Value applied = script.calls.apply(terms.times.function(name), List.of(time), at);
        imported.add(applied.spelling());
        return scope.put(name, applied, at).value;
    }

    /** MATLAB's sym('x', [1 2]) makes x1 and x2, and assigns neither. */
    private Value vectorOfSymbols(List<Value> arguments, Scope scope, int at) {
        List<Integer> sides = script.algebra.vector(arguments.get(1), at).stream()
                .map(side -> terms.count(side, at))
                .toList();
        if (sides.size() != 2 || !sides.contains(1)) {
            throw script.error(at, "a matrix of symbols is read only if it is one row or one column");
        }
        script.algebra.expectSize(sides.get(0), sides.get(1), at);
        return Grid.matrix(sides.get(0), sides.get(1), (i, j) -> {
                    List<Value> words = new ArrayList<>(
                            List.of(new Value.Text(arguments.get(0).spelling() + (i + j + 1))));
                    words.addAll(arguments.subList(2, arguments.size()));
                    return symbols("sym", words, scope, at);
                })
                .toItems();
    }

    /** Clears some names, or all if none is given. */
    void clear(List<Node> names, Scope scope) {
        Language language = script.language;
        Set<String> ids = new HashSet<>();
        for (Node node : names) {
            String id =
                    node instanceof Node.Name name ? name.id() : node instanceof Node.Text text ? text.content() : "?";
            if (!id.matches("[\\p{L}\\d_]+|Global`\\*")
                    || (language == Language.MAXIMA && id.matches("values|functions|arrays|props"))) {
                throw script.error(node.offset(), "expected the names to clear");
            }
            ids.add(id);
        }
        boolean all = language == Language.MATHEMATICA
                ? ids.contains("Global`*")
                : ids.isEmpty() || ids.contains("all") || ids.contains("variables");
        if (all) {
            Scope holder = language == Language.MATLAB ? scope : script.top;
            holder.own.keySet().removeIf(id -> !holder.locals.contains(id) || holder.equals(script.top));
            holder.locals.removeIf(id -> holder.equals(script.top));
            script.bindings.tables.clear();
            initialValues.clear();
            assumptions.removeIf(assumption -> language != Language.MATHEMATICA);
            script.namespace.restart();
        }
        for (String id : ids) {
            script.bindings.holder(id, scope).forget(id);
            script.bindings.tables.remove(id);
        }
    }

    /** The words of syms and var become names. SymPy's symbols are only returned. */
    private Value symbols(String function, List<Value> arguments, Scope scope, int at) {
        List<String> properties = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Value argument : terms.flatten(arguments, at)) {
            if (argument instanceof Value.Rule rule) {
                properties.add(property(rule));
            } else if (argument instanceof Value.Text text) {
                boolean isProperty = script.language == Language.MATLAB
                        && !words.isEmpty()
                        && text.content().matches("real|positive|integer|rational|clear|matrix");
                (isProperty ? properties : words)
                        .addAll(List.of(
                                text.content().strip().split(function.equals("Symbol") ? "\\R" : "[\\s\\h,]+", 0)));
            } else {
                throw terms.unexpected(argument, "the names of symbols", at);
            }
        }
        List<Value> values = new ArrayList<>();
        for (String word : words) {
            Matcher applied = FUNCTION.matcher(word);
            if (function.equals("syms")
                    && applied.matches()
                    && properties.stream().allMatch(HARMLESS::contains)) {
                Value time =
                        scope.valueOf(applied.group(2)) instanceof Value.Scalar known && SolverArguments.isSymbol(known)
                                ? known
                                : declare(applied.group(2), scope, at);
                values.add(declareFunction(applied.group(1), time, scope, at));
                continue;
            }
            List<String> names = expand(word, at);
            if (properties.equals(List.of(FUNCTIONS)) && function.equals("symbols")) {
                names.forEach(name -> values.add(terms.times.function(name)));
                continue;
            }
            boolean binds = function.equals("syms") || function.equals("var");
            if (function.equals("sym") && properties.isEmpty() && constrains(word)) {
                throw script.error(
                        at,
                        "sym keeps what was assumed of '" + word + "' in MATLAB, and drops it in Octave",
                        "Declare it with syms.");
            }
            List<Value> own = new ArrayList<>();
            for (String name : names) {
                if (script.language == Language.SAGE && function.equals("syms")) {
                    // The generator of a ring is not the symbol of that name.
                    forget(name);
                }
                Value symbol = symbol(name, properties, at);
                own.add(symbol);
                if (binds) {
                    scope.put(name, symbol, at);
                }
            }
            if (word.endsWith("]")) {
                scope.put(word.substring(0, word.indexOf('[')), Value.Items.of(own, ItemLayout.COLUMN), at);
            }
            values.addAll(own);
        }

        return values.size() == 1 ? values.get(0) : Value.Items.of(values, ItemLayout.TUPLE);
    }

    private static String property(Value.Rule rule) {
        if (rule.name().equals("cls") && rule.value().spelling().equals("Function")) {
            return FUNCTIONS;
        }
        if (rule.name().equals("domain") && rule.value() instanceof Value.Text domain) {
            return domain.content();
        }
        return rule.name().equals("latex_name")
                        || (rule.value() instanceof Value.Word truth
                                && truth.id().equalsIgnoreCase("true"))
                ? rule.name()
                : rule.name() + "=...";
    }

    /** Writes out SymPy's x1:4, which stops before 4, and Julia's x[1:3]. */
    private List<String> expand(String word, int at) {
        Matcher numbered = NUMBERED.matcher(word);
        if (numbered.matches()) {
            terms.spend(Limits.VARIABLES, at);
            return numbered.group(4) != null
                    ? IntStream.rangeClosed(1, Integer.parseInt(numbered.group(5)))
                            .mapToObj(k -> numbered.group(4) + "[" + k + "]")
                            .toList()
                    : IntStream.range(Integer.parseInt("0" + numbered.group(2)), Integer.parseInt(numbered.group(3)))
                            .mapToObj(k -> numbered.group(1) + k)
                            .toList();
        }
        if (!word.matches("[\\p{L}_\\\\][\\p{L}\\p{N}_{}]*+")) {
            throw script.error(at, "'" + Printable.line(word) + "' is not read as the name of a symbol");
        }
        return List.of(word);
    }

    /** Returns the condition that a property or a domain puts on a value, if any. */
    List<Relation> having(Value subject, String property, int at) {
        String sign = SIGNS.get(property.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)reals$", ""));
        if (sign == null && !HARMLESS.contains(property) && !Vocabulary.REAL.contains(property)) {
            throw script.error(
                    at,
                    "the assumption '" + Printable.line(property) + "' is not supported",
                    "Only the real roots are counted, with conditions on their signs and ranges.");
        }
        return sign == null
                ? List.of()
                : terms.flatten(subject, at).stream()
                        .map(each -> new Relation(terms.scalar(each, at), sign, Nodes.ZERO))
                        .toList();
    }

    /** Returns the conditions that keep a value within a range, or within a domain that is named. */
    List<Relation> within(Value subject, Value domain, int at) {
        if (!(domain instanceof Value.Interval range)) {
            boolean isNamed = domain instanceof Value.Text || domain instanceof Value.Word;
            return having(subject, isNamed ? domain.spelling() : "...", at);
        }
        Expression member = terms.scalar(subject, at);
        List<Relation> ends = new ArrayList<>();
        if (Vocabulary.infinity(range.from()) >= 0) {
            ends.add(new Relation(member, range.above(), terms.scalar(range.from(), at)));
        }
        if (Vocabulary.infinity(range.to()) <= 0) {
            ends.add(new Relation(member, range.below(), terms.scalar(range.to(), at)));
        }
        if (ends.size() == 2) {
            Expression length =
                    terms.graph.difference(ends.get(1).right(), ends.get(0).right());
            if (IntervalEvaluator.signsOf(length, Budget.standard()).equals(Set.of(Sign.NEGATIVE))) {
                throw script.error(at, "this range is empty", "Give the lower end first.");
            }
        }
        return ends;
    }

    /** Takes inequalities, or a subject and its property. */
    void assume(List<Value> arguments, boolean replaces, int at) {
        List<Relation> added = new ArrayList<>();
        Set<String> subjects = new HashSet<>();
        if (arguments.size() == 2
                && (arguments.get(1) instanceof Value.Text
                        || arguments.get(1) instanceof Value.Word
                        || arguments.get(1) instanceof Value.Interval)) {
            added.addAll(within(arguments.get(0), arguments.get(1), at));
            terms.flatten(arguments.get(0), at)
                    .forEach(subject -> subjects.addAll(Nodes.symbols(terms.scalar(subject, at))));
        } else {
            for (Value condition : terms.flatten(arguments, at)) {
                if (condition.equals(new Value.Word("True"))) {
                    continue;
                }
                if (!(condition instanceof Value.Holds holds)) {
                    throw terms.unexpected(condition, "an inequality", at);
                }
                added.add(holds.comparison());
                subjects.addAll(holds.comparison().symbols());
            }
        }
        terms.spend(assumptions.size(), at);
        assumptions.removeIf(assumption -> replaces && !Collections.disjoint(assumption.symbols(), subjects));
        assumptions.addAll(added);
    }
}
