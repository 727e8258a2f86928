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
import org.circuitroots.api.UndeterminedException;
import org.jspecify.annotations.Nullable;

/** One sector for each class of orthants: the whole space of log|x|, where cones would be too many. */
public final class WholeSpace implements Cover {
    /** Sums and differences of exponents must be exact in doubles. */
    private static final int MOST_EXPONENT_BITS = 48;
    /** The linear programs take room as the square of the number of terms. */
    private static final int MOST_TERMS = 1500;
    /** There are 2 to this power classes of orthants to try, at most. */
    private static final int MOST_SIGNS = 12;

    private final MonomialMap map;
    private final Budget budget;
    private final int dimension;
    private final List<BigInteger[]> given = new ArrayList<>();
    private final List<List<Enclosure>> slopes = new ArrayList<>();

    private @Nullable ShortRows shortRows;

    /**
     * Takes a system that {@linkplain #suits suits} it, which may have dependent equations, and its map as one
     * block, with finite fibres.
     */
    public WholeSpace(PolynomialSystem system, MonomialMap map, Budget budget) {
        if (!suits(system)) {
            throw new IllegalArgumentException("the exponents or the terms are beyond a search of the whole space");
        }
        this.map = map;
        this.budget = budget;
        this.dimension = system.variables().size();

        for (int i = 0; i < system.equationCount(); i++) {
            int row = i;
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

    @Override
    public MonomialMap map() {
        return map;
    }

    @Override
    public String description() {
        return "An orthant is ruled out if some combination of the equations has terms of one sign there. In any other, short combinations are written as log P = log N for their positive and negative terms, on the whole space of log|x|. The search cuts the ratios of terms, and narrows them by linear programs whose bounds are verified.";
    }

    @Override
    public void forEach(boolean positive, Consumer<Sector> action) {
        if (!positive && map.signs().rank() > MOST_SIGNS) {
            throw new UndeterminedException("there are too many orthants to search");
        }
        Echelon echelon = new Echelon(given, budget);
        for (BitSet negative : Orthants.patterns(map, dimension, positive)) {
            if (echelon.canCancel(negative)) {
                shortRows = shortRows == null ? ShortRows.of(given, budget) : shortRows;
                action.accept(sector(shortRows, negative));
            }
        }
    }

    private Sector sector(ShortRows chosen, BitSet negative) {
        List<BigInteger[]> all = new ArrayList<>(chosen.basis());
        all.addAll(chosen.others());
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
        int rank = chosen.basis().size();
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
