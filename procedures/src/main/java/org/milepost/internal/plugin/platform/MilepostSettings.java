package org.milepost.internal.plugin.platform;

import org.neo4j.configuration.Description;
import org.neo4j.configuration.SettingImpl;
import org.neo4j.configuration.SettingValueParsers;
import org.neo4j.configuration.SettingsDeclaration;
import org.neo4j.graphdb.config.Configuration;
import org.neo4j.graphdb.config.Setting;

/** What {@code neo4j.conf} may say to Milepost. Neo4j refuses to start on a setting that no one declares. */
public final class MilepostSettings implements SettingsDeclaration {
    @Description("The heap that Milepost's entries and running work may take. The default is half.")
    public static final Setting<Long> MEMORY_MAX = SettingImpl.newBuilder(
                    "server.milepost.memory.max", SettingValueParsers.BYTES, null)
            .build();

    /** The rest of the heap is Neo4j's, and the garbage collector needs some of it free. */
    private static final double MAX_SHARE = 0.8;

    static long memoryBudget(Configuration configuration) {
        long heap = Runtime.getRuntime().maxMemory();
        Long configured = configuration.get(MEMORY_MAX);
        return configured == null ? heap / 2 : Math.min(configured, (long) (MAX_SHARE * heap));
    }
}
