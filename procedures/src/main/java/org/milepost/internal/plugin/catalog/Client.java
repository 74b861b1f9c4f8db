package org.milepost.internal.plugin.catalog;

import java.util.function.Function;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** The query on whose behalf the catalog acts. */
public interface Client {
    String user();

    /** Runs {@code reader} in a new read-only transaction with this user's rights, so it sees committed data only. */
    <T> T readCommitted(Function<Transaction, T> reader);

    /** A job that ends when the query is terminated. */
    Work newWork(int concurrency);
}
