package org.circuitroots.classification.chambers;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Count;
import org.circuitroots.api.Sign;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.classification.discriminant.BezoutMatrix;
import org.circuitroots.classification.discriminant.DiscriminantVariety;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.ClassTable.Row;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.EvidentSigns;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * The counts that the rules of Descartes and Hermite allow, where the roots have been reduced to those of polynomials
 * in one unknown. If an example of each is found, no class is missing, and the chambers need not be listed.
 */
final class CountBounds {
    /** For the minors of Hermite's form, and for showing that no root leaves. */
    private static final long MOST_WORK = 300_000;

    /** There is a row for each choice of their signs. */
    private static final int MOST_CUTS = 10;

    private static final String METHOD = "The walls were found by elimination. Off them, the degree, parity and"
            + " Descartes' rule of signs allow no other count.";

    private final DiscriminantVariety variety;
    private final ParameterBox box;
    private final ExactAlgebra algebra;

    CountBounds(DiscriminantVariety variety, ParameterBox box, ExactAlgebra algebra) {
        this.variety = variety;
        this.box = box;
        this.algebra = algebra;
    }

    /** Returns tables of which one holds, if each of its counts occurs at some point off its walls. */
    List<ClassTable> tables() {
        int most = 0;
        for (Constraints piece : variety.pieces()) {
            List<Integer> unknowns = box.unknownsOf(piece.polynomials());
            if (unknowns.size() > 1 || piece.equations().size() != unknowns.size()) {
                return List.of();
            }
            most += unknowns.isEmpty() ? 1 : mostRoots(piece, unknowns.get(0));
        }
        int bound = most;
        Optional<ClassTable> hermite =
                variety.pieces().size() == 1 && countsAllRoots(variety.pieces().get(0))
                        ? algebra.attempt(MOST_WORK, limited -> byHermite(bound, limited))
                        : Optional.empty();
        if (hermite.isPresent()) {
            return List.of(hermite.get());
        }
        return variety.pieces().stream().allMatch(this::keepsParity)
                ? List.of(everyOther(0, 2, bound), everyOther(1, 2, bound)).stream()
                        .filter(table -> !table.rows().isEmpty())
                        .toList()
                : List.of(everyOther(0, 1, bound));
    }

    private ClassTable everyOther(int least, int step, int most) {
        Set<Row> rows = IntStream.iterate(least, count -> count <= most, count -> count + step)
                .mapToObj(count -> new Row(List.of(), Count.of(count)))
                .collect(Collectors.toSet());
        return new ClassTable(PolynomialWall.of(variety.walls(), box), rows, METHOD);
    }

    /** No generic member has the root 0, since the polynomial does not have the unknown as a factor. */
    private int mostRoots(Constraints piece, int unknown) {
        Multivariate f = piece.equations().get(0);
        EvidentSigns evident = new EvidentSigns(piece);
        int changes = 0;
        for (Sign side : List.of(Sign.POSITIVE, Sign.NEGATIVE)) {
            if (evident.of(Multivariate.variable(unknown)).contains(side)) {
                changes += mostChanges(f, unknown, side, evident);
            }
        }
        return Math.min(changes, f.degree(unknown));
    }

    /** Returns the most changes of sign in the coefficients of f(x) or f(−x). */
    private static int mostChanges(Multivariate f, int unknown, Sign side, EvidentSigns evident) {
        // For each sign, the most changes among the coefficients so far, if the last has that sign.
        Map<Sign, Integer> most = new EnumMap<>(Sign.class);
        for (int power = 0; power <= f.degree(unknown); power++) {
            Multivariate coefficient = f.coefficient(unknown, power);
            if (coefficient.isZero()) {
                continue;
            }
            Sign factor = Sign.of(coefficient.signum() * (power % 2 == 0 ? 1 : side.value()));
            Map<Sign, Integer> before = Map.copyOf(most);
            for (Sign sign : SignSets.times(evident.of(coefficient.normal()), Set.of(factor))) {
                if (sign != Sign.ZERO) {
                    most.merge(sign, before.getOrDefault(Sign.of(-sign.value()), -1) + 1, Math::max);
                }
            }
        }
        return most.values().stream().max(Integer::compare).orElse(0);
    }

