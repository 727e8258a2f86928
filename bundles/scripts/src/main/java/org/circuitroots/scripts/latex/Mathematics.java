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
    private final Cursor cursor;
    private int depth;
    private boolean inBars;

    Mathematics(Cursor cursor, Limits limits) {
        this.cursor = cursor;
        this.limits = limits;
        this.graph = Graph.literal(limits);
    }

    private InputException ambiguous(int at, String what, String remedy) {
        return limits.error(at, what + " is ambiguous", remedy);
    }

    /** Passes over a start such as f(x, y) =, and tells whether there was one. */
    boolean acceptHead() {
        int start = cursor.position();
        if (cursor.peek(0).isName() && name().matches("[fghpqFGHPQ](_.*)?") && cursor.accept("(")) {
            while (cursor.peek(0).isName()) {
                name();
                if (cursor.accept(")") && cursor.accept("=")) {
                    return true;
                }
                if (!cursor.accept(",")) {
                    break;
                }
            }
        }
        cursor.seek(start);
        return false;
    }

    Expression sum() {
        int at = cursor.peek(0).offset();
        List<Expression> terms = new ArrayList<>();
        do {
            boolean minus = cursor.accept("-");
            if (!minus) {
                cursor.accept("+");
            }
            terms.add(minus ? graph.apply(Operator.PRODUCT, at, Nodes.MINUS_ONE, product()) : product());
        } while (cursor.peek(0).is("+") || cursor.peek(0).is("-"));
        return graph.apply(Operator.SUM, terms, at);
    }

    private boolean startsFunction() {
        return cursor.peek(0).text().startsWith("\\")
                && Spellings.isFunction(cursor.peek(0).text().substring(1))
                && !cursor.peek(0).is("\\sqrt");
    }

    private boolean startsFactor() {
        Glyph glyph = cursor.peek(0);
        return glyph.isName()
                || glyph.isDigit()
                || glyph.nesting() > 0
                || (glyph.is("|") && !inBars)
                || startsFunction()
                || Set.of("\\frac", "\\sqrt", "\\pi", "\\e").contains(glyph.text())
                || ACCENTS.contains(glyph.text());
    }

    private Expression product() {
        int at = cursor.peek(0).offset();
        List<Expression> factors = new ArrayList<>(List.of(power()));
        int slashes = 0;
        for (boolean divided = false; ; ) {
            int here = cursor.peek(0).offset();
            if (cursor.accept("*")) {
                factors.add(cursor.accept("-") ? graph.negative(power()) : power());
                divided = false;
            } else if (cursor.accept("/")) {
                factors.add(graph.apply(Operator.QUOTIENT, here, factors.remove(factors.size() - 1), power()));
                limits.checkNesting(here, depth + slashes++);
                divided = true;
            } else if (!startsFactor()) {
                return graph.apply(Operator.PRODUCT, factors, at);
            } else if (divided || cursor.peek(0).isDigit()) {
                throw divided
                        ? ambiguous(here, "a product after '/'", "Write it with \\frac.")
                        : ambiguous(
                                here,
                                "a number after a factor",
                                "Put the number first, or write \\cdot. An exponent or an index of two digits needs braces.");
            } else {
                boolean mixed = cursor.peek(0).is("\\frac")
                        && cursor.peek(-1).isDigit()
                        && Nodes.isInteger(factors.get(factors.size() - 1));
                factors.add(power());
                if (mixed && Nodes.isNumber(factors.get(factors.size() - 1))) {
                    throw ambiguous(here, "a whole number before a fraction", "Write a sum, or a product with \\cdot.");
                }
            }
        }
    }

    private Expression power() {
        int at = cursor.peek(0).offset();
        if (cursor.peek(0).isName() || ACCENTS.contains(cursor.peek(0).text())) {
            return named(at);
        }
        if (cursor.peek(0).is("{") && groupHasSum()) {
            throw ambiguous(at, "a sum in braces, which print as nothing,", "Put round brackets around it, or none.");
        }
        Expression base = nested(this::primary);
        return cursor.accept("^") ? graph.apply(Operator.POWER, at, base, exponent()) : base;
    }

    /** Looks into the braces that open here. */
    private boolean groupHasSum() {
        for (int ahead = 1, open = 1;
                open > 0 && ahead < cursor.rest().size();
                open += cursor.peek(ahead++).nesting()) {
            if (open == 1 && (cursor.peek(ahead).is("+") || cursor.peek(ahead).is("-"))) {
                return true;
            }
        }
        return false;
    }

    /** The index may stand before the exponent, or after it. */
    private Expression named(int at) {
        String name = name();
        Expression exponent = cursor.accept("^") ? exponent() : Nodes.ONE;
        name += !name.contains("_") && cursor.accept("_") ? index() : "";
        if (name.matches("[fghFGH](_.*)?")
                && exponent.equals(Nodes.ONE)
                && cursor.peek(0).is("(")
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
        String accent =
                ACCENTS.contains(cursor.peek(0).text()) ? cursor.take().text().substring(1) : "";
        boolean braced = !accent.isEmpty() && cursor.accept("{");
        if (!cursor.peek(0).isName()) {
            throw cursor.expected("a letter");
        }
        String name = cursor.take().text() + accent;
        if (braced) {
            cursor.expect("}");
        }
        return cursor.accept("_") ? name + index() : name;
    }

    private String index() {
        StringBuilder index = new StringBuilder("_");
        boolean braced = cursor.accept("{");
        do {
            if (!cursor.peek(0).isName()
                    && !cursor.peek(0).isDigit()
                    && !(braced && (cursor.peek(0).is(",") || (cursor.peek(0).is("-") && index.length() == 1)))) {
                throw cursor.expected("an index of letters and digits");
            }
            index.append(cursor.take().text().replace(",", "_").replace("-", "m"));
        } while (braced && !cursor.accept("}"));
        return index.toString();
    }

    private Expression exponent() {
        if (cursor.peek(0).is("{")
                && cursor.peek(1).is("(")
                && cursor.peek(2).isDigit()
                && cursor.peek(3).is(")")
                && cursor.peek(4).is("}")) {
            throw ambiguous(
                    cursor.peek(0).offset(),
                    "a number in brackets as an exponent, which may be a derivative or an index,",
                    "Leave the brackets out for a power.");
        }
        return argument();
    }

    /** Reads a command's argument, which without braces is one glyph. */
    private Expression argument() {
        if (cursor.peek(0).isDigit()) {
            return Nodes.number(Long.parseLong(cursor.take().text()));
        }
        if (cursor.peek(0).isName()) {
            usesOfE += cursor.peek(0).is("e") ? 1 : 0;
            return Expression.symbol(cursor.take().text());
        }
        if (!cursor.peek(0).is("{")
                && !cursor.peek(0).is("\\pi")
                && !cursor.peek(0).is("\\frac")) {
            throw cursor.expected("an argument in braces");
        }
        return nested(this::primary);
    }

    private Expression nested(Supplier<Expression> reader) {
        if (++depth > MOST_DEPTH) {
            throw limits.past(cursor.peek(0).offset(), "200 levels of nesting in LaTeX");
        }
        Expression value = reader.get();
        depth--;
        return value;
    }

    private Expression enclosed(String closing) {
        boolean outer = inBars;
        inBars = closing.equals("|");
        Expression value = sum();
        cursor.expect(closing);
        inBars = outer;
        return value;
    }

    private Expression primary() {
        int at = cursor.peek(0).offset();
        if (cursor.peek(0).isDigit()
                || (cursor.peek(0).is(".") && cursor.peek(1).isDigit())) {
            return number(at);
        }
        if (startsFunction()) {
            return function();
        }
        if (!startsFactor() && !cursor.peek(0).is("|")) {
            throw cursor.expected("a number, a letter or a bracket");
        }
        return switch (cursor.take().text()) {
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
        while ((cursor.peek(0).isDigit()
                        || (cursor.peek(0).is(".") && cursor.peek(1).isDigit() && digits.indexOf(".") < 0))
                && cursor.peek(0).offset() == at + digits.length()) {
            digits.append(cursor.take().text());
        }
        if (cursor.peek(0).text().equalsIgnoreCase("e")
                && cursor.peek(1).text().matches("[-+]")
                && cursor.peek(2).isDigit()
                && cursor.peek(2).offset() == at + digits.length() + 2) {
            throw ambiguous(at, "this number", "Write a power of ten as \\times 10^{-3}.");
        }
        return Expression.of(limits.decimal(digits.toString(), at));
    }

    private Expression fraction(int at) {
        if (cursor.peek(0).is("{")
                && cursor.peek(1).is("d")
                && !Taken.isGiven(limits.source(), "d")
                && cursor.rest().stream()
                        .limit(16)
                        .map(Glyph::text)
                        .collect(Collectors.joining())
                        .matches(".*?\\}\\{d\\p{L}+\\}.*")) {
            throw limits.error(at, "a derivative is not read", "For a steady state, put 0 in its place.");
        }
        return graph.apply(Operator.QUOTIENT, at, argument(), argument());
    }

    /** A root of odd degree is the real one. */
    private Expression root(int at) {
        Expression degree = cursor.accept("[") ? enclosed("]") : Nodes.number(2);
        Expression base = argument();
        boolean odd = Nodes.isInteger(degree)
                && degree.value().signum() > 0
                && degree.value().numerator().testBit(0);
        return odd
                ? graph.apply(Operator.ODD_ROOT, at, base, degree)
                : graph.apply(Operator.POWER, at, base, graph.apply(Operator.QUOTIENT, at, Nodes.ONE, degree));
    }

    private Expression function() {
        int at = cursor.peek(0).offset();
        String name = cursor.take().text().substring(1);
        Expression base = name.equals("log") && cursor.accept("_") ? argument() : Nodes.E;
        Expression exponent = cursor.accept("^") ? argument() : Nodes.ONE;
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
        if (cursor.accept("(") || cursor.accept("[")) {
            boolean outer = inBars;
            inBars = false;
            List<Expression> arguments = new ArrayList<>(List.of(sum()));
            while (cursor.accept(",")) {
                arguments.add(sum());
            }
            inBars = outer;
            if (!cursor.accept(")")) {
                cursor.expect("]");
            }
            return arguments;
        }
        if (cursor.peek(0).is("{") || cursor.peek(0).is("|") || startsFunction()) {
            return List.of(nested(this::primary));
        }
        List<Expression> factors = new ArrayList<>();
        boolean mayGoOn = true;
        while (factors.isEmpty() || (startsFactor() && !startsFunction())) {
            Glyph first = cursor.peek(0);
            if (!mayGoOn || (!factors.isEmpty() && (first.nesting() > 0 || first.isDigit()))) {
                throw unbracketed(at);
            }
            factors.add(power());
            mayGoOn = Nodes.symbols(factors.get(factors.size() - 1)).isEmpty()
                    || (first.isName()
                            && first.text().length() > 1
                            && !first.text().matches("theta|phi|varphi|psi"));
        }
        if (cursor.peek(0).is("/")) {
            throw unbracketed(at);
        }
        return List.of(graph.apply(Operator.PRODUCT, factors, at));
    }

    private InputException unbracketed(int at) {
        return ambiguous(at, "the end of this function's argument", "Put brackets around it.");
    }
}
