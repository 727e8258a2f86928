package org.circuitroots.scripts.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.api.Budget;

/** Turns LaTeX into glyphs. It drops what is only layout, and refuses prose. */
final class Glyphs {
    private static final Pattern PIECE = Pattern.compile(
            "%\\V*+|\\R|\\\\(?:begin|end)\\h*+\\{\\w++\\*?\\}|\\\\\\\\(?:\\[[-\\d.]++\\h?[a-z]{2}\\])?|\\\\[a-zA-Z]++|\\\\(?s:.)|\\$\\$|[<>!:]=|(?s:.)");
    private static final Pattern ARGUMENT = Pattern.compile("\\*?\\s*+\\{([^{}$\\\\]*+)\\}");
    private static final Pattern MEASURES = Pattern.compile(
            "\\*?(?:\\s*+\\[[^\\]]*+\\])?\\s*+\\{[^{}]*+(?:\\{[^{}]*+\\}[^{}]*+){0,20}\\}(?:\\[[\\d.]*+\\])?");
    private static final Pattern ENVIRONMENT = Pattern.compile(
            ".*\\{((?:equation|align|aligned|alignat|alignedat|eqnarray|gather|gathered|multline|split|[dr]?cases|array|matrix|displaymath|math|flalign|subequations))\\*?\\}");

    private static final Set<String> DROPPED = Set.of(
            "\\,",
            "\\;",
            "\\:",
            "\\!",
            "\\ ",
            "~",
            "\\nonumber",
            "\\notag",
            "\\displaystyle",
            "\\textstyle",
            "\\limits",
            "\\noindent",
            "\\linebreak",
            "\\big",
            "\\Big",
            "\\bigg",
            "\\Bigg",
            "\\bigl",
            "\\bigr",
            "\\Bigl",
            "\\Bigr",
            "\\biggl",
            "\\biggr",
            "\\Biggl",
            "\\Biggr");
    private static final Set<String> MEASURED =
            Set.of("\\label", "\\tag", "\\hspace", "\\vspace", "\\phantom", "\\hphantom", "\\vphantom");
    private static final Set<String> BOXES = Set.of(
            "\\text",
            "\\textrm",
            "\\mbox",
            "\\hbox",
            "\\vbox",
            "\\mathrm",
            "\\mathit",
            "\\operatorname",
            "\\boxed",
            "\\scalebox");
    private static final Set<String> GREEK = Set.of(
            "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi rho varrho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Sigma Phi Psi Omega ell"
                    .split(" ", 0));
    private static final Map<String, String> SYNONYMS = Spellings.synonyms(
            "* \\cdot \\times \\ast · × ⋅",
            "/ \\div ÷",
            "- − –",
            "<= \\le \\leq \\leqslant ≤",
            ">= \\ge \\geq \\geqslant ≥",
            "!= \\ne \\neq ≠",
            "= := \\coloneqq",
            "< \\lt",
            "> \\gt",
            "| \\vert \\lvert \\rvert",
            "\\frac \\dfrac \\tfrac \\cfrac",
            "& \\quad \\qquad",
            ", ; \\wedge \\land",
            "\\pi π",
            "\\in ∈",
            "\\infty ∞",
            "\\{ \\lbrace",
            "\\} \\rbrace");

    private final Limits limits;
    private final String text;
    private final List<Glyph> glyphs = new ArrayList<>();

