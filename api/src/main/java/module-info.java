/** The values, number types and service interfaces of circuitroots. It needs the JDK alone. */
@SuppressWarnings("requires-automatic") // The OSGi annotations have no descriptor, and are for compiling only.
module org.circuitroots.api {
    requires static org.jspecify;
    requires static osgi.annotation;

    exports org.circuitroots.api;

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
}
