package org.circuitroots.scripts.meaning;

import java.util.Optional;
import java.util.Set;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.scripts.syntax.Language;
import org.circuitroots.scripts.taken.Taken;

/** The names that have a meaning before a script gives them one. */
final class Vocabulary {
    /** Calls that show something, or set an option. Their arguments are looked at only for a solver's call. */
    static final Set<String> PASSED_OVER = words("""
        print println pprint display disp fprintf sprintf printf lprint ldisp show pretty latex Print TableForm MatrixForm Column
        plot fplot ezplot fimplicit implicitplot implicit_plot plot_implicit plot2d wxplot2d Plot ContourPlot Show
        xlabel ylabel title legend grid figure hold axis clc clf close format tic toc warning
        init_printing with load Needs pkg interface optimset optimoptions""");

    /** Calls whose value is that of their first argument, as far as its roots go. */
    static final Set<String> TRANSPARENT = words("""
        N n evalf float Float double vpa bfloat mpf Float64 big Integer S sympify SR QQ RR Poly Evaluate Thread Flatten
        simplify expand factor ratsimp full_simplify simplify_full Simplify FullSimplify Expand Factor Together doit allvalues
        array asarray Matrix matrix vector list tuple""");

    /** Calls that are known, but whose value is not worked out. */
    static final Set<String> UNFOLLOWED = words("""
        linspace arange meshgrid rand random randn round len length numel nops op Length First Last Chop Sort Union sorted sort unique
        real imag re im Re Im rhs lhs str isclose allclose norm real_solutions solutions nreal certify
        NewtonRaphson TrustRegion Order0 Order1 Order2 Secant Newton Krawczyk Bisection Brent A42 FalsePosition ITP""");

    static final Set<String> REAL = words("Reals RR real Complexes CC complex");

    private static final Set<String> WORDS = words("""
        True False true false None nothing all Automatic Integers ZZ QQ Rationals integer PositiveReals NonNegativeReals NegativeReals NonPositiveReals
        positive negative nonnegative nonpositive explicit Explicit allsolutions AllSolutions fulldigits""");

    private static final Set<String> NOT_REAL = words("I im %i ⅈ NaN nan");

    private Vocabulary() {}

    static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", 0));
    }

    /** Returns what a name stands for while the script has not assigned it. */
    static Value meaning(String name, Language language, Limits limits, int at) {
        if (Taken.isGiven(limits.source(), name)) {
            return new Value.Scalar(Expression.symbol(name));
        }
        Optional<Expression> constant = language.constant(name);
        if (constant.isPresent()) {
            return new Value.Scalar(constant.get());
        }
        if (language == Language.MATHEMATICA && name.equals("\\[Infinity]")) {
            return new Value.Word("Infinity");
        }
        if (language == Language.MATHEMATICA && (name.equals("Degree") || name.equals("\\[Degree]"))) {
            return new Value.Scalar(Nodes.of(Operator.QUOTIENT, Nodes.PI, Nodes.number(180)));
        }
        boolean imaginary = NOT_REAL.contains(name)
                || (name.equals("i") && language == Language.SAGE)
                || (name.matches("[ij]") && language == Language.MATLAB);
        if (imaginary) {
            throw limits.error(
                    at,
                    "'" + name + "' is not a real number",
                    "If it is a variable, declare it or give it another name.");
        }
        boolean otherConstant = Spellings.constant(name).isPresent()
                || name.startsWith("%")
                || (name.equals("eps") && language == Language.MATLAB)
                || name.equals("EulerGamma")
                || name.equals("GoldenRatio");
        if (otherConstant) {
            throw limits.error(
                    at,
                    "'" + name + "' is not a constant that is read in " + language.title,
                    "Write π as that language does: pi, Pi or %pi. Give any other constant its value.");
        }
        boolean word = WORDS.contains(name)
                || REAL.contains(name)
                || Spellings.isInfinity(name)
                || name.equals("minf")
                || Spellings.isFunction(name);
        return word
                ? new Value.Word(name.equals("minf") ? "-" + name : name)
                : new Value.Scalar(Expression.symbol(name));
    }

    /** Returns the sign of an infinity, or 0 for any other value. */
    static int infinity(Value value) {
        return !(value instanceof Value.Word word)
                ? 0
                : word.id().startsWith("-") ? -1 : Spellings.isInfinity(word.id()) ? 1 : 0;
    }
}
