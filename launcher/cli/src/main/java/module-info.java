/** The command line, and the two hosts that it runs the services in. */
@SuppressWarnings("requires-automatic") // The OSGi annotations have no descriptor, and are for compiling only.
module org.circuitroots.launcher {
    requires static osgi.annotation;
    requires static org.jspecify;
    requires info.picocli;
    requires org.apache.felix.framework;
    requires org.circuitroots.commands;
    requires org.circuitroots.api;
    requires org.circuitroots.expressions;
    requires org.circuitroots.spi;
    requires org.circuitroots.report;

    uses org.circuitroots.api.CountExplainer;
    uses org.circuitroots.api.ImplementationComparer;
    uses org.circuitroots.api.ParameterClassifier;
    uses org.circuitroots.api.ParameterMapper;
    uses org.circuitroots.api.ParameterScanner;
    uses org.circuitroots.api.CertificateWriter;
    uses org.circuitroots.api.ParameterSweeper;
    uses org.circuitroots.api.RootCounter;
    uses org.circuitroots.api.RootSolver;
    uses org.circuitroots.api.SystemReader;
    uses org.osgi.framework.launch.FrameworkFactory;
}
