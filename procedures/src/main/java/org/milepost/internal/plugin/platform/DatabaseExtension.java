package org.milepost.internal.plugin.platform;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.milepost.internal.plugin.catalog.Catalog;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.io.layout.DatabaseLayout;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;
import org.neo4j.storageengine.api.TransactionIdStore;

/** Gives a database its catalog for as long as it runs. */
public final class DatabaseExtension extends ExtensionFactory<DatabaseExtension.Dependencies> {
    /** Implemented by Neo4j, which looks each one up when it is first asked for. */
    public interface Dependencies {
        Catalogs catalogs();

        GraphDatabaseAPI database();

        DatabaseManagementService server();

        TransactionIdStore transactionIds();

        LogService logs();
    }

    public DatabaseExtension() {
        super(ExtensionType.DATABASE, "milepost-catalog");
    }

    @Override
    public Lifecycle newInstance(ExtensionContext extension, Dependencies dependencies) {
        return new LifecycleAdapter() {
            @Override
            public void start() {
                String name = dependencies.database().databaseName();
                if (!name.equals("system")) {
                    dependencies.catalogs().add(name, open(name, dependencies));
                }
            }

            @Override
            public void stop() {
                dependencies.catalogs().remove(dependencies.database().databaseName());
            }
        };
    }

    private static Catalog open(String name, Dependencies dependencies) {
        Log log = dependencies.logs().getUserLog(DatabaseExtension.class);
        Consumer<String> warn = message -> log.warn("Milepost: %s", message);
        DatabaseLayout layout = dependencies.database().databaseLayout();
        Path directory = layout.getNeo4jLayout()
                .dataDirectory()
                .resolve("milepost")
                .resolve(layout.databaseDirectory().getFileName());
        return new Catalog(
                dependencies.catalogs().budget(),
                new DatabaseCommits(dependencies.server(), name, dependencies.transactionIds()),
                new EntryFiles(directory, warn),
                CreatingCall::restore,
                warn);
    }
}
