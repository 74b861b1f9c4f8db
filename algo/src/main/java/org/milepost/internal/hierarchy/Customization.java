package org.milepost.internal.hierarchy;

import java.util.Arrays;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.work.Work;

/**
 * Gives the shortcuts their weights, bottom-up. A shortcut costs the least of its own input edges and of the detours
 * through a lower node that has shortcuts to both of its ends. The time is the number of such triangles.
 *
 * <p>The lower nodes are found as in a left-looking Cholesky factorisation: each finished node waits in the list of the
 * next ancestor that it has a shortcut to, so no downward adjacency is stored.
 */
final class Customization {
    static final int SCRATCH_BYTES_PER_NODE = 8;

    private static final int END_OF_LIST = -1;

    private final Shortcuts shortcuts;
    private final EliminationTree tree;
    private final ShortcutWeights up;
    private final ShortcutWeights down;
    private final Work work;
    private final int[] firstWaitingAtDepth;
    private final int[] nextWaiting;
    private final int[] waitingArc;
    private final int[] depthToArc;

    /** {@code up} and {@code down} are one object if the weights are symmetric. */
    Customization(Shortcuts shortcuts, ShortcutWeights up, ShortcutWeights down, Work work) {
        this.shortcuts = shortcuts;
        this.up = up;
        this.down = down;
        this.work = work;
        tree = shortcuts.tree();
        firstWaitingAtDepth = new int[tree.height()];
        nextWaiting = new int[tree.nodeCount()];
        waitingArc = new int[tree.nodeCount()];
        depthToArc = new int[tree.height()];
        Arrays.fill(firstWaitingAtDepth, END_OF_LIST);
    }

    void run(Graph graph, WeightProfile profile) {
        work.phase("weighing shortcuts", tree.nodeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            int source = tree.position(graph.source(edge));
            int target = tree.position(graph.target(edge));
            if (source != target) {
                int arc = shortcuts.arcBetween(Math.max(source, target), Math.min(source, target));
                double cost = profile.units(graph.weight(edge));
                takeEdge(arc, source > target, edge, cost);
                if (graph.isUndirected(edge)) {
                    takeEdge(arc, source < target, edge, cost);
                }
            }
        }
        long lowerNodes = 0;
        for (int position = tree.nodeCount() - 1; position >= 0; position--) {
            work.step(position);
            for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                depthToArc[shortcuts.headDepth(arc)] = arc;
            }
            int lower = firstWaitingAtDepth[tree.depth(position)];
            firstWaitingAtDepth[tree.depth(position)] = END_OF_LIST;
            while (lower != END_OF_LIST) {
                work.tick(lowerNodes++);
                int following = nextWaiting[lower];
                int toTail = waitingArc[lower];
                takeDetours(up, tree.firstArc(lower), toTail, down.arcToCost[toTail]);
                if (down != up) {
                    takeDetours(down, tree.firstArc(lower), toTail, up.arcToCost[toTail]);
                }
                waitAt(lower, toTail - 1);
                lower = following;
            }
            waitAt(position, tree.endArc(position) - 1);
        }
    }

    /** Symmetric weights share a cost, but each direction may be a relationship of its own, so both are kept. */
    private void takeEdge(int arc, boolean upward, int edge, double cost) {
        ShortcutWeights weights = upward ? up : down;
        if (cost < weights.arcToCost[arc]) {
            weights.arcToCost[arc] = cost;
            weights.arcToParts[arc] = ShortcutWeights.pack(~edge, ~edge);
        } else if (cost == weights.arcToCost[arc] && up == down) {
            long parts = weights.arcToParts[arc];
            weights.arcToParts[arc] = upward
                    ? ShortcutWeights.pack(~edge, ShortcutWeights.second(parts))
                    : ShortcutWeights.pack(ShortcutWeights.first(parts), ~edge);
        }
    }

    private void takeDetours(ShortcutWeights weights, int firstArc, int toTail, double tailCost) {
        if (tailCost == Double.POSITIVE_INFINITY) {
            return;
        }
        double[] cost = weights.arcToCost;
        char[] headDepth = shortcuts.arcToHeadDepth;
        for (int toHead = firstArc; toHead < toTail; toHead++) {
            int arc = depthToArc[headDepth[toHead]];
            double detour = tailCost + cost[toHead];
            if (detour < cost[arc] || (detour == cost[arc] && isLower(toTail, weights.arcToParts[arc]))) {
                cost[arc] = detour;
                weights.arcToParts[arc] = ShortcutWeights.pack(toTail, toHead);
            }
        }
    }

    /**
     * Ties go to an input edge, then to the lowest node. Otherwise both halves of a shortcut could run through the same
     * zero-weight cycle, and unpacking could take exponential time.
     */
    private static boolean isLower(int toTail, long currentParts) {
        return currentParts >= 0 && toTail > ShortcutWeights.first(currentParts);
    }

    /** A node's first shortcut closes no triangle, so the node is then done. */
    private void waitAt(int position, int arc) {
        if (arc > tree.firstArc(position)) {
            int depth = shortcuts.headDepth(arc);
            waitingArc[position] = arc;
            nextWaiting[position] = firstWaitingAtDepth[depth];
            firstWaitingAtDepth[depth] = position;
        }
    }
}
