package org.circuitroots.scripts.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.circuitroots.algebra.graph.Limits;

/** Finds where one equation ends and the next begins. A long equation may be broken over rows, and columns may line up its terms. */
final class Rows {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/");

    private final List<Glyph> glyphs;
    private final Limits limits;
    private final List<List<Glyph>> items = new ArrayList<>();
    private List<Glyph> current = new ArrayList<>();
    private boolean hasRelation;

    private Rows(List<Glyph> glyphs, Limits limits) {
        this.glyphs = glyphs;
        this.limits = limits;
    }

    /** Returns the glyphs of each equation or condition, with no breaks among them. */
    static List<List<Glyph>> split(List<Glyph> all, Limits limits) {
        List<Glyph> glyphs = trimmed(withoutSystemBraces(all));
        boolean tuple = isTuple(glyphs);
        Rows rows = new Rows(
                tuple
                        ? glyphs.subList(1, glyphs.size() - 1).stream()
                                .filter(glyph -> !glyph.isBreak())
                                .toList()
                        : glyphs,
                limits);
        rows.run();
        return rows.items;
    }

    /** A printed brace that has no partner, or that holds equations, only marks a system. Any other groups, as a bracket does. */
    private static List<Glyph> withoutSystemBraces(List<Glyph> all) {
        List<Glyph> glyphs = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Glyph glyph : all) {
            if (glyph.is("\\{")) {
                open.push(glyphs.size());
                glyphs.add(new Glyph(Glyph.LINE, glyph.offset()));
            } else if (!glyph.is("\\}")) {
                glyphs.add(glyph);
            } else if (!open.isEmpty()) {
                int start = open.pop();
                if (glyphs.subList(start, glyphs.size()).stream()
                        .noneMatch(inner -> inner.is(",") || inner.isRelation())) {
                    glyphs.set(start, new Glyph("(", glyphs.get(start).offset()));
                    glyphs.add(new Glyph(")", glyph.offset()));
                }
            }
        }
        return glyphs;
    }

    private static List<Glyph> trimmed(List<Glyph> glyphs) {
        int from = 0;
        int to = glyphs.size();
        while (from < to && (glyphs.get(from).isBreak() || glyphs.get(from).is(","))) {
            from++;
        }
        while (from < to
                && (glyphs.get(to - 1).isBreak()
                        || glyphs.get(to - 1).is(",")
                        || glyphs.get(to - 1).is("."))) {
            to--;
        }
        return glyphs.subList(from, to);
    }

    /** Tells whether one pair of brackets holds it all, and has commas. */
    private static boolean isTuple(List<Glyph> glyphs) {
        int depth = 0;
        boolean commas = false;
        for (int k = 0; k < glyphs.size(); k++) {
            depth += glyphs.get(k).nesting();
            commas |= depth == 1 && glyphs.get(k).is(",");
            if (depth <= 0) {
                return k == glyphs.size() - 1 && commas;
            }
        }
        return false;
    }

    private void run() {
        int depth = 0;
        for (int k = 0; k < glyphs.size(); k++) {
            Glyph glyph = glyphs.get(k);
            if (glyph.is(",")
                    && k > 0
                    && k + 1 < glyphs.size()
                    && depth == 0
                    && glyphs.get(k - 1).isDigit()
                    && glyphs.get(k + 1).isDigit()
                    && glyphs.get(k + 1).offset() == glyphs.get(k - 1).offset() + 2) {
                throw limits.error(
                        glyph.offset(),
                        "this comma could be part of a number, or could separate two equations",
                        "Write a decimal with a point, or put a blank after the comma.");
            }
            if (glyph.isBreak()) {
                int next = k;
                boolean onlyBlank = true;
                for (; next < glyphs.size() && glyphs.get(next).isBreak(); next++) {
                    onlyBlank &= glyphs.get(next).is(Glyph.LINE);
                }
                if (depth == 0 && next < glyphs.size() && separates(next, onlyBlank)) {
                    finish();
                }
                k = next - 1;
            } else if (glyph.is(",") && depth == 0) {
                finish();
            } else {
                depth += glyph.nesting();
                hasRelation |= glyph.isRelation();
                current.add(glyph);
            }
        }
        finish();
    }

    /** Takes the first glyph after some breaks, and whether LaTeX would print those as a mere blank. */
    private boolean separates(int next, boolean onlyBlank) {
        Glyph first = glyphs.get(next);
        if (current.isEmpty() || first.isRelation() || first.is("*") || first.is("/")) {
            return false;
        }
        Glyph last = current.get(current.size() - 1);
        if (last.isRelation() || OPERATORS.contains(last.text())) {
            return false;
        }
        boolean relationAhead = hasRelationAhead(next);
        if (onlyBlank || OPERATORS.contains(first.text())) {
            if (!onlyBlank
                    && first.is("-")
                    && !hasRelation
                    && !relationAhead
                    && !glyphs.get(next - 1).is(Glyph.GAP)) {
                throw limits.error(
                        first.offset(),
                        "this row starts with '-': is it a new equation, or does the last one go on?",
                        "End each equation with a comma, or with '= 0'.");
            }
            return hasRelation && relationAhead;
        }
        return true;
    }

    /** Looks up to the end of the row or the line, or the next thing that is set apart. */
    private boolean hasRelationAhead(int from) {
        for (int k = from; k < glyphs.size(); k++) {
            Glyph glyph = glyphs.get(k);
            if (glyph.isRelation()) {
                return true;
            }
            int next = k;
            while (next < glyphs.size() - 1 && glyphs.get(next).isBreak()) {
                next++;
            }
            boolean joined = glyph.is(Glyph.GAP)
                    && (OPERATORS.contains(glyphs.get(k - 1).text())
                            || OPERATORS.contains(glyphs.get(next).text()));
            if (glyph.is(",")
                    || (glyph.isBreak() && !joined && !glyphs.get(next).isRelation())) {
                return false;
            }
            k = Math.max(k, next - 1);
        }
        return false;
    }

    /** A full stop and an equation's number are dropped. */
    private void finish() {
        List<Glyph> item = !current.isEmpty() && current.get(current.size() - 1).is(".")
                ? current.subList(0, current.size() - 1)
                : current;
        if (!item.isEmpty()
                && !(item.size() < 8
                        && item.stream()
                                .map(Glyph::text)
                                .collect(Collectors.joining())
                                .matches("\\([\\d.]++\\)"))) {
            items.add(item);
        }
        current = new ArrayList<>();
        hasRelation = false;
    }
}
