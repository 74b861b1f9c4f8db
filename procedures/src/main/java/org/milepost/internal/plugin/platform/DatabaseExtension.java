package org.milepost.internal.plugin.platform;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.graphdb.event.DatabaseEventContext;
import org.neo4j.graphdb.event.DatabaseEventListener;
import org.neo4j.graphdb.event.DatabaseEventListenerAdapter;
import org.neo4j.io.layout.Neo4jLayout;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;
import org.neo4j.monitoring.Monitors;
import org.neo4j.storageengine.api.StoreId;
import org.neo4j.storageengine.api.StoreIdProvider;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.neo4j.token.TokenHolders;

/** Gives a database its catalog for as long as it runs. */
public final class DatabaseExtension extends ExtensionFactory<DatabaseExtension.Dependencies> {
    private static final String SYSTEM = "system";

    /** Implemented by Neo4j, which looks each one up when it is first asked for. */
    public interface Dependencies {
        Catalogs catalogs();

        GraphDatabaseAPI database();

        DatabaseManagementService server();

        TransactionIdStore transactionIds();

        StoreIdProvider store();

        TokenHolders tokens();

        Monitors monitors();

        LogService logs();
    }

    public DatabaseExtension() {
        super(ExtensionType.DATABASE, "milepost-catalog");
    }

    @Override
    public Lifecycle newInstance(ExtensionContext extension, Dependencies dependencies) {
        return new LifecycleAdapter() {
            private Runnable undo = () -> {};

            @Override
            public void start() {
                undo = dependencies.database().databaseName().equals(SYSTEM)
                        ? listenForDrops(dependencies)
                        : host(dependencies);
            }

            @Override
            public void stop() {
                undo.run();
                undo = () -> {};
            }
        };
    }

    private static Runnable host(Dependencies dependencies) {
        GraphDatabaseAPI database = dependencies.database();
        DatabaseCommits commits =
                new DatabaseCommits(database, new TransactionIds(dependencies.transactionIds()), dependencies.tokens());
        StoreId store = dependencies.store().getStoreId();
        Catalog catalog = new Catalog(
                database.databaseName(),
                dependencies.catalogs().machine(),
                commits,
                new NativeUsers(dependencies.server()),
                new EntryFiles(
                        directoryOf(database.databaseName(), dependencies),
                        store.getCreationTime() + "/" + store.getRandom(),
                        warner(dependencies)),
                CreatingCall::restore);
        dependencies.monitors().addMonitorListener(commits);
        dependencies.catalogs().add(new Hosted(database, catalog, commits, new Statements(database)));
        return () -> {
            dependencies.catalogs().remove(database.databaseName());
            dependencies.monitors().removeMonitorListener(commits);
        };
    }

    /** The system database outlives all others, and a database need not be running to be dropped. */
    private static Runnable listenForDrops(Dependencies dependencies) {
        DatabaseEventListener listener = new DatabaseEventListenerAdapter() {
            @Override
            public void databaseDrop(DatabaseEventContext event) {
                EntryFiles.deleteAll(directoryOf(event.getDatabaseName(), dependencies), warner(dependencies));
            }
        };
        dependencies.server().registerDatabaseEventListener(listener);
        return () -> dependencies.server().unregisterDatabaseEventListener(listener);
    }

    private static Path directoryOf(String database, Dependencies dependencies) {
        Neo4jLayout layout = dependencies.database().databaseLayout().getNeo4jLayout();
        return layout.dataDirectory()
                .resolve("milepost")
                .resolve(layout.databaseLayout(database).databaseDirectory().getFileName());
    }

    private static Consumer<String> warner(Dependencies dependencies) {
        Log log = dependencies.logs().getUserLog(DatabaseExtension.class);
        return message -> log.warn("Milepost: %s", message);
    }
}
