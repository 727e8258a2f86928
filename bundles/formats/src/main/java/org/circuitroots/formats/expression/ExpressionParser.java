package org.circuitroots.formats.expression;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Monomial;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Rational;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Names;
import org.circuitroots.formats.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * The expression grammar of every text format. It expands as it reads.
 *
 * <pre>
 * sum      = product { ("+" | "-") product }
 * product  = fraction { ("*" | "/") fraction | power }     the last only where juxtaposition is allowed
 * fraction = signed { "//" signed }                        as in Julia, tighter than "*" and "/"
 * signed   = { "+" | "-" } power
 * power    = primary [ superscript | ("^" | "**") signed ]
 * primary  = number | name | "(" sum ")" | call | "√" primary      the last two only in the plain format
 * </pre>
 */
public final class ExpressionParser {
    private static final List<Term> MINUS_ONE = Expansion.constant(Rational.of(-1));

    private final Lexer lexer;
    private final Symbols symbols;
    private final Style style;
    private final Limits limits;
    private final Expansion expansion;
    private final Powers powers;
    private final @Nullable Calls calls;
    private int depth;
    private int brackets;

    /** The depth of brackets at which an exponent is being read, or -1. */
    private int inExponent = -1;

    /** How much of the hand-written syntax a format has. */
    public enum Style {
        /** Every product has its '*', as other solvers require. */
        STRICT,
        /** As strict, but a^b^c is refused: phc drops the second power. */
        PHCPACK,
        /** As strict, but a^b^c groups to the left, and pow(a, b) is a power. */
        BERTINI,
        /** Juxtaposition is a product, and line ends are blanks. */
        FREE,
        /** As free, but a line end outside brackets ends an expression that is complete. */
        LINES;

        boolean allowsJuxtaposition() {
            return this == FREE || this == LINES;
        }
    }

    /** Reads polynomials. */
    public ExpressionParser(Lexer lexer, Symbols symbols, Style style, Limits limits, Budget budget) {
        this(lexer, symbols, style, limits, new Powers(limits, new Expansion(limits, budget), null, false));
    }

