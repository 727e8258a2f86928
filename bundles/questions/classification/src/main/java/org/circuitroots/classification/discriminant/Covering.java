package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.polynomial.Minors;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The walls of a set with strict conditions and as many equations as unknowns. Off them, it is a finite covering of the
 * parameters: no roots meet, none reaches an edge, and none runs off to infinity.
 */
final class Covering {
    private final Constraints set;
    private final ParameterBox box;
    private final ExactAlgebra algebra;

    Covering(Constraints set, ParameterBox box, ExactAlgebra algebra) {
        this.set = set;
        this.box = box;
        this.algebra = algebra;
    }

    boolean isSquare() {
        return set.equations().size() == box.unknownsOf(set.polynomials()).size();
    }

    /** Returns the roots that are not simple. The set must be square. */
    Constraints folds() {
        return set.and(
                Minors.of(set.equations(), box.unknownsOf(set.polynomials()), algebra.budget()), Constraints.ZERO);
    }

    /**
     * Adds the values at which a root may reach an edge or run off to infinity, and tells whether they are few. If they
     * are not, nothing is added.
     */
    boolean addEnds(WallSet walls) {
        Optional<List<Multivariate>> escapes = Boundedness.of(set, box, algebra.budget());
        if (escapes.isEmpty() || !addImages(edges(), walls)) {
            return false;
        }
        escapes.get().forEach(walls::add);
        return true;
    }

    /** Does the same for the values at which roots meet. */
    boolean addFolds(WallSet walls) {
        return addImages(List.of(folds()), walls);
    }

    /** Returns sets that hold every limit of roots which is in the box, and is not a root. */
    private List<Constraints> edges() {
        Constraints closure = box.bounds();
        for (Map.Entry<Multivariate, Set<Sign>> constraint : set.signs().entrySet()) {
            Set<Sign> weak = EnumSet.of(Sign.ZERO);
            weak.addAll(constraint.getValue());
            closure = closure.and(constraint.getKey(), weak);
        }
        List<Constraints> edges = new ArrayList<>();
        for (Multivariate factor : algebra.projector().basis(set.conditions().polynomials())) {
            if (closure.allows(factor, Sign.ZERO)) {
                edges.add(closure.and(factor, Constraints.ZERO));
                closure = closure.and(factor, Constraints.NOT_ZERO);
            }
        }
        return edges;
    }

    private boolean addImages(List<Constraints> sets, WallSet walls) {
        List<Constraints> pieces = new ArrayList<>();
        for (Constraints each : sets) {
            if (!walls.isEmpty(each)) {
                pieces.addAll(new Triangulariser(box, algebra).triangularWithWeakConditions(each));
            }
        }
        if (!pieces.stream().allMatch(piece -> Triangulariser.isThin(piece, box))) {
            return false;
        }
        pieces.forEach(walls::addBelow);
        return true;
    }
}
