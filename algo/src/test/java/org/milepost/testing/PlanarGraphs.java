package org.milepost.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.PlanarSubgraph;
import org.milepost.internal.work.Work;

/** Planar inputs, for a method that refuses all others. */
public final class PlanarGraphs {
    private PlanarGraphs() {}

    /** The graph less some edges that cross others. Loops, parallel edges and cycles stay. */
    public static Graph withoutCrossings(Graph graph) {
        Work work = Work.unlimited();
        Skeleton kept = PlanarSubgraph.embed(Skeleton.of(graph, work), work);
        return RandomGraphs.subgraph(
                graph,
                edge -> graph.source(edge) == graph.target(edge)
                        || IntStream.range(kept.begin(graph.source(edge)), kept.end(graph.source(edge)))
                                .anyMatch(arc -> kept.neighbor(arc) == graph.target(edge)));
    }

    /** Each edge leads to the end that ranks higher, so there are no cycles. Low {@code disorder} keeps paths long. */
    public static Graph acyclic(Graph graph, double disorder, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] rank = IntStream.range(0, graph.nodeCount())
                .mapToDouble(node -> node + disorder * random.nextDouble())
                .toArray();
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = graph.source(edge);
            int b = graph.target(edge);
            builder.addEdge(rank[a] < rank[b] ? a : b, rank[a] < rank[b] ? b : a, 1, false);
        }
        return builder.build(graph.nodeCount());
    }

    /** A triangulation in which each node was put into a random face, so that the dual tree branches often. */
    public static Graph stacked(int nodes, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        List<int[]> faces = new ArrayList<>();
        faces.add(new int[] {0, 1, 2});
        builder.addEdge(0, 1, 1, false);
        builder.addEdge(1, 2, 1, false);
        builder.addEdge(0, 2, 1, false);
        for (int node = 3; node < nodes; node++) {
            int chosen = random.nextInt(faces.size());
            int[] face = faces.get(chosen);
            for (int corner : face) {
                builder.addEdge(corner, node, 1, false);
            }
            faces.set(chosen, new int[] {face[0], face[1], node});
            faces.add(new int[] {face[1], face[2], node});
            faces.add(new int[] {face[0], face[2], node});
        }
        return builder.build(nodes);
    }
}