    /** Reads formulas too, if the powers have a naming. */
    public ExpressionParser(Lexer lexer, Symbols symbols, Style style, Limits limits, Powers powers) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.style = style;
        this.limits = limits;
        this.expansion = powers.expansion();
        this.powers = powers;
        Naming naming = powers.naming();
        this.calls = naming == null ? null : new Calls(this, lexer, symbols, limits, powers, naming);
    }

    /** Returns the current token, or the end if a line end comes first and matters. */
    public Token next() {
        return style == Style.LINES && brackets == 0 && lexer.isAfterLineEnd() ? Token.END : lexer.token();
    }

    public List<Term> sum() {
        int offset = lexer.start();
        List<Term> first = product();
        if (next() != Token.PLUS && next() != Token.MINUS) {
            return first;
        }
        Expansion.Sum sum = expansion.new Sum();
        sum.add(first, false, offset);
        while (next() == Token.PLUS || next() == Token.MINUS) {
            boolean negated = lexer.token() == Token.MINUS;
            lexer.advance();
            offset = lexer.start();
            sum.add(product(), negated, offset);
        }
        return sum.finish();
    }

    private List<Term> product() {
        int offset = lexer.start();
        List<Term> first = fraction();
        Expansion.Product product = null;
        boolean divided = false;
        for (Token token = next();
                token == Token.TIMES || token == Token.DIVIDE || startsFactor(token);
                token = next()) {
            if (product == null) {
                product = expansion.new Product();
                product.multiply(first, offset);
            }
            if (startsFactor(token)) {
                checkJuxtaposition(divided);
            } else {
                lexer.advance();
            }
            int at = lexer.start();
            List<Term> factor = fraction();
            product.multiply(token == Token.DIVIDE ? powers.divisor(factor, at) : factor, at);
            divided = token == Token.DIVIDE;
        }
        return product == null ? first : product.finish(offset);
    }

    private List<Term> fraction() {
        List<Term> value = signed();
        while (next() == Token.FRACTION) {
            lexer.advance();
            int at = lexer.start();
            Expansion.Product quotient = expansion.new Product();
            quotient.multiply(value, at);
            quotient.multiply(powers.divisor(signed(), at), at);
            value = quotient.finish(at);
            if (startsFactor(next())) {
                checkJuxtaposition(true);
            }
        }
        return value;
    }

    private static boolean startsFactor(Token token) {
        return token == Token.NAME || token == Token.NUMBER || token == Token.OPEN || token == Token.RADICAL;
    }

    private void checkJuxtaposition(boolean afterDivision) {
        if (lexer.isAfterLineEnd()) {
            throw lexer.error(
                    "a product across a line end; is a separator or an operator missing?",
                    "End the line before with a separator, or with '*'.");
        }
        if (!style.allowsJuxtaposition() || lexer.token() == Token.NUMBER) {
            throw lexer.error(
                    "an operator is missing before '" + Names.clip(lexer.spelling()) + "'",
                    "Write '*' for a product and '^' for a power. A number has no blanks inside it.");
        }
        if (afterDivision) {
            throw lexer.error(
                    "a product without '*' after a division is ambiguous: 1/2x may be (1/2)*x or 1/(2*x)",
                    "Add '*' or brackets.");
        }
        if (lexer.token() == Token.NAME) {
            symbols.checkAfterCoefficient(lexer);
        }
    }

    private List<Term> signed() {
        boolean negated = false;
        while (lexer.token() == Token.PLUS || lexer.token() == Token.MINUS) {
            negated ^= lexer.token() == Token.MINUS;
            lexer.advance();
        }
        int offset = lexer.start();
        List<Term> value = power();
        if (!negated) {
            return value;
        }
        Expansion.Product negative = expansion.new Product();
        negative.multiply(value, offset);
        negative.multiply(MINUS_ONE, offset);
        return negative.finish(offset);
    }

    private List<Term> power() {
        List<Term> base = primary();
        int offset = lexer.start();
        if (next() == Token.SUPERSCRIPT) {
            Rational exponent = lexer.number(limits);
            lexer.advance();
            return powers.raise(base, exponent, offset);
        }
        while (next() == Token.POWER) {
            offset = lexer.start();
            limits.checkNesting(offset, ++depth);
            lexer.advance();
            int at = lexer.start();
            base = powers.raise(base, constant(exponent(), "an exponent", at), offset);
            depth--;
        }
        return base;
    }

    /** Reads what follows a '^'. Only Bertini leaves a second '^' for the caller, which groups it to the left. */
    private List<Term> exponent() {
        boolean negative = lexer.token() == Token.MINUS || lexer.token() == Token.PLUS;
        if (style == Style.BERTINI && !negative && inExponent != brackets) {
            return primary();
        }
        if (!style.allowsJuxtaposition() && inExponent == brackets) {
            if (style != Style.STRICT) {
                throw lexer.error(
                        "a power of a power without brackets is ambiguous in this format", "Write (a^b)^c or a^(b^c).");
            }
            symbols.doubts().warn("a^b^c is read as a^(b^c), which the format's own solver may not do; add brackets");
        }
        int outer = inExponent;
        inExponent = brackets;
        List<Term> value = signed();
        inExponent = outer;
        return value;
    }

    /** Returns the value of something that must be a rational number. */
    Rational constant(List<Term> value, String what, int at) {
        Rational constant = Expansion.valueOf(value);
        if (constant == null) {
            Monomial monomial =
                    Collections.max(value, Comparator.comparing(Term::monomial)).monomial();
            boolean own = monomial.variable(0) < symbols.variables().size();
            String name = own ? Names.clip(symbols.variables().get(monomial.variable(0))) : "";
            throw limits.error(
                    at,
                    what + " must be a number, and this one "
                            + (own ? "has the variable '" + name + "'" : "is not a rational constant"),
                    own ? "Give it a value with --set " + name + "=VALUE." : "");
        }
        return constant;
    }

    private List<Term> primary() {
        int offset = lexer.start();
        if (style == Style.BERTINI && lexer.spelling().equals("pow") && symbols.definition("pow") == null) {
            return pow(offset);
        }
        List<Term> called = calls != null && lexer.token() == Token.NAME ? calls.read() : null;
        if (called != null || lexer.token() == Token.RADICAL) {
            return called != null ? called : radical(offset);
        }
        if (lexer.token() == Token.NUMBER || lexer.token() == Token.NAME) {
            List<Term> value = lexer.token() == Token.NUMBER ? symbols.number(lexer) : symbols.resolve(lexer);
            lexer.advance();
            return value;
        }
        if (lexer.token() != Token.OPEN) {
            throw lexer.expected(
                    "a number, a name or '('",
                    lexer.token() == Token.OPEN_LIST
                            ? "Group with ( ). Only one outer pair of [ ] or { } is allowed."
                            : "");
        }
        open();
        List<Term> value = sum();
        close(Token.CLOSE, offset);
        return value;
    }

    /** Steps inside the current bracket, and returns the kind that closes it. */
    public Token open() {
        Token closing = lexer.token() == Token.OPEN ? Token.CLOSE : Token.CLOSE_LIST;
        limits.checkNesting(lexer.start(), ++depth);
        brackets++;
        lexer.advance();
        return closing;
    }

    /** Steps out of the bracket that belongs to an offset. */
    public void close(Token closing, int offset) {
        if (lexer.token() == Token.END) {
            throw limits.error(offset, "this bracket is never closed", "");
        }
        if (lexer.token() != closing) {
            throw lexer.expected(
                    closing == Token.CLOSE ? "')'" : "a closing bracket",
                    lexer.token() == Token.COMMA
                            ? "A decimal takes a point, and a list of equations takes [ ] or no brackets."
                            : "");
        }
        depth--;
        brackets--;
        lexer.advance();
    }

    private List<Term> radical(int offset) {
        limits.checkNesting(offset, ++depth);
        lexer.advance();
        boolean bracketed = lexer.token() == Token.OPEN;
        List<Term> base = primary();
        if (!bracketed && (startsFactor(next()) || next() == Token.POWER || next() == Token.SUPERSCRIPT)) {
            throw limits.error(offset, "it is ambiguous how far this '√' reaches", "Add brackets.");
        }
        depth--;
        return powers.raise(base, Rational.of(1, 2), offset);
    }

    /** Reads Bertini's pow(base, exponent). */
    private List<Term> pow(int offset) {
        lexer.advance();
        if (lexer.token() != Token.OPEN) {
            throw lexer.expected("'(' after pow", "");
        }
        open();
        List<Term> base = sum();
        skip(Token.COMMA, "',' and an exponent");
        int at = lexer.start();
        Rational exponent = constant(sum(), "an exponent", at);
        close(Token.CLOSE, offset);
        return powers.raise(base, exponent, offset);
    }

    /** Skips a token that must be there. */
    public void skip(Token token, String what) {
        if (!lexer.accept(token)) {
            throw lexer.expected(what, "");
        }
    }
}
