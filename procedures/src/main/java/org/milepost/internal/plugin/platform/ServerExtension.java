package org.milepost.internal.plugin.platform;

import org.milepost.internal.plugin.catalog.Machine;
import org.milepost.internal.work.MemoryBudget;
import org.neo4j.configuration.Config;
import org.neo4j.kernel.api.procedure.GlobalProcedures;
import org.neo4j.kernel.extension.ExtensionFactory;
import org.neo4j.kernel.extension.ExtensionType;
import org.neo4j.kernel.extension.context.ExtensionContext;
import org.neo4j.kernel.lifecycle.Lifecycle;
import org.neo4j.kernel.lifecycle.LifecycleAdapter;
import org.neo4j.logging.Log;
import org.neo4j.logging.internal.LogService;

/** Runs once a server. It makes {@link Caller} injectable, which is how a procedure finds its catalog without a static. */
public final class ServerExtension extends ExtensionFactory<ServerExtension.Dependencies> {
    /** Implemented by Neo4j. */
    public interface Dependencies {
        GlobalProcedures procedures();

        Config settings();

        LogService logs();
    }

    public ServerExtension() {
        super(ExtensionType.GLOBAL, "milepost");
    }

    @Override
    public Lifecycle newInstance(ExtensionContext extension, Dependencies dependencies) {
        Log log = dependencies.logs().getUserLog(ServerExtension.class);
        Catalogs catalogs = new Catalogs(new Machine(
                new MemoryBudget(MilepostSettings.memoryBudget(dependencies.settings())),
                failure -> log.error("Milepost: work in the background failed.", failure)));
        extension.dependencySatisfier().satisfyDependency(catalogs);
        dependencies.procedures().registerComponent(Caller.class, call -> new Caller(call, catalogs), true);
        return new LifecycleAdapter();
    }
}
