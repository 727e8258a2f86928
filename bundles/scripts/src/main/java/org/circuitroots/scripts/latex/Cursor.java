package org.circuitroots.scripts.latex;

import java.util.List;
import java.util.stream.Collectors;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.provider.Printable;
import org.circuitroots.api.InputException;

/** A place among the glyphs of one equation. */
final class Cursor {
    private final Limits limits;
    private List<Glyph> glyphs = List.of();
    private int next;

    Cursor(Limits limits) {
        this.limits = limits;
    }

    /** Goes to the start of an equation, and refuses a function's name that has lost its backslash. */
    void start(List<Glyph> item) {
        glyphs = item;
        next = 0;
        for (int k = 0; k < item.size(); k++) {
            boolean startsWord = item.get(k).isName()
                    && (k == 0
                            || !(item.get(k - 1).isName()
                                    || item.get(k - 1).is("{")
                                    || item.get(k - 1).is("_")));
            String word = item.subList(k, Math.min(item.size(), k + 6)).stream()
                    .takeWhile(glyph -> glyph.isName() && glyph.text().length() == 1)
                    .map(Glyph::text)
                    .collect(Collectors.joining());
            if (startsWord && word.matches(".*(sin|cos|tan|exp|log|sqrt|abs).*|ln.*|pi")) {
                throw limits.error(
                        item.get(k).offset(),
                        "without a backslash, LaTeX takes '" + word + "' for a product of letters",
                        "Write \\sin, \\ln or \\pi.");
            }
        }
    }

    Glyph peek(int ahead) {
        return next + ahead < glyphs.size()
                ? glyphs.get(next + ahead)
                : new Glyph("", glyphs.get(glyphs.size() - 1).offset());
    }

    Glyph take() {
        Glyph glyph = peek(0);
        next++;
        return glyph;
    }

    boolean accept(String text) {
        boolean found = peek(0).is(text);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    InputException expected(String what) {
        String found = peek(0).text();
        return limits.error(
                peek(0).offset(),
                found.startsWith("\\") && found.length() > 1 && !peek(0).isRelation()
                        ? "the command " + Printable.line(found) + " is not read here"
                        : "expected " + what + ", but found "
                                + (found.isEmpty() ? "the end of the equation" : "'" + Printable.line(found) + "'"),
                "");
    }

    int position() {
        return next;
    }

    void seek(int position) {
        next = position;
    }

    /** Returns the glyphs from here on. */
    List<Glyph> rest() {
        return glyphs.subList(Math.min(next, glyphs.size()), glyphs.size());
    }
}
