package org.circuitroots.boxes.sector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.Integers;
import org.circuitroots.algebra.polyhedra.Echelon;
import org.circuitroots.algebra.polyhedra.ShortRows;
import org.circuitroots.algebra.system.Subsystems;
import org.circuitroots.algebra.system.SystemBuilder;
import org.circuitroots.algebra.torus.MonomialMap;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.PolynomialSystem;
import org.jspecify.annotations.Nullable;

/** One sector for each class of orthants: the whole space of log|x|, where cones would be too many. */
public final class WholeSpace implements Cover {
    /** Sums and differences of exponents must be exact in doubles. */
    private static final int MOST_EXPONENT_BITS = 48;
    /** The linear programs take room as the square of the number of terms. */
    private static final int MOST_TERMS = 1500;

    private static final int MOST_ORTHANTS = 2048;

    private final MonomialMap map;
    private final Budget budget;
    private final int dimension;
    private final boolean byLeaders;
    private final List<BigInteger[]> given = new ArrayList<>();
    private final List<BitSet> supports = new ArrayList<>();
    private final List<List<Enclosure>> slopes = new ArrayList<>();

    private @Nullable ShortRows shortRows;

    /**
     * Takes a system that {@linkplain #suits suits} it, which may have dependent equations, and its map as one
     * block, with finite fibres.
     */
    public WholeSpace(PolynomialSystem system, MonomialMap map, boolean byLeaders, Budget budget) {
        this.byLeaders = byLeaders;
        if (!suits(system)) {
            throw new IllegalArgumentException("the exponents or the terms are beyond a search of the whole space");
        }
        this.map = map;
        this.budget = budget;
        this.dimension = system.variables().size();

        for (int i = 0; i < system.equationCount(); i++) {
            int row = i;
            supports.add(Subsystems.support(system, i));
            given.add(IntStream.range(0, system.monomialCount())
                    .mapToObj(j -> system.coefficients().get(row, j))
                    .toArray(BigInteger[]::new));
        }
        for (int j = 0; j < system.monomialCount(); j++) {
            slopes.add(SystemBuilder.monomial(system, j).stream()
                    .map(Enclosure::of)
                    .toList());
        }
    }

    /** Tells whether a system is within the limits of this search. */
    public static boolean suits(PolynomialSystem system) {
        return system.exponents().bitLength() <= MOST_EXPONENT_BITS && Subsystems.termCount(system) <= MOST_TERMS;
    }

    /** Tells whether it is to be searched by leading terms. The sums are then those of the given equations. */
    public boolean isByLeaders() {
        return byLeaders;
    }

    @Override
    public MonomialMap map() {
        return map;
    }

    @Override
    public String description() {
        if (byLeaders) {
            return "In each orthant, equation i is log P_i = log N_i for its positive and negative terms. For each choice of the largest term of every sum, the roots lie in a bounded polytope in log|x|. It is narrowed between proved linear bounds on the sums, and cut, until a linear program shows it empty or it is a small box.";
        }
        return "An orthant is ruled out if some combination of the equations has terms of one sign there. In any other, short combinations are written as log P = log N for their positive and negative terms, on the whole space of log|x|. The search cuts the ratios of terms, and narrows them by linear programs whose bounds are verified.";
    }

    @Override
    public void forEach(boolean positive, Consumer<Sector> action) {

        Echelon echelon = new Echelon(given, budget);
        for (BitSet negative : Orthants.patterns(map, dimension, positive, this::mayCancel, MOST_ORTHANTS)) {
            if (byLeaders && mayCancel(negative, new BitSet())) {
                action.accept(sector(given, List.of(), negative));
            } else if (!byLeaders && echelon.canCancel(negative)) {
                shortRows = shortRows == null ? ShortRows.of(given, budget) : shortRows;
                action.accept(sector(shortRows.basis(), shortRows.others(), negative));
            }
        }
    }

    /** Tells whether no equation has terms of one sign alone, whatever the signs of the open monomials. */
    private boolean mayCancel(BitSet negative, BitSet open) {
        for (int i = 0; i < given.size(); i++) {
            BigInteger[] row = given.get(i);
            if (!supports.get(i).intersects(open)
                    && supports.get(i).stream()
                                    .map(j -> negative.get(j) ? -row[j].signum() : row[j].signum())
                                    .distinct()
                                    .count()
                            == 1) {
                return false;
            }
        }
        return true;
    }

    private Sector sector(List<BigInteger[]> basis, List<BigInteger[]> others, BitSet negative) {
        List<BigInteger[]> all = new ArrayList<>(basis);
        all.addAll(others);
        List<List<Term>> sums = new ArrayList<>();
        List<Sector.Row> rows = new ArrayList<>();
        for (BigInteger[] row : all) {
            List<List<Term>> sides = List.of(new ArrayList<>(), new ArrayList<>());
            for (int j : Integers.members(ShortRows.support(row))) {
                sides.get((row[j].signum() < 0) != negative.get(j) ? 1 : 0)
                        .add(new Term(Enclosure.of(row[j].abs()), Enclosure.ZERO, slopes.get(j)));
            }
            sums.addAll(sides);
            rows.add(Sector.Row.balance(dimension, rows.size(), all.size()));
        }
        int rank = basis.size();
        return new Sector(
                dimension,
                true,
                sums,
                rows.subList(0, rank),
                rows.subList(rank, rows.size()),
                negative,
                () -> slopes.stream()
                        .map(slope -> List.of(new Term(Enclosure.ONE, Enclosure.ZERO, slope)))
                        .toList());
    }
}
