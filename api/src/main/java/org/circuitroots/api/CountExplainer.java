package org.circuitroots.api;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** Sets out how a count follows, for a referee. Under OSGi it is a service. It is thread-safe. */
@ProviderType
@SuppressWarnings("exports") // The annotations are not needed by modules that use this one.
public interface CountExplainer {
    /** Returns an explainer that uses the providers on the module path or class path. */
    static CountExplainer load() {
        return Services.first(CountExplainer.class);
    }

    /** Returns an explainer that uses the providers which a given class loader sees. */
    static CountExplainer load(ClassLoader loader) {
        return Services.first(CountExplainer.class, loader);
    }

    /**
     * Counts a system and explains the count. If the budget runs out, the last step says so.
     *
     * @param full whether to give every digit and row, however long that takes; otherwise long ones are clipped
     * @throws StageException as a count does
     */
    Explanation explain(PolynomialSystem system, boolean full, Budget budget);

    /** Returns an explainer that always uses the given stages. */
    CountExplainer using(Stages stages);

    /** Returns an explainer that need count only in the given regions. It may leave the others undetermined. */
    default CountExplainer in(Set<Region> regions) {
        return this;
    }

    /** Returns an explainer that uses only some methods, as {@link RootCounter#choosing} does. */
    default CountExplainer choosing(MethodChoice choice) {
        throw new UnsupportedOperationException("this explainer has no choice of methods");
    }
}
