package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.List;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Budget;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Names;
import org.circuitroots.formats.text.Token;

/**
 * The expression grammar of every text format. It expands as it reads.
 *
 * <pre>
 * sum      = product { ("+" | "-") product }
 * product  = fraction { ("*" | "/") fraction | power }     the last only where juxtaposition is allowed
 * fraction = signed { "//" signed }                        as in Julia, tighter than "*" and "/"
 * signed   = { "+" | "-" } power
 * power    = primary [ superscript | ("^" | "**") signed ]
 * primary  = number | name | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
    private static final List<Term> MINUS_ONE = Expansion.constant(Rational.of(-1));

    private final Lexer lexer;
    private final Symbols symbols;
    private final Style style;
    private final Limits limits;
    private final Expansion expansion;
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

    public ExpressionParser(Lexer lexer, Symbols symbols, Style style, Limits limits, Budget budget) {
        this.lexer = lexer;
        this.symbols = symbols;
        this.style = style;
        this.limits = limits;
        this.expansion = new Expansion(limits, budget);
    }

    /** Reads a polynomial, or two with an equals sign between them, and returns their difference. */
    public List<Term> equation() {
        List<Term> left = sum();
        if (next() != Token.EQUALS) {
            return left;
        }
        int offset = lexer.start();
        lexer.advance();
        Expansion.Sum difference = expansion.new Sum();
        difference.add(left, false, offset);
        difference.add(sum(), true, offset);
        if (next() == Token.EQUALS) {
            throw lexer.error(
                    "a second '=' in one equation", "Separate equations with commas, or put each on its own line.");
        }
        return difference.finish();
    }

    /** Returns the current token, or the end if a line end comes first and matters. */
    private Token next() {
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
            product.multiply(token == Token.DIVIDE ? raise(factor, BigInteger.ONE.negate(), at) : factor, at);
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
            quotient.multiply(raise(signed(), BigInteger.ONE.negate(), at), at);
            value = quotient.finish(at);
            if (startsFactor(next())) {
                checkJuxtaposition(true);
            }
        }
        return value;
    }

    private static boolean startsFactor(Token token) {
        return token == Token.NAME || token == Token.NUMBER || token == Token.OPEN;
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
            BigInteger exponent = lexer.number(limits).numerator();
            lexer.advance();
            return raise(base, exponent, offset);
        }
        while (next() == Token.POWER) {
            offset = lexer.start();
            limits.checkNesting(offset, ++depth);
            lexer.advance();
            int at = lexer.start();
            base = raise(base, integer(exponent(), at), offset);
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

    private BigInteger integer(List<Term> value, int at) {
        Rational exponent = Expansion.valueOf(value);
        if (exponent == null) {
            throw InputException.at(
                    lexer.source(),
                    at,
                    "an exponent must be a number, and this one has a variable",
                    "Give the symbol a value with --set.");
        }
        if (!exponent.isInteger()) {
            throw InputException.at(
                    lexer.source(),
                    at,
                    "a fractional exponent",
                    "Exponents are integers. For a root of x, use a new variable t with x = t^2.");
        }
        return exponent.numerator();
    }

    private List<Term> raise(List<Term> base, BigInteger exponent, int offset) {
        if (exponent.signum() < 0 && base.isEmpty()) {
            throw InputException.at(lexer.source(), offset, "division by zero", "");
        }
        if (exponent.signum() < 0 && base.size() > 1) {
            throw InputException.at(
                    lexer.source(),
                    offset,
                    "division by a sum",
                    "Divide only by a number or a monomial. Multiply the equation through, and mind any roots that this adds.");
        }
        return expansion.power(base, exponent, offset);
    }

    private List<Term> primary() {
        int offset = lexer.start();
        if (style == Style.BERTINI && lexer.spelling().equals("pow") && symbols.definition("pow") == null) {
            return pow(offset);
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
        limits.checkNesting(offset, ++depth);
        brackets++;
        lexer.advance();
        List<Term> value = sum();
        if (lexer.token() == Token.END) {
            throw InputException.at(lexer.source(), offset, "this '(' is never closed", "");
        }
        if (lexer.token() != Token.CLOSE) {
            throw lexer.expected(
                    "')'",
                    lexer.token() == Token.COMMA
                            ? "A decimal takes a point, and a list of equations takes [ ] or no brackets."
                            : "");
        }
        depth--;
        brackets--;
        lexer.advance();
        return value;
    }

    /** Reads Bertini's pow(base, exponent). */
    private List<Term> pow(int offset) {
        limits.checkNesting(offset, ++depth);
        brackets++;
        lexer.advance();
        skip(Token.OPEN, "'(' after pow");
        List<Term> base = sum();
        skip(Token.COMMA, "',' and an exponent");
        int at = lexer.start();
        BigInteger exponent = integer(sum(), at);
        skip(Token.CLOSE, "')'");
        depth--;
        brackets--;
        return raise(base, exponent, offset);
    }

    private void skip(Token token, String what) {
        if (!lexer.accept(token)) {
            throw lexer.expected(what, "");
        }
    }
}
