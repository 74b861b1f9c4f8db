package org.milepost.internal.plugin.catalog;

import java.util.function.Supplier;
import org.milepost.internal.plugin.freshness.Writes;

/** The uncommitted changes of the transaction that a query runs in. For that query's thread alone. */
public interface OwnWrites {
    /** Something that is kept for the rest of the transaction. */
    interface Memo {
        /** Runs when the transaction ends, and must not throw. */
        void close();
    }

    /** It grows with every write. */
    long revision();

    Writes writes();

    <T extends Memo> T memo(Object key, Class<T> type, Supplier<T> maker);
}
