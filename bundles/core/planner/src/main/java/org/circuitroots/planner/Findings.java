package org.circuitroots.planner;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.api.Bounds;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Count;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.Counts;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Witness;
import org.circuitroots.planner.examiner.Claim;
import org.circuitroots.planner.examiner.Examiner;
import org.circuitroots.planner.plan.Plan;
import org.circuitroots.planner.registry.Selection;
import org.circuitroots.spi.method.RootSetMethod;
import org.circuitroots.spi.method.Wanted;
import org.circuitroots.spi.provider.BuiltIns;
import org.circuitroots.spi.provider.Examination;
import org.circuitroots.spi.rootset.RootSet;

/**
 * The counts of one system so far, with the method behind each. A count is never replaced, though it is withdrawn if
 * another method contradicts it.
 */
final class Findings extends Inquiry {
    private final List<Answer> accepted = new ArrayList<>();
    private final List<String> refutations = new ArrayList<>();
    private volatile boolean needsWitness;
    /** Why a model may have more steady states in a region than its equations have roots. */
    private final Map<Region, String> untaken = new EnumMap<>(Region.class);

    // These follow from the above.
    private final Set<Region> open = EnumSet.noneOf(Region.class);
    private final Map<Region, Count> counts = new EnumMap<>(Region.class);
    private final Map<Region, Answer> deciders = new EnumMap<>(Region.class);
    private final Map<Region, Reasons> reasons = new EnumMap<>(Region.class);
    private final Map<Region, Bounds> bounds = new EnumMap<>(Region.class);
    private final Map<Region, Witness> witnesses = new EnumMap<>(Region.class);
    private final Map<Region, Answer> finders = new EnumMap<>(Region.class);

    Findings(PolynomialSystem system, Set<Region> regions, Wanted question, Selection selection, Budget budget) {
        super(system, regions, question, selection, budget);
        open.addAll(regions);
    }

    /** Asks only the methods that give witnesses, and goes on past an infinite count that has none. */
    void runForWitness() {
        needsWitness = true;
        run();
    }

    @Override
    List<CountingMethod> methods() {
        return needsWitness
                ? super.methods().stream()
                        .filter(method -> method instanceof RootSetMethod own && own.givesWitnesses())
                        .toList()
                : super.methods();
    }

    private synchronized Set<Region> open() {
        return EnumSet.copyOf(open);
    }

    @Override
    synchronized boolean isDone() {
        return (open.isEmpty() && !needsWitness) || (question == Wanted.ANY && !witnesses.isEmpty());
    }

    @Override
    boolean attempt(Plan.Bid bid, MethodCounter counter, Turn turn) {
        // A method that takes polynomial time counts everything, in case it refutes one that went before it.
        Set<Region> left = bid.isPolynomial() || needsWitness ? regions : open();
        if (left.isEmpty()) {
            return false;
        }
        Answer answer = Answer.of(bid, system, left, counter, turn);
        Optional<String> evidence = examine(answer);
        synchronized (this) {
            boolean wasDone = isDone();
            evidence = evidence.isPresent() ? evidence : confront(answer);
            if (evidence.isPresent()) {
                drop(answer, evidence.get());
            } else {
                accepted.add(answer);
                if (!BuiltIns.has(bid.method()) && answer.saysAnything()) {
                    budget.listener().credited(bid.method().name());
                }
            }
            gather();
            return isDone() && !wasDone;
        }
    }

    private Optional<String> examine(Answer answer) {
        for (Claim claim : answer.claims()) {
            Optional<Witness> witness = claim.roots().witness();
            Optional<String> failure = witness.isPresent() && Examination.isOn()
                    ? new Examiner(system, budget).refuteWitness(witness.get(), claim.region())
                    : Optional.empty();
            if (failure.isPresent()) {
                return failure;
            }
        }
        return isDoubted(answer) ? new Examiner(system, budget).refute(answer.claims()) : Optional.empty();
    }

    /**
     * A built-in method is held to the signs of the equations only where the user wrote more than a polynomial system
     * or a circuit.
     */
    private boolean isDoubted(Answer answer) {
        boolean isFormula = !isPolynomial && selection.purpose() == Selection.Purpose.PROBLEM;
        return !answer.credit().isGuarded() && (isFormula || !answer.credit().isBuiltIn()) && Examination.isOn();
    }

    /** Returns what refutes an answer in itself or among the earlier ones, and drops those that it refutes. */
    private Optional<String> confront(Answer answer) {
        Optional<String> evidence = answer.credit().isGuarded() ? Optional.empty() : answer.contradiction(answer);
        if (evidence.isPresent()) {
            return evidence;
        }
        for (Answer earlier : List.copyOf(accepted)) {
            int lead = answer.credit().weight() - earlier.credit().weight();
            if (lead <= 0 && evidence.isEmpty()) {
                evidence = answer.contradiction(earlier);
            }
            Optional<String> against = lead >= 0 ? earlier.contradiction(answer) : Optional.empty();
            if (against.isPresent()) {
                accepted.remove(earlier);
                drop(earlier, against.get());
            }
        }
        return evidence;
    }

    private void drop(Answer answer, String evidence) {
        refutations.add(Examination.refuted(
                answer.credit().blamed(), evidence, answer.credit().isBuiltIn(), budget));
    }

