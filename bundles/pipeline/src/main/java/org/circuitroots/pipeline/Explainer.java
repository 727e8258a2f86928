package org.circuitroots.pipeline;

import java.util.Objects;
import org.circuitroots.api.Budget;
import org.circuitroots.api.CountExplainer;
import org.circuitroots.api.Explanation;
import org.circuitroots.api.PolynomialSystem;
import org.circuitroots.api.Stages;
import org.circuitroots.pipeline.explain.Narrative;
import org.circuitroots.pipeline.registry.ModuleRegistry;
import org.circuitroots.pipeline.registry.Registry;
import org.circuitroots.pipeline.registry.Selection;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Counts, and sets out the circuit method's steps. */
@Component(service = CountExplainer.class)
public final class Explainer implements CountExplainer {
    private final Selection selection;

    /** For {@link java.util.ServiceLoader}. */
    public Explainer() {
        this(new ModuleRegistry());
    }

    /** For Declarative Services. */
    @Activate
    public Explainer(@Reference Registry registry) {
        this(Selection.of(registry));
    }

    private Explainer(Selection selection) {
        this.selection = selection;
    }

    @Override
    public Explanation explain(PolynomialSystem system, boolean full, Budget budget) {
        Objects.requireNonNull(system, "system");
        Objects.requireNonNull(budget, "budget");
        return selection.run((snapshot, stages) -> Narrative.tell(system, new Pipeline(snapshot), full, budget));
    }

    @Override
    public CountExplainer using(Stages stages) {
        return new Explainer(selection.fix(stages));
    }
}
