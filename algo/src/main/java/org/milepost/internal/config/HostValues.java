package org.milepost.internal.config;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The values that only a database has. The plugin provides this as a service; the library alone knows none. */
public interface HostValues {
    HostValues CURRENT = ServiceLoader.load(HostValues.class, HostValues.class.getClassLoader())
            .findFirst()
            .orElse(new HostValues() {});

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
