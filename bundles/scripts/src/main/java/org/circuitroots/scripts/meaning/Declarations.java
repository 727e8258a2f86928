package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.Collections;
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
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Values;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Sign;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.syntax.Node;
import org.circuitroots.scripts.taken.Comparison;

/** Declared symbols, and what is assumed of them. */
final class Declarations {
    private static final Map<String, String> SIGNS =
            Map.of("positive", ">", "negative", "<", "nonnegative", ">=", "nonpositive", "<=", "nonzero", "!=");
    private static final Set<String> HARMLESS =
            Set.of("real", "complex", "finite", "commutative", "latex_name", "clear");
    private static final Pattern NUMBERED = Pattern.compile("(\\w*?)(\\d{0,4}):(\\d{1,4})|(\\w++)\\[1:(\\d{1,4})\\]");

    /** The symbols, in the order in which they were declared. */
    final Set<String> order = new LinkedHashSet<>();

    final List<Comparison> assumptions = new ArrayList<>();

    private final Interpreter script;
    private final Terms terms;

    Declarations(Interpreter script) {
        this.script = script;
        this.terms = script.terms;
    }

    Value declare(String name, Scope scope, int at) {
        order.add(name);
        return scope.put(name, new Value.Scalar(Expression.symbol(name)), at).value;
    }

    /** Returns nothing unless the call declares, assumes or clears. */
    Optional<Value> call(String name, List<Value> arguments, Scope scope, int at) {
        switch (name) {
            case "syms", "var", "symbols", "Symbol" -> {
                return Optional.of(symbols(name, arguments, scope, at));
            }
            case "sym" -> {
                return arguments.size() == 1 && !(arguments.get(0) instanceof Value.Text)
                        ? Optional.of(arguments.get(0))
                        : Optional.of(symbols(name, arguments, scope, at));
            }
            case "assume", "assumeAlso", "additionally" ->
                assume(arguments, name.equals("assume") && script.language.has(Language.Rule.ASSUMING_REPLACES), at);
            case "forget" -> {
                List<Comparison> dropped = arguments.isEmpty()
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

    /** Clears some names, or all if none is given. */
    void clear(List<Node> names, Scope scope) {
        Set<String> ids = new HashSet<>();
        for (Node node : names) {
            ids.add(node instanceof Node.Name name ? name.id() : node instanceof Node.Text text ? text.content() : "?");
            if (ids.stream().anyMatch(id -> !id.matches("[\\p{L}\\d_]+|Global`\\*"))) {
                throw script.limits.error(node.offset(), "expected the names to clear", "");
            }
        }
        boolean all = ids.isEmpty() || ids.contains("all") || ids.contains("variables") || ids.contains("Global`*");
        scope.own.keySet().removeIf(id -> all || ids.contains(id.replaceFirst("\\[.*", "")));
        assumptions.removeIf(assumption -> all && script.language != Language.MATHEMATICA);
    }

    /** The words of syms and var become names. SymPy's symbols are only returned. */
    private Value symbols(String function, List<Value> arguments, Scope scope, int at) {
        List<String> properties = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Value argument : terms.flatten(Value.Items.of(arguments), at)) {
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
            List<String> names = expand(word, at);
            boolean binds = function.equals("syms") || function.equals("var");
            List<Value> own = names.stream()
                    .map(name -> declare(name, binds ? scope : new Scope(null), at))
                    .toList();
            if (word.endsWith("]")) {
                scope.put(word.substring(0, word.indexOf('[')), Value.Items.of(own), at);
            }
            // A new declaration starts afresh, except in Sage.
            assumptions.removeIf(assumption ->
                    script.language != Language.SAGE && !Collections.disjoint(assumption.symbols(), names));
            values.addAll(own);
        }
        values.forEach(symbol -> properties.forEach(property -> assumptions.addAll(having(symbol, property, at))));
        return values.size() == 1 ? values.get(0) : Value.Items.of(values);
    }

    private static String property(Value.Rule rule) {
        if (rule.name().equals("domain") && rule.value() instanceof Value.Text domain) {
            return domain.content();
        }
        return rule.name().equals("latex_name") || rule.value().equals(new Value.Word("True"))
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
            throw script.limits.error(at, "'" + Printable.line(word) + "' is not read as the name of a symbol", "");
        }
        return List.of(word);
    }

    /** Returns the condition that a property or a domain puts on a value, if any. */
    List<Comparison> having(Value subject, String property, int at) {
        String sign = SIGNS.get(property.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)reals$", ""));
        if (sign == null && !HARMLESS.contains(property) && !Vocabulary.REAL.contains(property)) {
            throw script.limits.error(
                    at,
                    "the assumption '" + Printable.line(property) + "' is not supported",
                    "Only the real roots are counted, with conditions on their signs and ranges.");
        }
        return sign == null
                ? List.of()
                : terms.flatten(subject, at).stream()
                        .map(each -> new Comparison(terms.scalar(each, at), sign, Nodes.ZERO))
                        .toList();
    }

    /** Returns the conditions that keep a value within a range, or within a domain that is named. */
    List<Comparison> within(Value subject, Value domain, int at) {
        if (!(domain instanceof Value.Interval range)) {
            return having(
                    subject,
                    domain instanceof Value.Text text
                            ? text.content()
                            : domain instanceof Value.Word word ? word.id() : "...",
                    at);
        }
        Expression member = terms.scalar(subject, at);
        List<Comparison> ends = new ArrayList<>();
        if (Vocabulary.infinity(range.from()) >= 0) {
            ends.add(new Comparison(member, range.above(), terms.scalar(range.from(), at)));
        }
        if (Vocabulary.infinity(range.to()) <= 0) {
            ends.add(new Comparison(member, range.below(), terms.scalar(range.to(), at)));
        }
        if (ends.size() == 2
                && Values.on(Elementary.withoutStages(256, Budget.standard()), List.of(), List.of())
                        .of(terms.graph.difference(
                                ends.get(1).right(), ends.get(0).right()))
                        .signs()
                        .equals(Set.of(Sign.NEGATIVE))) {
            throw script.limits.error(at, "this range is empty", "Give the lower end first.");
        }
        return ends;
    }

    /** Takes inequalities, or a subject and its property. */
    void assume(List<Value> arguments, boolean replaces, int at) {
        List<Comparison> added = new ArrayList<>();
        Set<String> subjects = new HashSet<>();
        if (arguments.size() == 2
                && (arguments.get(1) instanceof Value.Text
                        || arguments.get(1) instanceof Value.Word
                        || arguments.get(1) instanceof Value.Interval)) {
            added.addAll(within(arguments.get(0), arguments.get(1), at));
            terms.flatten(arguments.get(0), at)
                    .forEach(subject -> subjects.addAll(Nodes.symbols(terms.scalar(subject, at))));
        } else {
            for (Value condition : terms.flatten(Value.Items.of(arguments), at)) {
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
