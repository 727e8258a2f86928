/** Exact algebra for any number of equations and conditions. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules are built later, and some have no descriptor.
module org.circuitroots.varieties {
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;
    requires org.circuitroots.spi;
    requires rings;

    exports org.circuitroots.varieties.constraints to
            org.circuitroots.classification;
    exports org.circuitroots.varieties.polynomial to
            org.circuitroots.classification;
    exports org.circuitroots.varieties.projection to
            org.circuitroots.classification;

    provides org.circuitroots.api.CountingMethod with
            org.circuitroots.varieties.VarietyMethod;
}
