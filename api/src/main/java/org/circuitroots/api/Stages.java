package org.circuitroots.api;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * One implementation of each stage. A count uses one such snapshot from start to end.
 *
 * @param linearAlgebra finds kernels
 * @param rootIsolator finds critical points
 * @param logEvaluator encloses logarithms
 * @param signCertifier proves signs
 */
public record Stages(
        LinearAlgebra linearAlgebra,
        RootIsolator rootIsolator,
        LogEvaluator logEvaluator,
        SignCertifier signCertifier) {
    /** Refuses null. */
    public Stages {
        Objects.requireNonNull(linearAlgebra, "linearAlgebra");
        Objects.requireNonNull(rootIsolator, "rootIsolator");
        Objects.requireNonNull(logEvaluator, "logEvaluator");
        Objects.requireNonNull(signCertifier, "signCertifier");
    }

    /** Returns the implementation of a stage. */
    public Provider get(Stage stage) {
        Objects.requireNonNull(stage, "stage");
        if (stage == Stage.LINEAR_ALGEBRA) {
            return linearAlgebra;
        }
        return stage == Stage.ROOT_ISOLATOR
                ? rootIsolator
                : stage == Stage.LOG_EVALUATOR ? logEvaluator : signCertifier;
    }

    /** Returns a copy with one stage replaced. The provider must be of the stage's {@linkplain Stage#type() type}. */
    public Stages with(Stage stage, Provider provider) {
        Objects.requireNonNull(stage, "stage");
        return new Stages(
                stage == Stage.LINEAR_ALGEBRA ? (LinearAlgebra) provider : linearAlgebra,
                stage == Stage.ROOT_ISOLATOR ? (RootIsolator) provider : rootIsolator,
                stage == Stage.LOG_EVALUATOR ? (LogEvaluator) provider : logEvaluator,
                stage == Stage.SIGN_CERTIFIER ? (SignCertifier) provider : signCertifier);
    }

    /** Returns a new map of the implementations' names, in the order of the stages. */
    public Map<Stage, String> names() {
        Map<Stage, String> names = new EnumMap<>(Stage.class);
        for (Stage stage : Stage.values()) {
            names.put(stage, get(stage).name());
        }
        return names;
    }
}
