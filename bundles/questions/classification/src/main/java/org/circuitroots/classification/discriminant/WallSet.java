package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.polynomial.Multivariate;

/** The walls that a proof has met so far: polynomials in the parameters, and thin pieces that must lie above walls. */
final class WallSet {
    /** For showing that a set is empty, which only saves a wall. */
    private static final long EMPTINESS_WORK = 60_000;

    private final ParameterBox box;
    private final ExactAlgebra algebra;
    private final SortedSet<Multivariate> walls = new TreeSet<>();
    private final List<Constraints> thin = new ArrayList<>();

    WallSet(ParameterBox box, ExactAlgebra algebra) {
        this.box = box;
        this.algebra = algebra;
    }

    /** Adds the zeros of a polynomial in the parameters, which is not 0. */
    void add(Multivariate polynomial) {
        walls.addAll(vanishingFactors(polynomial));
    }

    private List<Multivariate> vanishingFactors(Multivariate polynomial) {
        return algebra.factors(polynomial).stream()
                .filter(factor -> walls.contains(factor) || box.mayVanish(factor, algebra.budget()))
                .toList();
    }

    /** Adds the values at which a {@linkplain Triangulariser#isThin thin} piece has a point. */
    void addBelow(Constraints piece) {
        thin.add(piece);
    }

    /** Tells whether a short attempt shows that a set is empty. */
    boolean isEmpty(Constraints set) {
        return algebra.attempt(EMPTINESS_WORK, limited -> Triangulariser.isEmpty(set, limited))
                .orElse(false);
    }

    /**
     * Returns the factors of all the walls. The largest are taken first, since a small one mostly comes from a pivot
     * that vanishes, whose points lie above other walls already.
     */
    SortedSet<Multivariate> factors() {
        Map<Multivariate, List<Constraints>> above = new TreeMap<>(Comparator.reverseOrder());
        for (Constraints piece : thin) {
            for (Multivariate factor : factorsBelow(piece)) {
                above.computeIfAbsent(factor, any -> new ArrayList<>()).add(piece);
            }
        }
        thin.clear();
        above.forEach((factor, pieces) -> {
            if (!walls.contains(factor) && !pieces.stream().allMatch(piece -> liesAboveWalls(piece, factor))) {
                walls.add(factor);
            }
        });
        return walls;
    }

    private boolean liesAboveWalls(Constraints piece, Multivariate factor) {
        Constraints rest = piece.and(factor, Constraints.ZERO);
        for (Multivariate wall : walls) {
            rest = rest.and(wall, Constraints.NOT_ZERO);
        }
        return isEmpty(rest);
    }

    /** Of the equations in the parameters alone, or else of the resultants, takes one that adds the least. */
    private List<Multivariate> factorsBelow(Constraints piece) {
        List<Multivariate> eliminants =
                piece.equations().stream().filter(box::holds).toList();
        return (eliminants.isEmpty() ? Stream.of(resultant(piece)) : eliminants.stream())
                .map(this::vanishingFactors)
                .min(Comparator.comparingInt(factors -> factors.stream()
                        .filter(factor -> !walls.contains(factor))
                        .mapToInt(Multivariate::size)
                        .sum()))
                .orElseThrow();
    }

    private Multivariate resultant(Constraints piece) {
        Map<Integer, Multivariate> first = new HashMap<>();
        for (Multivariate equation : piece.equations()) {
            List<Integer> unknowns = box.unknownsOf(List.of(equation));
            Multivariate other = unknowns.size() == 1 ? first.putIfAbsent(unknowns.get(0), equation) : null;
            if (other != null) {
                return algebra.resultant(other, equation, unknowns.get(0));
            }
        }
        throw new IllegalArgumentException("the piece is not thin");
    }
}
