package org.milepost.internal.config;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The values that only a database has. The plugin provides this as a service; the library alone knows none. */
public interface HostValues {
    HostValues CURRENT = find();

    private static HostValues find() {
        HostValues none = new HostValues() {};
        try {
            return ServiceLoader.load(HostValues.class, HostValues.class.getClassLoader())
                    .findFirst()
                    .orElse(none);
        } catch (ServiceConfigurationError e) {
            // The plugin's jar is serving as a library, with no Neo4j beside it.
            return none;
        }
    }

    /** How a message names a node or a relationship; null for anything else. */
    default @Nullable String describe(@Nullable Object value) {
        return null;
    }

    /** Null unless it is a node, and negative if that is not stored. */
    default @Nullable Long nodeId(@Nullable Object value) {
        return null;
    }

    default boolean isPoint(@Nullable Object value) {
        return false;
    }
}
