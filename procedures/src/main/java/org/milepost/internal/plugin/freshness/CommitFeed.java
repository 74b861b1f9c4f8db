package org.milepost.internal.plugin.freshness;

/** The database's commits. */
public interface CommitFeed {
    /** Starts reporting this server's commits to the monitor. */
    void subscribe(CommitMonitor monitor);

    void unsubscribe();

    /** Counts every commit, wherever it was made. It is read on every query, so it must be cheap. */
    long lastTransactionId();

    /** Whether all commits up to this one are in the store. An id is given out shortly before that. */
    boolean isApplied(long transactionId);
}
