/** What the command line and the shell share. It is not API. */
@SuppressWarnings("module") // The named modules are built later.
module org.circuitroots.report {
    requires static org.jspecify;
    requires transitive org.circuitroots.api;
    requires org.circuitroots.algebra;

    exports org.circuitroots.report to
            org.circuitroots.launcher,
            org.circuitroots.shell;
}
