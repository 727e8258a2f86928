package org.circuitroots.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.algebra.number.Elementary;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Expression;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.Sign;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.graph.Graph;
import org.circuitroots.expressions.graph.Limits;
import org.circuitroots.expressions.graph.Ranges;
import org.circuitroots.expressions.graph.Units;
import org.circuitroots.expressions.polynomial.Constants;
import org.circuitroots.expressions.polynomial.LiteralProblem;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.expressions.steady.Problems;
import org.circuitroots.spi.portfolio.Allowance;
import org.circuitroots.spi.rootset.SortedRoots;

/**
 * Finds the roots of one variable that are nearest to 0. It lists one shell r ≤ |x| &lt; r + step after another, each
 * as a problem of its own, so every list is complete and is examined. It is used once.
 */
final class NearestRoots {
    private static final int MOST = 10_000;
    /** The first step, in the variable's unit. It keeps the ends of the shells off the short numbers. */
    private static final Rational FIRST_STEP = Rational.of(829, 101);
    /** After so many empty shells in a row, there may be no more roots, so the whole line is tried. */
    private static final int EMPTY_BEFORE_WHOLE = 2;
    /** The steps grow so fast that so many empty shells in a row reach past 2^1000. */
    private static final int MOST_EMPTY = 45;

    private static final int MOST_FAILURES = 8;
    private static final Rational RETREAT = Rational.of(1, 8);

    private final PolynomialSystem system;
    private final Region region;
    private final int number;
    private final int digits;
    private final Lister lister;
    /** The roots so far on each side, the nearest first. A root at 0 is among those above. */
    private final List<Root> below = new ArrayList<>();

    private final List<Root> above = new ArrayList<>();
    /** Every root that is nearer to 0 than this is known. */
    private Rational reach = Rational.ZERO;

    private String obstacle = "no more roots were found, and none were ruled out";

    /** Lists all the roots of a system in the region, to so many digits. */
    interface Lister {
        Solutions list(PolynomialSystem system, int digits, Budget budget);
    }

    NearestRoots(PolynomialSystem system, Region region, int number, int digits, Lister lister) {
        if (system.variables().size() != 1) {
            throw new IllegalArgumentException("the first roots are those of one variable, and this system has "
                    + system.variables().size());
        }
        if (number < 1 || number > MOST) {
            throw new IllegalArgumentException("the number of first roots must be from 1 to " + MOST);
        }
        this.system = system;
        this.region = region;
        this.number = number;
        this.digits = digits;
        this.lister = lister;
    }

    Solutions find(Budget given) {
        Budget budget = Allowance.DEFAULT.unlessTimed(given);
        try {
            // An algebraic problem has finitely many roots, unless they fill an interval.
            boolean isAlgebraic = Form.of(system).polynomials().isPresent();
            if ((isAlgebraic && listsAll(budget)) || listsShells(budget) || (!isAlgebraic && listsAll(budget))) {
                return nearest(budget);
            }
        } catch (UndeterminedException e) {
            obstacle = e.reason();
        }
        int known = below.size() + above.size();
        String progress = known == 0 || known >= number
                ? ""
                : "only the first " + (known == 1 ? "is" : known + " are") + " proved; further out, ";
        return new Solutions(new Count.Undetermined(progress + obstacle), List.of());
    }

    private Problem problem(Budget budget) {
        return Problems.stated(Problems.rewritten(system, budget));
    }

    private boolean listsAll(Budget budget) {
        try {
            Solutions all = lister.list(system, digits, budget);
            if (all.total() instanceof Count.Finite) {
                Sides sides = new Sides(number);
                sides.add(all.roots(), budget);
                below.clear();
                above.clear();
                keep(sides);
                return true;
            }
            return false;
        } catch (UndeterminedException e) {
            return false;
        }
    }

    /** Lengthens the step after each shell that is listed, and shortens it after each that is not. */
    private boolean listsShells(Budget budget) {
        Problem problem = problem(budget);
        Elementary functions = Elementary.withoutStages(Long.SIZE, budget);
        List<Expression> equations = LiteralProblem.of(problem, functions).equations();
        Rational step = FIRST_STEP.multiply(Units.of(
                Units.decades(equations, problem.variables(), functions).get(0)));
        Extent extent = Extent.of(problem, region, functions);
        reach = extent.distance();
        int empty = 0;
        int failures = 0;
        while (below.size() + above.size() < number && (extent.reaches(1, reach) || extent.reaches(-1, reach))) {
            budget.check();
            if (empty > MOST_EMPTY || failures > MOST_FAILURES) {
                return false;
            }
            if (empty == EMPTY_BEFORE_WHOLE && listsAll(Allowance.SHELL.of(budget))) {
                return true;
            }
            try {
                Sides shell = shell(problem, extent, reach.add(step), Allowance.SHELL.times(1L + failures, budget));
                keep(shell);
                reach = reach.add(step);
                empty = shell.below.isEmpty() && shell.above.isEmpty() ? empty + 1 : 0;
                step = step.multiply(Rational.of(2).pow(1 + empty));
            } catch (UndeterminedException e) {
                obstacle = e.reason();
                failures++;
                empty = 0;
                step = step.multiply(RETREAT);
            }
        }
        return true;
    }

