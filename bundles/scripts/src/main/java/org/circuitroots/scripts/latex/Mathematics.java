package org.circuitroots.scripts.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.InputException;
import org.circuitroots.scripts.taken.Taken;

/** Reads the expressions of one equation. Each letter is a name, and names that stand together are multiplied. */
final class Mathematics {
    private static final int MOST_DEPTH = 200;
    private static final Set<String> ACCENTS = Set.of("\\bar", "\\hat", "\\tilde");

    /** How often e stands under an exponent that is no number, and how often it occurs at all. */
    int usesOfEAsBase;

    int usesOfE;

    private final Limits limits;
    private final Graph graph;
    private List<Glyph> glyphs = List.of();
    private int next;
    private int depth;
    private boolean inBars;

    Mathematics(Limits limits) {
        this.limits = limits;
        this.graph = Graph.literal(limits);
    }

    void start(List<Glyph> item) {
        glyphs = item;
        next = 0;
        for (int k = 0; k < item.size(); k++) {
            boolean startsWord = item.get(k).isName()
                    && (k == 0
                            || !(item.get(k - 1).isName()
                                    || item.get(k - 1).is("{")
                                    || item.get(k - 1).is("_")));
            String word = item.subList(k, Math.min(item.size(), k + 6)).stream()
                    .takeWhile(glyph -> glyph.isName() && glyph.text().length() == 1)
                    .map(Glyph::text)
                    .collect(Collectors.joining());
            if (startsWord && word.matches(".*(sin|cos|tan|exp|log|sqrt|abs).*|ln.*|pi")) {
                throw limits.error(
                        item.get(k).offset(),
                        "without a backslash, LaTeX takes '" + word + "' for a product of letters",
                        "Write \\sin, \\ln or \\pi.");
            }
        }
    }

    Glyph peek(int ahead) {
        return next + ahead < glyphs.size()
                ? glyphs.get(next + ahead)
                : new Glyph("", glyphs.get(glyphs.size() - 1).offset());
    }

    Glyph take() {
        Glyph glyph = peek(0);
        next++;
        return glyph;
    }

