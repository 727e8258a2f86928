package org.circuitroots.algebra.number;

import java.util.List;
import org.circuitroots.algebra.polynomial.IntegerPolynomial;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Enclosure;
import org.circuitroots.api.Real;

/**
 * The one zero of a function inside a bracket, where the function changes sign. It is narrowed by interval Newton steps,
 * which double the digits. Where cancellation makes the slope over the bracket too vague for those, it tries a
 * plain Newton step and checks the signs beside its result. Bisection backs up both.
 */
public final class BracketedRoot implements Real {
    private final Curve curve;
    private final int leftSign;
    private volatile Enclosure bracket;
    private int guard = 64;
    /** How many bits the next plain Newton step will try to gain. */
    private int gain = 3;

    /** A differentiable function. Both enclosures must shrink to nothing as the argument does and the bits grow. */
    public interface Curve {
        /** Encloses the value at a single point. */
        Enclosure value(Enclosure point, int bits, Budget budget);

        /** Encloses the derivative throughout an interval. */
        Enclosure slope(Enclosure interval, int bits, Budget budget);
    }

    /** Takes a bracket, and the sign (-1 or 1) of the function between the bracket's lower end and the zero. */
    public BracketedRoot(Curve curve, Enclosure bracket, int leftSign) {
        this.curve = curve;
        this.bracket = bracket;
        this.leftSign = leftSign;
    }

    /** Returns the root of a squarefree polynomial in a bracket. The root must not be 0. */
    public static BracketedRoot of(IntegerPolynomial polynomial, Enclosure bracket, int leftSign) {
        IntegerPolynomial derivative = polynomial.derivative();
        Curve curve = new Curve() {
            @Override
            public Enclosure value(Enclosure point, int bits, Budget budget) {
                return polynomial.valueAt(point, bits);
            }

            @Override
            public Enclosure slope(Enclosure interval, int bits, Budget budget) {
                return derivative.valueAt(interval, bits);
            }
        };
        return new BracketedRoot(curve, bracket, leftSign);
    }

    @Override
    public Enclosure estimate() {
        return bracket;
    }

    /** As {@link Real#enclose}, for a zero that is not 0. */
    @Override
    public Enclosure enclose(int bits, Budget budget) {
        Enclosure known = bracket;
        while (!known.isAccurateTo(bits)) {
            known = narrow(known.magnitude() - bits - 2, budget);
        }
        return known;
    }

    /** Returns an enclosure whose width is below 2^exponent. */
    public synchronized Enclosure narrow(long exponent, Budget budget) {
        boolean stalled = false;
        while (bracket.width().magnitude() > exponent) {
            budget.check();
            long before = bracket.width().magnitude();
            long known = Math.max(0, bracket.magnitude() - before);
            long wanted = Math.max(0, bracket.magnitude() - exponent);
            gain = (int) Math.max(3, Math.min(gain, before - exponent + 2));
            // Aim at the goal, or at its half or its quarter, so that the last step is not taken twice.
            long aim = wanted;
            while (aim > 2 * known + 32) {
                aim = aim / 2 + 8;
            }
            step(Math.toIntExact(aim + guard), Math.toIntExact(known + guard), stalled, budget);
            boolean progressed = bracket.width().magnitude() < before;
            if (!progressed && stalled) {
                guard = budget.raise(guard);
            }
            stalled = !progressed && !stalled;
        }
        return bracket;
    }

    /** The centre may be the zero itself, where no precision gives a sign, so a stalled search steps aside. */
    private void step(int bits, int slopeBits, boolean aside, Budget budget) {
        Enclosure point = aside ? bracket.midpoint().hull(bracket.upperEnd()).midpoint() : bracket.midpoint();
        Enclosure value = curve.value(point, bits, budget);
        Enclosure slope = curve.slope(bracket, slopeBits, budget);
        Enclosure radius = Enclosure.ONE.scale(bracket.width().magnitude() - gain);
        cut(point, value);
        Enclosure newton = point.subtract(value.divide(slope, slopeBits), bits);
        if (newton.isBounded()) {
            bracket = (bracket.lowerEnd().isBelow(newton) ? newton : bracket)
                    .lowerEnd()
                    .hull((newton.isBelow(bracket.upperEnd()) ? newton : bracket).upperEnd());
        }
        if (!value.containsZero() && !slope.isAccurateTo(gain)) {
            Enclosure guess = point.subtract(value.divide(curve.slope(point, bits, budget), bits), bits + gain);
            for (Enclosure side : guess.isBounded() ? List.of(radius.negate(), radius) : List.<Enclosure>of()) {
                Enclosure probe = guess.midpoint()
                        .add(side, slopeBits - guard + gain + 16)
                        .midpoint();
                if (bracket.lowerEnd().isBelow(probe) && probe.isBelow(bracket.upperEnd())) {
                    cut(probe, curve.value(probe, bits + gain, budget));
                }
            }
            gain = bracket.width().magnitude() <= radius.magnitude() + 2 ? 2 * gain : gain / 2;
        }
    }

    /** Drops the side of an inner point that the sign there rules out. */
    private void cut(Enclosure point, Enclosure value) {
        if (!value.containsZero()) {
            bracket = point.hull(value.isPositive() == (leftSign > 0) ? bracket.upperEnd() : bracket.lowerEnd());
        }
    }
}