    /** Lists the roots from the reach up to some distance, or throws. */
    private Sides shell(Problem problem, Extent extent, Rational distance, Budget budget) {
        Sides sides = new Sides(number);
        Graph graph = Graph.literal(Limits.withoutText());
        Expression x = Expression.symbol(problem.variables().get(0));
        for (int side : new int[] {-1, 1}) {
            if (!extent.reaches(side, reach)) {
                continue;
            }
            Rational outward = Rational.of(side);
            List<Problem.Relation> conditions = new ArrayList<>(problem.conditions());
            conditions.add(new Problem.Relation(
                    graph.difference(x, Expression.of(reach.multiply(outward))),
                    side < 0 && reach.signum() == 0 ? Set.of(Sign.NEGATIVE) : Set.of(Sign.of(side), Sign.ZERO),
                    ""));
            conditions.add(new Problem.Relation(
                    graph.difference(x, Expression.of(distance.multiply(outward))), Set.of(Sign.of(-side)), ""));
            Solutions part = lister.list(
                    PolynomialSystem.of(new Problem(
                            problem.variables(),
                            problem.parameters(),
                            problem.equations(),
                            conditions,
                            problem.changes(),
                            List.of())),
                    digits,
                    budget);
            if (!(part.total() instanceof Count.Finite)) {
                throw new UndeterminedException(
                        part.total() instanceof Count.Undetermined open
                                ? open.reason()
                                : "the roots fill an interval or crowd towards a point, so none need be the next");
            }
            sides.add(part.roots(), budget);
        }
        return sides;
    }

    private void keep(Sides sides) {
        below.addAll(sides.below);
        above.addAll(sides.above);
    }

    /** Takes the nearer of the next roots on the two sides, until there are enough. */
    private Solutions nearest(Budget budget) {
        Deque<Root> chosen = new ArrayDeque<>();
        int left = 0;
        int right = 0;
        while (chosen.size() < number && (left < below.size() || right < above.size())) {
            if (right == above.size()
                    || (left < below.size() && compareDistances(below.get(left), above.get(right)) < 0)) {
                chosen.addFirst(below.get(left++));
            } else {
                chosen.addLast(above.get(right++));
            }
        }
        // Where the digits tie, the positive root was taken first. That matters only if the other has no place.
        if (right > 0
                && left < below.size()
                && compareDistances(below.get(left), chosen.getLast()) == 0
                && new MirroredRoots(
                                problem(budget), chosen.getLast().coordinates().get(0), lister)
                        .isNegativeNearer(budget)) {
            chosen.removeLast();
            chosen.addFirst(below.get(left));
        }
        return new Solutions(Count.of(chosen.size()), List.copyOf(chosen));
    }

    private static int compareDistances(Root negative, Root positive) {
        Root mirrored = new Root(List.of(negative.coordinates().get(0).negate()), negative.degeneracy());
        return SortedRoots.ORDER.compare(mirrored, positive);
    }

    /** The roots nearest to 0 on each side, of a list that may be long. The nearest come first. */
    private static final class Sides {
        final Deque<Root> below = new ArrayDeque<>();
        final Deque<Root> above = new ArrayDeque<>();
        private final int most;

        Sides(int most) {
            this.most = most;
        }

        void add(Iterable<Root> rising, Budget budget) {
            for (Iterator<Root> roots = rising.iterator(); above.size() < most && roots.hasNext(); ) {
                budget.check();
                Root root = roots.next();
                if (root.coordinates().get(0).signum() >= 0) {
                    above.addLast(root);
                } else {
                    below.addFirst(root);
                }
                if (below.size() > most) {
                    below.removeLast();
                }
            }
        }
    }

    /** Bounds that every root keeps, by its region and its range. They are rounded outward. */
    private record Extent(Optional<Rational> least, Optional<Rational> greatest) {
        static Extent of(Problem problem, Region region, Elementary functions) {
            List<Rational> lower = new ArrayList<>(region == Region.POSITIVE ? List.of(Rational.ZERO) : List.of());
            List<Rational> upper = new ArrayList<>();
            for (Ranges.End end : Ranges.of(problem).ends()) {
                Enclosure value = Constants.enclose(end.value(), functions.bits(), functions)
                        .range();
                if (value.isZero() || (value.isBounded() && Math.abs(value.magnitude()) < Short.MAX_VALUE)) {
                    (end.upper() ? upper : lower).add(end.upper() ? value.upperBound() : value.lowerBound());
                }
            }
            return new Extent(
                    lower.stream().max(Rational::compareTo), upper.stream().min(Rational::compareTo));
        }

        /** Returns a distance from 0 within which there is no root. */
        Rational distance() {
            return Collections.max(List.of(
                    Rational.ZERO,
                    least.orElse(Rational.ZERO),
                    greatest.orElse(Rational.ZERO).negate()));
        }

        /** Tells whether a root may lie on one side, at some distance or further. 0 is on the positive side. */
        boolean reaches(int side, Rational distance) {
            return side > 0
                    ? greatest.map(end -> end.compareTo(distance) >= 0).orElse(true)
                    : least.map(end -> end.signum() < 0 && end.negate().compareTo(distance) >= 0)
                            .orElse(true);
        }
    }
}
