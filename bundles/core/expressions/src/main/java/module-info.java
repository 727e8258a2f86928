/** Formulas as graphs, their rewriting as polynomials, and the steady states of rates. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.expressions {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;

    exports org.circuitroots.expressions.graph to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.classification,
            org.circuitroots.formats,
            org.circuitroots.networks,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.scripts,
            org.circuitroots.sonc,
            org.circuitroots.spi,
            org.circuitroots.stability;
    exports org.circuitroots.expressions.polynomial to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.formats,
            org.circuitroots.networks,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.scripts,
            org.circuitroots.sonc,
            org.circuitroots.spi,
            org.circuitroots.stability;
    exports org.circuitroots.expressions.steady to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.classification,
            org.circuitroots.commands,
            org.circuitroots.formats,
            org.circuitroots.networks,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.scripts,
            org.circuitroots.sonc,
            org.circuitroots.spi,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.expressions.text to
            org.circuitroots.classification,
            org.circuitroots.commands,
            org.circuitroots.formats,
            org.circuitroots.launcher,
            org.circuitroots.networks,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.report,
            org.circuitroots.scripts,
            org.circuitroots.shell,
            org.circuitroots.spi;
}
