package org.circuitroots.api;

import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Says which counts occur as any number of parameters vary, and where. Under OSGi it is a service. It is thread-safe.
 */
@ProviderType
@SuppressWarnings("exports") // The annotations are not needed by modules that use this one.
public interface ParameterClassifier {
    /** Returns the classifier on the module path or class path. */
    static ParameterClassifier load() {
        return Services.first(ParameterClassifier.class);
    }

    /** Returns the classifier that a given class loader sees. */
    static ParameterClassifier load(ClassLoader loader) {
        return Services.first(ParameterClassifier.class, loader);
    }

    /**
     * Returns the symbols of a text that its roots depend on, other than the variables and those that the source has
     * {@linkplain Source#set set}. For a model they are its constants, and the initial values that make up its totals.
     *
     * @throws InputException if the text cannot be read
     */
    List<String> parameters(SystemReader reader, Source source, Budget budget);

    /**
     * Classifies the members of a family by their count in one region. If the budget runs out, it returns the classes
     * that were found until then. A budget with no deadline gets one of 60 s, and a search then ends sooner if it has
     * long found nothing new.
     *
     * @param ranges one for each symbol that varies
     * @param counter gives the stages and the methods. If it {@linkplain RootCounter#countsStable counts stable
     *     equilibria}, the classes are by that count.
     * @param isEnough hears of each class as it is found, one at a time and from any thread, and ends the work by
     *     returning true. It is not told the conditions, and the example may yet give way to a shorter one.
     * @throws InputException if the text cannot be read
     * @throws IllegalArgumentException if there is no range, a parameter is not there or is named twice, or stability
     *     is asked of a text that has no rates
     * @throws StageException as a count does
     */
    Classification classify(
            SystemReader reader,
            Source source,
            List<Classification.Range> ranges,
            Region region,
            RootCounter counter,
            Predicate<Classification.CountClass> isEnough,
            Budget budget);
}
