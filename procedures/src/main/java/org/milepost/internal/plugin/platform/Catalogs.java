package org.milepost.internal.plugin.platform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.work.MemoryBudget;
import org.neo4j.common.DependencyResolver;
import org.neo4j.kernel.api.procedure.Context;

/** The catalogs of one server's running databases, and the memory budget that they share, as they share the heap. */
public final class Catalogs {
    private final Map<String, Catalog> byDatabase = new ConcurrentHashMap<>();
    /** A call's database is looked up anew each time it is asked for, but its resolver is at hand, and identifies it too. */
    private final Map<DependencyResolver, Catalog> byResolver = new ConcurrentHashMap<>();

    private final MemoryBudget budget;

    Catalogs(MemoryBudget budget) {
        this.budget = budget;
    }

    MemoryBudget budget() {
        return budget;
    }

    void add(String database, Catalog catalog) {
        byDatabase.put(database, catalog);
    }

    synchronized void remove(String database) {
        byResolver.clear();
        Catalog catalog = byDatabase.remove(database);
        if (catalog != null) {
            catalog.close();
        }
    }

    Catalog of(Context call) {
        Catalog known = byResolver.get(call.dependencyResolver());
        return known != null ? known : lookUp(call);
    }

    private synchronized Catalog lookUp(Context call) {
        String database = call.graphDatabaseAPI().databaseName();
        Catalog catalog = byDatabase.get(database);
        if (catalog == null) {
            throw new MilepostException(
                    "Milepost does not run on the database '" + database + "'. Switch to a standard database.");
        }
        byResolver.put(call.dependencyResolver(), catalog);
        return catalog;
    }
}
