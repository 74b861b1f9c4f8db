package org.milepost.internal.plugin.platform;

import java.util.Arrays;
import org.neo4j.io.pagecache.context.TransactionIdSnapshot;
import org.neo4j.storageengine.api.TransactionIdStore;

/** A database's counter of commits. */
record TransactionIds(TransactionIdStore store) {
    /** It runs a little ahead of the data. */
    long last() {
        return store.getLastCommittedTransactionId();
    }

    /** Whether all commits up to this one are in the data. */
    boolean isApplied(long transactionId) {
        TransactionIdSnapshot closed = store.getClosedTransactionSnapshot();
        return closed.highestEverSeen() >= transactionId
                && Arrays.stream(closed.notVisibleTransactions()).allMatch(open -> open > transactionId);
    }
}
