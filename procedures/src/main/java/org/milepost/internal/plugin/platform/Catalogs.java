package org.milepost.internal.plugin.platform;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Machine;
import org.neo4j.common.DependencyResolver;
import org.neo4j.kernel.api.procedure.Context;

/** The catalogs of one server's running databases, and the memory and threads that they share, as they share the machine. */
public final class Catalogs {
    private final Map<String, Hosted> byDatabase = new ConcurrentHashMap<>();

    /** A call's database is looked up anew each time it is asked for, but its resolver is at hand, and identifies it too. */
    private final Map<DependencyResolver, Hosted> byResolver = new ConcurrentHashMap<>();

    private final Machine machine;

    Catalogs(Machine machine) {
        this.machine = machine;
    }

    Machine machine() {
        return machine;
    }

    void add(Hosted hosted) {
        byDatabase.put(hosted.database().databaseName(), hosted);
    }

    synchronized void remove(String database) {
        byResolver.clear();
        Hosted hosted = byDatabase.remove(database);
        if (hosted != null) {
            hosted.catalog().close();
        }
    }

    Hosted of(Context call) {
        Hosted known = byResolver.get(call.dependencyResolver());
        return known != null ? known : lookUp(call);
    }

    private synchronized Hosted lookUp(Context call) {
        String database = call.graphDatabaseAPI().databaseName();
        Hosted hosted = byDatabase.get(database);
        if (hosted == null) {
            throw new MilepostException(
                    "Milepost does not run on the database '" + database + "'. Switch to a standard database.");
        }
        byResolver.put(call.dependencyResolver(), hosted);
        return hosted;
    }
}
