package org.milepost.testing;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** An oracle on a graph that changes at random, with the true distances beside it. */
public final class LiveCase {
    private final ChangingGraph model;
    private final LiveGraph graph;
    private final LiveOracle oracle;

    public LiveCase(Graph base, String method, long seed) {
        ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));
        model = new ChangingGraph(base, seed);
        graph = new LiveGraph(KeyedGraph.of(base, Work.unlimited()), upkeep);
        oracle = new LiveOracle(graph, OracleOptions.of(method), null, upkeep);
        oracle.build(Work.unlimited());
    }

    /** Checks random graphs as they are built, after changes, and under a private edit. */
    public static void forRandomStates(String method, int graphs, int maxNodes, BiConsumer<LiveCase, Answerer> check) {
        for (long seed = 0; seed < graphs; seed++) {
            try {
                LiveCase live = new LiveCase(RandomGraphs.any(seed, maxNodes), method, seed);
                check.accept(live, live.answerer());
                for (int batch = 1; batch <= 3; batch++) {
                    live.change(batch, ChangingGraph.Change.values());
                    check.accept(live, live.answerer());
                }
                Edit own = live.model.change(live.graph.current(), 4, ChangingGraph.Change.values());
                check.accept(live, live.answerer().with(own, Work.unlimited()));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }

    public Answerer answerer() {
        return oracle.answerer();
    }

    public void change(int count, ChangingGraph.Change... sorts) {
        graph.publish(model.change(graph.current(), count, sorts), System.nanoTime());
        oracle.catchUp();
    }

    /** The nodes that are present, in the numbers of the latest state. */
    public int[] nodes(Answerer latest) {
        return Arrays.stream(model.nodeKeys()).mapToInt(latest.graph()::node).toArray();
    }

    /** The present data. Its node i is the i-th of {@link #nodes}. */
    public Graph fresh() {
        return model.fresh();
    }
}