    /** Works out anew what follows from the answers that stand. */
    private void gather() {
        open.addAll(regions);
        counts.clear();
        deciders.clear();
        reasons.clear();
        bounds.clear();
        witnesses.clear();
        finders.clear();
        for (Answer answer : accepted) {
            for (Claim claim : answer.claims()) {
                record(claim.region(), claim.roots(), answer);
                Optional<Witness> witness = claim.roots().witness();
                if (witness.isPresent()) {
                    keep(witness.get(), answer);
                }
            }
        }
        for (String warning : refutations) {
            open.forEach(region -> reasonsFor(region).addRefutation(warning));
        }
    }

    private void keep(Witness witness, Answer answer) {
        for (Region region : regions) {
            if (witness.liesIn(region) && witnesses.putIfAbsent(region, witness) == null) {
                finders.put(region, answer);
            }
        }
    }

    @Override
    synchronized void giveUp(String reason) {
        open.forEach(region -> reasonsFor(region).addLast(reason));
    }

    /** Only an upper bound is in doubt, and what is ruled out in one region is so in the narrower ones. */
    @Override
    void checkLimits() {
        Counts ofEquations = ofEquations();
        for (Region region : List.of(Region.REAL, Region.NONZERO, Region.POSITIVE)) {
            if (regions.contains(region) && ofEquations.bounds(region).atMost().isPresent()) {
                Optional<String> doubt = untakenLimit(region);
                if (doubt.isEmpty()) {
                    return;
                }
                synchronized (this) {
                    untaken.put(region, doubt.get());
                }
            }
        }
    }

    private Reasons reasonsFor(Region region) {
        return reasons.computeIfAbsent(region, key -> new Reasons(selection.purpose()));
    }

    private void record(Region region, RootSet set, Answer answer) {
        if (!open.contains(region)) {
            return;
        }
        if (set.count() instanceof Count.Undetermined why) {
            if (!why.equals(Answer.BOUND_ALONE)) {
                reasonsFor(region).add(answer.bid(), why.reason());
            }
            bounds.put(region, intersect(bounds.getOrDefault(region, Bounds.NONE), set.bounds()));
            return;
        }
        Count count = set.count();
        open.remove(region);
        counts.put(region, count);
        deciders.put(region, answer);
        // Each region contains those before it. So zero passes to the narrower regions, and infinite to the wider.
        for (Region other : open()) {
            boolean narrower = other.compareTo(region) < 0;
            if (narrower ? count.isZero() : count instanceof Count.Infinite) {
                record(other, set, answer);
            }
        }
    }

    /** Returns the answers that stand, in the order in which they came. */
    synchronized List<Answer> answers() {
        return List.copyOf(accepted);
    }

    /** Returns the answer that decided each region. */
    synchronized Map<Region, Answer> deciders() {
        return new EnumMap<>(deciders);
    }

    private static Bounds intersect(Bounds a, Bounds b) {
        return new Bounds(
                a.atLeast().max(b.atLeast()),
                a.atMost().isEmpty()
                        ? b.atMost()
                        : Optional.of(a.atMost()
                                .get()
                                .min(b.atMost().orElse(a.atMost().get()))));
    }

    synchronized Counts toCounts() {
        Counts result = untaken.isEmpty() ? ofEquations() : withdrawn(ofEquations());
        for (Map.Entry<Region, Witness> witness : witnesses.entrySet()) {
            result = result.withWitness(witness.getKey(), witness.getValue());
        }
        return result;
    }

    /** Leaves only the lower bound in each region that is in doubt. */
    private Counts withdrawn(Counts found) {
        Map<Region, Count> all = new EnumMap<>(Region.class);
        Map<Region, String> methods = new EnumMap<>(Region.class);
        for (Region region : regions) {
            String doubt = untaken.get(region);
            if (doubt != null && found.get(region).isDetermined()) {
                all.put(region, new Count.Undetermined(doubt));
            } else {
                all.put(region, found.get(region));
                found.method(region).ifPresent(name -> methods.put(region, name));
            }
        }
        Counts result = Counts.of(all, methods, selection.snapshot());
        for (Region region : regions) {
            Bounds proved = found.bounds(region);
            if (untaken.containsKey(region)) {
                result = result.withBounds(region, new Bounds(proved.atLeast(), Optional.empty()));
            } else if (open.contains(region)) {
                result = result.withBounds(region, proved);
            }
        }
        return result;
    }

    private synchronized Counts ofEquations() {
        Map<Region, Count> all = new EnumMap<>(counts);
        Map<Region, String> methods = new EnumMap<>(Region.class);
        for (Region region : regions) {
            Answer decider = deciders.get(region);
            if (decider != null) {
                methods.put(region, decider.credit().method());
            } else {
                all.put(region, reasonsFor(region).join());
                Answer finder = question == Wanted.ANY ? finders.get(region) : null;
                if (finder != null) {
                    methods.put(region, finder.credit().method());
                }
            }
        }
        Counts result = Counts.of(all, methods, selection.snapshot());
        for (Region region : open) {
            Bounds proved = Bounds.NONE;
            for (Region other : Region.values()) {
                Bounds known = open.contains(other) ? bounds.getOrDefault(other, Bounds.NONE) : result.bounds(other);
                proved = intersect(
                        proved,
                        new Bounds(
                                other.compareTo(region) <= 0 ? known.atLeast() : BigInteger.ZERO,
                                other.compareTo(region) >= 0 ? known.atMost() : Optional.empty()));
            }
            result = result.withBounds(region, proved);
        }
        return result;
    }
}