    boolean accept(String text) {
        boolean found = peek(0).is(text);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    InputException expected(String what) {
        String found = peek(0).text();
        return limits.error(
                peek(0).offset(),
                found.startsWith("\\") && found.length() > 1 && !peek(0).isRelation()
                        ? "the command " + Printable.line(found) + " is not read here"
                        : "expected " + what + ", but found "
                                + (found.isEmpty() ? "the end of the equation" : "'" + Printable.line(found) + "'"),
                "");
    }

    private InputException ambiguous(int at, String what, String remedy) {
        return limits.error(at, what + " is ambiguous", remedy);
    }

    /** Passes over a start such as f(x, y) =, and tells whether there was one. */
    boolean acceptHead() {
        int start = next;
        if (peek(0).isName() && name().matches("[fghpqFGHPQ](_.*)?") && accept("(")) {
            while (peek(0).isName()) {
                name();
                if (accept(")") && accept("=")) {
                    return true;
                }
                if (!accept(",")) {
                    break;
                }
            }
        }
        next = start;
        return false;
    }

    Expression sum() {
        int at = peek(0).offset();
        List<Expression> terms = new ArrayList<>();
        do {
            boolean minus = accept("-");
            if (!minus) {
                accept("+");
            }
            terms.add(minus ? graph.apply(Operator.PRODUCT, at, Nodes.MINUS_ONE, product()) : product());
        } while (peek(0).is("+") || peek(0).is("-"));
        return graph.apply(Operator.SUM, terms, at);
    }

    private boolean startsFunction() {
        return peek(0).text().startsWith("\\")
                && Spellings.isFunction(peek(0).text().substring(1))
                && !peek(0).is("\\sqrt");
    }

    private boolean startsFactor() {
        Glyph glyph = peek(0);
        return glyph.isName()
                || glyph.isDigit()
                || glyph.nesting() > 0
                || (glyph.is("|") && !inBars)
                || startsFunction()
                || Set.of("\\frac", "\\sqrt", "\\pi", "\\e").contains(glyph.text())
                || ACCENTS.contains(glyph.text());
    }

    private Expression product() {
        int at = peek(0).offset();
        List<Expression> factors = new ArrayList<>(List.of(power()));
        int slashes = 0;
        for (boolean divided = false; ; ) {
            int here = peek(0).offset();
            if (accept("*")) {
                factors.add(accept("-") ? graph.negative(power()) : power());
                divided = false;
            } else if (accept("/")) {
                factors.add(graph.apply(Operator.QUOTIENT, here, factors.remove(factors.size() - 1), power()));
                limits.checkNesting(here, depth + slashes++);
                divided = true;
            } else if (!startsFactor()) {
                return graph.apply(Operator.PRODUCT, factors, at);
            } else if (divided || peek(0).isDigit()) {
                throw divided
                        ? ambiguous(here, "a product after '/'", "Write it with \\frac.")
                        : ambiguous(
                                here,
                                "a number after a factor",
                                "Put the number first, or write \\cdot. An exponent or an index of two digits needs braces.");
            } else {
                boolean mixed = peek(0).is("\\frac")
                        && glyphs.get(next - 1).isDigit()
                        && Nodes.isInteger(factors.get(factors.size() - 1));
                factors.add(power());
                if (mixed && Nodes.isNumber(factors.get(factors.size() - 1))) {
                    throw ambiguous(here, "a whole number before a fraction", "Write a sum, or a product with \\cdot.");
                }
            }
        }
    }

    private Expression power() {
        int at = peek(0).offset();
        if (peek(0).isName() || ACCENTS.contains(peek(0).text())) {
            return named(at);
        }
        if (peek(0).is("{") && groupHasSum()) {
            throw ambiguous(at, "a sum in braces, which print as nothing,", "Put round brackets around it, or none.");
        }
        Expression base = nested(this::primary);
        return accept("^") ? graph.apply(Operator.POWER, at, base, exponent()) : base;
    }

    /** Looks into the braces that open here. */
    private boolean groupHasSum() {
        for (int ahead = 1, open = 1;
                open > 0 && next + ahead < glyphs.size();
                open += peek(ahead++).nesting()) {
            if (open == 1 && (peek(ahead).is("+") || peek(ahead).is("-"))) {
                return true;
            }
        }
        return false;
    }

    /** The index may stand before the exponent, or after it. */
    private Expression named(int at) {
        String name = name();
        Expression exponent = accept("^") ? exponent() : Nodes.ONE;
        name += !name.contains("_") && accept("_") ? index() : "";
        if (name.matches("[fghFGH](_.*)?")
                && exponent.equals(Nodes.ONE)
                && peek(0).is("(")
                && !Taken.isGiven(limits.source(), name)) {
            throw ambiguous(
                    at,
                    "'" + name + "(', which may be a function or a product,",
                    "Write the function out, or write \\cdot.");
        }
        usesOfE += name.equals("e") ? 1 : 0;
        usesOfEAsBase += name.equals("e")
                        && !exponent.equals(Nodes.ONE)
                        && (!Nodes.isInteger(exponent) || exponent.value().signum() < 0)
                ? 1
                : 0;
        return graph.apply(Operator.POWER, at, Expression.symbol(name), exponent);
    }

    private String name() {
        String accent = ACCENTS.contains(peek(0).text()) ? take().text().substring(1) : "";
        boolean braced = !accent.isEmpty() && accept("{");
        if (!peek(0).isName()) {
            throw expected("a letter");
        }
        String name = take().text() + accent;
        if (braced) {
            expect("}");
        }
        return accept("_") ? name + index() : name;
    }

    private String index() {
        StringBuilder index = new StringBuilder("_");
        boolean braced = accept("{");
        do {
            if (!peek(0).isName()
                    && !peek(0).isDigit()
                    && !(braced && (peek(0).is(",") || (peek(0).is("-") && index.length() == 1)))) {
                throw expected("an index of letters and digits");
            }
            index.append(take().text().replace(",", "_").replace("-", "m"));
        } while (braced && !accept("}"));
        return index.toString();
    }

    private Expression exponent() {
        if (peek(0).is("{") && peek(1).is("(") && peek(2).isDigit() && peek(3).is(")") && peek(4).is("}")) {
            throw ambiguous(
                    peek(0).offset(),
                    "a number in brackets as an exponent, which may be a derivative or an index,",
                    "Leave the brackets out for a power.");
        }
        return argument();
    }

    /** Reads a command's argument, which without braces is one glyph. */
    private Expression argument() {
        if (peek(0).isDigit()) {
            return Nodes.number(Long.parseLong(take().text()));
        }
        if (peek(0).isName()) {
            usesOfE += peek(0).is("e") ? 1 : 0;
            return Expression.symbol(take().text());
        }
        if (!peek(0).is("{") && !peek(0).is("\\pi") && !peek(0).is("\\frac")) {
            throw expected("an argument in braces");
        }
        return nested(this::primary);
    }

    private Expression nested(Supplier<Expression> reader) {
        if (++depth > MOST_DEPTH) {
            throw limits.past(peek(0).offset(), "200 levels of nesting in LaTeX");
        }
        Expression value = reader.get();
        depth--;
        return value;
    }

    private Expression enclosed(String closing) {
        boolean outer = inBars;
        inBars = closing.equals("|");
        Expression value = sum();
        expect(closing);
        inBars = outer;
        return value;
    }

    private Expression primary() {
        int at = peek(0).offset();
        if (peek(0).isDigit() || (peek(0).is(".") && peek(1).isDigit())) {
            return number(at);
        }
        if (startsFunction()) {
            return function();
        }
        if (!startsFactor() && !peek(0).is("|")) {
            throw expected("a number, a letter or a bracket");
        }
        return switch (take().text()) {
            case "(" -> enclosed(")");
            case "[" -> enclosed("]");
            case "{" -> enclosed("}");
            case "|" -> graph.apply(Operator.ABS, at, enclosed("|"));
            case "\\pi" -> Nodes.PI;
            case "\\e" -> Nodes.E;
            case "\\frac" -> fraction(at);
            default -> root(at);
        };
    }

    private Expression number(int at) {
        StringBuilder digits = new StringBuilder();
        while ((peek(0).isDigit() || (peek(0).is(".") && peek(1).isDigit() && digits.indexOf(".") < 0))
                && peek(0).offset() == at + digits.length()) {
            digits.append(take().text());
        }
        if (peek(0).text().equalsIgnoreCase("e")
                && peek(1).text().matches("[-+]")
                && peek(2).isDigit()
                && peek(2).offset() == at + digits.length() + 2) {
            throw ambiguous(at, "this number", "Write a power of ten as \\times 10^{-3}.");
        }
        return Expression.of(limits.decimal(digits.toString(), at));
    }

    private Expression fraction(int at) {
        if (peek(0).is("{")
                && peek(1).is("d")
                && !Taken.isGiven(limits.source(), "d")
                && glyphs.subList(next, Math.min(glyphs.size(), next + 16)).stream()
                        .map(Glyph::text)
                        .collect(Collectors.joining())
                        .matches(".*?\\}\\{d\\p{L}+\\}.*")) {
            throw limits.error(at, "a derivative is not read", "For a steady state, put 0 in its place.");
        }
        return graph.apply(Operator.QUOTIENT, at, argument(), argument());
    }

    /** A root of odd degree is the real one. */
    private Expression root(int at) {
        Expression degree = accept("[") ? enclosed("]") : Nodes.number(2);
        Expression base = argument();
        boolean odd = Nodes.isInteger(degree)
                && degree.value().signum() > 0
                && degree.value().numerator().testBit(0);
        return odd
                ? graph.apply(Operator.ODD_ROOT, at, base, degree)
                : graph.apply(Operator.POWER, at, base, graph.apply(Operator.QUOTIENT, at, Nodes.ONE, degree));
    }

    private Expression function() {
        int at = peek(0).offset();
        String name = take().text().substring(1);
        Expression base = name.equals("log") && accept("_") ? argument() : Nodes.E;
        Expression exponent = accept("^") ? argument() : Nodes.ONE;
        if (!Nodes.isInteger(exponent) || exponent.value().signum() <= 0) {
            throw ambiguous(
                    at, "this power of a function, which may mean its inverse,", "Write \\arcsin, or a fraction.");
        }
        Expression value = Spellings.apply(name, arguments(at), graph, at);
        value = base.equals(Nodes.E)
                ? value
                : graph.apply(Operator.QUOTIENT, at, value, graph.apply(Operator.LOG, at, base));
        return graph.apply(Operator.POWER, at, value, exponent);
    }

    /** With no brackets, the argument is one simple product, as in sin 2x or cos ωt. */
    private List<Expression> arguments(int at) {
        if (accept("(") || accept("[")) {
            boolean outer = inBars;
            inBars = false;
            List<Expression> arguments = new ArrayList<>(List.of(sum()));
            while (accept(",")) {
                arguments.add(sum());
            }
            inBars = outer;
            if (!accept(")")) {
                expect("]");
            }
            return arguments;
        }
        if (peek(0).is("{") || peek(0).is("|") || startsFunction()) {
            return List.of(nested(this::primary));
        }
        List<Expression> factors = new ArrayList<>();
        boolean mayGoOn = true;
        while (factors.isEmpty() || (startsFactor() && !startsFunction())) {
            Glyph first = peek(0);
            if (!mayGoOn || (!factors.isEmpty() && (first.nesting() > 0 || first.isDigit()))) {
                throw unbracketed(at);
            }
            factors.add(power());
            mayGoOn = Nodes.symbols(factors.get(factors.size() - 1)).isEmpty()
                    || (first.isName()
                            && first.text().length() > 1
                            && !first.text().matches("theta|phi|varphi|psi"));
        }
        if (peek(0).is("/")) {
            throw unbracketed(at);
        }
        return List.of(graph.apply(Operator.PRODUCT, factors, at));
    }

    private InputException unbracketed(int at) {
        return ambiguous(at, "the end of this function's argument", "Put brackets around it.");
    }
}
