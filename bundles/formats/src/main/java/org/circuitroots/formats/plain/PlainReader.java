package org.circuitroots.formats.plain;

import java.util.List;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.api.SystemReader;
import org.circuitroots.formats.expression.Doubts;
import org.circuitroots.formats.expression.Equations;
import org.circuitroots.formats.expression.ExpressionParser;
import org.circuitroots.formats.expression.Powers;
import org.circuitroots.formats.expression.StrayNumbers;
import org.circuitroots.formats.expression.Symbols;
import org.circuitroots.formats.text.Characters;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Token;
import org.osgi.service.component.annotations.Component;

/** The {@code plain} format: what people type, or paste from Sage, SymPy, Maple, Mathematica or Julia. */
@Component(
        service = SystemReader.class,
        property = {"name=plain", "service.ranking:Integer=0"})
public final class PlainReader implements SystemReader {
    private static final char COMMENT = '#';

    /** For the service registries. */
    public PlainReader() {}

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public int rank() {
        return 0;
    }

    @Override
    public boolean recognises(Source source) {
        return true;
    }

    @Override
    public Reading read(Source source, Budget budget) {
        Outcome expanded = read(source, false, budget);
        // Only the whole text shows that it is a formula, in which large powers of sums are better named.
        Outcome named = expanded.powers.regretsExpanding() ? read(source, true, budget) : expanded;
        return (named.powers.regretsNaming() ? expanded : named).reading;
    }

    private record Outcome(Reading reading, Powers powers) {}

    private static Outcome read(Source source, boolean eager, Budget budget) {
        Limits limits = new Limits(source);
        OtherSystems.refuse(source);
        Symbols symbols = new Symbols(source, limits);
        Lexer lexer = new Lexer(source, 0, COMMENT);
        boolean declared = readDeclaration(lexer, symbols);
        int opening = lexer.token() == Token.OPEN_LIST ? lexer.start() : -1;
        boolean separated =
                hasSeparator(new Lexer(source, lexer.start(), COMMENT), opening >= 0, symbols.doubts(), budget);
        lexer.accept(Token.OPEN_LIST);
        Expansion expansion = new Expansion(limits, budget);
        Naming naming = new Naming(limits, expansion, symbols.variables());
        Powers powers = new Powers(limits, expansion, naming, eager);
        Statements statements = new Statements(
                lexer,
                new ExpressionParser(
                        lexer,
                        symbols,
                        separated ? ExpressionParser.Style.FREE : ExpressionParser.Style.LINES,
                        limits,
                        powers),
                expansion,
                naming);
        Equations equations = new Equations(source, symbols, limits);
        StrayNumbers strays = new StrayNumbers(source, symbols.doubts());
        Printouts printouts = new Printouts(source, symbols.doubts());
        while (!isAtEnd(lexer)) {
            int offset = lexer.start();
            if (!separated && equations.size() > 0 && lexer.token() == Token.PLUS) {
                throw lexer.error(
                        "a line starts with '+': is it a new equation, or does the last one go on?",
                        "Move the '+' to the end of the line before, or separate the equations with commas.");
            }
            printouts.beforeEquation(lexer);
            List<Term> equation = statements.read();
            if (equation != null) {
                strays.check(equation, offset, lexer.previousEnd());
                equations.add(equation, offset);
            }
            boolean ended =
                    separated ? lexer.accept(Token.COMMA) || lexer.accept(Token.SEMICOLON) : lexer.isAfterLineEnd();
            if (!ended && !isAtEnd(lexer)) {
                throw lexer.expected(
                        "an operator or the end of the equation",
                        lexer.token() == Token.COLON
                                ? "Give the equations alone, with no labels or assignments. A 'variables:' line comes first."
                                : "");
            }
        }
        readEnd(lexer, opening);
        if (!declared) {
            strays.checkAll(equations.size(), symbols.variables().size());
            printouts.check(symbols);
        }
        return new Outcome(equations.finish(!declared, naming), powers);
    }

