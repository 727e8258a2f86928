package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Source;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.NaturalOrder;
import org.circuitroots.expressions.graph.Spellings;
import org.circuitroots.expressions.polynomial.Expansion;
import org.circuitroots.expressions.polynomial.Monomial;
import org.circuitroots.expressions.polynomial.Term;
import org.circuitroots.expressions.steady.Posed;
import org.circuitroots.formats.text.Characters;
import org.circuitroots.formats.text.Lexer;
import org.circuitroots.formats.text.Names;
import org.circuitroots.formats.text.Token;
import org.jspecify.annotations.Nullable;

/** What the names in one text stand for: given values, definitions, and variables. */
public final class Symbols {
    public static final String SHORT_FORM_REMEDY =
            "Write 3*x^2*y for 3x2y; in Singular, set short=0 before printing. If it is one name, declare it in a"
                    + " 'variables:' line.";

    private final Source source;
    private final Limits limits;
    private final Map<String, List<Term>> meanings = new HashMap<>();
    private final Set<String> unavailable = new HashSet<>();
    private final List<String> variables = new ArrayList<>();
    private final Set<String> usedValues = new HashSet<>();
    /** The values of the indices of the sums that are being read. */
    private final Map<String, List<Term>> indices = new HashMap<>();

    private final Set<String> admitted = new HashSet<>();

    private boolean declared;
    private final Set<String> repeated = new HashSet<>();
    private final Doubts doubts;

    /** The spellings of the imaginary unit in a format that has one, and reserves no other name. */
    private Set<String> imaginary = Set.of();

    private int lastImaginary = -1;

    public Symbols(Source source, Limits limits) {
        this.source = source;
        this.limits = limits;
        this.doubts = new Doubts(source);
    }

    /** From now on, a name that was not declared is an error. */
    public void requireDeclarations() {
        declared = true;
    }

    /** Lets some names be symbols, even if they are spelt as a constant is. */
    public void admit(Collection<String> names) {
        admitted.addAll(names);
    }

    /** Lets some names stand for the imaginary unit, which must cancel by the time of {@link #real}. */
    public void allowImaginary(Set<String> spellings) {
        imaginary = spellings;
    }

    /** Applies i² = −1, and refuses a polynomial in which i is left. */
    public List<Term> real(List<Term> polynomial) {
        if (lastImaginary < 0) {
            return polynomial;
        }
        Map<Monomial, Rational> terms = new LinkedHashMap<>();
        for (Term term : polynomial) {
            BigInteger power = term.monomial().exponentOf(Limits.VARIABLES);
            Monomial reduced = term.monomial()
                    .times(Monomial.of(Limits.VARIABLES).pow(power.clearBit(0).negate()));
            terms.merge(reduced, power.testBit(1) ? term.coefficient().negate() : term.coefficient(), Rational::add);
        }
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        List<Term> result = new ArrayList<>();
        terms.forEach((monomial, coefficient) -> {
            if (monomial.exponentOf(Limits.VARIABLES).signum() != 0) {
                throw limits.error(
                        lastImaginary,
                        "this is the imaginary unit, and imaginary coefficients are not supported",
                        "If it is a variable, give it another name.");
            }
            result.add(new Term(coefficient, monomial));
        });
        return result;
    }

    public Doubts doubts() {
        return doubts;
    }

    public boolean isUsedOnce(String name) {
        return variables.contains(name) && !repeated.contains(name);
    }

    public List<String> variables() {
        return variables;
    }

    public Set<String> usedValues() {
        return usedValues;
    }

    /** Tells whether the caller has given a name its meaning, which then overrides the text's. */
    public boolean isGiven(String name) {
        if (source.values().containsKey(name)) {
            usedValues.add(name);
        }
        return limits.isGiven(name) || admitted.contains(name);
    }

    /**
     * Gives the index of a sum a value, which hides any other meaning, or takes it away if the value is null. Returns
     * the one before.
     */
    @Nullable
    List<Term> bind(String index, @Nullable List<Term> value) {
        return value == null ? indices.remove(index) : indices.put(index, value);
    }

