package org.circuitroots.planner;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.circuitroots.api.Budget;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Estimate;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Problem;
import org.circuitroots.api.Region;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.expressions.steady.Form;
import org.circuitroots.planner.plan.Plan;
import org.circuitroots.planner.plan.Planner;
import org.circuitroots.planner.registry.Selection;
import org.circuitroots.spi.family.UntakenLimits;
import org.circuitroots.spi.method.Wanted;
import org.circuitroots.spi.portfolio.Portfolio;
import org.circuitroots.spi.provider.MethodException;
import org.jspecify.annotations.Nullable;

/** One question about one system, which the methods of its plan answer in turn. It is used once, and is thread-safe. */
abstract class Inquiry implements Portfolio {
    final PolynomialSystem system;
    /** Whether the system is polynomial equations alone. */
    final boolean isPolynomial;

    final Selection selection;
    final Budget budget;
    final Set<Region> regions;
    final Wanted question;
    /** The methods that are at work. None of them is given another's subproblems, since it has their source already. */
    private final List<CountingMethod> busy = new CopyOnWriteArrayList<>();

    private @Nullable Planner planner;
    private int place;

    Inquiry(PolynomialSystem system, Set<Region> regions, Wanted question, Selection selection, Budget budget) {
        this.question = question;
        this.system = system;
        this.isPolynomial = Form.of(system) instanceof Form.Polynomial;
        this.regions = regions;
        this.selection = selection;
        this.budget = budget;
    }

    /** Tries one method, and keeps what it finds. Tells whether that is what finished the inquiry. */
    abstract boolean attempt(Plan.Bid bid, MethodCounter counter, Turn turn);

    abstract boolean isDone();

    /** Takes a reason for which no more can be tried. */
    abstract void giveUp(String reason);

    /** Withdraws what it says of a model in each region that has an {@link #untakenLimit}. */
    abstract void checkLimits();

    /** Returns why a model may have steady states in a region that are no roots of its equations. */
    final Optional<String> untakenLimit(Region region) {
        Problem model = Form.of(system).model().orElseThrow();
        return UntakenLimits.doubt(model, region, List.of(), new Counter(selection.forSubproblems()), budget);
    }

    /** Returns the methods that may be asked. */
    List<CountingMethod> methods() {
        return selection.methods();
    }

    /** Runs the plan. */
    final void run() {
        try {
            run(budget);
            if (!isDone()) {
                budget.check();
            }
        } catch (UndeterminedException e) {
            giveUp(e.reason());
        }
        if (!isPolynomial && Form.of(system).model().isPresent()) {
            checkLimits();
        }
    }

    private Planner planner() {
        if (planner == null) {
            planner = new Counter(selection, question).planner(methods(), system, regions, budget);
        }
        return planner;
    }

    /** Returns the plan, if it is this inquiry's that a method asks for. */
    final Optional<Map<String, Estimate>> planOf(PolynomialSystem asked) {
        return asked.equals(system) ? Optional.of(planner().estimates()) : Optional.empty();
    }

    @Override
    public final Optional<Entry> next() {
        Optional<Plan.Step> step = isDone() ? Optional.empty() : planner().step(place++);
        return step.isEmpty() ? Optional.empty() : Optional.of(new MethodEntry(step.get()));
    }

    private final class MethodEntry implements Entry {
        private final Plan.Step step;

        MethodEntry(Plan.Step step) {
            this.step = step;
        }

        @Override
        public long headStart() {
            return step.headStart();
        }

        @Override
        public boolean needsLimit() {
            return !step.bid().isPolynomial();
        }

        @Override
        public boolean run(Turn turn) {
            CountingMethod method = step.bid().method();
            Selection inner = selection.forSubproblemsOf(method);
            for (CountingMethod other : busy) {
                inner = other.restates() ? inner : inner.without(other);
            }
            busy.add(method);
            try {
                return !isDone() && attempt(step.bid(), new MethodCounter(inner, Inquiry.this, turn), turn);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw MethodException.blame(method, e);
            } finally {
                busy.remove(method);
            }
        }
    }
}
