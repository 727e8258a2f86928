package org.circuitroots.pipeline.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.circuitroots.api.CountingMethod;
import org.circuitroots.api.LinearAlgebra;
import org.circuitroots.api.LogEvaluator;
import org.circuitroots.api.Provider;
import org.circuitroots.api.RootIsolator;
import org.circuitroots.api.SignCertifier;
import org.circuitroots.api.Stage;
import org.circuitroots.api.StageException;
import org.circuitroots.api.Stages;
import org.circuitroots.pipeline.guard.Guard;
import org.jspecify.annotations.Nullable;

/**
 * How a service chooses its stages.
 *
 * @param registry the providers
 * @param preferred names that come before the registry's own preferences
 * @param fixed the stages to use whatever happens, or null
 * @param excluded the names of methods that are not to be tried
 */
public record Selection(
        Registry registry,
        Map<Stage, String> preferred,
        @Nullable Stages fixed,
        Set<String> excluded) {
    /** Work on one snapshot. */
    public interface Task<T> {
        T run(Selection snapshot, Stages stages);
    }

    public static Selection of(Registry registry) {
        return new Selection(registry, Map.of(), null, Set.of());
    }

    /** Returns the same choice, less one method. */
    public Selection without(CountingMethod method) {
        Set<String> more = new HashSet<>(excluded);
        more.add(method.name());
        return new Selection(registry, preferred, fixed, more);
    }

    /** Returns the methods to try, highest rank first. */
    public List<CountingMethod> methods() {
        List<CountingMethod> methods = new ArrayList<>();
        for (CountingMethod method : registry.methods()) {
            if (!excluded.contains(method.name()) && method.unavailability().isEmpty()) {
                methods.add(method);
            }
        }
        return methods;
    }

    public Selection fix(Stages stages) {
        return new Selection(registry, preferred, Objects.requireNonNull(stages, "stages"), excluded);
    }

    public Selection prefer(Stage stage, String name) {
        Objects.requireNonNull(stage, "stage");
        Objects.requireNonNull(name, "name");
        StringJoiner valid = new StringJoiner(", ").setEmptyValue("none");
        for (Provider provider : registry.implementations(stage)) {
            if (provider.name().equals(name)) {
                Optional<String> reason = provider.unavailability();
                if (reason.isPresent()) {
                    throw new IllegalArgumentException(
                            "the " + stage.id() + " '" + name + "' is unavailable: " + reason.get());
                }
                Map<Stage, String> more = new HashMap<>(preferred);
                more.put(stage, name);
                return new Selection(registry, more, fixed == null ? null : fixed.with(stage, provider), excluded);
            }
            valid.add(provider.name());
        }
        throw new IllegalArgumentException("there is no " + stage.id() + " '" + name + "'; the choices are " + valid);
    }

    public Stages snapshot() {
        return fixed != null
                ? fixed
                : new Stages(
                        (LinearAlgebra) choose(Stage.LINEAR_ALGEBRA),
                        (RootIsolator) choose(Stage.ROOT_ISOLATOR),
                        (LogEvaluator) choose(Stage.LOG_EVALUATOR),
                        (SignCertifier) choose(Stage.SIGN_CERTIFIER));
    }

    private Provider choose(Stage stage) {
        List<Provider> providers = registry.implementations(stage);
        String name = preferred.getOrDefault(stage, registry.preference(stage));
        for (int i = 0; !name.isEmpty() && i < providers.size(); i++) {
            if (providers.get(i).name().equals(name)
                    && providers.get(i).unavailability().isEmpty()) {
                return providers.get(i);
            }
        }
        for (Provider provider : providers) {
            if (provider.unavailability().isEmpty()) {
                return provider;
            }
        }
        throw new StageException(stage, "no implementation is available; install or start a bundle that has one", null);
    }

    /**
     * Runs a task on one snapshot of guarded stages. OSGi promises nothing about a call in progress on a stopped bundle, whose
     * classes may no longer load, so a task that fails after the providers have changed starts again.
     */
    public <T> T run(Task<T> task) {
        while (true) {
            Object version = registry.version();
            try {
                Stages stages = Guard.around(snapshot());
                return task.run(fix(stages), stages);
            } catch (RuntimeException | LinkageError e) {
                if (fixed != null || version.equals(registry.version())) {
                    throw e;
                }
            }
        }
    }
}
