package org.circuitroots.api;

import java.math.BigInteger;
import java.util.Objects;

/**
 * How many distinct roots there are, without multiplicity. Its {@code toString} is decimal digits, {@code infinite} or
 * {@code undetermined}.
 */
public sealed interface Count {
    /** Returns the count of infinitely many roots. */
    static Count infinite() {
        return new Infinite();
    }

    /** Returns a finite count. */
    static Count of(long value) {
        return new Finite(BigInteger.valueOf(value));
    }

    /** Tells whether this is a proved count, finite or infinite. */
    default boolean isDetermined() {
        return !(this instanceof Undetermined);
    }

    /** Tells whether it is proved that there is no root. */
    default boolean isZero() {
        return this instanceof Finite finite && finite.value().signum() == 0;
    }

    /** Returns the count of a disjoint union. Infinite plus undetermined is infinite. */
    default Count plus(Count other) {
        if (this instanceof Finite a && other instanceof Finite b) {
            return new Finite(a.value().add(b.value()));
        }
        return this instanceof Infinite || other instanceof Infinite ? infinite() : isDetermined() ? other : this;
    }

    /** Returns the count of a Cartesian product. Zero times anything is zero. */
    default Count times(Count other) {
        if (this instanceof Finite a && other instanceof Finite b) {
            return new Finite(a.value().multiply(b.value()));
        }
        if (isZero() || other.isZero()) {
            return of(0);
        }
        return !isDetermined() ? this : !other.isDetermined() ? other : infinite();
    }

    /**
     * A proved number of roots.
     *
     * @param value the number, which is not negative
     */
    record Finite(BigInteger value) implements Count {
        /** Refuses a negative number. */
        public Finite {
            if (value.signum() < 0) {
                throw new IllegalArgumentException("a count cannot be negative");
            }
        }

        @Override
        public String toString() {
            return value.bitLength() < Long.SIZE ? Long.toString(value.longValue()) : value.toString();
        }
    }

    /** Proved to be infinitely many. */
    record Infinite() implements Count {
        @Override
        public String toString() {
            return "infinite";
        }
    }

    /**
     * Not proved.
     *
     * @param reason why, for people to read; its wording may change between releases
     */
    record Undetermined(String reason) implements Count {
        /** Refuses null. */
        public Undetermined {
            Objects.requireNonNull(reason, "reason");
        }

        @Override
        public String toString() {
            return "undetermined";
        }
    }
}
