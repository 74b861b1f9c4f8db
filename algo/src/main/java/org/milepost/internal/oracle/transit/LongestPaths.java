package org.milepost.internal.oracle.transit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * Finds, in the graph without some nodes, the shortest path that needs the most edges. Where several paths between two
 * nodes are shortest, the one with the fewest edges counts. One source takes O(m log n) time. Serves one thread.
 */
final class LongestPaths {
    static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + 12;

    private static final int UNREACHED = -1;

    private final Graph graph;
    private final Dijkstra search;
    private final int[] nodeToEdges;
    private final int[] nodeToParent;
    private final int[] queue;

    /** A path, by its number of edges and its middle node. */
    record Longest(int edges, int middle) {
        static final Longest NONE = new Longest(0, -1);

        Longest orLonger(Longest other) {
            return other.edges > edges ? other : this;
        }
    }

    LongestPaths(Graph graph) {
        this.graph = graph;
        search = new Dijkstra(graph);
        nodeToEdges = new int[graph.nodeCount()];
        nodeToParent = new int[graph.nodeCount()];
        queue = new int[graph.nodeCount()];
    }

    Longest from(int source, IntPredicate remains, Work work) {
        if (!remains.test(source)) {
            return Longest.NONE;
        }
        search.start(source, Direction.OUTGOING);
        search.runWithin(remains, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, work);
        int node = lastAlongTightArcs(source);
        int edges = nodeToEdges[node];
        while (nodeToEdges[node] > edges / 2) {
            node = nodeToParent[node];
        }
        return new Longest(edges, node);
    }

    /** Searches breadth-first along the arcs of all shortest paths, since Dijkstra's tree breaks ties at will. */
    private int lastAlongTightArcs(int source) {
        Adjacency arcs = graph.outgoing();
        Arrays.fill(nodeToEdges, UNREACHED);
        nodeToEdges[source] = 0;
        queue[0] = source;
        int tail = 1;
        for (int head = 0; head < tail; head++) {
            int node = queue[head];
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int next = arcs.neighbor(arc);
                if (nodeToEdges[next] == UNREACHED
                        && search.distance(node) + graph.weight(arcs.edge(arc)) == search.distance(next)) {
                    nodeToEdges[next] = nodeToEdges[node] + 1;
                    nodeToParent[next] = node;
                    queue[tail++] = next;
                }
            }
        }
        return queue[tail - 1];
    }
}
