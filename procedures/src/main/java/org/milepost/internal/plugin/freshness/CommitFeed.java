package org.milepost.internal.plugin.freshness;

import java.util.function.Consumer;
import org.neo4j.graphdb.Transaction;

/** The database's commits. */
public interface CommitFeed {
    /** From now on, this server's commits go to {@link CommitMonitor#report}, each before it returns. */
    void reportTo(CommitMonitor monitor);

    /** Counts every commit, wherever it was made. It is read on every query, so it must be cheap. */
    long lastTransactionId();

    /** Whether all commits up to this one are in the store. An id is given out shortly before that. */
    boolean isApplied(long transactionId);

    /**
     * Reports the commits that are in the store but have not returned, as they wait for a trigger.
     *
     * @return how many more this server is making, which it will report or roll back
     */
    int reportFinished();

    /** Changes whenever one of this server's transactions begins or ends. */
    long activity();

    /** Runs {@code reader} in a transaction of its own, with all rights. */
    void read(Consumer<Transaction> reader);
}
