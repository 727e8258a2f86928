package org.circuitroots.formats.expression;

import java.math.BigInteger;
import java.util.List;
import org.circuitroots.algebra.expression.Expansion;
import org.circuitroots.algebra.expression.Limits;
import org.circuitroots.algebra.expression.Naming;
import org.circuitroots.algebra.expression.Term;
import org.circuitroots.api.Rational;
import org.jspecify.annotations.Nullable;

/** Raises to powers: by expanding where the text is polynomial, and by naming where it is a formula. */
public final class Powers {
    /** In a formula, a sum is named rather than raised to a higher power than this. */
    private static final BigInteger MOST_EXPANDED = BigInteger.valueOf(4);

    private final Limits limits;
    private final Expansion expansion;
    private final @Nullable Naming naming;
    private final boolean eager;
    private boolean expandedLarge;
    private boolean namedLarge;
    private boolean mayCancel;

    /**
     * Takes null for a format that has only polynomials.
     *
     * @param eager whether to name a large power even if it could be expanded
     */
    public Powers(Limits limits, Expansion expansion, @Nullable Naming naming, boolean eager) {
        this.limits = limits;
        this.expansion = expansion;
        this.naming = naming;
        this.eager = eager;
    }

    Expansion expansion() {
        return expansion;
    }

    /** Returns what has been named, or null if the format has only polynomials. */
    public @Nullable Naming naming() {
        return naming;
    }

    /** Tells whether the text turned out to be a formula, so that a large power was expanded for nothing. */
    public boolean regretsExpanding() {
        return expandedLarge && naming != null && !naming.isEmpty();
    }

    /** Tells whether a named power was divided by a monomial, which might have cancelled in the expansion. */
    public boolean regretsNaming() {
        return mayCancel;
    }

    /** Returns what a quotient's dividend is to be multiplied by. */
    List<Term> divisor(List<Term> divisor, int offset) {
        mayCancel |=
                namedLarge && divisor.size() == 1 && divisor.get(0).monomial().size() > 0 && !Naming.hasAdded(divisor);
        return raise(divisor, Rational.of(-1), offset);
    }

    List<Term> raise(List<Term> base, Rational exponent, int offset) {
        if (exponent.signum() < 0 && base.isEmpty()) {
            throw limits.error(offset, "division by zero", "");
        }
        BigInteger whole = exponent.numerator();
        if (naming == null && !(exponent.isInteger() && (whole.signum() >= 0 || base.size() == 1))) {
            throw limits.error(
                    offset,
                    exponent.isInteger() ? "division by a sum" : "a fractional exponent",
                    "This format has only polynomials. The plain format reads quotients and fractional powers.");
        }
        if (naming == null) {
            return expansion.power(base, whole, offset);
        }
        if (!exponent.isInteger()) {
            return naming.power(base, exponent, offset);
        }
        boolean large = base.size() > 1 && whole.compareTo(MOST_EXPANDED) > 0;
        boolean possible = !large || expansion.canExpand(base, whole);
        namedLarge |= large && possible && eager;
        expandedLarge |= large && possible && !eager;
        return whole.signum() < 0 || (large && (eager || !possible))
                ? naming.power(base, whole, offset)
                : expansion.power(base, whole, offset);
    }
}
