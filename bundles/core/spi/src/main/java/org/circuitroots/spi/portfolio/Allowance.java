package org.circuitroots.spi.portfolio;

import java.time.Duration;
import org.circuitroots.api.Budget;
import org.circuitroots.api.UndeterminedException;

/**
 * Every limit that the services set on their own work. Each is a time, or under a repeatable budget as many units of
 * work as that has microseconds.
 */
public enum Allowance {
    /**
     * For all the methods that take exponential time, a map, a certificate or a diagram, where the caller set no
     * timeout.
     */
    DEFAULT(60_000),
    /** For the proof of a sweep, where the caller set no timeout. */
    SWEEP_PROOF(30_000),
    /** The head start of that proof. Sampling then joins it, so that there is something to show if time runs out. */
    BEFORE_SAMPLING(2000),
    /** The head start of the discriminant of an algebraic family, before the search for walls by intervals joins it. */
    BEFORE_INTERVALS(1200),
    /** The head start of the complete classification of a family, before the search for its classes joins it. */
    BEFORE_CLASS_SEARCH(1500),
    /** For the walls of one stretch of a sweep, for each variable, in the first round. */
    WALLS(400),
    /** For the first try at a count in a map, so that one hard member does not use up the rest. */
    MEMBER(4000),
    /** For reading a text with its parameters as symbols. Without that, a scan counts each row. */
    SYMBOLIC_READING(10_000),
    /** For the examiner's count of one member. One that takes longer is not compared. */
    PROBE(1000),
    /**
     * For the examiner's signs. That work is small by construction, so this only stops a function whose argument is
     * vast.
     */
    EXAMINATION(5000),
    /** For one shell of the roots nearest to 0. One that takes longer is tried again, thinner and for longer. */
    SHELL(2000),
    /** For a search that can no longer give an upper bound, for the sake of a lower one. */
    LOWER_BOUND(300),
    /** For sorting what a search had found when it was stopped. */
    SALVAGE(200),
    /** For listing that. With the sorting, it must end before the launcher stops waiting. */
    LISTING(450),
    /** For counting the real roots, only to say whether a list leaves any out. */
    OTHER_ROOTS(500),
    /** For listing the roots behind one of many claims that are tried in the proof of an inequality. */
    LEMMA(2000),
    /** For proving that the count at an example of a class holds all around it. */
    OPEN_CLASS(100),
    /** For making that example shorter. */
    SHORT_EXAMPLE(400),
    /** For locating one of infinitely many roots. */
    WITNESS(1500),
    /** For the search for a witness, most of which runs beside the methods that may prove that there is none. */
    WITNESS_SEARCH(8000),

    /** For each system whose roots would be steady states at which a rate is 0/0. */
    LIMIT_STATE(2000),

    /** For proving that an expression is exactly 0 at a root, by listing the roots at which it is. */
    IDENTITY(2000);

    private final long work;

    Allowance(long milliseconds) {
        this.work = 1000 * milliseconds;
    }

    /** Returns its size, in units of work. */
    public long work() {
        return work;
    }

    /** Returns this much of a budget, from now. */
    public Budget of(Budget budget) {
        return times(1, budget);
    }

    /** Returns a multiple of that. */
    public Budget times(long factor, Budget budget) {
        return budget.isRepeatable()
                ? budget.withMeter(new WorkLimit(factor * work))
                : budget.withTimeout(Duration.ofNanos(1000 * factor * work));
    }

    /** The same, but a timeout that the caller set takes its place. */
    public Budget unlessTimed(Budget budget) {
        return budget.hasDeadline() ? budget : of(budget);
    }

    /** Tells whether a budget has ended.  */
    public static boolean isSpent(Budget budget) {
        try {
            budget.check();
            return false;
        } catch (UndeterminedException e) {
            return true;
        }
    }

    /** Returns this much outside a budget, which may be spent. */
    public Budget besides(Budget budget) {
        return of(budget.isRepeatable() ? Budget.standard().repeatable() : Budget.standard());
    }
}
