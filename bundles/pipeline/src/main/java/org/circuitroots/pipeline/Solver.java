package org.circuitroots.pipeline;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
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
import org.circuitroots.pipeline.circuit.CircuitMethod;
import org.circuitroots.pipeline.registry.ModuleRegistry;
import org.circuitroots.pipeline.registry.Registry;
import org.circuitroots.pipeline.registry.Selection;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists roots, by the first method that can. */
@Component(service = RootSolver.class)
public final class Solver implements RootSolver {
    /** Roots are found, sorted and tested for degeneracy at no fewer digits than this, and rounded at the end. */
    private static final int LEAST_DIGITS = 45;
    /** A list this short is read in advance, to see whether another method should settle a flag. */
    private static final BigInteger MOST_READ_AHEAD = BigInteger.valueOf(1000);

    private static final int MOST_SHARPENING = 16;

    private final Selection selection;
    private final boolean nested;

    /** For {@link java.util.ServiceLoader}. */
    public Solver() {
        this(new ModuleRegistry());
    }

    /** For Declarative Services. */
    @Activate
    public Solver(@Reference Registry registry) {
        this(Selection.of(registry), false);
    }

    private Solver(Selection selection, boolean nested) {
        this.selection = selection;
        this.nested = nested;
    }

    static void checkDigits(int digits) {
        if (digits < 1 || digits > MAX_DIGITS) {
            throw new IllegalArgumentException("the digits must be from 1 to " + MAX_DIGITS);
        }
    }

    @Override
    public Solutions solve(PolynomialSystem system, Region region, int digits, Budget budget) {
        Objects.requireNonNull(system, "system");
        Objects.requireNonNull(region, "region");
        Objects.requireNonNull(budget, "budget");
        if (!nested) {
            checkDigits(digits);
        }
        int work = Math.max(digits + 3, LEAST_DIGITS);
        Solutions found = selection.run((snapshot, stages) -> find(system, region, work, snapshot, budget));
        return new Solutions(found.total(), SortedRoots.round(found.roots(), digits));
    }

    private Solutions find(PolynomialSystem system, Region region, int digits, Selection snapshot, Budget budget) {
        Stages stages = snapshot.snapshot();
        RootSet circuit = new CircuitMethod(system, stages, budget).roots(region);
        IntFunction<Optional<Solutions>> source =
                work -> attempt(system, stages, budget, () -> Optional.of(circuit.solutions(work)));
        Solutions best = source.apply(digits).orElseThrow();
        if (isSettled(best)) {
            return best;
        }
        Budget rest = Pipeline.bounded(budget);
        for (CountingMethod method : snapshot.registry().methods()) {
            IntFunction<Optional<Solutions>> other = work -> attempt(
                    system,
                    stages,
                    rest,
                    () -> method.solve(system, region, work, new Pipeline(snapshot), new Solver(snapshot, true), rest));
            Solutions next = method.unavailability().isPresent()
                    ? null
                    : other.apply(digits).orElse(null);
            if (next != null && next.total().isDetermined()) {
                BuiltIns.credit(method, budget);
            }
            if (next != null && isSettled(next)) {
                return next;
            }
            if (next != null && !best.total().isDetermined()) {
                best = next.total() instanceof Count.Undetermined reason
                        ? new Solutions(Findings.join(best.total(), reason), List.of())
                        : next;
                source = other;
            }
        }
        return best.total().isDetermined() && !nested
                ? sharpen(best, source, digits + system.exponents().bitLength() / 3)
                : best;
    }

    /**
     * A simple root shows itself at some precision, so roots that may be degenerate are listed again with more
     * digits.
     */
    private static Solutions sharpen(Solutions first, IntFunction<Optional<Solutions>> source, int digits) {
        Solutions best = first;
        for (int factor = 2;
                factor <= MOST_SHARPENING && !isSettled(best) && digits * factor <= MAX_DIGITS;
                factor *= 2) {
            best = source.apply(digits * factor)
                    .filter(next -> next.total().isDetermined())
                    .orElse(best);
        }
        return best;
    }

    private static Optional<Solutions> attempt(
            PolynomialSystem system, Stages stages, Budget budget, Supplier<Optional<Solutions>> method) {
        try {
            budget.check();
            return method.get().map(found -> {
                Iterable<Root> resolved =
                        SortedRoots.map(found.roots(), root -> Jacobian.resolve(system, root, stages, budget));
                return new Solutions(
                        found.total(),
                        isShort(found)
                                ? StreamSupport.stream(resolved.spliterator(), false)
                                        .toList()
                                : resolved);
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
        return solutions.total().isDetermined()
                && (!isShort(solutions)
                        || StreamSupport.stream(solutions.roots().spliterator(), false)
                                .noneMatch(root -> root.degeneracy() == Root.Degeneracy.UNDETERMINED));
    }

    @Override
    public RootSolver using(Stages stages) {
        return new Solver(selection.fix(stages), nested);
    }
}
