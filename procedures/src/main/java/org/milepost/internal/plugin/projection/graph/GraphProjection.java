package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.work.Work;

/** What the two ways to project a graph have in common. */
public abstract sealed class GraphProjection implements Projection permits StoredGraph, QueriedGraph {
    static final long NO_RELATIONSHIP = -1;
    private static final String OWN_WRITES = "ownWrites";
    private static final String MEMORY_BUDGET = "memoryBudget";
    private static final long DEFAULT_BUDGET = 64 << 20;
    private static final long MIN_BUDGET = 4096;
    public static final List<String> KEYS =
            Config.keys(EdgeRule.KEYS, List.of(Closure.KEY, OWN_WRITES, "storage", MEMORY_BUDGET), PositionKeys.KEYS);

    final NodeRule nodeRule;
    final boolean ownWrites;

    /** Null for the heap. */
    private final @Nullable Long memoryBudget;

    GraphProjection(Config config) {
        nodeRule = new NodeRule(new Closure(config.text(Closure.KEY)), PositionKeys.parse(config));
        // Left out of the saved settings unless it was given, so that the first release can still open them.
        ownWrites = config.has(OWN_WRITES) && config.flag(OWN_WRITES, false);
        boolean onDisk = config.onDisk();
        refuseIf(onDisk && nodeRule.positionKeys() != null, "Positions apply only with storage: 'heap'");
        refuseIf(onDisk && ownWrites, "The key ownWrites applies only with storage: 'heap'");
        refuseIf(!onDisk && config.has(MEMORY_BUDGET), "The key memoryBudget applies only with storage: 'disk'");
        memoryBudget = onDisk ? config.whole(MEMORY_BUDGET, MIN_BUDGET, DEFAULT_BUDGET) : null;
    }

    private static void refuseIf(boolean conflict, String rule) {
        if (conflict) {
            throw new MilepostException(rule + ". Change the storage, or remove the key.");
        }
    }

    final boolean isOnHeap() {
        return memoryBudget == null;
    }

    final EdgeCollector newCollector(Work work) {
        return memoryBudget == null ? new HeapEdges(work) : new DiskEdges(memoryBudget, work);
    }

    /** Keys the edges of a graph on the heap, given the tags that the read gave them. It takes over the array. */
    abstract Elements keyEdges(Graph graph, Elements nodes, long[] tags, Work work);

    abstract long tagOf(Elements edges, int edge);

    /** {@link #NO_RELATIONSHIP} if the edge has none. */
    abstract long relationshipId(long tag);

    /** Null if it cannot follow changes. */
    @Nullable
    GraphReplay newReplay(KeyedGraph start, Reading reading, Work work) {
        return null;
    }
}
