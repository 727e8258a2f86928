package org.circuitroots.planner;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.RootSolver;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.planner.examiner.Claim;
import org.circuitroots.planner.examiner.Examiner;
import org.circuitroots.planner.plan.Plan;
import org.circuitroots.planner.registry.Selection;
import org.circuitroots.spi.method.RootSetMethod;
import org.circuitroots.spi.method.Subproblems;
import org.circuitroots.spi.method.Wanted;
import org.circuitroots.spi.provider.BuiltIns;
import org.circuitroots.spi.provider.Examination;
import org.circuitroots.spi.rootset.Jacobian;
import org.circuitroots.spi.rootset.RootSet;
import org.circuitroots.spi.rootset.SortedRoots;
import org.jspecify.annotations.Nullable;

/** The best list of one system's roots so far. A list is settled when the degeneracy of each root is known too. */
final class Listing extends Inquiry {
    /** A list this short is read in advance, to see whether another method should settle a flag. */
    private static final BigInteger MOST_READ_AHEAD = BigInteger.valueOf(1000);

    private static final int MOST_SHARPENING = 16;

    private final Region region;
    private final int digits;
    /** The digits that the user will see, or 0 for a subproblem. */
    private final int shown;

    private final Reasons reasons;
    private @Nullable Solutions best;
    /** The most roots that any method proved without proving that they are all. */
    private List<Root> found = List.of();
    /** Makes the best list again, to a given number of digits. */
    private IntFunction<Optional<RootSet>> source = work -> Optional.empty();

    private @Nullable Credit credit;
    /** Why a model may have more steady states than its equations have roots. */
    private @Nullable String untaken;

    Listing(
            PolynomialSystem system,
            Region region,
            int digits,
            int shown,
            Wanted question,
            Selection selection,
            Budget budget) {
        super(system, EnumSet.of(region), question, selection, budget);
        this.shown = shown;
        this.region = region;
        this.digits = digits;
        this.reasons = new Reasons(selection.purpose());
    }

    @Override
    boolean attempt(Plan.Bid bid, MethodCounter counter, Turn turn) {
        CountingMethod method = bid.method();
        Budget limit = turn.budget();
        IntFunction<Optional<RootSet>> way = work -> {
            limit.check();
            Solver solver = counter.solver();
            if (!(method instanceof RootSetMethod own)) {
                return method.solve(system, region, work, counter, solver, limit)
                        .map(RootSet::of);
            }
            Subproblems subproblems = new Subproblems(counter, solver, work, limit, null);
            return question == Wanted.ISOLATED
                    ? own.isolated(system, region, subproblems)
                    : Optional.ofNullable(
                            own.roots(system, regions, subproblems).get(region));
        };
        try {
            Optional<RootSet> set = way.apply(digits);
            return set.isPresent() && offer(bid, Credit.of(bid, counter), set.get(), way);
        } catch (UndeterminedException e) {
            if (!turn.isSetAside()) {
                synchronized (this) {
                    reasons.add(bid, e.reason());
                }
            }
            return false;
        }
    }

    /**
     * Takes a method's list, and tells whether it is the one that settles the matter.
     *
     * @throws UndeterminedException with its reason, if it is not complete
     */
    private boolean offer(Plan.Bid bid, Credit named, RootSet set, IntFunction<Optional<RootSet>> way) {
        if (question == Wanted.ISOLATED && set.count() instanceof Count.Infinite) {
            throw new UndeterminedException("there are infinitely many roots, and it cannot tell which are isolated");
        }
        Solutions next = resolved(set, digits);
        List<Root> partial = question == Wanted.ISOLATED ? List.of() : set.found();
        boolean isDoubted = !named.isBuiltIn() || (shown > 0 && !bid.isPolynomial());
        Optional<String> evidence = isDoubted && Examination.isOn()
                ? examine(new Claim(named.blamed(), region, set), next, partial)
                : Optional.empty();
        synchronized (this) {
            if (evidence.isPresent()) {
                reasons.addRefutation(Examination.refuted(named.blamed(), evidence.get(), named.isBuiltIn(), budget));
                return false;
            }
            found = partial.size() > found.size() ? partial : found;
            if (next.total() instanceof Count.Undetermined why) {
                throw new UndeterminedException(why.reason());
            }
            if (!BuiltIns.has(bid.method())) {
                budget.listener().credited(bid.method().name());
            }
            if (isDone() || (best != null && !isSettled(next))) {
                return false;
            }
            best = next;
            source = way;
            credit = named;
            return isDone();
        }
    }

