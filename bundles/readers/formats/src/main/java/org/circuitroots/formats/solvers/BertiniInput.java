package org.circuitroots.formats.solvers;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.polynomial.Expansion;
import org.circuitroots.expressions.polynomial.Term;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.formats.expression.Equations;
import org.circuitroots.formats.expression.ExpressionParser;
import org.circuitroots.formats.expression.Symbols;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Names;
import org.circuitroots.formats.text.Token;

/** The INPUT section of one Bertini file. */
final class BertiniInput {
    private final Source source;
    private final Limits limits;
    private final Symbols symbols;
    private final Lexer lexer;
    private final ExpressionParser<List<Term>> parser;
    /** Where each function was declared, in order. */
    private final Map<String, Integer> functions = new LinkedHashMap<>();

    private final Set<String> constants = new HashSet<>();

    BertiniInput(Source source, int from, Budget budget) {
        this.source = source;
        limits = new Limits(source);
        symbols = new Symbols(source, limits);
        symbols.requireDeclarations();
        symbols.allowImaginary(Set.of("I"));
        lexer = new Lexer(source, from, '%');
        parser = ExpressionParser.ofPolynomials(lexer, symbols, ExpressionParser.Style.BERTINI, limits, budget);
    }

    Reading read() {
        if (lexer.spelling().equalsIgnoreCase("INPUT")) {
            lexer.advance();
        }
        while (!lexer.spelling().equalsIgnoreCase("END")) {
            statement();
            lexer.skip(Token.SEMICOLON, "';'");
        }
        Equations equations = new Equations(symbols, limits);
        for (Map.Entry<String, Integer> function : functions.entrySet()) {
            List<Term> polynomial = symbols.definition(function.getKey());
            if (polynomial == null) {
                throw limits.error(
                        function.getValue(), "the function '" + Names.clip(function.getKey()) + "' is never assigned");
            }
            equations.add(polynomial, function.getValue());
        }
        limits.checkShape(lexer.start(), symbols.variables().size(), 0, 0);
        return equations.finish();
    }

    private void statement() {
        lexer.require(Token.NAME, "a declaration, an assignment or 'END;'");
        String word = lexer.name();
        switch (word) {
            case "hom_variable_group" ->
                throw lexer.error(
                        "hom_variable_group is not supported: projective roots are not counted",
                        "Set one variable to 1, and use variable_group.");
            case "pathvariable" ->
                throw lexer.error(
                        "pathvariable is not supported: a homotopy is not a system", "Give the target system.");
            case "random", "random_real" ->
                throw lexer.error(
                        word + " is not supported: a count needs exact coefficients",
                        "Use a constant with a rational value.");
            case "variable_group", "variable", "function", "constant", "parameter", "subfunction" -> {
                do {
                    lexer.advance();
                    declare(word);
                } while (lexer.token() == Token.COMMA);
            }
            default -> assign(word);
        }
    }

    private void declare(String kind) {
        lexer.require(Token.NAME, "a name");
        String name = lexer.name();
        if (name.equals("I") || name.equals("Pi")) {
            throw lexer.error(
                    "'" + name + "' is reserved in Bertini, for "
                            + (name.equals("I") ? "the imaginary unit" : "a constant"),
                    "Give it another name.");
        }
        if (kind.startsWith("variable")) {
            symbols.declare(lexer);
            return;
        }
        if (kind.equals("parameter") && !symbols.isGiven(name)) {
            throw lexer.error(
                            "the parameter '" + Names.clip(name) + "' has no value",
                            "Give it one, as in: " + Posed.settings(List.of(Names.clip(name))))
                    .withMissingValues(List.of(name), "");
        }
        symbols.announce(lexer);
        if (kind.equals("function")) {
            functions.put(name, lexer.start());
            limits.checkShape(lexer.start(), 0, functions.size(), 0);
        } else if (!kind.equals("subfunction")) {
            constants.add(name);
        }
        lexer.advance();
    }

    private void assign(String name) {
        int offset = lexer.start();
        lexer.advance();
        lexer.skip(Token.EQUALS, "'=' after '" + Names.clip(name) + "'");
        List<Term> value = symbols.real(parser.sum());
        if (!functions.containsKey(name) && symbols.isGiven(name)) {
            return;
        }
        if (constants.contains(name) && source.extraVariables().isEmpty() && Expansion.valueOf(value) == null) {
            throw limits.error(offset, "the constant '" + Names.clip(name) + "' depends on a variable");
        }
        if (name.equals("I") || !symbols.define(name, value)) {
            throw limits.error(offset, "'" + Names.clip(name) + "' is a variable, is reserved, or is assigned already");
        }
    }
}
