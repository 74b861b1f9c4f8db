package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an entry holds in memory. Immutable, so queries use it without locks. */
public interface Content {
    long nodeCount();

    long relationshipCount();

    /** Without the content that it is built on. */
    long sizeInBytes();

    Map<String, Object> details();

    default @Nullable String method() {
        return null;
    }
}
