package org.circuitroots.scripts;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.scripts.syntax.Language;

/** The signs by which a text is known for a script, for one in some language, or for LaTeX. */
final class Marks {
    private static final String START = "(?:^|[;$])[\\h\\u200B]*+";
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+!?";
    private static final String SOLVER_OR_DECLARATION =
            "\\b(?:f?solve|n?solve\\w*|vpasolve|nlsolve|fzero|find_\\w++|roots?|symbols|Symbol|sym|var|assume|print)\\(|\\bf?solve\\h\\(";

    /** What only one language has, or Python and Sage alone. */
    private static final Map<Language, String> OWN = Map.of(
            Language.PYTHON,
                    START + "(?:from\\h[\\w.]++\\himport\\b|import\\h\\w|def\\h" + NAME
                            + "\\h?\\(|>>>)|\\blambda\\h[\\w\\h,]*+:|\\b(?:symbols|Symbol)\\(|^In\\h\\[\\d*+\\]:",
            Language.SAGE, "^\\h*+sage:|\\w\\.<\\w|\\bsage\\.all\\b|\\bsolution_dict\\b|\\bvar\\h?\\(\\h*+['\"‘“]",
            Language.MATLAB,
                    START
                            + "(?:syms\\h++\\p{L}|(?:clc|clear|clear\\h++all|clearvars|close\\h++all)\\h*+(?:[;,%]|$)|>>\\h|function\\h++(?:\\[[\\w\\h,]*+\\]|\\w++)\\h*+=|%(?:\\h|%|\\{))|@\\h?\\(|\\b(?:vpasolve|optimset|optimoptions|disp|fprintf)\\(",
            Language.JULIA,
                    START
                            + "(?:using\\h++[A-Z]|@(?:var|variables|polyvar|syms)\\h|julia>|const\\h++\\w++\\h*+=|function\\h++"
                            + NAME
                            + "\\(.*+\\R(?:.*+\\R){0,200}?\\h*+(?:return\\h|\\[))|\\w!\\(|\\b(?:println|nlsolve|find_zeros?)\\(",
            Language.MATHEMATICA,
                    "\\b(?:N?Solve(?:Values)?|Reduce|FindRoot|FindInstance|N?Roots|CountRoots|Clear(?:All)?|Module)\\h?\\[|\\w\\[\\{?\\p{L}\\w*?_[\\],?]|^\\h*+In\\[\\d*+\\]:=|\\\\\\[[A-Z][a-z]\\w*+\\]",
            Language.MAPLE,
                    START + "(?:restart\\h*+(?:[;:]|$)|with\\(|" + NAME
                            + "\\h*+:=)|solve\\(.*=\\h*+[-\\w.*/]*?\\.\\.[^.]",
            Language.MAXIMA,
                    "\\(%i\\d++\\)|\\$\\h*+$|/\\*|\\bkill\\(|" + START + "(?!variables\\b|sage\\b|else\\b|try\\b)"
                            + NAME + "\\h*+:(?![=:])");

    /** What the plain format refuses, in any language. */
    private static final String ANY = ":=|->|^\\h*+%(?!pi\\b|e\\b)|\\(\\*|" + SOLVER_OR_DECLARATION + "|" + START
            + "(?:function\\h++\\w++\\h?(?:\\(|$)|```|" + NAME + "\\h*+=\\h*+(?:[\\[{]|Eq\\(|[^=;,\\v]++==))";

    private static final Pattern DEFINITION =
            Pattern.compile("(?m)" + START + "(" + NAME + ")\\([\\p{L}\\w\\h,]++\\)\\h*+=(?!=)");
    private static final Pattern REACTION = Pattern.compile(
            "(?m)(?:^|;)\\h*+(?:\\w++(?:\\h++in\\h++\\w++)?\\h*+:(?!=))?[\\w\\h+$.]*+(?:[-=]>|<==>)[\\w\\h+$.]*+(?:;|\\R\\s*+;)|(?<!['\\w])\\w++'\\h*+=(?!=)|^\\h*+(?:model|species|compartment)\\h++[*$\\w]");
    private static final Pattern ASSIGNMENTS = Pattern.compile("\\A\\s*+" + NAME + "\\h*+=(?!=)");

    private static final Map<String, Language> EXTENSIONS = Map.of(
            "py",
            Language.PYTHON,
            "sage",
            Language.SAGE,
            "jl",
            Language.JULIA,
            "wl",
            Language.MATHEMATICA,
            "wls",
            Language.MATHEMATICA,
            "mpl",
            Language.MAPLE,
            "mac",
            Language.MAXIMA);

    private final String name;
    private final String code;

    /** Takes the start of a text. */
    Marks(String name, String head) {
        this.name = name;
        this.code = head.replaceAll("#\\V*+", "").replaceAll("\\R", "\n");
    }

    private boolean has(String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE).matcher(code).find();
    }

    boolean isLatex() {
        String bare = code.replaceAll("\"[^\"\\v]*+\"|'[^'\\v]*+'|%.*+|\\(\\*.*+", "");
        return Pattern.compile(
                        "\\\\[a-zA-Z]{2}|[\\w}]\\h?[_^]\\{|\\A\\s*+(?:\\$(?!Assumptions)|\\\\\\(|\\\\\\[(?![A-Z][a-z]))")
                .matcher(bare)
                .find();
    }

    /** Tells whether it has something that only a script has. */
    boolean isScript() {
        if (name.endsWith(".ant")
                || code.startsWith("// Created by libAntimony")
                || isLatex()
                || REACTION.matcher(code).find()) {
            return false;
        }
        return has(ANY)
                || OWN.values().stream().anyMatch(this::has)
                || DEFINITION
                        .matcher(code)
                        .results()
                        .anyMatch(call -> !Spellings.isFunction(call.group(1))
                                && !call.group(1).matches("(?i)pow(er)?|surd|nthroot|real_root|rational|fraction|sum"));
    }

    boolean startsWithAssignment() {
        return ASSIGNMENTS.matcher(code).find();
    }

    /** Returns the languages whose own marks it has, or else the one that its file is named for. */
    Set<Language> languages() {
        Set<Language> found = EnumSet.noneOf(Language.class);
        OWN.forEach((language, marks) -> {
            if (has(marks)) {
                found.add(language);
            }
        });
        Language named = EXTENSIONS.get(name.substring(name.lastIndexOf('.') + 1));
        // Sage has all of Python's marks, and SymPy has var.
        if (found.contains(Language.PYTHON) && (found.contains(Language.SAGE) || named == Language.SAGE)) {
            boolean sympy =
                    has("\\bimport\\h++sympy|\\bfrom\\h++sympy") && !has("^\\h*+sage:") && named != Language.SAGE;
            found.add(Language.SAGE);
            found.remove(sympy ? Language.SAGE : Language.PYTHON);
        }
        // A colon and ':=' mean other things in the languages that have better marks.
        if (found.stream().anyMatch(language -> !language.has(Language.Rule.FREE_LINES))) {
            found.removeIf(language -> language.has(Language.Rule.FREE_LINES));
        }
        return found.isEmpty() && named != null ? Set.of(named) : found;
    }
}
