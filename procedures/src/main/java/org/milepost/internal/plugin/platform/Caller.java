package org.milepost.internal.plugin.platform;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.OwnWrites;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.Statement;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.api.query.ExecutingQuery;
import org.neo4j.kernel.api.txstate.TxStateHolder;
import org.neo4j.kernel.impl.api.KernelStatement;

/**
 * One call of a procedure or function. Neo4j fills every injected field on every row, so there is this one field, and it
 * looks things up only when they are needed.
 */
public final class Caller implements Client {
    private final Context call;
    private final Hosted hosted;

    private boolean hasAwaitedCommits;

    Caller(Context call, Catalogs catalogs) {
        this.call = call;
        hosted = catalogs.of(call);
    }

    /** Whether {@link #awaitCommits} has run in this call. */
    public boolean hasAwaitedCommits() {
        return hasAwaitedCommits;
    }

    public void awaitCommits() {
        catalog().awaitCommitted();
        hasAwaitedCommits = true;
    }

    public Catalog catalog() {
        return hosted.catalog();
    }

    @Override
    public Transaction transaction() {
        try {
            return call.transaction();
        } catch (ProcedureException e) {
            throw noTransaction(e);
        }
    }

    @Override
    public Work newWork(int concurrency) {
        return catalog().newWork(concurrency, this);
    }

    @Override
    public String user() {
        return call.securityContext().subject().executingUser();
    }

    @Override
    public boolean isUnrestricted() {
        return call.securityContext().subject() == AuthSubject.AUTH_DISABLED;
    }

    /** The statement clock will not do: it stands still while an earlier result of the transaction is open. */
    @Override
    public long horizon() {
        KernelTransaction transaction = kernel();
        OpenTransaction open = hosted.commits().find(transaction);
        long now = System.nanoTime();
        if (open == null) {
            // The parallel runtime hides the statement. Now is a safe answer, at worst costing more reads.
            return now;
        }
        try (Statement statement = transaction.acquireStatement()) {
            ExecutingQuery query = statement instanceof KernelStatement known
                    ? known.queryRegistry().executingQuery().orElse(null)
                    : null;
            if (query == null) {
                return now;
            }
            long elapsed = query.elapsedNanos();
            long started = System.nanoTime() - elapsed;
            boolean inBatch = query.getOuterTransactionSequenceNumber() != transaction.getTransactionSequenceNumber();
            return switch (open.effectOf(query, hosted.statements())) {
                case NONE -> started;
                case COMMITS_BATCHES -> inBatch ? Math.max(started, transaction.startTimeNanos()) : now;
                case MAY_COMMIT -> now;
            };
        }
    }

    @Override
    public void checkOwnsProjection(String name, String need) {
        catalog().checkOwnsProjection(name, need, this);
    }

    @Override
    public boolean seesAllOf(Watch watch) {
        return Rights.cover(
                call.securityContext().mode(), watch, hosted.commits().tokens());
    }

    @Override
    public @Nullable OwnWrites ownWrites() {
        KernelTransaction transaction = kernel();
        if (!(transaction instanceof TxStateHolder holder && holder.hasTxStateWithChanges())) {
            return null;
        }
        OpenTransaction open = hosted.commits().find(transaction);
        if (open == null) {
            throw new MilepostException(
                    "This transaction began before Milepost did, so its own writes cannot be seen. Run it again.");
        }
        return open;
    }

    @Override
    public void checkNotTerminated() {
        KernelTransaction transaction = kernel();
        Termination.enforceTimeout(transaction);
        transaction.assertOpen();
    }

    /**
     * During a call, Neo4j restricts the security context to reading, and the new transaction inherits that. It comes from
     * the database itself and not through the call, so this is safe under the parallel runtime too.
     */
    @Override
    public <T> T readCommitted(Function<Transaction, T> reader) {
        SecurityContext rights = call.securityContext();
        try (Transaction committed = hosted.database()
                .beginTransaction(
                        KernelTransaction.Type.EXPLICIT, rights, rights.connectionInfo(), 0, TimeUnit.SECONDS)) {
            return Termination.passingOn(kernel(), committed, () -> reader.apply(committed));
        } catch (RuntimeException e) {
            checkNotTerminated();
            throw e;
        }
    }

    private KernelTransaction kernel() {
        try {
            return call.kernelTransaction();
        } catch (ProcedureException e) {
            throw noTransaction(e);
        }
    }

    private static MilepostException noTransaction(ProcedureException cause) {
        return new MilepostException("Milepost has no transaction to work in (" + cause.getMessage()
                + "). Call it from a query on a standard database.");
    }
}
