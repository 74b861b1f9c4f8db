package org.milepost.internal.plugin.catalog;

import java.util.function.Function;
import org.neo4j.graphdb.Transaction;

/** The query on whose behalf the catalog acts. */
public interface Client {
    /** Empty if authentication is off. */
    String user();

    /** Whether authentication is off, so that the caller may do anything. */
    boolean isUnrestricted();

    /** When the query started, by {@link System#nanoTime}; never earlier than that. */
    long startedAt();

    /** Throws if the query has been terminated or has run out of time. */
    void checkNotTerminated();

    /** Runs {@code reader} in a new read-only transaction with this user's rights, so it sees committed data only. */
    <T> T readCommitted(Function<Transaction, T> reader);
}
