package org.milepost.internal.analysis.allpairs;

import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.search.HopSearch;
import org.milepost.internal.work.Work;

/**
 * The methods that run one search from each source, in O(n) space for each thread.
 *
 * <p>A source costs O(n + m) by breadth-first search if all weights are 1, or by a sweep in topological order if there
 * is no cycle. Otherwise it costs O((n + m) log n) by Dijkstra's search (1959), whose heap is not the Fibonacci heap of
 * the textbook bound. Johnson's method (1977) first removes negative weights with {@link Potentials}; it cannot stop at
 * the k nearest, since the new weights change their order.
 */
final class Searches {
    static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + 8;

    private Searches() {}

    static Supplier<RowSource> dijkstra(Graph graph, Work work) {
        boolean unweighted = IntStream.range(0, graph.edgeCount()).allMatch(edge -> graph.weight(edge) == 1);
        if (unweighted) {
            return () -> breadthFirst(graph, work);
        }
        return () -> {
            Dijkstra search = new Dijkstra(graph);
            return (source, row) -> {
                search.start(source, Direction.OUTGOING);
                while (search.hasNext() && !row.isFullBefore(search.nextDistance())) {
                    int node = search.next(work);
                    row.offer(node, search.distance(node));
                }
            };
        };
    }

    private static RowSource breadthFirst(Graph graph, Work work) {
        HopSearch search = new HopSearch(graph);
        return (source, row) -> {
            search.start(source, Direction.OUTGOING);
            while (search.nextLevel(node -> true, work)) {
                search.level().forEach(node -> row.offer(node, search.depth()));
                if (row.isFullBefore(search.depth() + 1.0)) {
                    return;
                }
            }
        };
    }

    /** The distances are summed again in the real weights, since undoing the potentials would cancel digits. */
    static Supplier<RowSource> johnson(Graph graph, Work work) {
        double[] height = Potentials.of(graph, work);
        return () -> {
            Dijkstra search = new Dijkstra(graph);
            double[] distance = new double[graph.nodeCount()];
            Adjacency arcs = graph.outgoing();
            return (source, row) -> {
                search.start(source, Direction.OUTGOING);
                while (search.hasNext()) {
                    int node = search.poll(work);
                    int via = search.parentEdge(node);
                    distance[node] = node == source ? 0 : distance[graph.otherEnd(via, node)] + graph.weight(via);
                    row.offer(node, distance[node]);
                    for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                        double reduced = graph.weight(arcs.edge(arc)) + height[node] - height[arcs.neighbor(arc)];
                        search.offer(arcs.neighbor(arc), search.distance(node) + Math.max(0, reduced), arcs.edge(arc));
                    }
                }
            };
        };
    }

    /** One sweep in topological order, which skips the nodes that the source does not reach. */
    static Supplier<RowSource> acyclic(Graph graph, int[] order, Work work) {
        int[] nodeToRank = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            nodeToRank[order[rank]] = rank;
        }
        Adjacency arcs = graph.outgoing();
        return () -> {
            double[] distance = new double[order.length];
            BitSet reached = new BitSet(order.length);
            return (source, row) -> {
                reached.set(nodeToRank[source]);
                distance[source] = 0;
                for (int rank = nodeToRank[source]; rank >= 0; rank = reached.nextSetBit(rank + 1)) {
                    work.tick(rank);
                    int node = order[rank];
                    row.offer(node, distance[node]);
                    for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                        int next = arcs.neighbor(arc);
                        double length = distance[node] + graph.weight(arcs.edge(arc));
                        distance[next] = reached.get(nodeToRank[next]) ? Math.min(distance[next], length) : length;
                        reached.set(nodeToRank[next]);
                    }
                }
                reached.clear();
            };
        };
    }
}