    /**
     * Tells whether a piece has every real root of a polynomial, for all but a thin set of values. A condition g ≠ 0
     * excludes a root only on the walls that were found for that piece.
     */
    private boolean countsAllRoots(Constraints piece) {
        return piece.equations().size() == 1
                && piece.conditions().signs().entrySet().stream()
                        .allMatch(condition -> condition.getValue().equals(Constraints.NOT_ZERO)
                                || condition
                                        .getValue()
                                        .equals(box.bounds().signs().get(condition.getKey())));
    }

    /** Roots appear in pairs, unless one comes in through an edge or from infinity. */
    private boolean keepsParity(Constraints piece) {
        return countsAllRoots(piece)
                || algebra.attempt(MOST_WORK, limited -> DiscriminantVariety.isProper(piece, box, limited))
                        .orElse(false);
    }

    /**
     * The number of real roots is the signature of Bézout's form of f and f′. By Jacobi's rule that is the degree, less
     * twice the changes of sign in its leading minors. Each of those is a minor of the hybrid matrix, times the leading
     * coefficient of f.
     */
    private ClassTable byHermite(int most, ExactAlgebra limited) {
        Multivariate f = variety.pieces().get(0).equations().get(0);
        int unknown = box.unknownsOf(List.of(f)).get(0);
        if (!BezoutMatrix.suits(f, f.derivative(unknown), unknown)) {
            throw Multivariate.tooLarge();
        }
        BezoutMatrix matrix = BezoutMatrix.of(f, f.derivative(unknown), unknown, limited.budget());
        List<Multivariate> minors = new ArrayList<>();
        SortedSet<Multivariate> cuts = new TreeSet<>(variety.walls());
        for (int order = 1; order <= matrix.order(); order++) {
            Multivariate minor = matrix.leadingMinor(order).multiply(f.coefficient(unknown, f.degree(unknown)));
            if (minor.isZero()) {
                throw new UndeterminedException("a leading minor is 0");
            }
            minors.add(minor);
            cuts.addAll(limited.factors(minor));
        }
        cuts.removeIf(cut -> !box.mayVanish(cut, limited.budget()));
        if (cuts.size() > MOST_CUTS) {
            throw Multivariate.tooLarge();
        }
        List<Multivariate> columns = List.copyOf(cuts);
        Set<Row> rows = new LinkedHashSet<>();
        for (int choice = 0; choice < 1 << columns.size(); choice++) {
            BitSet negative = BitSet.valueOf(new long[] {choice});
            List<Sign> signs = IntStream.range(0, columns.size())
                    .mapToObj(k -> negative.get(k) ? Sign.NEGATIVE : Sign.POSITIVE)
                    .toList();
            int count = signature(minors.stream()
                    .map(minor -> sign(minor, columns, signs, limited))
                    .toList());
            if (count >= 0 && count <= most) {
                rows.add(new Row(signs, Count.of(count)));
            }
        }
        return new ClassTable(PolynomialWall.of(columns, box), rows, METHOD);
    }

    /** Returns the sign of a polynomial, given those of its factors that have a zero in the box. */
    private int sign(Multivariate polynomial, List<Multivariate> cuts, List<Sign> signs, ExactAlgebra limited) {
        int sign = polynomial.signum();
        for (Map.Entry<Multivariate, Integer> power :
                limited.factorisation(polynomial).entrySet()) {
            int place = cuts.indexOf(power.getKey());
            if (power.getValue() % 2 == 1) {
                sign *= place < 0
                        ? power.getKey().at(box.somePoint()).signum()
                        : signs.get(place).value();
            }
        }
        return sign;
    }

    private static int signature(List<Integer> minors) {
        return IntStream.range(0, minors.size())
                .map(k -> minors.get(k) * (k == 0 ? 1 : minors.get(k - 1)))
                .sum();
    }
}
