package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.Work;

/** Where {@code auto} passes over hub labels for their cost, and labels are then asked for. */
class PrunedLabelsTest {
    private final Work work = Work.unlimited();

    private Build build(Graph graph, OracleOptions options, Runnable onGrowth) {
        return new Build(Answerer.of(KeyedGraph.of(graph, work)), options, null, false, onGrowth, work);
    }

    private static OracleOptions reachability(String method) {
        return OracleOptions.of(Answers.REACHABILITY, method);
    }

    /** Every node of one layer leads to every node of the next, so each arc is an entry of a label. */
    private static Graph twoLayers(int width) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int arc = 0; arc < width * width; arc++) {
            builder.addEdge(arc / width, width + arc % width, 1, false);
        }
        return builder.build(2 * width);
    }

    @Test
    void theFirstCallBuildsTheLabelsOfHubs() {
        Graph graph = twoLayers(1420);
        AtomicInteger growths = new AtomicInteger();
        Build auto = build(graph, reachability("auto"), growths::incrementAndGet);
        assertThat(auto.oracle().method()).isEqualTo("pruned");
        assertThat((String) auto.details().get("reason")).contains("Not 'hubs'", "2,000,000 entries");
        long before = auto.sizeInBytes();
        Build hubs = build(graph, reachability("hubs"), () -> {});
        for (int node = 0; node < graph.nodeCount(); node += 71) {
            assertThat(auto.label(node, 5, work)).isEqualTo(hubs.label(node, 5, work));
        }
        assertThat(growths).hasValue(1);
        assertThat(auto.sizeInBytes()).isEqualTo(before + hubs.sizeInBytes());
    }

    @Test
    void labelsThatDoNotFitAreRefusedWithTheReason() {
        Graph graph = twoLayers(30);
        long size = build(graph, reachability("pruned"), () -> {}).sizeInBytes();
        Build auto = build(graph, reachability("auto").withMaxBytes(size), () -> {});
        assertThat(auto.oracle().method()).isEqualTo("pruned");
        assertThatThrownBy(() -> auto.label(0, 5, work))
                .hasMessageContainingAll("has no labels", "maxBytes", "not planar");
    }

    @Test
    void theMethodByNameHasNoLabels() {
        assertThatThrownBy(() ->
                        build(twoLayers(3), reachability("pruned"), () -> {}).label(0, 5, work))
                .hasMessageContaining("'pruned' has no labels");
    }
}
