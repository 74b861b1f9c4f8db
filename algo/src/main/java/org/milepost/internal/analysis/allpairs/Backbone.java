package org.milepost.internal.analysis.allpairs;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * The distance backbone: the edges that keep every distance.
 *
 * <p>An edge can go if another path is shorter, or as short and made of shorter parts. One search from each node, no
 * farther than its heaviest edge, decides that. The kept arcs of {@link Phased} would serve too, but only after it has
 * listed all pairs.
 *
 * <p>O(nm log n) time at worst, and far less where edges are short. O(m) space, and O(n) for each thread. A road
 * network loses few edges this way; to trade exactness for size, use a spanner.
 */
public final class Backbone {
    private Backbone() {}

    /** Weights must not be negative. Of equal parallel edges, the first stays. */
    public static BitSet of(Graph graph, Work work) {
        work.phase("finding the backbone", graph.nodeCount());
        work.reserve(2L * graph.edgeCount(), "the backbone");
        boolean[] needed = new boolean[graph.edgeCount()];
        ScratchPool<Dijkstra> searches = Dijkstra.pool(graph);
        Parallel.forEach(
                work,
                graph.nodeCount(),
                source -> searches.with(work, search -> {
                    markNeeded(graph, source, search, needed, work);
                    work.advance(1);
                    return source;
                }));
        BitSet edges = new BitSet();
        IntStream.range(0, needed.length).filter(edge -> needed[edge]).forEach(edges::set);
        return edges;
    }

    private static void markNeeded(Graph graph, int source, Dijkstra search, boolean[] needed, Work work) {
        Adjacency out = graph.outgoing();
        search.start(source, Direction.OUTGOING);
        search.next(work);
        for (int arc = out.begin(source); arc < out.end(source); arc++) {
            int target = out.neighbor(arc);
            int edge = out.edge(arc);
            search.settle(target, work);
            if (search.parentEdge(target) == edge && !hasEqualDetour(graph, target, graph.weight(edge), search)) {
                needed[edge] = true;
            }
        }
    }

    private static boolean hasEqualDetour(Graph graph, int target, double length, Dijkstra search) {
        Adjacency in = graph.incoming();
        return IntStream.range(in.begin(target), in.end(target)).anyMatch(arc -> {
            double before = search.distance(in.neighbor(arc));
            double last = graph.weight(in.edge(arc));
            return before < length && last < length && before + last <= length;
        });
    }
}