    private static boolean isAtEnd(Lexer lexer) {
        return lexer.token() == Token.END || lexer.token() == Token.CLOSE_LIST;
    }

    private static void readEnd(Lexer lexer, int opening) {
        if (opening >= 0) {
            String closing = lexer.source().text().charAt(opening) == '[' ? "]" : "}";
            if (!lexer.spelling().equals(closing)) {
                throw lexer.expected("'" + closing + "'", "");
            }
            lexer.advance();
            // Maple ends a statement with either.
            if (lexer.token() == Token.SEMICOLON || lexer.token() == Token.COLON) {
                lexer.advance();
            }
        }
        if (lexer.token() != Token.END) {
            throw lexer.expected(
                    "the end of the text", "Group with ( ). Only one outer pair of [ ] or { } is allowed.");
        }
    }

    private static boolean readDeclaration(Lexer lexer, Symbols symbols) {
        if (lexer.token() != Token.NAME
                || !lexer.spelling().equalsIgnoreCase("variables")
                || new Lexer(lexer.source(), lexer.end(), COMMENT).token() != Token.COLON) {
            return false;
        }
        lexer.advance();
        lexer.advance();
        boolean more = !lexer.isAfterLineEnd();
        while (more) {
            symbols.declare(lexer);
            more = lexer.accept(Token.COMMA) || (lexer.token() == Token.NAME && !lexer.isAfterLineEnd());
        }
        if (!lexer.isAfterLineEnd() && !lexer.accept(Token.SEMICOLON) && lexer.token() != Token.END) {
            throw lexer.expected(
                    "a name or the end of the line", "The 'variables:' line has only names, with commas between them.");
        }
        symbols.requireDeclarations();
        return true;
    }

    /** Looks for a top-level comma or semicolon, and refuses a comma that could be a decimal comma. */
    private static boolean hasSeparator(Lexer lexer, boolean inList, Doubts doubts, Budget budget) {
        String text = lexer.source().text();
        if (text.indexOf(',', lexer.start()) < 0 && text.indexOf(';', lexer.start()) < 0) {
            return false;
        }
        boolean found = false;
        boolean afterInteger = false;
        // The depth outside the outermost call that is open, in which a comma separates arguments.
        int call = Integer.MAX_VALUE;
        int depth = inList ? -1 : 0;
        for (; lexer.token() != Token.END; lexer.advance()) {
            budget.check();
            Token token = lexer.token();
            depth += token == Token.OPEN || token == Token.OPEN_LIST
                    ? 1
                    : token == Token.CLOSE || token == Token.CLOSE_LIST ? -1 : 0;
            found |= depth == 0 && (token == Token.COMMA || token == Token.SEMICOLON);
            call = token == Token.NAME
                    ? (lexer.touchesBracket() ? Math.min(call, depth) : call)
                    : depth <= call ? Integer.MAX_VALUE : call;
            if (token == Token.COMMA
                    && call == Integer.MAX_VALUE
                    && afterInteger
                    && lexer.previousEnd() == lexer.start()) {
                checkComma(lexer, doubts);
            }
            afterInteger = lexer.isInteger();
        }
        return found;
    }

    /** Looks at a comma that directly follows an integer. */
    private static void checkComma(Lexer lexer, Doubts doubts) {
        String text = lexer.source().text();
        int end = lexer.end();
        while (end < text.length() && Characters.isDigit(text.charAt(end))) {
            end++;
        }
        if (end > lexer.end() && !text.startsWith(".", end)) {
            throw lexer.error(
                    "this comma could be a decimal comma, or could separate two equations",
                    "Write a decimal with a point (1.5), or put a blank after the comma.");
        }
        if (end == lexer.end() + 3 && text.charAt(lexer.end()) == '0') {
            throw lexer.error(
                    "this comma looks like a thousands separator", "Write a number as 1000.5, with no comma in it.");
        }
        if (end == lexer.end() + 3) {
            doubts.warn("the comma before " + text.substring(lexer.end(), end)
                    + " is read as the end of an equation, not as a thousands separator");
        }
    }
}
