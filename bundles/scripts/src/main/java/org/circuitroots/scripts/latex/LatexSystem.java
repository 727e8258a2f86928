package org.circuitroots.scripts.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.circuitroots.algebra.graph.Graph;
import org.circuitroots.algebra.graph.Limits;
import org.circuitroots.algebra.graph.NaturalOrder;
import org.circuitroots.algebra.graph.Nodes;
import org.circuitroots.algebra.graph.Spellings;
import org.circuitroots.algebra.graph.Substitution;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Expression;
import org.circuitroots.api.Expression.Operator;
import org.circuitroots.api.Source;
import org.circuitroots.scripts.taken.Comparison;
import org.circuitroots.scripts.taken.Taken;

/** Reads the equations and conditions of a text in LaTeX. It is used once. */
public final class LatexSystem {
    private final Limits limits;
    private final Cursor cursor;
    private final Mathematics mathematics;
    private final List<Comparison> comparisons = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Variables that stand alone before a comma, as x does in "x, y &gt; 0". */
    private final List<Expression> waiting = new ArrayList<>();

    private boolean hasEquals;
    private int firstBare = -1;

    /** Where the last item was of the form 0 &lt; x, or −1. */
    private int lowerBound = -1;

    private LatexSystem(Limits limits) {
        this.limits = limits;
        this.cursor = new Cursor(limits);
        this.mathematics = new Mathematics(cursor, limits);
    }

    /** Throws an {@link InputException} if the text is wrong or ambiguous. */
    public static Taken read(Limits limits, Budget budget) {
        LatexSystem system = new LatexSystem(limits);
        for (List<Glyph> item : Rows.split(Glyphs.of(limits, budget), limits)) {
            budget.check();
            system.item(item);
        }
        return system.finish();
    }

    private static boolean isSymbol(Expression node) {
        return node.operator() == Operator.SYMBOL;
    }

    private void item(List<Glyph> glyphs) {
        int at = glyphs.get(0).offset();
        cursor.start(glyphs);
        boolean defined = mathematics.acceptHead();
        List<Expression> sides = new ArrayList<>(List.of(mathematics.sum()));
        List<String> signs = new ArrayList<>();
        if (cursor.accept("\\in")) {
            waiting.add(sides.get(0));
            members();
        } else {
            while (cursor.peek(0).isRelation() && !cursor.peek(0).is("\\in")) {
                signs.add(cursor.take().text());
                // An upper end at infinity says nothing.
                if (signs.get(signs.size() - 1).startsWith("<") && cursor.accept("\\infty")) {
                    signs.remove(signs.size() - 1);
                    break;
                }
                sides.add(mathematics.sum());
            }
            relate(sides, signs, defined, at);
        }
        if (!cursor.peek(0).is("")) {
            throw cursor.expected("an operator or the end of the equation");
        }
    }

    private void relate(List<Expression> sides, List<String> signs, boolean defined, int at) {
        Expression first = sides.get(0);
        if (signs.isEmpty() && isSymbol(first) && !defined) {
            waiting.add(first);
            return;
        }
        boolean bound = signs.size() == 1 && !signs.get(0).equals("=");
        if (bound && isSymbol(first) && lowerBound >= 0) {
            throw limits.error(
                    lowerBound,
                    "this may bound one variable from each side, or both from both",
                    "Give each variable its own range.");
        }
        lowerBound = bound && isSymbol(sides.get(1)) && Nodes.symbols(first).isEmpty() ? at : -1;
        for (Expression other : waiting) {
            comparisons.add(
                    bound && isSymbol(first) ? new Comparison(other, signs.get(0), sides.get(1)) : bare(other, at));
        }
        waiting.clear();
        if (signs.isEmpty()) {
            comparisons.add(defined ? Comparison.isZero(first) : bare(first, at));
        }
        hasEquals |= signs.contains("=");
        // In f = x^2 - 1 = 0, the first name is a label.
        for (int k = signs.size() > 1 && signs.get(0).equals("=") && Spellings.isLabel(first.name()) ? 1 : 0;
                k < signs.size();
                k++) {
            comparisons.add(new Comparison(sides.get(k), signs.get(k), sides.get(k + 1)));
        }
    }

    private Comparison bare(Expression expression, int at) {
        firstBare = firstBare < 0 ? at : firstBare;
        return Comparison.isZero(expression);
    }

    /** Reads the set that the waiting variables lie in. */
    private void members() {
        if (!cursor.accept("\\R")) {
            boolean closed = cursor.accept("[");
            if (!closed) {
                cursor.expect("(");
            }
            end("-", closed ? ">=" : ">");
            cursor.expect(",");
            int first = comparisons.size();
            end("+", "<=");
            if (!cursor.accept("]")) {
                cursor.expect(")");
                comparisons
                        .subList(first, comparisons.size())
                        .replaceAll(upper -> new Comparison(upper.left(), "<", upper.right()));
            }
        }
        waiting.clear();
    }

    private void end(String signOfInfinity, String sign) {
        if (cursor.peek(0).is(signOfInfinity) && cursor.peek(1).is("\\infty")) {
            cursor.take();
            cursor.take();
        } else if (!(signOfInfinity.equals("+") && cursor.accept("\\infty"))) {
            Expression end = mathematics.sum();
            waiting.forEach(member -> comparisons.add(new Comparison(member, sign, end)));
        }
    }

    private Taken finish() {
        Source source = limits.source();
        waiting.forEach(variable -> comparisons.add(bare(variable, source.text().length())));
        if (firstBare >= 0 && hasEquals) {
            throw limits.error(
                    firstBare,
                    "an expression here stands alone among equations, and may be a part of one",
                    "Write '= 0' after it, or join it to its equation.");
        }
        if (comparisons.stream().noneMatch(Comparison::isEquation)) {
            throw limits.error(0, "there is no equation", "Give at least one, such as x^{2} = 2.");
        }
        if (mathematics.usesOfEAsBase > 0 && !Taken.isGiven(source, "e")) {
            if (mathematics.usesOfEAsBase == mathematics.usesOfE) {
                Substitution euler = new Substitution(Graph.literal(limits)).put(Expression.symbol("e"), Nodes.E);
                comparisons.replaceAll(comparison -> comparison.map(euler));
            } else {
                warnings.add("'e' is read as a variable, also in e^{...}; for Euler's number, write \\mathrm{e}");
            }
        }
        List<String> unknowns = comparisons.stream()
                .flatMap(comparison -> comparison.symbols().stream())
                .distinct()
                .filter(name -> !Taken.isGiven(source, name))
                .sorted(NaturalOrder.OF_NAMES)
                .toList();
        return new Taken(unknowns, comparisons, Map.of(), warnings);
    }
}
