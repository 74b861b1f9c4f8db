package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.Freshness;

/**
 * An entry's content, and the read that it rests on. Its identity matters, and comparing contents would be slow, so it is not a record.
 */
final class Version {
    final Content content;
    /** That of the projection's read, also for what is built on it. */
    final Freshness freshness;
    /** The version of the projection that this was built on, which it keeps in memory. */
    final @Nullable Version base;

    final long buildMillis;

    /** What the registry charges for it. */
    final long fixedBytes;

    Version(Content content, Freshness freshness, @Nullable Version base, long buildMillis) {
        this.content = content;
        this.freshness = freshness;
        this.base = base;
        this.buildMillis = buildMillis;
        fixedBytes = content.fixedBytes() + (base == null ? freshness.sizeInBytes() : 0);
    }
}
