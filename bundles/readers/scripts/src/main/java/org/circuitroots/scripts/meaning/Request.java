package org.circuitroots.scripts.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.circuitroots.scripts.taken.Relation;

/**
 * What a script asks to have solved.
 *
 * @param unknowns those that it names
 * @param othersAreUnknown whether any other symbol is an unknown too
 * @param comparisons its equations and conditions
 * @param assumptions those in force, some of which may be about other symbols
 * @param offset where it asks
 */
record Request(
        Kind kind,
        List<String> unknowns,
        boolean othersAreUnknown,
        List<Relation> comparisons,
        List<Relation> assumptions,
        int offset) {
    /** Who asks. With no solver, the equations show whether they are differential. */
    enum Kind {
        ROOTS,
        EQUILIBRIA,
        NO_SOLVER
    }

    /** Returns the equations and conditions, and the assumptions about their symbols. */
    List<Relation> statement() {
        Set<String> symbols = new HashSet<>(unknowns);
        comparisons.forEach(comparison -> symbols.addAll(comparison.symbols()));
        symbols.removeIf(ScriptConstants::isVaried);
        List<Relation> all = new ArrayList<>(comparisons);
        assumptions.stream()
                .filter(assumption -> !Collections.disjoint(assumption.symbols(), symbols))
                .forEach(all::add);
        return all;
    }
}
