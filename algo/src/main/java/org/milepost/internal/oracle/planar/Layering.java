package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * A spanning forest in layers that alternate between what the earlier layers reach and what reaches them. A layer's tree
 * edges all point one way, so a root path is one directed path per layer. Any directed path, up to a length, lies within
 * {@link #windowSize} consecutive layers.
 */
final class Layering {
    static final int NONE = -1;
    static final int BYTES_PER_NODE = 24 + Dijkstra.BYTES_PER_NODE;

    /** Even layers lead away from the root, odd ones towards it. Components all start at layer 0. */
    final int[] layer;

    final int[] parent;
    final int[] parentEdge;
    /** Parents first. */
    final IntArrayList order = new IntArrayList();

    final int windowSize;
    private final Graph graph;
    private final double maxLength;
    private final Dijkstra search;

    /** For paths up to {@code maxLength}, which is infinite for reachability and for symmetric graphs. */
    Layering(Graph graph, double maxLength, int windowSize, Work work) {
        this.graph = graph;
        this.maxLength = maxLength;
        this.windowSize = windowSize;
        layer = new int[graph.nodeCount()];
        parent = new int[graph.nodeCount()];
        parentEdge = new int[graph.nodeCount()];
        search = new Dijkstra(graph);
        Arrays.fill(layer, NONE);
        // A condensation's highest numbers are its sources, from which the first layer takes the most.
        for (int root = graph.nodeCount() - 1; root >= 0; root--) {
            if (layer[root] == NONE) {
                layOutComponent(root, work);
            }
        }
    }

    boolean isUsable(int edge) {
        return graph.weight(edge) <= maxLength;
    }

    private void layOutComponent(int root, Work work) {
        int beforeLast = order.size();
        int last = order.size();
        search.start(root, Direction.OUTGOING);
        // One empty layer is normal, as along a one-way street, so only two in a row end the component.
        for (int index = 0; index == 0 || beforeLast < order.size(); index++) {
            Adjacency arcs = graph.adjacency(index % 2 == 0 ? Direction.OUTGOING : Direction.INCOMING);
            int start = order.size();
            if (index > 0) {
                search.reset(Direction.OUTGOING);
                for (int i = beforeLast; i < start; i++) {
                    offerNeighbors(arcs, order.getInt(i), 0);
                }
            }
            while (search.hasNext()) {
                int node = search.poll(work);
                layer[node] = index;
                parentEdge[node] = search.parentEdge(node);
                parent[node] = node == root ? NONE : graph.otherEnd(parentEdge[node], node);
                order.add(node);
                offerNeighbors(arcs, node, search.distance(node));
            }
            beforeLast = last;
            last = start;
        }
    }

    private void offerNeighbors(Adjacency arcs, int node, double base) {
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            double length = base + graph.weight(arcs.edge(arc));
            if (layer[arcs.neighbor(arc)] == NONE && length <= maxLength) {
                search.offer(arcs.neighbor(arc), length, arcs.edge(arc));
            }
        }
    }
}
