package org.milepost.internal.plugin.platform;

import org.milepost.internal.plugin.catalog.Catalog;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;

/** Gives a database its catalog for as long as it runs. */
public final class DatabaseExtension extends ExtensionFactory<DatabaseExtension.Dependencies> {
    /** Implemented by Neo4j. */
    public interface Dependencies {
        Catalogs catalogs();

        GraphDatabaseAPI database();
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
                    dependencies
                            .catalogs()
                            .add(name, new Catalog(dependencies.catalogs().budget()));
                }
            }

            @Override
            public void stop() {
                dependencies.catalogs().remove(dependencies.database().databaseName());
            }
        };
    }
}
