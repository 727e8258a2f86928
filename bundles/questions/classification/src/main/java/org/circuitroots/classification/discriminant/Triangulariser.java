package org.circuitroots.classification.discriminant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.EvidentSigns;
import org.circuitroots.varieties.constraints.LinearPivot;
import org.circuitroots.varieties.constraints.Simplifier;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * Splits a set into disjoint pieces with triangular equations, as in Wang's method. A variable that is solved for is
 * left out, which maps its piece homeomorphically, and keeps the parameters. Pieces that are plainly empty are dropped.
 */
final class Triangulariser {
    private final ParameterBox box;
    private final ExactAlgebra algebra;
    private final Simplifier simplifier;

    /** The unknowns, in the order in which pseudo-division removes them. It is fixed at the first, so that they end. */
    private List<Integer> order = List.of();

    /** Takes the parameters, which are never solved for. */
    Triangulariser(ParameterBox box, ExactAlgebra algebra) {
        this.box = box;
        this.algebra = algebra;
        this.simplifier = algebra.simplifier();
    }

    /** Returns pieces in the set's own variables, with strict conditions and no equation that has two factors. */
    List<Constraints> components(Constraints set) {
        return pieces(set, this::byFactors, Integer.MAX_VALUE);
    }

    /** Returns pieces that are {@linkplain #isThin thin}, or triangular with strict conditions. */
    List<Constraints> triangular(Constraints set) {
        return pieces(set, piece -> byFactors(piece).or(() -> byElimination(piece)), Integer.MAX_VALUE);
    }

    /** Does the same, but does not split at weak conditions. */
    List<Constraints> triangularWithWeakConditions(Constraints set) {
        return pieces(set, piece -> byFactorsOfEquations(piece).or(() -> byElimination(piece)), Integer.MAX_VALUE);
    }

    /** Tells whether it can show that a set has no point, for which any symbol may be solved for. */
    static boolean isEmpty(Constraints set, ExactAlgebra algebra) {
        Triangulariser free = new Triangulariser(new ParameterBox(List.of(), List.of()), algebra);
        return free.pieces(
                        set,
                        piece -> free.byFactorsOfEquations(piece)
                                .or(() -> free.byPivot(piece))
                                .or(() -> free.byFactors(piece))
                                .or(() -> free.byDivision(piece)),
                        1)
                .isEmpty();
    }

    /** Applies a step until it applies no more, or until there are so many finished pieces. */
    private List<Constraints> pieces(
            Constraints set, Function<Constraints, Optional<List<Constraints>>> step, int most) {
        List<Constraints> finished = new ArrayList<>();
        Deque<Constraints> open = new ArrayDeque<>(List.of(set));
        while (!open.isEmpty() && finished.size() < most) {
            Constraints piece = simplifier.normalise(open.pop());
            if (!piece.isContradictory()) {
                boolean isOnWall = piece.equations().stream().anyMatch(box::holds);
                Optional<List<Constraints>> parts = isOnWall ? Optional.empty() : step.apply(piece);
                parts.ifPresentOrElse(
                        list -> {
                            for (int k = list.size() - 1; k >= 0; k--) {
                                open.push(list.get(k));
                            }
                        },
                        () -> finished.add(piece));
            }
        }
        return finished;
    }

    /**
     * Tells whether a piece has points for few values of the parameters: it has an equation in those alone, or two in
     * those and one unknown.
     */
    static boolean isThin(Constraints piece, ParameterBox box) {
        Set<Integer> met = new HashSet<>();
        for (Multivariate equation : piece.equations()) {
            List<Integer> unknowns = box.unknownsOf(List.of(equation));
            if (unknowns.isEmpty() || (unknowns.size() == 1 && !met.add(unknowns.get(0)))) {
                return true;
            }
        }
        return false;
    }

    private Optional<List<Constraints>> byFactors(Constraints set) {
        return simplifier.fork(set).map(factor -> atZero(set, factor));
    }

    private Optional<List<Constraints>> byFactorsOfEquations(Constraints set) {
        return simplifier
                .fork(set.keep(
                        (polynomial, allowed) -> allowed.equals(Constraints.ZERO) || !allowed.contains(Sign.ZERO)))
                .map(factor -> atZero(set, factor));
    }

    private static List<Constraints> atZero(Constraints set, Multivariate factor) {
        return List.of(set.and(factor, Constraints.NOT_ZERO), set.and(factor, Constraints.ZERO));
    }

