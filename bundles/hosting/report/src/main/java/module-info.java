/** Reads the commands' input, writes their answers, and compares implementations. Its packages are not API. */
@SuppressWarnings({"module", "requires-automatic"}) // Some modules are built later, and some have no descriptor.
module org.circuitroots.report {
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;
    requires transitive org.circuitroots.api;
    requires transitive org.circuitroots.algebra;
    requires transitive org.circuitroots.expressions;
    requires transitive org.circuitroots.spi;
    requires transitive org.circuitroots.formats;

    exports org.circuitroots.report.classes to
            org.circuitroots.commands;
    exports org.circuitroots.report.deadline to
            org.circuitroots.commands,
            org.circuitroots.launcher;
    exports org.circuitroots.report.diagram to
            org.circuitroots.commands;
    exports org.circuitroots.report.input to
            org.circuitroots.commands,
            org.circuitroots.shell;
    exports org.circuitroots.report.map to
            org.circuitroots.commands;
    exports org.circuitroots.report.markup to
            org.circuitroots.commands;
    exports org.circuitroots.report.output to
            org.circuitroots.commands,
            org.circuitroots.shell;
    exports org.circuitroots.report.scan to
            org.circuitroots.commands;
    exports org.circuitroots.report.table to
            org.circuitroots.commands;

    provides org.circuitroots.api.ImplementationComparer with
            org.circuitroots.report.compare.Comparer;
}
