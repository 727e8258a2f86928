/** What counting methods share: sets of roots, subproblems, and the table of providers. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.spi {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;
    requires transitive org.circuitroots.expressions;

    exports org.circuitroots.spi.family to
            org.circuitroots.classification,
            org.circuitroots.commands,
            org.circuitroots.dense,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.varieties;
    exports org.circuitroots.spi.method to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.lacunary,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.sonc,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.spi.portfolio to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.classification,
            org.circuitroots.commands,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.stability;
    exports org.circuitroots.spi.provider to
            org.circuitroots.classification,
            org.circuitroots.commands,
            org.circuitroots.launcher,
            org.circuitroots.parameters,
            org.circuitroots.pipeline,
            org.circuitroots.planner,
            org.circuitroots.report,
            org.circuitroots.shell;
    exports org.circuitroots.spi.rootset to
            org.circuitroots.boxes,
            org.circuitroots.circuit,
            org.circuitroots.dense,
            org.circuitroots.lacunary,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.rewriting,
            org.circuitroots.sonc,
            org.circuitroots.stability,
            org.circuitroots.varieties;
}
