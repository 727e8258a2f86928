package org.circuitroots.algebra.number;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Set;
import org.circuitroots.api.Region;
import org.circuitroots.api.Sign;

/** Arithmetic on the sets of signs that numbers may have. */
public final class SignSets {
    /** Says nothing. */
    public static final Set<Sign> ALL = Set.of(Sign.values());

    private SignSets() {}

    /** Tells whether a coordinate of a root in a region may have a sign: -1, 0 or 1. */
    public static boolean allows(Region region, int signum) {
        return signum > 0 || (signum < 0 ? region != Region.POSITIVE : region == Region.REAL);
    }

    /** Returns the signs that a coordinate of a root in a region may have. */
    public static Set<Sign> in(Region region) {
        return switch (region) {
            case POSITIVE -> Set.of(Sign.POSITIVE);
            case NONZERO -> Set.of(Sign.NEGATIVE, Sign.POSITIVE);
            case REAL -> ALL;
        };
    }

    /** Returns the signs of a product. */
    public static Set<Sign> times(Set<Sign> a, Set<Sign> b) {
        Set<Sign> result = EnumSet.noneOf(Sign.class);
        for (Sign x : a) {
            for (Sign y : b) {
                result.add(Sign.of(x.value() * y.value()));
            }
        }
        return result;
    }

    /** Returns the signs of a sum. */
    public static Set<Sign> plus(Set<Sign> a, Set<Sign> b) {
        Set<Sign> result = EnumSet.noneOf(Sign.class);
        for (Sign x : a) {
            for (Sign y : b) {
                result.addAll(x.value() * y.value() < 0 ? ALL : Set.of(Sign.of(x.value() + y.value())));
            }
        }
        return result;
    }

    /** Returns the signs of a power other than the zeroth, where it is defined. */
    public static Set<Sign> power(Set<Sign> base, BigInteger exponent) {
        Set<Sign> result = EnumSet.noneOf(Sign.class);
        for (Sign x : base) {
            if (x != Sign.ZERO || exponent.signum() > 0) {
                result.add(exponent.testBit(0) || x == Sign.ZERO ? x : Sign.POSITIVE);
            }
        }
        return result;
    }

    /** Returns the signs that the left side less the right may have, under a relation. Any unknown one is ≠. */
    public static Set<Sign> ofRelation(String relation) {
        return switch (relation) {
            case "=" -> Set.of(Sign.ZERO);
            case "<" -> Set.of(Sign.NEGATIVE);
            case ">" -> Set.of(Sign.POSITIVE);
            case "<=", "≤", "⩽" -> Set.of(Sign.NEGATIVE, Sign.ZERO);
            case ">=", "≥", "⩾" -> Set.of(Sign.POSITIVE, Sign.ZERO);
            default -> Set.of(Sign.NEGATIVE, Sign.POSITIVE);
        };
    }
}
