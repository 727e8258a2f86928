package org.circuitroots.classification.chambers;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Rational;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.varieties.polynomial.Multivariate;

/** The counts at points that lie on no wall. It is not thread-safe. */
final class ChamberCounts {
    /** More points than this are not kept in memory. */
    private static final int MOST_POINTS = 50_000;

    private final ClassQuestion question;
    private final FoundClasses found;
    private final ParameterBox box;
    private final Map<List<Rational>, Count> known = new HashMap<>();

    ChamberCounts(ClassQuestion question, FoundClasses found, ParameterBox box) {
        this.question = question;
        this.found = found;
        this.box = box;
    }

    /**
     * Counts in every chamber of some polynomials, which include the walls, and reports each class.
     *
     * @return a point of each chamber, with its count
     * @throws UndeterminedException if a count is not proved, or there are too many points
     */
    Map<List<Rational>, Count> inChambersOf(Collection<Multivariate> cuts, ExactAlgebra algebra) {
        Map<List<Rational>, Count> counts = new LinkedHashMap<>();
        new ChamberSamples(cuts, box, algebra).forEach(point -> {
            if (known.size() >= MOST_POINTS) {
                throw new UndeterminedException("its walls make more than " + MOST_POINTS + " cells");
            }
            counts.put(point, at(point, algebra.budget()));
        });
        counts.forEach((point, count) -> {
            if (count instanceof Count.Undetermined open) {
                throw new UndeterminedException(
                        "there is no count at " + question.members().place(point) + ": " + open.reason());
            }
        });
        return counts;
    }

    private Count at(List<Rational> point, Budget budget) {
        Count count = known.get(point);
        if (count == null) {
            Counts counts = question.members().count(point, budget);
            budget.check();
            count = question.classOf(counts);
            if (count.isDetermined()) {
                found.add(point, counts);
            }
            known.put(point, count);
        }
        return count;
    }
}
