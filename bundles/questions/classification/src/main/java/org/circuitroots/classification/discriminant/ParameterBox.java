package org.circuitroots.classification.discriminant;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Classification.Range;
import org.circuitroots.api.Rational;
import org.circuitroots.api.Sign;
import org.circuitroots.varieties.constraints.Constraints;
import org.circuitroots.varieties.constraints.EvidentSigns;
import org.circuitroots.varieties.polynomial.Multivariate;
import org.circuitroots.varieties.projection.LineSamples;

/** The open box of the parameters, each of which is a variable with a number. It is immutable. */
public final class ParameterBox {
    private static final Set<Sign> POSITIVE = Set.of(Sign.POSITIVE);

    private final Map<Integer, Range> ranges = new LinkedHashMap<>();
    private final Constraints bounds;

    /** Takes the number of each parameter's variable, in the order of the ranges. */
    public ParameterBox(List<Integer> variables, List<Range> given) {
        Constraints all = Constraints.NONE;
        for (int k = 0; k < given.size(); k++) {
            int variable = variables.get(k);
            Range range = given.get(k);
            ranges.put(variable, range);
            if (range.from().isPresent()) {
                all = all.and(Multivariate.vanishingAt(variable, range.from().get()), POSITIVE);
            }
            if (range.to().isPresent()) {
                all = all.and(Multivariate.vanishingAt(variable, range.to().get()), Set.of(Sign.NEGATIVE));
            }
        }
        this.bounds = all;
    }

    /** Returns the variables that are parameters, in the order of the ranges. */
    public List<Integer> variables() {
        return List.copyOf(ranges.keySet());
    }

    public Range range(int variable) {
        return Objects.requireNonNull(ranges.get(variable));
    }

    /** Returns the strict linear conditions that make the box. */
    public Constraints bounds() {
        return bounds;
    }

    /** Tells whether a polynomial has no variable but parameters. */
    public boolean holds(Multivariate polynomial) {
        return ranges.keySet().containsAll(polynomial.variables());
    }

    /** Returns the variables of some polynomials that are not parameters. */
    public List<Integer> unknownsOf(Collection<Multivariate> polynomials) {
        return Multivariate.variablesOf(polynomials).stream()
                .filter(v -> !ranges.containsKey(v))
                .toList();
    }

    /** Tells whether the values of some parameters lie in their ranges. */
    public boolean contains(Map<Integer, Rational> values) {
        return values.entrySet().stream()
                .allMatch(value -> range(value.getKey()).contains(value.getValue()));
    }

    /** Returns a point of the box. */
    public Map<Integer, Rational> somePoint() {
        Map<Integer, Rational> point = new HashMap<>();
        ranges.forEach((variable, range) -> {
            Rational from = range.from().orElse(range.to().orElse(Rational.ONE).subtract(Rational.ONE));
            point.put(
                    variable,
                    from.add(range.to().orElse(from.add(Rational.ONE))).divide(Rational.of(2)));
        });
        return point;
    }

    /** Returns false only if a polynomial in the parameters, which is not 0, has no zero in the box. */
    public boolean mayVanish(Multivariate polynomial, Budget budget) {
        if (polynomial.variables().size() == 1) {
            return hasRootInRange(polynomial, budget);
        }
        // Each range that has an end becomes the positive numbers, where the signs of the terms may decide.
        Multivariate moved = polynomial;
        Constraints orthant = Constraints.NONE;
        for (int v : polynomial.variables()) {
            if (range(v).from().isPresent() || range(v).to().isPresent()) {
                moved = onHalfLine(moved, v, budget);
                orthant = orthant.and(Multivariate.variable(v), POSITIVE);
            }
        }
        return new EvidentSigns(orthant).of(moved.normal()).contains(Sign.ZERO);
    }

    private boolean hasRootInRange(Multivariate polynomial, Budget budget) {
        int variable = polynomial.variables().get(0);
        List<IntegerPolynomial> cuts = Stream.concat(Stream.of(polynomial), bounds.polynomials().stream())
                .filter(cut -> cut.variables().equals(List.of(variable)))
                .map(Multivariate::dense)
                .toList();
        return LineSamples.of(cuts, budget).stream()
                        .filter(range(variable)::contains)
                        .count()
                > 1;
    }

    /** Puts a + t, b − t or (a + b·t)/(1 + t) for a parameter with the ends a and b. Its variable becomes t. */
    private Multivariate onHalfLine(Multivariate polynomial, int variable, Budget budget) {
        Range range = range(variable);
        Rational start = range.from().or(range::to).orElseThrow();
        if (start.signum() == 0 && range.to().isEmpty()) {
            return polynomial;
        }
        boolean isFinite = range.from().isPresent() && range.to().isPresent();
        Rational slope = isFinite ? range.to().get() : Rational.of(range.from().isPresent() ? 1 : -1);
        Multivariate t = Multivariate.variable(variable);
        Multivariate above = t.multiply(slope.numerator().multiply(start.denominator()))
                .add(Multivariate.of(start.numerator().multiply(slope.denominator())));
        Multivariate below = (isFinite ? t.add(Multivariate.ONE) : Multivariate.ONE)
                .multiply(slope.denominator().multiply(start.denominator()));
        return polynomial.substitute(variable, above, below, budget);
    }
}
