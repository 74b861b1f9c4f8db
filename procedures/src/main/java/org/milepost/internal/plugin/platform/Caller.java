package org.milepost.internal.plugin.platform;

import java.util.function.Function;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.exceptions.ProcedureException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.procedure.Context;

/**
 * One call of a procedure or function. Neo4j fills every injected field on every row, so there is this one field, and it
 * looks things up only when they are needed.
 */
public final class Caller implements Client {
    private final Context call;
    private final Catalog catalog;

    Caller(Context call, Catalogs catalogs) {
        this.call = call;
        catalog = catalogs.of(call.graphDatabaseAPI().databaseName());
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

    @Override
    public String user() {
        return call.securityContext().subject().executingUser();
    }

    /** During a call, Neo4j restricts the security context to reading, and the new transaction inherits that. */
    @Override
    public <T> T readCommitted(Function<Transaction, T> reader) {
        try (Transaction committed =
                call.graphDatabaseAPI().beginTransaction(KernelTransaction.Type.EXPLICIT, call.securityContext())) {
            return reader.apply(committed);
        }
    }

    @Override
    public Work newWork(int concurrency) {
        return new Work(catalog.budget(), concurrency, this::checkNotTerminated);
    }

    private void checkNotTerminated() {
        try {
            call.kernelTransaction().assertOpen();
        } catch (ProcedureException e) {
            throw noTransaction(e);
        }
    }

    private static MilepostException noTransaction(ProcedureException cause) {
        return new MilepostException("Milepost has no transaction to work in (" + cause.getMessage()
                + "). Call it from a query on a standard database.");
    }
}
