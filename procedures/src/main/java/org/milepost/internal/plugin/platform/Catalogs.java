package org.milepost.internal.plugin.platform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.work.MemoryBudget;

/** The catalogs of one server's running databases, and the memory budget that they share, as they share the heap. */
public final class Catalogs {
    private final Map<String, Catalog> byDatabase = new ConcurrentHashMap<>();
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

    void remove(String database) {
        Catalog catalog = byDatabase.remove(database);
        if (catalog != null) {
            catalog.close();
        }
    }

    Catalog of(String database) {
        Catalog catalog = byDatabase.get(database);
        if (catalog == null) {
            throw new MilepostException(
                    "Milepost does not run on the database '" + database + "'. Switch to a standard database.");
        }
        return catalog;
    }
}
