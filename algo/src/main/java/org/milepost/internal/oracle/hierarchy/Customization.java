package org.milepost.internal.oracle.hierarchy;

import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.Work;

/**
 * Gives the shortcuts their weights, bottom-up: the basic customization of Dibbelt, Strasser and Wagner (2014). A
 * shortcut costs the least of its own input edges and of the detours through a lower node that has shortcuts to both of
 * its ends. Such a node forms a <em>lower triangle</em> with the shortcut. The time is the number of those triangles,
 * and the working space is O(n).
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
    private final InputCosts inputs;
    private final Work work;
    private final int[] firstWaitingAtDepth;
    private final int[] nextWaiting;
    private final int[] waitingArc;
    private final int[] depthToArc;

    Customization(Hierarchy hierarchy, InputCosts inputs, Work work) {
        this.inputs = inputs;
        this.work = work;
        shortcuts = hierarchy.shortcuts();
        up = hierarchy.up;
        down = hierarchy.down;
        tree = shortcuts.tree();
        firstWaitingAtDepth = new int[tree.height()];
        nextWaiting = new int[tree.nodeCount()];
        waitingArc = new int[tree.nodeCount()];
        depthToArc = new int[tree.height()];
        Arrays.fill(firstWaitingAtDepth, END_OF_LIST);
    }

    void run() {
        work.phase("weighing shortcuts", tree.nodeCount());
        long lowerNodes = 0;
        for (int position = tree.nodeCount() - 1; position >= 0; position--) {
            work.step(position);
            inputs.read(position);
            for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                depthToArc[shortcuts.headDepth(arc)] = arc;
                inputs.assign(position, arc);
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

    private void takeDetours(ShortcutWeights weights, int firstArc, int toTail, double tailCost) {
        if (tailCost == Double.POSITIVE_INFINITY) {
            return;
        }
        double[] cost = weights.arcToCost;
        char[] headDepth = shortcuts.headDepths();
        for (int toHead = firstArc; toHead < toTail; toHead++) {
            int arc = depthToArc[headDepth[toHead]];
            double detour = tailCost + cost[toHead];
            if (detour <= cost[arc] && ShortcutWeights.beats(detour, toTail, cost[arc], weights.arcToParts[arc])) {
                cost[arc] = detour;
                weights.arcToParts[arc] = IntPairs.of(toTail, toHead);
            }
        }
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
