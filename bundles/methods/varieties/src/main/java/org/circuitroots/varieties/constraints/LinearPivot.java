package org.circuitroots.varieties.constraints;

import org.circuitroots.api.Budget;
import org.circuitroots.varieties.polynomial.Multivariate;

/**
 * An equation c·x + b = 0 whose coefficient c vanishes nowhere on a set. Leaving x out maps that set homeomorphically.
 *
 * @param equation the polynomial c·x + b
 * @param variable x
 */
public record LinearPivot(Multivariate equation, int variable) {
    private Multivariate coefficient() {
        return equation.coefficient(variable, 1);
    }

    /** Returns the image of the set, or of its part where c is not 0. */
    public Constraints eliminate(Constraints set, Budget budget) {
        Multivariate c = coefficient();
        Multivariate numerator = equation.coefficient(variable, 0).negate();
        return set.change(polynomial -> {
                    Multivariate cleared = polynomial.substitute(variable, numerator, c, budget);
                    // An even power of c keeps the sign.
                    return polynomial.degree(variable) % 2 == 0 ? cleared : cleared.multiply(c);
                })
                .and(c, Constraints.NOT_ZERO);
    }

    /** Returns equations that give x back, and that keep a system with finitely many complex roots so. */
    public Constraints definition(FreshVariables fresh) {
        Constraints definition = Constraints.NONE.and(equation, Constraints.ZERO);
        return coefficient().isConstant() ? definition : definition.andInverse(coefficient(), fresh);
    }

    /** Guesses how much the substitution makes the other polynomials grow. */
    public long growth(Constraints set) {
        long occurrences = set.polynomials().stream()
                .filter(polynomial -> !polynomial.equals(equation))
                .mapToLong(polynomial -> (long) polynomial.degree(variable) * polynomial.size())
                .sum();
        return occurrences * (equation.degree() + 2L * coefficient().degree());
    }
}
