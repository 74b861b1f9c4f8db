package org.milepost.internal.plugin.platform;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.CommitFeed;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.event.TransactionData;
import org.neo4j.io.pagecache.context.TransactionIdSnapshot;
import org.neo4j.kernel.internal.event.InternalTransactionEventListener;
import org.neo4j.storageengine.api.TransactionIdStore;

/** One database's commits, from its transaction listener and its counter of transaction ids. */
final class DatabaseCommits implements CommitFeed {
    private final DatabaseManagementService server;
    private final String database;
    private final TransactionIdStore ids;
    private @Nullable Listener listener;

    DatabaseCommits(DatabaseManagementService server, String database, TransactionIdStore ids) {
        this.server = server;
        this.database = database;
        this.ids = ids;
    }

    @Override
    public void subscribe(CommitMonitor monitor) {
        listener = new Listener(monitor);
        server.registerTransactionEventListener(database, listener);
    }

    @Override
    public void unsubscribe() {
        server.unregisterTransactionEventListener(database, listener);
    }

    @Override
    public long lastTransactionId() {
        return ids.getLastCommittedTransactionId();
    }

    @Override
    public boolean isApplied(long transactionId) {
        TransactionIdSnapshot closed = ids.getClosedTransactionSnapshot();
        return closed.highestEverSeen() >= transactionId
                && Arrays.stream(closed.notVisibleTransactions()).allMatch(open -> open > transactionId);
    }

    /**
     * The internal kind of listener also hears of the transactions that create a label, a property key or an index.
     * They take ids too, and would otherwise look like missed commits.
     */
    private record Listener(CommitMonitor monitor) implements InternalTransactionEventListener<CommitMonitor.Commit> {
        @Override
        public CommitMonitor.Commit beforeCommit(
                TransactionData data, Transaction transaction, GraphDatabaseService db) {
            return monitor.beforeCommit(data);
        }

        @Override
        public void afterCommit(TransactionData data, CommitMonitor.Commit commit, GraphDatabaseService db) {
            monitor.afterCommit(commit, data.getTransactionId() > 0);
        }

        @Override
        public void afterRollback(
                TransactionData data, CommitMonitor.@Nullable Commit commit, GraphDatabaseService db) {
            if (commit != null) {
                monitor.afterCommit(commit, false);
            }
        }
    }
}
