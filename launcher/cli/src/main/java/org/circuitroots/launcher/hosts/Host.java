package org.circuitroots.launcher.hosts;

import java.util.List;
import org.circuitroots.api.SystemReader;

/** Where the services live. */
public interface Host extends AutoCloseable {
    /** Returns one of the services in the API. */
    <T> T service(Class<T> type);

    List<SystemReader> readers();

    @Override
    void close();
}
