package org.circuitroots.formats.plain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Sign;
import org.circuitroots.formats.expression.ExpressionParser;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Token;
import org.jspecify.annotations.Nullable;

/** Reads the items of a plain text: equations, and conditions. */
final class Statements {
    private static final Map<String, String> SYMPY =
            Map.of("Eq", "=", "Ne", "!=", "Lt", "<", "Le", "<=", "Gt", ">", "Ge", ">=");

    private final Lexer lexer;
    private final ExpressionParser parser;
    private final Expansion expansion;
    private final Naming naming;

    Statements(Lexer lexer, ExpressionParser parser, Expansion expansion, Naming naming) {
        this.lexer = lexer;
        this.parser = parser;
        this.expansion = expansion;
        this.naming = naming;
    }

    /** Tells whether the current token starts a relation as SymPy prints one. */
    private boolean isCall() {
        return lexer.token() == Token.NAME && lexer.touchesBracket() && SYMPY.containsKey(lexer.name());
    }

    /** Returns the difference of an equation's sides, or null after imposing a condition. */
    @Nullable
    List<Term> read() {
        int offset = lexer.start();
        if (isCall()) {
            String relation = Objects.requireNonNull(SYMPY.get(lexer.name()));
            lexer.advance();
            Token closing = parser.open();
            List<Term> left = parser.sum();
            parser.skip(Token.COMMA, "',' and the other side");
            List<Term> difference = expansion.add(left, parser.sum(), true, offset);
            parser.close(closing, offset);
            return relation.equals("=") ? difference : impose(difference, relation, offset);
        }
        List<Term> left = parser.sum();
        if (parser.next() == Token.EQUALS) {
            lexer.advance();
            List<Term> difference = expansion.add(left, parser.sum(), true, offset);
            refuseMore();
            return difference;
        }
        if (parser.next() != Token.RELATION) {
            return left;
        }
        while (parser.next() == Token.RELATION) {
            String relation = lexer.spelling();
            lexer.advance();
            List<Term> right = parser.sum();
            impose(expansion.add(left, right, true, offset), relation, offset);
            left = right;
        }
        refuseMore();
        return null;
    }

    private void refuseMore() {
        if (parser.next() == Token.EQUALS || parser.next() == Token.RELATION) {
            throw lexer.error(
                    lexer.token() == Token.EQUALS
                            ? "a second '=' in one equation, or one in a condition"
                            : "a condition inside an equation",
                    "Separate equations and conditions with commas, or put each on its own line.");
        }
    }

    private @Nullable List<Term> impose(List<Term> difference, String relation, int offset) {
        naming.require(
                difference,
                switch (relation) {
                    case "<" -> Set.of(Sign.NEGATIVE);
                    case ">" -> Set.of(Sign.POSITIVE);
                    case "<=", "≤", "⩽" -> Set.of(Sign.NEGATIVE, Sign.ZERO);
                    case ">=", "≥", "⩾" -> Set.of(Sign.POSITIVE, Sign.ZERO);
                    default -> Set.of(Sign.NEGATIVE, Sign.POSITIVE);
                },
                offset);
        return null;
    }
}
