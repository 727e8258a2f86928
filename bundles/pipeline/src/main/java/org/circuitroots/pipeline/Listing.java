package org.circuitroots.pipeline;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.StreamSupport;
import org.circuitroots.algebra.method.Relief;
import org.circuitroots.algebra.method.RootSetMethod;
import org.circuitroots.algebra.method.Subproblems;
import org.circuitroots.algebra.provider.BuiltIns;
import org.circuitroots.algebra.rootset.Jacobian;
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
    /** Makes the best list again, to a given number of digits. */
    private IntFunction<Optional<Solutions>> source = work -> Optional.empty();

    Listing(PolynomialSystem system, Region region, int digits, Stages stages, Budget budget) {
        this.system = system;
        this.region = region;
        this.digits = digits;
        this.stages = stages;
        this.budget = budget;
    }

    /** Takes one way of listing, and tells whether it gave a count. */
    boolean offer(int rank, IntFunction<Optional<Solutions>> method) {
        Solutions next = resolved(method, digits).orElse(null);
        synchronized (this) {
            if (next != null && next.total() instanceof Count.Undetermined why) {
                reasons.add(rank, why.reason());
            } else if (next != null && !isDone() && (best == null || isSettled(next))) {
                best = next;
                source = method;
            }
        }
        return next != null && next.total().isDetermined();
    }

    @Override
    public boolean attempt(CountingMethod method, Selection selection, Budget limit, Relief relief) {
        IntFunction<Optional<Solutions>> way = work -> {
            limit.check();
            Pipeline counter = new Pipeline(selection);
            Solver solver = new Solver(selection, true);
            return method instanceof RootSetMethod own
                    ? Optional.ofNullable(own.roots(
                                            system,
                                            EnumSet.of(region),
                                            new Subproblems(counter, solver, work, limit, relief, null))
                                    .get(region))
                            .map(set -> set.solutions(work))
                    : method.solve(system, region, work, counter, solver, limit);
        };
        if (offer(method.rank(), way)) {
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
        int least = digits + system.exponents().bitLength() / 3;
        for (int factor = 2;
                factor <= MOST_SHARPENING && best != null && !isDone() && least * factor <= RootSolver.MAX_DIGITS;
                factor *= 2) {
            best = resolved(source, least * factor)
                    .filter(next -> next.total().isDetermined())
                    .orElse(best);
        }
    }

    synchronized Solutions result() {
        return best != null ? best : new Solutions(reasons.join(), List.of());
    }

    private Optional<Solutions> resolved(IntFunction<Optional<Solutions>> method, int work) {
        try {
            budget.check();
            return method.apply(work).map(found -> {
                Iterable<Root> roots =
                        SortedRoots.map(found.roots(), root -> Jacobian.resolve(system, root, stages, budget));
                return new Solutions(
                        found.total(),
                        isShort(found)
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

    private static boolean isSettled(Solutions solutions) {
        return !isShort(solutions)
                || StreamSupport.stream(solutions.roots().spliterator(), false)
                        .noneMatch(root -> root.degeneracy() == Root.Degeneracy.UNDETERMINED);
    }
}
