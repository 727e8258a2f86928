package org.circuitroots.scripts.latex;

import java.util.Set;

/**
 * One thing that LaTeX would print, or a break between things.
 *
 * @param text a character or a command, in one spelling for each meaning
 * @param offset where it stands
 */
record Glyph(String text, int offset) {
    /** The end of a row. */
    static final String ROW = "\\\\";

    /** A column's end, or a wide space. */
    static final String GAP = "&";

    /** A line end within mathematics, which LaTeX takes for a blank. */
    static final String LINE = "\n";

    static final Set<String> RELATIONS = Set.of("=", "<", ">", "<=", ">=", "!=", "\\in");

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isBreak() {
        return is(ROW) || is(GAP) || is(LINE);
    }

    boolean isRelation() {
        return RELATIONS.contains(text);
    }

    boolean isDigit() {
        return text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }

    /** Tells whether it is a letter, or a word that names one thing. */
    boolean isName() {
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    /** Returns 1 if it opens a bracket, −1 if it closes one, and otherwise 0. */
    int nesting() {
        return is("(") || is("[") || is("{") ? 1 : is(")") || is("]") || is("}") ? -1 : 0;
    }
}
