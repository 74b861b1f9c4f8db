package org.milepost.internal.plugin.platform;

import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.OwnWrites;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Writes;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.query.ExecutingQuery;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.storageengine.api.txstate.ReadableTransactionState;
import org.neo4j.token.TokenHolders;

/** One of the database's running transactions. Neo4j reuses the kernel's object, so nothing may touch it after the end. */
final class OpenTransaction implements OwnWrites {
    private final KernelTransaction transaction;
    private final TokenHolders tokens;
    private boolean done;

    /** Only the transaction's own thread uses these. */
    private @Nullable IdentityHashMap<Object, Memo> memos;

    private long examinedQuery = -1;
    private Statements.Effect effect = Statements.Effect.NONE;

    OpenTransaction(KernelTransaction transaction, TokenHolders tokens) {
        this.transaction = transaction;
        this.tokens = tokens;
    }

    /** Asking for the state of a transaction that has none would make it a writer. */
    boolean hasWritten() {
        return transaction instanceof TxStateHolder holder && holder.hasTxStateWithChanges();
    }

    private ReadableTransactionState state() {
        return ((TxStateHolder) transaction).txState();
    }

    synchronized boolean isCommitting() {
        return !done && transaction.isClosing() && hasWritten();
    }

    /**
     * Any thread may do this for a transaction that has its id, since that writes no more, and cannot end meanwhile.
     *
     * @param byItself whether its own thread calls, so that its triggers are over. Otherwise one may be a query that is
     *     running already, and the commit counts from the transaction's start.
     * @return false if it has no id yet
     */
    synchronized boolean reportIfCommitted(CommitMonitor monitor, boolean byItself) {
        if (!done) {
            long id;
            try {
                id = transaction.getTransactionId();
            } catch (IllegalStateException e) {
                return false;
            }
            if (id > 0) {
                monitor.report(id, writes(), byItself ? System.nanoTime() : transaction.startTimeNanos());
            }
            done = true;
        }
        return true;
    }

    synchronized void end() {
        done = true;
        if (memos != null) {
            memos.values().forEach(Memo::close);
        }
    }

    /** What the running statement can commit by itself. That is worked out once for each. */
    Statements.Effect effectOf(ExecutingQuery query, Statements statements) {
        if (examinedQuery != query.internalQueryId()) {
            effect = statements.effectOf(query);
            examinedQuery = query.internalQueryId();
        }
        return effect;
    }

    @Override
    public long revision() {
        return state().getDataRevision();
    }

    @Override
    public Writes writes() {
        return new TransactionWrites(state(), tokens);
    }

    @Override
    public <T extends Memo> T memo(Object key, Class<T> type, Supplier<T> maker) {
        if (memos == null) {
            memos = new IdentityHashMap<>(2);
        }
        return type.cast(memos.computeIfAbsent(key, absent -> maker.get()));
    }
}
