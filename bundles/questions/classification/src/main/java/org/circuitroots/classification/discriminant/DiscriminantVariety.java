package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Function;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.spi.portfolio.WorkLimit;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.circuitroots.varieties.projection.Projector;

/**
 * Walls of some sets of roots. On a connected set of values that meets no wall, each set has a constant number of
 * points, and where those are finitely many they move continuously.
 *
 * @param walls distinct factors, in the parameters alone
 * @param pieces what the roots were reduced to, off the walls
 */
public record DiscriminantVariety(SortedSet<Multivariate> walls, List<Constraints> pieces) {
    /** Each of the two ways gets this much work at first, and four times as much in each later round. */
    private static final long FIRST_WORK = 400_000;

    /** For the Jacobian determinant of a set that has not been reduced. */
    private static final long JACOBIAN_WORK = 200_000;

    /**
     * Finds them.
     *
     * @throws UndeterminedException if the polynomials grow too large, or the budget runs out
     */
    public static DiscriminantVariety of(AlgebraicFamily family, ExactAlgebra algebra) {
        ParameterBox box = family.box();
        WallSet walls = new WallSet(box, algebra);
        family.special().forEach(walls::add);
        List<Constraints> pieces = new ArrayList<>();
        for (Constraints set : family.sets()) {
            for (Constraints component : new Triangulariser(box, algebra).components(set)) {
                if (Triangulariser.isThin(component, box)) {
                    walls.addBelow(component);
                } else {
                    DiscriminantVariety own = ofComponent(component, box, algebra);
                    own.walls.forEach(walls::add);
                    pieces.addAll(own.pieces);
                }
            }
        }
        for (Constraints set : family.thinSets()) {
            for (Constraints piece : new Triangulariser(box, algebra).triangular(set)) {
                if (!Triangulariser.isThin(piece, box)) {
                    throw new UndeterminedException("a rate may have no derivative at an equilibrium");
                }
                walls.addBelow(piece);
            }
        }
        return new DiscriminantVariety(walls.factors(), pieces);
    }

    /**
     * Elimination always applies, but has false walls where a pivot vanishes. The set as it stands has none of those,
     * but must be plainly bounded. Each may be far quicker than the other, so both are tried, with more and more work.
     */
    private static DiscriminantVariety ofComponent(Constraints set, ParameterBox box, ExactAlgebra algebra) {
        List<Function<ExactAlgebra, DiscriminantVariety>> ways = new ArrayList<>();
        ways.add(limited -> byElimination(set, box, limited));
        if (set.equations().size() > 1
                && Boundedness.of(set, box, algebra.budget()).isPresent()) {
            ways.add(0, limited -> asItStands(set, box, limited));
        }
        for (long work = FIRST_WORK; ways.size() > 1; work *= 4) {
            List<DiscriminantVariety> found = new ArrayList<>();
            for (Function<ExactAlgebra, DiscriminantVariety> way : List.copyOf(ways)) {
                WorkLimit limit = new WorkLimit(work);
                try {
                    found.add(way.apply(algebra.within(limit)));
                } catch (UndeterminedException e) {
                    algebra.budget().check();
                    if (!limit.isReached() && ways.size() > 1) {
                        ways.remove(way);
                    }
                }
                if (!found.isEmpty() && found.get(0).walls.isEmpty()) {
                    break;
                }
            }
            if (!found.isEmpty()) {
                // The pieces that elimination leaves say more about the counts, whichever walls are taken.
                return new DiscriminantVariety(
                        Collections.min(found, Comparator.comparingInt(DiscriminantVariety::size)).walls,
                        found.get(found.size() - 1).pieces);
            }
        }
        return ways.get(0).apply(algebra);
    }

    /** Tells whether it can show that no root of a square piece reaches an edge or infinity, anywhere in the box. */
    public static boolean isProper(Constraints piece, ParameterBox box, ExactAlgebra algebra) {
        WallSet walls = new WallSet(box, algebra);
        return new Covering(piece, box, algebra).addEnds(walls)
                && walls.factors().isEmpty();
    }

    private int size() {
        return walls.stream().mapToInt(Multivariate::size).sum();
    }

    private static DiscriminantVariety asItStands(Constraints set, ParameterBox box, ExactAlgebra algebra) {
        WallSet walls = new WallSet(box, algebra);
        Covering covering = new Covering(set, box, algebra);
        if (!covering.isSquare() || !covering.addEnds(walls) || !covering.addFolds(walls)) {
            throw new UndeterminedException("its roots are not all simple and off the edges");
        }
        return new DiscriminantVariety(walls.factors(), List.of(set));
    }

    private static DiscriminantVariety byElimination(Constraints set, ParameterBox box, ExactAlgebra algebra) {
        WallSet walls = new WallSet(box, algebra);
        // If every root of the set is simple, it is a covering wherever no root leaves a piece.
        boolean isRegular = new Covering(set, box, algebra).isSquare()
                && algebra.attempt(JACOBIAN_WORK, limited -> new Covering(set, box, limited).folds())
                        .map(walls::isEmpty)
                        .orElse(false);
        List<Constraints> pieces = new ArrayList<>();
        for (Constraints piece : new Triangulariser(box, algebra).triangular(set)) {
            if (Triangulariser.isThin(piece, box)) {
                walls.addBelow(piece);
                continue;
            }
            pieces.add(piece);
            Covering covering = new Covering(piece, box, algebra);
            if (!covering.isSquare() || !covering.addEnds(walls) || !(isRegular || covering.addFolds(walls))) {
                lazardProjection(piece, box, algebra).forEach(walls::add);
            }
        }
        return new DiscriminantVariety(walls.factors(), pieces);
    }

    /** Above a connected open set on which the result does not vanish, the set has a cylindrical decomposition. */
    private static SortedSet<Multivariate> lazardProjection(Constraints set, ParameterBox box, ExactAlgebra algebra) {
        Projector projector = algebra.projector();
        SortedSet<Multivariate> basis = projector.basis(set.polynomials());
        for (List<Integer> left = box.unknownsOf(basis); !left.isEmpty(); left = box.unknownsOf(basis)) {
            List<Multivariate> level = List.copyOf(basis);
            int variable = Collections.min(
                    left,
                    Comparator.comparingInt(
                            v -> level.stream().mapToInt(p -> p.degree(v)).sum()));
            basis = projector.project(basis, variable);
            basis.addAll(projector.basis(level.stream()
                    .map(polynomial -> polynomial.coefficient(variable, 0))
                    .filter(trailing -> !trailing.isZero())
                    .toList()));
        }
        return basis;
    }
}
