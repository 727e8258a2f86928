/** Exact algebra that the other bundles share. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.algebra {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;

    exports org.circuitroots.algebra.groebner to
            org.circuitroots.dense,
            org.circuitroots.planner,
            org.circuitroots.varieties;
    exports org.circuitroots.algebra.lattice to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.parameters,
            org.circuitroots.ranges,
            org.circuitroots.signs;
    exports org.circuitroots.algebra.logarithm to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.exact,
            org.circuitroots.lacunary,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.roots,
            org.circuitroots.signs,
            org.circuitroots.spi,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.algebra.number to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.exact,
            org.circuitroots.expressions,
            org.circuitroots.formats,
            org.circuitroots.interval,
            org.circuitroots.lacunary,
            org.circuitroots.linear,
            org.circuitroots.logs,
            org.circuitroots.networks,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.roots,
            org.circuitroots.scripts,
            org.circuitroots.sonc,
            org.circuitroots.spi,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.algebra.parallel to
            org.circuitroots.boxes,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.linear,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.roots,
            org.circuitroots.spi,
            org.circuitroots.stability;
    exports org.circuitroots.algebra.polyhedra to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.classification,
            org.circuitroots.parameters,
            org.circuitroots.ranges;
    exports org.circuitroots.algebra.polynomial to
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.exact,
            org.circuitroots.expressions,
            org.circuitroots.lacunary,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.roots,
            org.circuitroots.signs,
            org.circuitroots.sonc,
            org.circuitroots.spi,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.algebra.provider to
            org.circuitroots.dense,
            org.circuitroots.exact,
            org.circuitroots.formats,
            org.circuitroots.linear,
            org.circuitroots.logs,
            org.circuitroots.roots;
    exports org.circuitroots.algebra.sonc to
            org.circuitroots.certificates,
            org.circuitroots.expressions,
            org.circuitroots.sonc;
    exports org.circuitroots.algebra.special to
            org.circuitroots.expressions,
            org.circuitroots.logs,
            org.circuitroots.planner,
            org.circuitroots.ranges;
    exports org.circuitroots.algebra.system to
            org.circuitroots.boxes,
            org.circuitroots.certificates,
            org.circuitroots.circuit,
            org.circuitroots.classification,
            org.circuitroots.dense,
            org.circuitroots.formats,
            org.circuitroots.lacunary,
            org.circuitroots.parameters,
            org.circuitroots.planner,
            org.circuitroots.ranges,
            org.circuitroots.report,
            org.circuitroots.rewriting,
            org.circuitroots.spi,
            org.circuitroots.stability,
            org.circuitroots.varieties;
    exports org.circuitroots.algebra.torus to
            org.circuitroots.boxes,
            org.circuitroots.circuit,
            org.circuitroots.dense,
            org.circuitroots.parameters,
            org.circuitroots.rewriting;
}