    /** Tells whether a name is a variable, a definition or a value. */
    boolean isKnown(String name) {
        return meanings.containsKey(name) || limits.isGiven(name) || admitted.contains(name);
    }

    /** Declares the current name a variable, unless it has a value. */
    public void declare(Lexer lexer) {
        lexer.require(Token.NAME, "the name of a variable");
        String name = lexer.name();
        if (meanings.containsKey(name) || unavailable.contains(name)) {
            throw lexer.error("'" + Names.clip(name) + "' is declared twice", "");
        }
        meanings.put(name, source.values().containsKey(name) ? valueOf(name) : newVariable(name, lexer.start()));
        lexer.advance();
    }

    /** Declares a name that will be defined later. */
    public void announce(Lexer lexer) {
        if (meanings.containsKey(lexer.name()) || !unavailable.add(lexer.name())) {
            throw lexer.error("'" + Names.clip(lexer.name()) + "' is declared twice", "");
        }
    }

    /** Gives a name a polynomial, and returns false if it had a meaning already. */
    public boolean define(String name, List<Term> polynomial) {
        return meanings.putIfAbsent(name, polynomial) == null;
    }

    @Nullable
    public List<Term> definition(String name) {
        return meanings.get(name);
    }

    private List<Term> valueOf(String name) {
        usedValues.add(name);
        return Expansion.constant(Objects.requireNonNull(source.values().get(name)));
    }

    private List<Term> newVariable(String name, int offset) {
        variables.add(name);
        limits.checkShape(offset, variables.size(), 0, 0);
        return List.of(new Term(Rational.ONE, Monomial.of(variables.size() - 1)));
    }

    List<Term> number(Lexer lexer) {
        doubts.number(lexer);
        return Expansion.constant(lexer.number(limits));
    }

    /** Returns the variables in natural order, or as they came. */
    public List<String> ordered(boolean sorted) {
        List<String> names = new ArrayList<>(variables);
        if (sorted) {
            names.sort(NaturalOrder.OF_NAMES);
        }
        return names;
    }

    /**
     * Settles the doubts at the end of a text, and returns its warnings. Takes whether it left its variables
     * undeclared.
     */
    public List<String> finish(int equations, boolean undeclared) {
        return finish(equations, false, undeclared);
    }

    /** The same for a text that may have conditions, which are a problem even with no equation. */
    public List<String> finish(int equations, boolean hasConditions, boolean undeclared) {
        if (equations == 0 && !hasConditions) {
            throw limits.error(
                    source.text().length(),
                    source.text().isBlank() ? "the input is empty" : "there is no equation",
                    "Give at least one equation, such as x^2 - 2.");
        }
        boolean surplus = variables.size() > equations;
        List<String> warnings = new ArrayList<>(doubts.settle(meanings.keySet(), surplus));
        // The parameters that the user varies leave no variable to spare.
        if (undeclared
                && surplus
                && ordered(true).stream().filter(name -> !limits.isGiven(name)).count() > equations) {
            warnings.addAll(Names.slips(ordered(true)));
            warnings.addAll(ForeignNumbers.constantsAmong(ordered(true)));
        }
        return warnings;
    }

    /** Returns the meaning of the current name. */
    List<Term> resolve(Lexer lexer) {
        String name = lexer.name();
        if (lexer.touchesBracket()) {
            throw lexer.error(
                    "'" + Names.clip(name) + "' is a function call that is not supported",
                    "The plain format has sqrt, cbrt, abs, pow, Sum, exp, log, min, max, the trigonometric and"
                            + " hyperbolic functions, and special ones such as erf, gamma and besselj."
                            + (Names.isFunction(name) || name.length() > 3
                                    ? ""
                                    : " For a product write " + name + "*(...), and for an index x[1]."));
        }
        if (!indices.isEmpty() && indices.containsKey(name)) {
            return Objects.requireNonNull(indices.get(name));
        }
        List<Term> meaning = meanings.get(name);
        doubts.used(name, lexer.start());
        if (meaning != null) {
            repeated.add(name);
        }
        if (meaning == null && imaginary.contains(name) && !isGiven(name)) {
            lastImaginary = lexer.start();
            // No variable has this number, which is past the limit.
            return List.of(new Term(Rational.ONE, Monomial.of(Limits.VARIABLES)));
        }
        if (meaning == null) {
            if (!isGiven(name) && (declared || imaginary.isEmpty())) {
                checkNewName(name, lexer);
            }
            meaning = source.values().containsKey(name) ? valueOf(name) : newVariable(name, lexer.start());
            meanings.put(name, meaning);
        } else if (meaning.size() > 1) {
            limits.spendProducts(lexer.start(), meaning.size());
        }
        return meaning;
    }

