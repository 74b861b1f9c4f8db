package org.milepost.internal.route;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;

/**
 * A graph as a traveller sees it, whether or not it has been {@linkplain TurnExpansion expanded} for turns. Immutable.
 *
 * <p>The graph's own nodes are called <em>states</em> here. With turns, a real node has several: the <em>node</em> itself,
 * from which every road may be taken; a copy for each way in that limits the ways out; and, if it has copies, an
 * <em>arrival</em>, which they all lead to by <em>exits</em> of no weight. A <em>road</em> is an edge of the graph before
 * that expansion. Without turns, states are nodes and edges are roads.
 *
 * @param hasTurns whether the graph has been expanded
 * @param uTurnCost for turning round in the middle of a road; infinite if that is forbidden
 */
public record Roads(KeyedGraph graph, boolean hasTurns, double uTurnCost) {
    /** A state's key is its real node's key, above this many bits that tell the states apart. */
    static final int SLOT_BITS = 20;

    static final int ARRIVAL_SLOT = 1;
    private static final long SLOT_MASK = (1L << SLOT_BITS) - 1;

    public static Roads withoutTurns(KeyedGraph graph) {
        return new Roads(graph, false, 0);
    }

    /** The node that had this key before any expansion, or {@link KeyIndex#ABSENT}. */
    public int node(long key) {
        if (!hasTurns) {
            return graph.node(key);
        }
        return key << SLOT_BITS >> SLOT_BITS == key ? graph.node(key << SLOT_BITS) : KeyIndex.ABSENT;
    }

    /** The key that the state's node had before any expansion. */
    public long nodeKey(int state) {
        return graph.nodes().key(state) >> (hasTurns ? SLOT_BITS : 0);
    }

    public int nodeOf(int state) {
        return hasTurns && slot(state) != 0 ? node(nodeKey(state)) : state;
    }

    private long slot(int state) {
        return graph.nodes().key(state) & SLOT_MASK;
    }

    /** Where a route to this node ends. */
    public int arrival(int node) {
        int arrival = hasTurns ? graph.node(graph.nodes().key(node) | ARRIVAL_SLOT) : KeyIndex.ABSENT;
        return arrival == KeyIndex.ABSENT ? node : arrival;
    }

    /** Where a search in this direction starts for a node. It finds other nodes at their start for the opposite one. */
    public int start(int node, Direction direction) {
        return direction == Direction.OUTGOING ? node : arrival(node);
    }

    /** Whether a search in this direction has found a real node once it reaches this state. */
    public boolean standsForNode(int state, Direction direction) {
        return !hasTurns || state == start(nodeOf(state), direction.opposite());
    }

    public boolean isExit(int edge) {
        return hasTurns && slot(graph.target(edge)) == ARRIVAL_SLOT;
    }

    /** The node and its copies. */
    public int[] statesAt(int node) {
        int arrival = arrival(node);
        if (arrival == node) {
            return new int[] {node};
        }
        return Arrays.stream(edgesAt(arrival, Direction.INCOMING))
                .map(graph::source)
                .toArray();
    }

    /** Those that are present. */
    public int[] edgesAt(int state, Direction direction) {
        Adjacency arcs = graph.arcsAt(state, direction);
        return IntStream.range(arcs.begin(state), arcs.end(state))
                .map(arcs::edge)
                .filter(graph::isPresent)
                .toArray();
    }

    /** The key of the road that an edge, which is no exit, runs along. */
    public long roadKey(int edge) {
        return hasTurns
                ? graph.edges().value(edge, graph.edges().columnCount() - 1)
                : graph.edges().key(edge);
    }

    /** An edge for each road that leads from one node to the other. None includes the cost of a turn. */
    public int[] roadsBetween(int from, int to) {
        return Arrays.stream(edgesAt(from, Direction.OUTGOING))
                .filter(edge -> !isExit(edge) && nodeOf(graph.otherEnd(edge, from)) == to)
                .toArray();
    }

    /** The edge by which another state of the same node takes the same road; -1 if that turn is forbidden. */
    int sameRoadFrom(int state, int edge) {
        if (!hasTurns) {
            return edge;
        }
        return Arrays.stream(edgesAt(state, Direction.OUTGOING))
                .filter(other -> graph.target(other) == graph.target(edge) && roadKey(other) == roadKey(edge))
                .findFirst()
                .orElse(-1);
    }
}
