package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.work.Work;

/**
 * Where a graph goes, and what is kept with it.
 *
 * @param memoryBudget null for the heap
 */
record Storage(@Nullable Long memoryBudget, @Nullable PositionKeys positionKeys) {
    private static final String MEMORY_BUDGET = "memoryBudget";
    private static final long DEFAULT_BUDGET = 64 << 20;
    private static final long MIN_BUDGET = 4096;

    static final List<String> KEYS = Config.keys(List.of("storage", MEMORY_BUDGET), PositionKeys.KEYS);

    static Storage parse(Config config) {
        boolean onDisk = config.onDisk();
        PositionKeys positionKeys = PositionKeys.parse(config);
        if (onDisk ? positionKeys != null : config.has(MEMORY_BUDGET)) {
            throw new MilepostException((onDisk
                            ? "Positions apply only with storage: 'heap'"
                            : "The key memoryBudget applies only with storage: 'disk'")
                    + ". Change the storage, or remove the key.");
        }
        return new Storage(onDisk ? config.whole(MEMORY_BUDGET, MIN_BUDGET, DEFAULT_BUDGET) : null, positionKeys);
    }

    List<String> nodeProperties() {
        return positionKeys == null ? List.of() : positionKeys.properties();
    }

    EdgeCollector newCollector(Work work) {
        return memoryBudget == null ? new HeapEdges(positionKeys, work) : new DiskEdges(memoryBudget, work);
    }
}
