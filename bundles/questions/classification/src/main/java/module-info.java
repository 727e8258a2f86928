/** Says which counts occur as parameters vary, and where. */
@SuppressWarnings("requires-automatic") // The OSGi annotations have no descriptor, and are for compiling only.
module org.circuitroots.classification {
    requires static org.jspecify;
    requires static org.osgi.service.component.annotations;
    requires org.circuitroots.api;
    requires org.circuitroots.algebra;
    requires org.circuitroots.expressions;
    requires org.circuitroots.spi;
    requires org.circuitroots.parameters;
    requires org.circuitroots.stability;
    requires org.circuitroots.varieties;

    provides org.circuitroots.api.ParameterClassifier with
            org.circuitroots.classification.Classifier;
}