    private void checkNewName(String name, Lexer lexer) {
        String quoted = "'" + Names.clip(name) + "'";
        String remedy = declared
                ? "If it is a variable, give it another name."
                : "If it is a variable, declare it in a first line such as 'variables: " + Names.clip(name) + ", x'.";
        if (Names.isImaginary(name)) {
            throw lexer.error(quoted + " is the imaginary unit, and imaginary coefficients are not supported", remedy);
        }
        if (Names.isConstant(name)) {
            throw lexer.error(
                    quoted
                            + (Spellings.constant(name).isPresent()
                                    ? " is not a rational number, as a coefficient must be in this format"
                                    : " is not a real number"),
                    remedy);
        }
        if (Names.isFunction(name)) {
            throw lexer.error(quoted + " is a function, and a function call needs its brackets", remedy);
        }
        if (unavailable.contains(name)) {
            throw lexer.error(quoted + " is used before it is assigned", "");
        }
        if (Names.isShortMonomial(name) && looksLikeSingular(name)) {
            throw singular(lexer);
        }
        if (declared) {
            throw lexer.error(
                            quoted + " is not a declared variable; the variables are " + Names.list(variables),
                            "Declare it, or give it a value, as in: " + Posed.settings(List.of(Names.clip(name))))
                    .withMissingValues(List.of(name), "");
        }
        ForeignNumbers.checkName(lexer, doubts);
    }

    /** Names such as k1f are common in texts that write their operators, and Singular's short form has none. */
    private boolean looksLikeSingular(String name) {
        boolean knownLetters = name.chars()
                .filter(c -> !Characters.isDigit(c))
                .allMatch(c -> meanings.containsKey(Character.toString(c)));
        return knownLetters || (source.text().indexOf('*') < 0 && source.text().indexOf('^') < 0);
    }

    /** Looks at a name that is a factor with no '*'. It refuses 3x2y, 1_000 and 1.0D+03. */
    void checkAfterCoefficient(Lexer lexer) {
        String name = lexer.name();
        if (isGiven(name) || (declared && meanings.containsKey(name))) {
            return;
        }
        if (lexer.isAfterNumber()) {
            ForeignNumbers.checkSuffix(lexer, doubts);
        }
        if (lexer.start() > lexer.previousEnd()) {
            return;
        }
        if (Names.isShortMonomial(name)) {
            throw singular(lexer);
        }
        boolean fortran = name.equalsIgnoreCase("d")
                && (source.text().startsWith("+0", lexer.end()) || source.text().startsWith("-0", lexer.end()))
                && lexer.end() + 2 < source.text().length()
                && Characters.isDigit(source.text().charAt(lexer.end() + 2));
        if (name.startsWith("_") || fortran) {
            throw lexer.error(
                    "this may be one number or a product", "Write a number as 1000 or 1.0e3, and a product with '*'.");
        }
    }

    private static InputException singular(Lexer lexer) {
        return lexer.error(
                "'" + Names.clip(lexer.name()) + "' looks like the short notation of Singular or Macaulay2",
                SHORT_FORM_REMEDY);
    }

    /** Returns the error for something that must be a rational number, given a variable in it or the empty string. */
    InputException notANumber(String what, String variable, int offset) {
        String name = Names.clip(variable);
        return limits.error(
                offset,
                what + " must be a number, and this one "
                        + (name.isEmpty() ? "is not a rational constant" : "has the variable '" + name + "'"),
                name.isEmpty() ? "" : "Give it a value, as in: " + Posed.settings(List.of(name)));
    }
}
