package org.milepost.internal.live;

import org.jspecify.annotations.Nullable;

/** Something derived from a {@link LiveGraph}, that follows its changes and ends with it. Thread-safe. */
public interface Attachment {
    /**
     * Runs before the new state is visible, and holds up the change, so it must be quick and must not throw.
     *
     * @param revision that of the new state
     * @param edit what leads to the new state's data, under the numbers of the edit's own graph; null if that is unknown
     */
    void changing(KeyedGraph before, long revision, @Nullable Edit edit);

    /** It counts these in the budget itself. */
    long sizeInBytes();

    /** May be repeated, and must not wait for a build. */
    void close();
}
