package org.circuitroots.scripts.meaning;

import java.util.List;
import org.circuitroots.scripts.taken.Comparison;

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
        List<String> unknowns,
        boolean othersAreUnknown,
        List<Comparison> comparisons,
        List<Comparison> assumptions,
        int offset) {}
