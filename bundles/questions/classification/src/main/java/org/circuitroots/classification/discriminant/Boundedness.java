package org.circuitroots.classification.discriminant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.circuitroots.algebra.number.SignSets;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.EvidentSigns;
import org.circuitroots.varieties.polynomial.Minors;
import org.circuitroots.varieties.polynomial.Multivariate;

/** Shows that the unknowns of a set stay bounded near each value of the parameters, except on some walls. */
final class Boundedness {
    /** The determinant of more is expanded only by elimination, which can use their sparsity. */
    private static final int MOST_LINEAR_UNKNOWNS = 6;

    private final Constraints set;
    private final ParameterBox box;
    private final EvidentSigns evident;
    private final Set<Integer> unbounded;
    private final List<Multivariate> walls = new ArrayList<>();

    private Boundedness(Constraints set, ParameterBox box) {
        this.set = set;
        this.box = box;
        this.evident = new EvidentSigns(set);
        this.unbounded = new TreeSet<>(box.unknownsOf(set.polynomials()));
    }

    /** Returns polynomials in the parameters, off whose zeros that holds, or nothing if it cannot be shown. */
    static Optional<List<Multivariate>> of(Constraints set, ParameterBox box, Budget budget) {
        Boundedness bounds = new Boundedness(set, box);
        while (!bounds.unbounded.isEmpty()) {
            if (!bounds.byTermsOfOneSign()
                    && !bounds.byConditionsOnBothSides()
                    && !bounds.byLeadingCoefficient()
                    && !bounds.byCramersRule(budget)) {
                return Optional.empty();
            }
        }
        return Optional.of(bounds.walls);
    }

    /**
     * If the terms that may grow all have one sign, and their sum cannot grow in that direction, each is bounded. That
     * is so in a conservation law, and on a sphere.
     */
    private boolean byTermsOfOneSign() {
        int before = unbounded.size();
        set.signs().forEach((polynomial, allowed) -> {
            List<Multivariate> growing = polynomial.terms().entrySet().stream()
                    .map(term -> Multivariate.of(Map.of(term.getKey(), term.getValue())))
                    .filter(term -> !Collections.disjoint(term.variables(), unbounded))
                    .toList();
            Set<Sign> signs = EnumSet.noneOf(Sign.class);
            growing.forEach(term -> signs.addAll(signsOf(term)));
            signs.remove(Sign.ZERO);
            if (signs.size() == 1 && !allowed.containsAll(signs)) {
                growing.forEach(this::boundByTerm);
            }
        });
        return unbounded.size() < before;
    }

    private Set<Sign> signsOf(Multivariate term) {
        return SignSets.times(evident.of(term.normal()), Set.of(Sign.of(term.signum())));
    }

    private void boundByTerm(Multivariate term) {
        List<Integer> unknowns = box.unknownsOf(List.of(term));
        if (unknowns.size() == 1 && unbounded.remove(unknowns.get(0))) {
            walls.add(term.coefficient(unknowns.get(0), term.degree(unknowns.get(0))));
        }
    }

    /** An unknown is bounded if one linear condition keeps it from growing, and another from falling. */
    private boolean byConditionsOnBothSides() {
        return unbounded.removeIf(v -> {
            Set<Sign> directions = EnumSet.of(Sign.NEGATIVE, Sign.POSITIVE);
            set.signs().forEach((polynomial, allowed) -> {
                if (polynomial.degree(v) == 1 && polynomial.coefficient(v, 1).isConstant() && isAlone(v, polynomial)) {
                    directions.retainAll(SignSets.times(
                            allowed, Set.of(Sign.of(polynomial.coefficient(v, 1).signum()))));
                }
            });
            return directions.isEmpty();
        });
    }

    /** The roots of a polynomial with bounded coefficients are bounded, while the leading one stays away from 0. */
    private boolean byLeadingCoefficient() {
        for (Multivariate equation : set.equations()) {
            for (int v : equation.variables()) {
                Multivariate lead = equation.coefficient(v, equation.degree(v));
                if (isAlone(v, equation) && box.holds(lead)) {
                    unbounded.remove(v);
                    return walls.add(lead);
                }
            }
        }
        return false;
    }

    /** Linear equations in all the unknowns that are left bound them, while their determinant stays away from 0. */
    private boolean byCramersRule(Budget budget) {
        List<Multivariate> linear = set.equations().stream()
                .filter(equation -> !Collections.disjoint(equation.variables(), unbounded)
                        && unbounded.stream().map(equation::derivative).allMatch(box::holds))
                .toList();
        if (linear.size() != unbounded.size() || linear.size() > MOST_LINEAR_UNKNOWNS) {
            return false;
        }
        Multivariate determinant = Minors.of(linear, List.copyOf(unbounded), budget);
        if (determinant.isZero()) {
            return false;
        }
        unbounded.clear();
        return walls.add(determinant);
    }

    /** Tells whether a variable is the only one of a polynomial that may be unbounded. */
    private boolean isAlone(int variable, Multivariate polynomial) {
        return polynomial.variables().stream()
                .filter(unbounded::contains)
                .toList()
                .equals(List.of(variable));
    }
}
