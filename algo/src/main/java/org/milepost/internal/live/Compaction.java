package org.milepost.internal.live;

import java.util.Arrays;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/**
 * Turns a state with edits into a compact one, in linear time apart from sorting what was added. Nodes and edges come
 * in the order of their keys, so the result is the graph that reading the same data afresh would give.
 */
final class Compaction {
    private Compaction() {}

    static KeyedGraph of(KeyedGraph state, Work work) {
        work.phase("compacting the graph", 0);
        return state.isReshaped() ? renumbered(state, work) : reweighed(state, work);
    }

    private static KeyedGraph reweighed(KeyedGraph state, Work work) {
        work.reserve((long) Double.BYTES * state.edgeCount(), "the current graph");
        double[] weights = new double[state.edgeCount()];
        Arrays.setAll(weights, state::weight);
        return new KeyedGraph(
                state.base().withWeights(weights),
                state.nodes().compacted(null, work),
                state.edges().compacted(null, work),
                state.revision(),
                state.defect());
    }

    private static KeyedGraph renumbered(KeyedGraph state, Work work) {
        return work.withScratch(12L * state.nodeCount() + 8L * state.edgeCount(), "compacting the graph", () -> {
            int[] nodes = state.nodes().inOrder(state::hasNode, work);
            int[] edges = state.edges().inOrder(state::isPresent, work);
            int[] newNumber = new int[state.nodeCount()];
            for (int i = 0; i < nodes.length; i++) {
                newNumber[nodes[i]] = i;
            }
            GraphBuilder graph = new GraphBuilder(work);
            for (int i = 0; i < edges.length; i++) {
                work.tick(i);
                int edge = edges[i];
                graph.addEdge(
                        newNumber[state.source(edge)],
                        newNumber[state.target(edge)],
                        state.weight(edge),
                        state.isUndirected(edge));
            }
            return new KeyedGraph(
                    graph.build(nodes.length),
                    state.nodes().compacted(nodes, work),
                    state.edges().compacted(edges, work),
                    state.revision(),
                    state.defect());
        });
    }
}
