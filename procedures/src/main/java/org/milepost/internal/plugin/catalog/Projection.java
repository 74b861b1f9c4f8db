package org.milepost.internal.plugin.catalog;

import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Makes content by reading the database. */
public non-sealed interface Projection extends Maker {
    /** The same object every time. */
    Watch watch();

    /** The content must consult {@code deletions} before it maps between ids and entities. */
    Content read(Transaction transaction, Deletions deletions, Work work);

    /** As {@link #read}, when nothing but the weights of some relationships has changed since {@code previous}. */
    default Content reweigh(Content previous, IdSet changed, Transaction transaction, Deletions deletions, Work work) {
        return read(transaction, deletions, work);
    }
}
