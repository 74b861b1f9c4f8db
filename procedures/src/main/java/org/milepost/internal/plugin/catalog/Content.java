package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.work.ScratchFile;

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

    /** The file that it needs, if any. The catalog holds it for as long as it holds the content. */
    default @Nullable ScratchFile file() {
        return null;
    }
}
