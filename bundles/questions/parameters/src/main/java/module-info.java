/** How counts depend on parameters: sweeps, maps and scans. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules are built later, and some have no descriptor.
module org.circuitroots.parameters {
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;
    requires transitive org.circuitroots.expressions;
    requires transitive org.circuitroots.spi;
    requires transitive org.circuitroots.planner;
    requires transitive org.circuitroots.circuit;
    requires transitive org.circuitroots.stability;

    exports org.circuitroots.parameters.map to
            org.circuitroots.maps;
    exports org.circuitroots.parameters.member to
            org.circuitroots.classification;
    exports org.circuitroots.parameters.scan to
            org.circuitroots.maps;
    exports org.circuitroots.parameters.sweep to
            org.circuitroots.classification;

    provides org.circuitroots.api.ParameterSweeper with
            org.circuitroots.parameters.sweep.Sweeper;
}