    /** For each brace that is open, whether it is only a box's. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private final boolean delimited;
    private int environments;
    private boolean inDollars;
    private int at;
    private int depthOfDollar = Integer.MAX_VALUE;

    private Glyphs(Limits limits) {
        this.limits = limits;
        this.text = limits.source().text();
        this.delimited = Pattern.compile(
                        "\\A(?:\\s|%\\V*+){0,9999}+(?:\\$|\\\\[\\[(]|\\\\begin\\{(?:eq|align\\*?\\}|gather\\*?\\}|multline))|\\$")
                .matcher(text)
                .find();
    }

    static List<Glyph> of(Limits limits, Budget budget) {
        Glyphs reader = new Glyphs(limits);
        for (Matcher piece = PIECE.matcher(reader.text); piece.find(reader.at); ) {
            budget.check();
            reader.at = piece.end();
            reader.take(piece.group(), piece.start());
        }
        return reader.glyphs;
    }

    private void add(String glyph, int start) {
        glyphs.add(new Glyph(glyph, start));
    }

    private Optional<Matcher> skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private boolean inMathematics() {
        return environments > 0 || inDollars;
    }

    private void take(String piece, int start) {
        if (piece.startsWith("%")
                || DROPPED.contains(piece)
                || piece.matches("\\\\\\v|\\\\?[\\h\\u200B\\uFEFF\\x1A]")) {
            return;
        }
        if (piece.matches("\\R")) {
            add(inMathematics() ? Glyph.LINE : Glyph.ROW, start);
        } else if (piece.startsWith("\\begin")
                || piece.startsWith("\\end")
                || Set.of("\\[", "\\]", "\\(", "\\)", "$", "$$").contains(piece)) {
            delimit(piece, start);
        } else if (MEASURED.contains(piece)) {
            if (skip(MEASURES).isEmpty()) {
                throw limits.error(start, "expected the argument of " + piece, "");
            }
            if (piece.equals("\\hspace")) {
                add(Glyph.LINE, start);
            }
        } else if (BOXES.contains(piece)) {
            box(piece, start);
        } else if (piece.equals("\\left") || piece.equals("\\right")) {
            skip(Pattern.compile("\\s*+\\."));
        } else if (piece.equals("{") || piece.equals("}")) {
            brace(piece, start);
        } else {
            printed(piece, start);
        }
    }

    private void delimit(String piece, int start) {
        if (piece.startsWith("$")) {
            // Within a box in a formula, a dollar only goes back to mathematics.
            if (braces.contains(true) && (environments > 0 || braces.size() > depthOfDollar)) {
                return;
            }
            inDollars = !inDollars;
            depthOfDollar = inDollars ? braces.size() : Integer.MAX_VALUE;
            add(",", start);
            return;
        }
        Matcher environment = ENVIRONMENT.matcher(piece);
        if (piece.length() > 2 && !environment.matches()) {
            throw limits.error(start, "this environment is not read", "Give only the equations.");
        }
        boolean opens = piece.startsWith("\\begin") || piece.equals("\\[") || piece.equals("\\(");
        if (opens && piece.matches(".*\\{(array|alignat|alignedat)\\*?\\}")) {
            skip(MEASURES);
        }
        environments += opens ? 1 : -1;
        add(",", start);
    }

    private void brace(String piece, int start) {
        if (piece.equals("{")) {
            braces.push(false);
            limits.checkNesting(start, braces.size());
        } else if (braces.isEmpty()) {
            throw limits.error(start, "this brace closes nothing", "");
        } else if (braces.pop()) {
            return;
        }
        add(piece, start);
    }

    /** A box holds a word, or more mathematics. */
    private void box(String command, int start) {
        if (command.equals("\\scalebox")) {
            skip(MEASURES);
        }
        Optional<String> word = command.equals("\\boxed") || command.equals("\\vbox")
                ? Optional.empty()
                : skip(ARGUMENT).map(found -> found.group(1).strip());
        if (word.isEmpty()) {
            if (skip(Pattern.compile("\\s*+\\{")).isEmpty()) {
                throw limits.error(start, "expected the argument of " + command, "");
            }
            braces.push(true);
            limits.checkNesting(start, braces.size());
        } else if (word.get().matches("[,;]?\\s*+(and|where|with|for)?")) {
            add(word.get().isEmpty() ? Glyph.LINE : ",", start);
        } else if ((word.get().equals("e") || Spellings.isFunction(word.get())) && !inSubscript()) {
            add("\\" + word.get(), start);
        } else if (word.get().matches("\\p{L}[\\p{L}\\d]*+") && (command.startsWith("\\math") || inSubscript())) {
            add(word.get(), start);
        } else {
            throw limits.error(
                    start,
                    "this text is not read",
                    "Give only the equations and their conditions, with commas between them.");
        }
    }

    private boolean inSubscript() {
        int last = glyphs.size() - 1;
        return last > 0
                && (glyphs.get(last).is("_")
                        || (glyphs.get(last).is("{") && glyphs.get(last - 1).is("_")));
    }

    private void printed(String piece, int start) {
        if (delimited && !inMathematics() && !piece.matches("[,;.]|\\\\\\\\.*")) {
            at = start;
            if (skip(Pattern.compile("(?:and|where|with|for)\\b")).isEmpty()) {
                throw limits.error(
                        start, "this is outside the formulas, and prose is not read", "Give only the equations.");
            }
        } else if (piece.startsWith("\\\\")) {
            add(Glyph.ROW, start);
        } else if (piece.equals("\\mathbb")
                && skip(Pattern.compile("\\s*+(?:\\{R\\}|R)")).isPresent()) {
            add("\\R", start);
        } else {
            add(
                    piece.startsWith("\\") && GREEK.contains(piece.substring(1))
                            ? piece.substring(1)
                            : SYNONYMS.getOrDefault(piece, piece),
                    start);
        }
    }
}
