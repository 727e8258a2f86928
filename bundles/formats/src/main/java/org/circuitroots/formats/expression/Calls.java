package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Rational;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Names;
import org.circuitroots.formats.text.Token;
import org.jspecify.annotations.Nullable;

/** The functions of the plain format, as each tool spells them. */
final class Calls {
    private static final Rational HALF = Rational.of(1, 2);

    private final ExpressionParser parser;
    private final Lexer lexer;
    private final Symbols symbols;
    private final Limits limits;
    private final Powers powers;
    private final Naming naming;
    /** How many times the sums that are being read will repeat the current place. */
    private double repeats = 1;

    private enum Kind {
        SQUARE_ROOT,
        CUBE_ROOT,
        REAL_ROOT,
        ABSOLUTE,
        POWER,
        QUOTIENT,
        SUM
    }

    Calls(ExpressionParser parser, Lexer lexer, Symbols symbols, Limits limits, Powers powers, Naming naming) {
        this.parser = parser;
        this.lexer = lexer;
        this.symbols = symbols;
        this.limits = limits;
        this.powers = powers;
        this.naming = naming;
    }

    private static Optional<Kind> kind(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "sqrt", "Sqrt", "SQRT" -> Kind.SQUARE_ROOT;
                    case "cbrt", "CubeRoot" -> Kind.CUBE_ROOT;
                    case "surd", "Surd", "nthroot", "real_root" -> Kind.REAL_ROOT;
                    case "abs", "Abs", "ABS", "fabs", "absolute" -> Kind.ABSOLUTE;
                    case "pow", "Pow", "power", "Power", "POWER" -> Kind.POWER;
                    case "Rational", "Fraction" -> Kind.QUOTIENT;
                    case "Sum", "sum", "add", "symsum", "summation" -> Kind.SUM;
                    default -> null;
                });
    }

    /**
     * Reads a call if the current name starts one, and otherwise returns null. A name that may be a variable must touch
     * its bracket.
     */
    @Nullable
    List<Term> read() {
        boolean possible = lexer.touchesBracket()
                || (lexer.end() - lexer.start() > 2
                        && lexer.source().text().startsWith(" (", lexer.end())
                        && Names.isFunction(lexer.name())
                        && !symbols.isKnown(lexer.name()));
        Kind kind = possible ? kind(lexer.name()).orElse(null) : null;
        if (kind == null) {
            return null;
        }
        int offset = lexer.start();
        lexer.advance();
        Token closing = parser.open();
        List<Term> value = kind == Kind.SUM ? sum(offset) : apply(kind, parser.sum(), offset);
        parser.close(closing, offset);
        return value;
    }

    private List<Term> apply(Kind kind, List<Term> first, int offset) {
        return switch (kind) {
            case SQUARE_ROOT -> powers.raise(first, HALF, offset);
            case CUBE_ROOT -> naming.oddRoot(first, BigInteger.valueOf(3), offset);
            case ABSOLUTE -> naming.abs(first, offset);
            case POWER -> powers.raise(first, next("an exponent"), offset);
            case QUOTIENT ->
                powers.expansion()
                        .times(
                                first,
                                powers.raise(Expansion.constant(next("a denominator")), Rational.of(-1), offset),
                                offset);
            default -> realRoot(first, integer(next("the degree of a root"), "the degree of a root"), offset);
        };
    }

    private List<Term> realRoot(List<Term> base, BigInteger degree, int offset) {
        if (degree.signum() <= 0) {
            throw limits.error(offset, "the degree of a root must be positive", "");
        }
        return degree.testBit(0)
                ? naming.oddRoot(base, degree, offset)
                : powers.raise(base, Rational.of(BigInteger.ONE, degree), offset);
    }

    private Rational next(String what) {
        parser.skip(Token.COMMA, "',' and " + what);
        return constant(what);
    }

    private Rational constant(String what) {
        int at = lexer.start();
        return parser.constant(parser.sum(), what, at);
    }

    private BigInteger integer(Rational value, String what) {
        if (!value.isInteger()) {
            throw limits.error(lexer.previousEnd() - 1, what + " must be an integer", "");
        }
        return value.numerator();
    }

    /**
     * Reads body, (k, a, b) with round, curly or no brackets, or body, k = a..b. The body is read once for each k,
     * after the range.
     */
    private List<Term> sum(int offset) {
        int body = lexer.start();
        skipBody(offset);
        int length = lexer.start() - body;
        lexer.advance();
        Token closing = lexer.token() == Token.OPEN || lexer.token() == Token.OPEN_LIST ? parser.open() : null;
        if (lexer.token() != Token.NAME) {
            throw lexer.expected("the index of the sum", "Write Sum(x^k, (k, 1, 10)).");
        }
        String index = lexer.name();
        lexer.advance();
        boolean maple = lexer.accept(Token.EQUALS);
        BigInteger first = integer(maple ? constant("an end of a sum") : next("an end of a sum"), "an end of a sum");
        parser.skip(maple ? Token.RANGE : Token.COMMA, maple ? "'..'" : "',' and the last value of the index");
        BigInteger last = integer(constant("an end of a sum"), "an end of a sum");
        if (closing != null) {
            parser.close(closing, offset);
        }
        int end = lexer.start();
        double count = last.subtract(first).doubleValue() + 1;
        if (count < 0) {
            throw limits.error(
                    offset, "this sum runs backwards, which tools read in different ways", "Give the lower end first.");
        }
        // Reading a character costs about as much as a term product.
        limits.checkProducts(offset, repeats * count * length);
        limits.spendProducts(offset, count * length);
        double outer = repeats;
        repeats *= count;
        List<Term> hidden = symbols.bind(index, null);
        Expansion.Sum sum = powers.expansion().new Sum();
        for (BigInteger k = first; k.compareTo(last) <= 0; k = k.add(BigInteger.ONE)) {
            symbols.bind(index, Expansion.constant(Rational.of(k)));
            lexer.seek(body);
            sum.add(parser.sum(), false, offset);
            if (lexer.token() != Token.COMMA) {
                throw lexer.expected("',' and the range of the sum", "");
            }
        }
        symbols.bind(index, hidden);
        repeats = outer;
        lexer.seek(end);
        return sum.finish();
    }

    private void skipBody(int offset) {
        for (int depth = 0; depth > 0 || lexer.token() != Token.COMMA; lexer.advance()) {
            Token token = lexer.token();
            depth += token == Token.OPEN || token == Token.OPEN_LIST
                    ? 1
                    : token == Token.CLOSE || token == Token.CLOSE_LIST ? -1 : 0;
            limits.checkNesting(offset, depth);
            if (depth < 0 || token == Token.END) {
                throw limits.error(offset, "this sum has no range", "Write Sum(x^k, (k, 1, 10)).");
            }
        }
    }
}
