package org.circuitroots.pipeline;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.circuitroots.algebra.method.RootSetMethod;
import org.circuitroots.algebra.method.Subproblems;
import org.circuitroots.algebra.provider.BuiltIns;
import org.circuitroots.algebra.rootset.Jacobian;
import org.circuitroots.algebra.rootset.RootSet;
import org.circuitroots.algebra.rootset.SortedRoots;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Root;
import org.circuitroots.api.RootSolver;
import org.circuitroots.api.Solutions;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.pipeline.registry.Selection;
import org.jspecify.annotations.Nullable;

/** The best list of one system's roots so far. A list is settled when the degeneracy of each root is known too. */
final class Listing implements Relay.Task {
    /** A list this short is read in advance, to see whether another method should settle a flag. */
    private static final BigInteger MOST_READ_AHEAD = BigInteger.valueOf(1000);

    private static final int MOST_SHARPENING = 16;

    private final PolynomialSystem system;
    private final Region region;
    private final int digits;
    private final Stages stages;
    private final Budget budget;
    private final Reasons reasons = new Reasons();
    private @Nullable Solutions best;
    /** The most roots that any method proved without proving that they are all. */
    private List<Root> found = List.of();
    /** Makes the best list again, to a given number of digits. */
    private IntFunction<Optional<Solutions>> source = work -> Optional.empty();

    private String sourceName = "";

    Listing(PolynomialSystem system, Region region, int digits, Stages stages, Budget budget) {
        this.system = system;
        this.region = region;
        this.digits = digits;
        this.stages = stages;
        this.budget = budget;
    }

    /** Takes one way of listing, and tells whether it gave a count. */
    boolean offer(String name, int rank, IntFunction<Optional<Solutions>> method) {
        Solutions next = resolved(method, digits).orElse(null);
        synchronized (this) {
            if (next != null && next.total() instanceof Count.Undetermined why) {
                reasons.add(rank, why.reason());
            } else if (next != null && !isDone() && (best == null || isSettled(next))) {
                best = next;
                source = method;
                sourceName = name;
            }
        }
        return next != null && next.total().isDetermined();
    }

    @Override
    public boolean attempt(CountingMethod method, Selection selection, Budget limit, Relay relay) {
        IntFunction<Optional<Solutions>> way = work -> {
            limit.check();
            Selection inner = FormulaMethod.selectionFor(method, selection);
            Pipeline counter = new MethodCounter(inner, relay, (where, bounds) -> {});
            Solver solver = new Solver(inner, true);
            return method instanceof RootSetMethod own
                    ? Optional.ofNullable(own.roots(
                                            system,
                                            EnumSet.of(region),
                                            new Subproblems(counter, solver, work, limit, null))
                                    .get(region))
                            .map(set -> keepFound(set).solutions(work))
                    : method.solve(system, region, work, counter, solver, limit);
        };
        if (offer(method.name(), method.rank(), way)) {
            BuiltIns.credit(method, budget);
        }
        synchronized (this) {
            return isDone() && source.equals(way);
        }
    }

    @Override
    public synchronized boolean isDone() {
        return best != null && isSettled(best);
    }

    /**
     * A simple root shows itself at some precision, so roots that may be degenerate are listed again with more digits.
     */
    synchronized void sharpen() {
        if (!system.hasMatrices()) {
            return;
        }
        int least = digits + system.exponents().bitLength() / 3;
        for (int factor = 2;
                factor <= MOST_SHARPENING && best != null && !isDone() && least * factor <= RootSolver.MAX_DIGITS;
                factor *= 2) {
            best = resolved(source, least * factor)
                    .filter(next -> next.total().isDetermined())
                    .orElse(best);
        }
    }

    private RootSet keepFound(RootSet set) {
        List<Root> own = set.found();
        synchronized (this) {
            found = own.size() > found.size() ? own : found;
        }
        return set;
    }

    /** Returns the roots that were proved, if the list is undetermined. */
    synchronized List<Root> found() {
        return best != null ? List.of() : found;
    }

    /** Returns the method that made the best list. */
    synchronized String method() {
        return sourceName;
    }

    synchronized Solutions result() {
        return best != null ? best : new Solutions(reasons.join(), List.of());
    }

    private Optional<Solutions> resolved(IntFunction<Optional<Solutions>> method, int work) {
        try {
            budget.check();
            return method.apply(work).map(listed -> {
                Iterable<Root> roots = system.hasMatrices()
                        ? SortedRoots.map(listed.roots(), root -> Jacobian.resolve(system, root, stages, budget))
                        : listed.roots();
                return new Solutions(
                        listed.total(),
                        isShort(listed)
                                ? StreamSupport.stream(roots.spliterator(), false)
                                        .toList()
                                : roots);
            });
        } catch (UndeterminedException e) {
            return Optional.of(new Solutions(new Count.Undetermined(e.reason()), List.of()));
        }
    }

    private static boolean isShort(Solutions solutions) {
        return solutions.total() instanceof Count.Finite finite
                && finite.value().compareTo(MOST_READ_AHEAD) <= 0;
    }

    /** A formula may have no derivative at a root, so no other method is asked about that. */
    private boolean isSettled(Solutions solutions) {
        return !system.hasMatrices()
                || !isShort(solutions)
                || StreamSupport.stream(solutions.roots().spliterator(), false)
                        .noneMatch(root -> root.degeneracy() == Root.Degeneracy.UNDETERMINED);
    }
}
