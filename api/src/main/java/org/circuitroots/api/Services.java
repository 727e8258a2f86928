package org.circuitroots.api;

import java.util.Iterator;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.StringJoiner;

/** Finds services outside OSGi. */
final class Services {
    private Services() {}

    static <T> T first(Class<T> type) {
        Iterator<T> found = ServiceLoader.load(type).iterator();
        if (!found.hasNext()) {
            throw new IllegalStateException(
                    "no " + type.getSimpleName() + " is on the module path or class path; add circuitroots-"
                            + artifact(type) + ", or under OSGi get it as a service");
        }
        return found.next();
    }

    /** The service finds its own providers through the context class loader, which is set while it is made. */
    static <T> T first(Class<T> type, ClassLoader loader) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Objects.requireNonNull(loader, "loader"));
        try {
            return first(type);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static String artifact(Class<?> service) {
        if (service == ParameterMapper.class || service == ParameterScanner.class) {
            return "maps";
        }
        if (service == ParameterClassifier.class) {
            return "classification";
        }
        if (service == CertificateWriter.class) {
            return "certificates";
        }
        return service == ImplementationComparer.class ? "report" : "pipeline";
    }

    /** A built-in reader goes before a plugin of the same name, and a broken plugin hides no other reader. */
    static SystemReader reader(String format, ServiceLoader<SystemReader> readers) {
        Objects.requireNonNull(format, "format");
        StringJoiner valid = new StringJoiner(", ").setEmptyValue("none (add circuitroots-formats)");
        for (boolean builtIn : new boolean[] {true, false}) {
            for (ServiceLoader.Provider<SystemReader> provider :
                    readers.stream().toList()) {
                if (provider.type().getName().matches("org\\.circuitroots\\.(formats|networks)\\..*") == builtIn) {
                    try {
                        SystemReader reader = provider.get();
                        if (reader.name().equals(format)) {
                            return reader;
                        }
                        valid.add(reader.name());
                    } catch (RuntimeException | ServiceConfigurationError e) {
                        valid.add("(" + provider.type().getName() + ", which failed: " + e + ")");
                    }
                }
            }
        }
        throw new IllegalArgumentException("there is no format '" + format + "'; the formats are " + valid);
    }
}
