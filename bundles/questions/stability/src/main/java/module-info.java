/** Proves the stability of steady states. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.stability {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;
    requires transitive org.circuitroots.expressions;
    requires transitive org.circuitroots.interval;
    requires transitive org.circuitroots.spi;

    exports org.circuitroots.stability to
            org.circuitroots.planner;
    exports org.circuitroots.stability.branches to
            org.circuitroots.classification,
            org.circuitroots.parameters;
}