    @Override
    synchronized void giveUp(String reason) {
        reasons.addLast(reason);
    }

    /** The roots that were listed are still steady states, so a short list is kept as what was found. */
    @Override
    void checkLimits() {
        Solutions listed = result();
        Optional<String> doubt = listed.total() instanceof Count.Finite ? untakenLimit(region) : Optional.empty();
        if (doubt.isPresent()) {
            synchronized (this) {
                best = null;
                untaken = doubt.get();
                found = isShort(listed) && question != Wanted.ISOLATED
                        ? StreamSupport.stream(listed.roots().spliterator(), false)
                                .toList()
                        : List.of();
            }
        }
    }

    private Optional<String> examine(Claim claim, Solutions listed, List<Root> partial) {
        if (isShort(listed)
                && !listed.total()
                        .equals(Count.of(StreamSupport.stream(listed.roots().spliterator(), false)
                                .count()))) {
            return Optional.of("it says " + claim + ", but lists another number of roots");
        }
        Examiner examiner = new Examiner(system, budget);
        return earlier()
                .flatMap(claim::contradiction)
                .or(() -> examiner.refuteRoots(
                        listed.total().isDetermined() ? listed.roots() : partial, region, Math.max(1, shown)))
                .or(() -> question == Wanted.ISOLATED || (isPolynomial && claim.isBuiltIn())
                        ? Optional.empty()
                        : examiner.refute(List.of(claim)));
    }

    /** Returns what a built-in method has said already. */
    private synchronized Optional<Claim> earlier() {
        return best != null && credit != null && credit.isBuiltIn()
                ? Optional.of(new Claim(credit.blamed(), region, RootSet.of(best)))
                : Optional.empty();
    }

    @Override
    synchronized boolean isDone() {
        return best != null && isSettled(best);
    }

    /**
     * A simple root shows itself at some precision, so roots that may be degenerate are listed again with more digits.
     */
    synchronized void sharpen() {
        if (!isPolynomial) {
            return;
        }
        int least = digits + system.exponents().bitLength() / 3;
        for (int factor = 2;
                factor <= MOST_SHARPENING && best != null && !isDone() && least * factor <= RootSolver.MAX_DIGITS;
                factor *= 2) {
            best = again(least * factor).orElse(best);
        }
    }

    private Optional<Solutions> again(int work) {
        try {
            budget.check();
            return source.apply(work).map(set -> resolved(set, work)).filter(this::mayReplace);
        } catch (UndeterminedException e) {
            return Optional.empty();
        }
    }

    /** A list that is made again must be as long as the first, and a plugin's is examined as that was. */
    private synchronized boolean mayReplace(Solutions next) {
        Credit named = Objects.requireNonNull(credit);
        return next.total().equals(Objects.requireNonNull(best).total())
                && (named.isBuiltIn()
                        || !Examination.isOn()
                        || examine(new Claim(named.blamed(), region, RootSet.of(next)), next, List.of())
                                .isEmpty());
    }

    /** Returns the roots that were proved, if the list is undetermined. */
    synchronized List<Root> found() {
        return best != null ? List.of() : found;
    }

    /** Returns who made the best list. */
    synchronized Optional<Credit> credit() {
        return Optional.ofNullable(credit);
    }

    synchronized Solutions result() {
        return best != null
                ? best
                : new Solutions(untaken != null ? new Count.Undetermined(untaken) : reasons.join(), List.of());
    }

    /** Lists a set, with the degeneracy of each root where that can be found. */
    private Solutions resolved(RootSet set, int work) {
        Solutions listed = set.solutions(work);
        Iterable<Root> roots = isPolynomial
                ? SortedRoots.map(listed.roots(), root -> Jacobian.resolve(system, root, selection.snapshot(), budget))
                : listed.roots();
        return new Solutions(
                listed.total(),
                isShort(listed)
                        ? StreamSupport.stream(roots.spliterator(), false).toList()
                        : roots);
    }

    private static boolean isShort(Solutions solutions) {
        return solutions.total() instanceof Count.Finite finite
                && finite.value().compareTo(MOST_READ_AHEAD) <= 0;
    }

    /** A formula may have no derivative at a root, so no other method is asked about that. */
    private boolean isSettled(Solutions solutions) {
        return !isPolynomial
                || !isShort(solutions)
                || StreamSupport.stream(solutions.roots().spliterator(), false)
                        .noneMatch(root -> root.degeneracy() == Root.Degeneracy.UNDETERMINED);
    }
}
