package org.milepost.internal.oracle.hierarchy;

import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;

/**
 * What one node's shortcuts cost by the graph's own edges, before any detour. Serves one thread.
 *
 * <p>Where the profile cannot hold a weight, the cost errs upwards: a fraction is rounded up, and under a symmetric
 * profile both directions cost as much as the dearer. Edges without a shortcut are left out. The hierarchy's distances
 * are then upper bounds, and whoever allowed that must make up the difference.
 */
final class InputCosts {
    private final Hierarchy hierarchy;
    private final Subtrees subtrees;
    private final EliminationTree tree;

    /** By direction, then by a shortcut's place among its tail's. */
    private final double[][] costs;

    private final int[][] edges;

    InputCosts(Hierarchy hierarchy, Subtrees subtrees) {
        this.hierarchy = hierarchy;
        this.subtrees = subtrees;
        tree = hierarchy.tree();
        costs = new double[2][tree.height()];
        edges = new int[2][tree.height()];
    }

    InputCosts forAnotherThread() {
        return new InputCosts(hierarchy, subtrees);
    }

    Subtrees subtrees() {
        return subtrees;
    }

    /** The shortcut between two nodes, or a negative number. */
    int arcBetween(int a, int b) {
        return Math.max(a, b) < tree.nodeCount()
                ? arcUp(Math.max(tree.position(a), tree.position(b)), Math.min(tree.position(a), tree.position(b)))
                : -1;
    }

    private int arcUp(int tail, int head) {
        return head < tail && subtrees.holds(head, tail) ? hierarchy.shortcuts().arcTo(tail, tree.depth(head)) : -1;
    }

    /** Reads the edges at a position. */
    void read(int tail) {
        read(tail, Direction.OUTGOING, costs[0], edges[0]);
        read(tail, Direction.INCOMING, costs[1], edges[1]);
    }

    private void read(int tail, Direction direction, double[] least, int[] lightest) {
        GraphView graph = hierarchy.weighedGraph();
        Arrays.fill(least, 0, tree.endArc(tail) - tree.firstArc(tail), Double.POSITIVE_INFINITY);
        int node = subtrees.node(tail);
        Adjacency arcs = graph.arcsAt(node, direction);
        for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
            int neighbor = arcs.neighbor(arc);
            int shortcut = neighbor < tree.nodeCount() ? arcUp(tail, tree.position(neighbor)) : -1;
            if (shortcut >= 0) {
                int place = shortcut - tree.firstArc(tail);
                double cost = hierarchy.profile().unitsAtLeast(graph.weight(arcs.edge(arc)));
                if (cost < least[place]) {
                    least[place] = cost;
                    lightest[place] = arcs.edge(arc);
                }
            }
        }
    }

    /** Gives one of the shortcuts just read the cost of its edges, in both directions. */
    void assign(int tail, int arc) {
        int place = arc - tree.firstArc(tail);
        int upEdge = edges[0][place];
        int downEdge = edges[1][place];
        if (hierarchy.profile().symmetric()) {
            // The directions share a cost, but each may be a relationship of its own, so both are kept.
            assign(hierarchy.up, arc, Math.max(costs[0][place], costs[1][place]), upEdge, downEdge);
        } else {
            assign(hierarchy.up, arc, costs[0][place], upEdge, upEdge);
            assign(hierarchy.down, arc, costs[1][place], downEdge, downEdge);
        }
    }

    private static void assign(ShortcutWeights weights, int arc, double cost, int upEdge, int downEdge) {
        weights.arcToCost[arc] = cost;
        weights.arcToParts[arc] =
                cost < Double.POSITIVE_INFINITY ? IntPairs.of(~upEdge, ~downEdge) : ShortcutWeights.NO_PARTS;
    }
}
