package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.Blueprint;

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

    /** What is worth saving, and reusing in the next build. */
    default @Nullable Blueprint blueprint() {
        return null;
    }

    /** For a projection: whether another read found the same data. */
    default boolean hasSameData(Content other) {
        return false;
    }

    /** This content, holding the arrays of one with the same data, so that what was built on those need not keep a copy. */
    default Content sharingWith(Content same) {
        return this;
    }
}
