/** Exact algebra that the other bundles share. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.algebra {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;

    exports org.circuitroots.algebra.lattice to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.logarithm to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.method to
            org.circuitroots.pipeline,
            org.circuitroots.dense;
    exports org.circuitroots.algebra.number to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.polynomial to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.provider to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.rootset to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
    exports org.circuitroots.algebra.system to
            org.circuitroots.exact,
            org.circuitroots.linear,
            org.circuitroots.roots,
            org.circuitroots.logs,
            org.circuitroots.signs,
            org.circuitroots.formats,
            org.circuitroots.pipeline,
            org.circuitroots.dense,
            org.circuitroots.report,
            org.circuitroots.shell,
            org.circuitroots.launcher;
}
