package org.milepost.internal.plugin.platform;

import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.internal.kernel.api.security.AuthSubject;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.Statement;
import org.neo4j.kernel.api.procedure.Context;
import org.neo4j.kernel.impl.api.KernelStatement;

/**
 * One call of a procedure or function. Neo4j fills every injected field on every row, so there is this one field, and it
 * looks things up only when they are needed.
 */
public final class Caller implements Client {
    private final Context call;
    private final Catalog catalog;

    Caller(Context call, Catalogs catalogs) {
        this.call = call;
        catalog = catalogs.of(call);
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The caller's own transaction. Nodes and relationships in results must come from it. */
    public Transaction transaction() {
        try {
            return call.transaction();
        } catch (ProcedureException e) {
            throw noTransaction(e);
        }
    }

    /** A job that ends when the query is terminated. */
    public Work newWork(int concurrency) {
        return catalog.newWork(concurrency, this);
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
    public long startedAt() {
        try (Statement statement = kernel().acquireStatement()) {
            long elapsed = statement instanceof KernelStatement known
                    ? known.queryRegistry()
                            .executingQuery()
                            .map(query -> query.elapsedNanos())
                            .orElse(0L)
                    : 0;
            return System.nanoTime() - elapsed;
        } catch (UnsupportedOperationException e) {
            // The parallel runtime hides the statement. Now is a safe answer, at worst costing more refreshes.
            return System.nanoTime();
        }
    }

    @Override
    public void checkNotTerminated() {
        KernelTransaction transaction = kernel();
        Termination.enforceTimeout(transaction);
        transaction.assertOpen();
    }

    /** During a call, Neo4j restricts the security context to reading, and the new transaction inherits that. */
    @Override
    public <T> T readCommitted(Function<Transaction, T> reader) {
        SecurityContext rights = call.securityContext();
        try (Transaction committed = call.graphDatabaseAPI()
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
