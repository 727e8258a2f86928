package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.circuitroots.algebra.expression.Assembly;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Rewriting;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.InputException;
import org.circuitroots.api.Reading;
import org.circuitroots.api.Source;
import org.circuitroots.formats.text.Names;
import org.jspecify.annotations.Nullable;

/** Collects the equations of one text, and makes the system. */
public final class Equations {
    private final Source source;
    private final Symbols symbols;

    private final Assembly rows;

    public Equations(Source source, Symbols symbols, Limits limits) {
        this.source = source;
        this.symbols = symbols;
        this.rows = new Assembly(limits);
    }

    public int size() {
        return rows.size();
    }

    public void add(List<Term> polynomial, int offset) {
        rows.add(polynomial, symbols.variables().size(), offset);
    }

    /** Makes a polynomial system, with its variables in the order in which they came. */
    public Reading finish() {
        return finish(false, null);
    }

    /** Takes whether to sort the variables, and what was named if the text may be a formula. */
    public Reading finish(boolean sorted, @Nullable Naming naming) {
        if (size() == 0) {
            throw InputException.at(
                    source,
                    source.text().length(),
                    source.text().isBlank() ? "the input is empty" : "there is no equation",
                    "Give at least one equation, such as x^2 - 2.");
        }
        List<String> found = symbols.variables();
        List<String> names = new ArrayList<>(found);
        if (sorted) {
            names.sort(Names.NATURAL);
        }
        List<String> warnings = new ArrayList<>(symbols.warnings(names.size() > size()));
        if (sorted && names.size() > size()) {
            warnings.addAll(Names.slips(names));
            warnings.addAll(ForeignNumbers.constantsAmong(names));
        }
        if (naming != null && !naming.isEmpty()) {
            Rewriting rewriting = naming.finish(names);
            List<String> notes = rewriting.conditions().isEmpty()
                    ? List.of()
                    : List.of("Conditions, written and implied: " + Names.list(rewriting.conditions(), 80) + ".");
            return new Reading(rewriting.formula(rows, notes, Optional.empty()), symbols.usedValues(), warnings);
        }
        Map<String, Integer> columns = new HashMap<>();
        for (String name : names) {
            columns.put(name, columns.size());
        }
        Map<Integer, Assembly.Place> places = new HashMap<>();
        for (String name : found) {
            places.put(places.size(), new Assembly.Place(Objects.requireNonNull(columns.get(name)), BigInteger.ONE));
        }
        return new Reading(rows.build(names, places), symbols.usedValues(), warnings);
    }
}
