package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.NarrowGraphs;

/** Where {@code auto} takes {@code blocks}, which has no labels and is not repaired. */
class AutoOnForestsTest {
    private static final int NODES = 10_000;
    private static final Graph DEEP = NarrowGraphs.tree(NODES, true, node -> Math.max(0, node - 1 - node % 3));

    private final Work work = Work.unlimited();
    private final ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));

    private LiveOracle built(Graph graph, String method, @Nullable Blueprint saved) {
        LiveOracle oracle = new LiveOracle(
                new LiveGraph(KeyedGraph.of(graph, work), upkeep), OracleOptions.of(method), saved, upkeep);
        oracle.build(work);
        return oracle;
    }

    private byte[] label(LiveOracle oracle) {
        return oracle.buildAsOf(System::nanoTime, work).label(777, 5, work);
    }

    @Test
    void onlyLargeSymmetricForestsAndNearForestsGetBlocks() {
        Graph path = NarrowGraphs.tree(NODES, true, node -> node - 1);
        assertThat(built(withEdge(path, 0, 50), "auto", null).method()).isEqualTo("blocks");
        assertThat(built(withEdge(path, 0, 500), "auto", null).method()).isEqualTo("labels");
        assertThat(built(NarrowGraphs.tree(NODES, false, node -> node / 2), "auto", null)
                        .method())
                .isEqualTo("labels");
        assertThat(built(NarrowGraphs.tree(100, true, node -> node - 1), "auto", null)
                        .method())
                .isEqualTo("labels");
    }

    private Graph withEdge(Graph graph, int a, int b) {
        GraphBuilder builder = new GraphBuilder(work);
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> builder.addEdge(graph.source(edge), graph.target(edge), graph.weight(edge), true));
        builder.addEdge(a, b, 1, true);
        return builder.build(graph.nodeCount());
    }

    @Test
    void labelsAreThoseThatAutoGivesWithoutBlocks() {
        LiveOracle deep = built(DEEP, "auto", null);
        assertThat(deep.method()).isEqualTo("blocks");

        int[] order = NestedDissection.frozenOrder(Skeleton.of(DEEP, work), NODES, work);
        LiveOracle restored = built(DEEP, "auto", Blueprint.ofOrder(DEEP.topologyFingerprint(), order));
        assertThat(restored.method()).isEqualTo("labels");
        assertThat(label(deep)).isEqualTo(label(restored));
    }

    @Test
    void aForestThatChangesGetsAMethodThatIsRepaired() {
        LiveOracle oracle = built(DEEP, "auto", null);
        oracle.build(work);
        assertThat(oracle.method()).isEqualTo("blocks");

        ChangingGraph model = new ChangingGraph(DEEP, 1);
        LiveGraph graph = oracle.source();
        graph.publish(model.change(graph.current(), 3, ChangingGraph.Change.WEIGHT), System.nanoTime());
        oracle.catchUp();
        assertThat(oracle.details()).containsEntry("answeredBy", "blocks");
        LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 2);
        oracle.settle(work);
        assertThat(oracle.method()).isEqualTo("labels");
        LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 2);
    }
}
