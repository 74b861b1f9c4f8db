package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * Gives the shortcuts their weights, bottom-up: the basic customization of Dibbelt, Strasser and Wagner (2014). A
 * shortcut costs the least of its own input edges and of the detours through a lower node that has shortcuts to both of
 * its ends. Such a node forms a <em>lower triangle</em> with the shortcut. The time is the number of those triangles,
 * and the working space is O(n).
 *
 * <p>The lower nodes are found as in a left-looking Cholesky factorisation: each finished node waits in the list of the
 * next ancestor that it has a shortcut to, so no downward adjacency is stored.
 *
 * <p>Disjoint subtrees are weighed in parallel, and then the nodes above them on one thread. Which detour wins does not
 * depend on the order in which they are tried, so the result is the same at any concurrency.
 */
final class Customization {
    static final int SCRATCH_BYTES_PER_NODE = 8;
    private static final int END_OF_LIST = -1;

    /** A smaller subtree is not worth a task. */
    private static final int MIN_TASK_NODES = 1_000;

    private static final int TASKS_PER_THREAD = 8;

    private final Hierarchy hierarchy;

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

    private long lowerNodes;

    Customization(Hierarchy hierarchy, InputCosts inputs, Work work) {
        this(
                hierarchy,
                inputs,
                new int[hierarchy.tree().nodeCount()],
                new int[hierarchy.tree().nodeCount()],
                work);
    }

    /** Threads share the arrays by position, each within its own subtree. */
    private Customization(Hierarchy hierarchy, InputCosts inputs, int[] nextWaiting, int[] waitingArc, Work work) {
        this.hierarchy = hierarchy;
        this.nextWaiting = nextWaiting;
        this.waitingArc = waitingArc;
        this.inputs = inputs;
        this.work = work;
        shortcuts = hierarchy.shortcuts();
        up = hierarchy.up;
        down = hierarchy.down;
        tree = shortcuts.tree();
        firstWaitingAtDepth = new int[tree.height()];
        depthToArc = new int[tree.height()];
    }

    void run() {
        work.phase("weighing shortcuts", tree.nodeCount());
        Subtrees subtrees = inputs.subtrees();
        IntArrayList roots = taskRoots(subtrees);
        Parallel.forEachWithScratch(work, roots.size(), () -> {
            Customization lane = new Customization(hierarchy, inputs.forAnotherThread(), nextWaiting, waitingArc, work);
            return task -> {
                Arrays.fill(lane.firstWaitingAtDepth, END_OF_LIST);
                lane.weigh(roots.getInt(task), subtrees.end(roots.getInt(task)));
            };
        });
        Arrays.fill(firstWaitingAtDepth, END_OF_LIST);
        int end = tree.nodeCount();
        for (int task = roots.size() - 1; task >= 0; task--) {
            int root = roots.getInt(task);
            weigh(subtrees.end(root), end);
            for (int position = root; position < subtrees.end(root); position++) {
                work.tick(position);
                waitAt(position, waitingArc[position]);
            }
            end = root;
        }
        weigh(0, end);
    }

    /** The roots of disjoint subtrees, ascending. None for one thread. */
    private IntArrayList taskRoots(Subtrees subtrees) {
        IntArrayList roots = new IntArrayList();
        int maxNodes = tree.nodeCount() / TASKS_PER_THREAD / work.concurrency();
        for (int position = 0; work.concurrency() > 1 && position < tree.nodeCount(); ) {
            int size = subtrees.end(position) - position;
            if (size >= MIN_TASK_NODES && size <= maxNodes) {
                roots.add(position);
            }
            position += size <= maxNodes ? size : 1;
        }
        return roots;
    }

    /** Weighs the shortcuts of a range of positions, the last first. */
    private void weigh(int from, int to) {
        for (int position = to - 1; position >= from; position--) {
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
        waitingArc[position] = arc;
        if (arc > tree.firstArc(position)) {
            int depth = shortcuts.headDepth(arc);
            nextWaiting[position] = firstWaitingAtDepth[depth];
            firstWaitingAtDepth[depth] = position;
        }
    }
}
