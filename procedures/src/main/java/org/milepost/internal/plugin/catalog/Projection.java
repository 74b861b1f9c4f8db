package org.milepost.internal.plugin.catalog;

import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Makes content by reading the database. */
public non-sealed interface Projection extends Maker {
    Content read(Transaction transaction, Work work);
}
