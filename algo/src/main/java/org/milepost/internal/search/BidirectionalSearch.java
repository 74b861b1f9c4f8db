package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/**
 * Bidirectional Dijkstra: two searches towards each other, of which the one with the shorter queue moves. The best
 * meeting is updated whenever an arc is relaxed, and the search ends when the two queue minima add up to it.
 *
 * <p>It takes O(m log n) time at worst, as one search does, but usually settles fewer nodes. For many targets, one
 * {@link Dijkstra} is better. An instance serves one thread.
 */
final class BidirectionalSearch {
    static final int BYTES_PER_NODE = 2 * Dijkstra.BYTES_PER_NODE;

    private final Dijkstra forward;
    private final Dijkstra backward;
    private double best;
    private int meeting;

    BidirectionalSearch(GraphView graph, int capacity) {
        forward = new Dijkstra(graph, capacity);
        backward = new Dijkstra(graph, capacity);
    }

    /** Infinite if the target is unreachable. */
    double distance(GraphView graph, int source, int target, Work work) {
        forward.use(graph);
        backward.use(graph);
        forward.start(source, Direction.OUTGOING);
        backward.start(target, Direction.INCOMING);
        best = source == target ? 0 : Double.POSITIVE_INFINITY;
        meeting = source;
        while (forward.nextDistance() + backward.nextDistance() < best) {
            if (forward.queueSize() <= backward.queueSize()) {
                step(forward, backward, graph, Direction.OUTGOING, work);
            } else {
                step(backward, forward, graph, Direction.INCOMING, work);
            }
        }
        return best;
    }

    private void step(Dijkstra near, Dijkstra far, GraphView graph, Direction direction, Work work) {
        int node = near.poll(work);
        Adjacency arcs = graph.arcsAt(node, direction);
        double base = near.distance(node);
        for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
            int neighbor = arcs.neighbor(arc);
            double length = base + graph.weight(arcs.edge(arc));
            if (near.offer(neighbor, length, arcs.edge(arc)) && length + far.distance(neighbor) < best) {
                best = length + far.distance(neighbor);
                meeting = neighbor;
            }
        }
    }

    @Nullable
    Route route(GraphView graph, int source, int target, Work work) {
        if (distance(graph, source, target, work) == Double.POSITIVE_INFINITY) {
            return null;
        }
        IntArrayList edges = new IntArrayList();
        forward.appendPathToSource(meeting, edges);
        IntArrays.reverse(edges.elements(), 0, edges.size());
        backward.appendPathToSource(meeting, edges);
        return new Route(best, Route.withoutCycles(graph, source, edges));
    }
}
