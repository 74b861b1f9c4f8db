package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.TurnExpansion;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** What the two ways to project a graph have in common. */
public abstract sealed class GraphProjection implements Projection permits StoredGraph, QueriedGraph {
    static final long NO_RELATIONSHIP = -1;
    static final String WHEN_ABSENT = "whenAbsent";

    private static final String OWN_WRITES = "ownWrites";
    private static final String MEMORY_BUDGET = "memoryBudget";
    private static final long DEFAULT_BUDGET = 64 << 20;
    private static final long MIN_BUDGET = 4096;

    public static final List<String> KEYS = Config.keys(
            EdgeRule.KEYS,
            List.of(Sums.KEY, Closure.KEY, WHEN_ABSENT, OWN_WRITES, Tokens.KEY, "storage", MEMORY_BUDGET),
            Turns.KEYS,
            PositionKeys.KEYS,
            ProjectionQuery.KEYS);

    final NodeRule nodeRule;
    final Sums sums;
    final Tokens tokens;
    final boolean ownWrites;
    final boolean isolatesAbsent;

    /** Null for the heap. */
    private final @Nullable Long memoryBudget;

    GraphProjection(Config config) {
        nodeRule = new NodeRule(new Closure(config.text(Closure.KEY)), PositionKeys.parse(config));
        sums = new Sums(config);
        tokens = new Tokens(config);
        // Left out of the saved settings unless they were given, so that the first release can still open them.
        ownWrites = config.has(OWN_WRITES) && config.flag(OWN_WRITES, false);
        isolatesAbsent = config.has(WHEN_ABSENT)
                && config.choice(WHEN_ABSENT, List.of("fail", "isolated"), "fail")
                        .equals("isolated");
        boolean onDisk = config.onDisk();
        refuseIf(onDisk && nodeRule.positionKeys() != null, "Positions apply only with storage: 'heap'");
        refuseIf(onDisk && ownWrites, "The key ownWrites applies only with storage: 'heap'");
        for (String key : Config.keys(List.of(Sums.KEY), Turns.KEYS)) {
            refuseIf(onDisk && config.has(key), "The key " + key + " applies only with storage: 'heap'");
        }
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
        return memoryBudget == null ? new HeapEdges(sums.names().size(), work) : new DiskEdges(memoryBudget, work);
    }

    /** Makes the content of a read, with its turns. */
    final Content finish(
            EdgeCollector edges,
            Elements nodes,
            Omissions omissions,
            PathTable paths,
            Transaction transaction,
            Setting setting,
            Work work) {
        Reading reading =
                new Reading(this, ElementIds.learnFrom(transaction), omissions, setting.deletions(), paths, null);
        if (!(edges instanceof HeapEdges onHeap)) {
            return ((DiskEdges) edges).finish(nodes, reading);
        }
        KeyedGraph graph = onHeap.finish(nodes, this);
        Turns turns = turns();
        if (turns != null) {
            TurnTable table = new TurnTable(graph, reading, turns.uTurnCost());
            Optional.ofNullable(turns.query()).ifPresent(query -> table.read(query, transaction, setting, work));
            graph = TurnExpansion.of(graph, table, work);
            reading = reading.with(table.summary());
        }
        LiveGraph live = new LiveGraph(graph, setting.upkeep());
        work.onClose(live::release);
        return new HeapGraph(live, reading, setting.upkeep());
    }

    final Roads roadsOf(KeyedGraph state) {
        Turns turns = turns();
        return turns == null ? Roads.withoutTurns(state) : new Roads(state, true, turns.uTurnCost());
    }

    /** Null if every turn is free. */
    abstract @Nullable Turns turns();

    /** Keys the edges of a graph on the heap, given the tags and the sums that the read gave them. It takes over the arrays. */
    abstract Elements keyEdges(Graph graph, Elements nodes, long[] tags, long[][] sumColumns, Work work);

    /** {@code roadKey} is the key that {@link #keyEdges} gave the edge. */
    abstract long tagOf(Elements edges, long roadKey, int edge);

    /** {@link #NO_RELATIONSHIP} if the edge has none, or several. */
    abstract long relationshipId(long tag);

    /** Null if it cannot follow changes. */
    @Nullable
    GraphReplay newReplay(KeyedGraph start, Reading reading, Work work) {
        return null;
    }
}