    private Optional<List<Constraints>> byElimination(Constraints set) {
        return isThin(set, box) ? Optional.empty() : byPivot(set).or(() -> byDivision(set));
    }

    /** Solves c·x + b = 0 for x where c is not 0. Elsewhere both c and b are 0. */
    private Optional<List<Constraints>> byPivot(Constraints set) {
        EvidentSigns evident = new EvidentSigns(set);
        Map<LinearPivot, Integer> doubts = new LinkedHashMap<>();
        for (Multivariate equation : set.equations()) {
            for (int v : box.unknownsOf(List.of(equation))) {
                if (equation.degree(v) == 1) {
                    doubts.put(new LinearPivot(equation, v), doubt(equation.coefficient(v, 1), evident));
                }
            }
        }
        algebra.budget().spend(10L * doubts.size() * set.signs().size());
        return doubts.entrySet().stream()
                .min(Map.Entry.<LinearPivot, Integer>comparingByValue()
                        .thenComparingLong(pivot -> pivot.getKey().growth(set)))
                .map(best -> {
                    LinearPivot pivot = best.getKey();
                    Constraints solved = pivot.eliminate(set, algebra.budget());
                    return best.getValue() == 0
                            ? List.of(solved)
                            : List.of(solved, withoutLeadingTerm(set, pivot.equation(), pivot.variable()));
                });
    }

    /** Returns 0 for a coefficient that cannot vanish, 1 for one that can only on a wall, and 2 for any other. */
    private int doubt(Multivariate coefficient, EvidentSigns evident) {
        return algebra.factors(coefficient).stream()
                .filter(factor -> evident.of(factor).contains(Sign.ZERO))
                .mapToInt(factor -> box.holds(factor) ? 1 : 2)
                .max()
                .orElse(0);
    }

    /** Returns the part of a set where the leading coefficient of an equation is 0. */
    private static Constraints withoutLeadingTerm(Constraints set, Multivariate equation, int variable) {
        Multivariate lead = equation.coefficient(variable, equation.degree(variable));
        return set.keep((polynomial, allowed) -> !polynomial.equals(equation))
                .andZero(List.of(lead, equation.subtract(raised(lead, variable, equation.degree(variable)))));
    }

    /** Of two equations with the same first unknown, replaces one by its pseudo-remainder by the other. */
    private Optional<List<Constraints>> byDivision(Constraints set) {
        List<Multivariate> left = new ArrayList<>(set.equations());
        for (int v : divisionOrder(left)) {
            List<Multivariate> own = left.stream()
                    .filter(equation -> equation.degree(v) > 0)
                    .sorted(Comparator.comparingInt(equation -> equation.degree(v)))
                    .toList();
            if (own.size() > 1) {
                Multivariate divisor = own.get(0);
                Constraints divided = set.keep((polynomial, allowed) -> !polynomial.equals(own.get(1)))
                        .and(pseudoRemainder(own.get(1), divisor, v), Constraints.ZERO)
                        .and(divisor.coefficient(v, divisor.degree(v)), Constraints.NOT_ZERO);
                return Optional.of(List.of(divided, withoutLeadingTerm(set, divisor, v)));
            }
            left.removeAll(own);
        }
        return Optional.empty();
    }

    private List<Integer> divisionOrder(List<Multivariate> equations) {
        Stream<Integer> unordered = box.unknownsOf(equations).stream()
                .filter(v -> !order.contains(v))
                .sorted(Comparator.comparingInt(v -> equations.stream()
                        .mapToInt(equation -> equation.degree(v))
                        .sum()));
        order = Stream.concat(order.stream(), unordered).toList();
        return order;
    }

    private Multivariate pseudoRemainder(Multivariate dividend, Multivariate divisor, int variable) {
        int degree = divisor.degree(variable);
        Multivariate lead = divisor.coefficient(variable, degree);
        Multivariate rest = dividend;
        for (int top = rest.degree(variable); top >= degree; top = rest.degree(variable)) {
            algebra.budget().spend(1 + (long) rest.size() * divisor.size());
            Multivariate quotient = raised(rest.coefficient(variable, top), variable, top - degree);
            rest = rest.multiply(lead).subtract(quotient.multiply(divisor)).primitive();
        }
        return rest;
    }

    private static Multivariate raised(Multivariate coefficient, int variable, int power) {
        return coefficient.changeMonomials(monomial -> monomial.with(variable, power));
    }
}
