package org.milepost.internal.disk.bfs;

import java.util.Random;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** Undirected graphs with shuffled ids, on which distances are hops. */
final class UndirectedGraphs {
    private UndirectedGraphs() {}

    /** Of any shape, with loops, parallel edges and several components. */
    static Graph any(long seed, int maxNodes) {
        Graph graph = RandomGraphs.shuffled(RandomGraphs.any(seed, maxNodes), seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.addEdge(graph.source(edge), graph.target(edge), 1, true);
        }
        int loop = new Random(seed).nextInt(graph.nodeCount() + 1);
        builder.addEdge(loop, loop, 1, true);
        return builder.build(graph.nodeCount() + 1);
    }

    static Graph grid(int width, int height) {
        return RandomGraphs.shuffled(RandomGraphs.grid(width, height, 1), 1);
    }
}
