package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Distances to one target, by a backward Dijkstra search that goes only as far as it has been asked. It stands in for an
 * oracle. Its space follows what it has seen, since a route may keep one for each of many legs. Serves one thread.
 */
final class ReverseSearch implements IntToDoubleFunction {
    private static final int BYTES_PER_NODE = 32;

    private final GraphView graph;
    private final IntToDoubleFunction edgeCost;
    private final double radius;
    private final Work work;
    private final Growth growth;
    private final Int2DoubleMap distances = new Int2DoubleOpenHashMap();
    private final PriorityQueue<Neighbor> open = new PriorityQueue<>(Comparator.comparingDouble(Neighbor::distance));
    private long steps;

    /** An edge that may not be used costs infinity, and so does reaching the target from beyond the radius. */
    ReverseSearch(GraphView graph, int target, IntToDoubleFunction edgeCost, double radius, Work work) {
        this.graph = graph;
        this.edgeCost = edgeCost;
        this.radius = radius;
        this.work = work;
        growth = new Growth(work, BYTES_PER_NODE, "the search for a route");
        distances.defaultReturnValue(Double.POSITIVE_INFINITY);
        offer(target, 0);
    }

    @Override
    public double applyAsDouble(int node) {
        while (!open.isEmpty() && open.element().distance() < distances.get(node)) {
            work.tick(steps++);
            Neighbor next = open.remove();
            if (next.distance() == distances.get(next.node())) {
                Adjacency arcs = graph.arcsAt(next.node(), Direction.INCOMING);
                for (int arc = arcs.begin(next.node()); arc < arcs.end(next.node()); arc++) {
                    offer(arcs.neighbor(arc), next.distance() + edgeCost.applyAsDouble(arcs.edge(arc)));
                }
            }
        }
        return distances.get(node);
    }

    private void offer(int node, double distance) {
        if (distance <= radius && distance < distances.get(node)) {
            growth.ensure(distances.size() + (open.size() + 1L));
            distances.put(node, distance);
            open.add(new Neighbor(node, distance));
        }
    }
}
