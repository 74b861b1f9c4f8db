package org.milepost.internal.plugin.platform;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.CommitFeed;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.query.TransactionExecutionMonitor;
import org.neo4j.token.TokenHolders;

/**
 * One database's commits, from the monitor that Neo4j tells of each transaction's start and end.
 *
 * <p>A transaction listener would not do. While there is one, Neo4j copies every value that any writer deletes or
 * overwrites, and charges the copies to that writer. The monitor is called after all listeners, so after the triggers too,
 * while the writer still holds its locks and its record of what it wrote.
 */
final class DatabaseCommits implements CommitFeed, TransactionExecutionMonitor {
    private final GraphDatabaseService database;
    private final TransactionIds ids;
    private final TokenHolders tokens;
    private final Map<KernelTransaction, OpenTransaction> open = new ConcurrentHashMap<>();
    private final AtomicLong activity = new AtomicLong();
    private volatile @Nullable CommitMonitor monitor;

    DatabaseCommits(GraphDatabaseService database, TransactionIds ids, TokenHolders tokens) {
        this.database = database;
        this.ids = ids;
        this.tokens = tokens;
    }

    @Override
    public void start(KernelTransaction transaction) {
        open.put(transaction, new OpenTransaction(transaction, tokens));
        activity.incrementAndGet();
    }

    /** It must not throw, or the client would get an error for a commit that stands. A failure leaves a gap in the ids. */
    @Override
    public void commit(KernelTransaction transaction) {
        CommitMonitor listening = monitor;
        boolean reported = false;
        try {
            if (listening != null && listening.isWatching() && transaction.getTransactionId() > 0) {
                OpenTransaction known = open.get(transaction);
                (known == null ? new OpenTransaction(transaction, tokens) : known).reportIfCommitted(listening, true);
                reported = true;
            }
        } finally {
            end(transaction);
        }
        if (reported && listening != null) {
            listening.relieve();
        }
    }

    @Override
    public void rollback(KernelTransaction transaction, @Nullable Throwable failure) {
        end(transaction);
    }

    private void end(KernelTransaction transaction) {
        OpenTransaction known = open.remove(transaction);
        activity.incrementAndGet();
        if (known != null) {
            known.end();
        }
    }

    /** Null under the parallel runtime, which hides the transaction. */
    @Nullable
    OpenTransaction find(KernelTransaction transaction) {
        return open.get(transaction);
    }

    TokenHolders tokens() {
        return tokens;
    }

    @Override
    public void reportTo(CommitMonitor listening) {
        monitor = listening;
    }

    @Override
    public long lastTransactionId() {
        return ids.last();
    }

    @Override
    public boolean isApplied(long transactionId) {
        return ids.isApplied(transactionId);
    }

    @Override
    public int reportFinished() {
        CommitMonitor listening = Objects.requireNonNull(monitor);
        int underWay = 0;
        for (OpenTransaction transaction : open.values()) {
            underWay += transaction.isCommitting() && !transaction.reportIfCommitted(listening, false) ? 1 : 0;
        }
        return underWay;
    }

    @Override
    public long activity() {
        return activity.get();
    }

    @Override
    public void read(Consumer<Transaction> reader) {
        try (Transaction transaction = database.beginTx()) {
            reader.accept(transaction);
        }
    }
}
