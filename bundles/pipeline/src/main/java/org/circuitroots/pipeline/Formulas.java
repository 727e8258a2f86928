package org.circuitroots.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.circuitroots.algebra.method.Relief;
import org.circuitroots.algebra.method.Steps;
import org.circuitroots.algebra.method.Subproblems;
import org.circuitroots.api.Budget;
import org.circuitroots.api.Counts;
import org.circuitroots.api.Explanation;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Region;
import org.circuitroots.api.Stages;
import org.circuitroots.api.UndeterminedException;
import org.circuitroots.pipeline.circuit.Candidates;
import org.circuitroots.pipeline.circuit.Torus;
import org.circuitroots.pipeline.explain.Narrative;
import org.circuitroots.pipeline.formula.FormulaRoots;
import org.circuitroots.pipeline.registry.Selection;

/** Connects a formula to the services that count and list its polynomial systems. */
final class Formulas {
    private Formulas() {}

    /** Takes a system that holds a formula, and the digits to list, or 0 to count. */
    static FormulaRoots roots(PolynomialSystem system, Selection snapshot, int digits, Budget budget) {
        Subproblems subproblems = new Subproblems(
                new Pipeline(snapshot),
                digits == 0 ? null : new Solver(snapshot, true),
                digits,
                Relay.bounded(budget),
                Relief.NONE,
                null);
        return new FormulaRoots(
                system.formula().orElseThrow(),
                rewritten -> isCircuit(rewritten, snapshot.snapshot(), budget),
                subproblems);
    }

    private static boolean isCircuit(PolynomialSystem system, Stages stages, Budget budget) {
        try {
            return !(new Torus(system, stages, budget).candidates() instanceof Candidates.Outside);
        } catch (UndeterminedException e) {
            // The count will meet the same end of the budget, and say so.
            return true;
        }
    }

    /** Shows the rewriting, then the argument for the first polynomial system, and then the formula's own result. */
    static Explanation explain(
            PolynomialSystem system, Set<Region> regions, Selection snapshot, boolean full, Budget budget) {
        Pipeline counter = new Pipeline(snapshot);
        Counts counts = counter.count(system, regions, budget);
        FormulaRoots formula = roots(system, snapshot, 0, budget);
        formula.in(Collections.max(regions));
        List<Explanation.Step> steps = new ArrayList<>(formula.explain(new Steps(full)));
        Optional<Explanation> inner = formula.firstCounted()
                .map(first -> Narrative.tell(
                        first,
                        EnumSet.of(formula.wasListed() ? Region.REAL : Region.POSITIVE),
                        counter,
                        snapshot.methods(),
                        full,
                        budget));
        inner.ifPresent(first -> {
            steps.add(new Explanation.Step(
                    "The first of those counts",
                    List.of("The steps up to the result are for that polynomial system alone."),
                    List.of()));
            steps.addAll(first.steps().subList(0, first.steps().size() - 1));
        });
        steps.add(Narrative.result(counts, regions));
        return new Explanation(counts, steps, inner.flatMap(Explanation::plot));
    }
}
