package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.plugin.freshness.Replay;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/** What an entry holds in memory. Queries use it without locks: it is immutable, or <em>live</em> and looks after itself. */
public interface Content {
    long nodeCount();

    long relationshipCount();

    /** Without the content that it is built on. */
    long sizeInBytes();

    /** What the catalog charges to the budget for it. This never changes, so live content counts the rest itself. */
    default long fixedBytes() {
        return sizeInBytes();
    }

    Map<String, Object> details();

    default @Nullable String method() {
        return null;
    }

    /** Whether queries fail on it until the data is mended. */
    default boolean isDefective() {
        return false;
    }

    /** What is worth saving, and reusing in the next build. */
    default @Nullable Blueprint blueprint() {
        return null;
    }

    /** For a projection: whether another read found the same data. */
    default boolean hasSameData(Content read, Work work) {
        return false;
    }

    /** For a projection: what to hold after another read. It keeps what it can, so that less must be built again. */
    default Content succeededBy(Content read, Work work) {
        return read;
    }

    /** For a projection that {@linkplain Projection#followsCommits follows commits}: begins to make their changes. */
    default @Nullable Replay newReplay(Work work) {
        return null;
    }

    /** Returns once live content has taken in the changes so far. */
    default void settle(Work work) {}

    /** What must be let go with it, if anything. The catalog holds that for as long as it holds the content. */
    default @Nullable Resource resource() {
        return null;
    }
}
