package org.milepost.internal.plugin.catalog;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** The query on whose behalf the catalog acts. */
public interface Client {
    /** Empty if authentication is off. */
    String user();

    /** Whether authentication is off, so that the caller may do anything. */
    boolean isUnrestricted();

    /**
     * The query must see the commits that returned before this time, by {@link System#nanoTime}. That is its start, unless it
     * can make commits itself. It may be slow, so ask only when there has been a commit.
     */
    long horizon();

    /** Whether this user's rights hide none of a watch's data. */
    boolean seesAllOf(Watch watch);

    /** Null if the query's transaction has written nothing. */
    @Nullable
    OwnWrites ownWrites();

    /** The caller's own transaction. Nodes and relationships in results must come from it. */
    Transaction transaction();

    /** Throws unless this user owns the projection behind an entry. {@code need} completes "This call must ...". */
    void checkOwnsProjection(String name, String need);

    /** A job that ends when the query is terminated. */
    Work newWork(int concurrency);

    /** Throws if the query has been terminated or has run out of time. */
    void checkNotTerminated();

    /** Runs {@code reader} in a new read-only transaction with this user's rights, so it sees committed data only. */
    <T> T readCommitted(Function<Transaction, T> reader);
}
