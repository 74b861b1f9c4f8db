package org.milepost.internal.plugin.freshness;

import java.util.function.LongConsumer;

/** What a transaction has written. It can be read only while the transaction lasts, and by one thread at a time. */
public interface Writes {
    /** Stops, with a truncated result, beyond {@code limit} changes. */
    Changes to(Watch watch, long limit);

    /** Whatever their labels and types. */
    void listDeletions(LongConsumer nodes, LongConsumer relationships);
}
