package org.milepost.internal.oracle.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.hierarchy.ShortcutWeights;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * Fills the labels of one direction top-down: a node's label is the least of its shortcuts' costs plus the labels at
 * their heads. That takes one pass over a label for each shortcut. After a change it recomputes only the entries that
 * could differ, as in DHL (Farhan, Koehler and Wang, 2025): recomputing, rather than adjusting, serves increases and
 * decreases alike. An instance serves one thread.
 */
final class Labeling {
    private static final int SUBTREES_PER_THREAD = 16;

    private final Side side;
    private final EliminationTree tree;
    private final Shortcuts shortcuts;
    private final ShortcutWeights weights;
    private final Subtrees subtrees;
    private final LabelTable.Writer writer;
    private final Work work;
    private final int[] depthToPosition;
    private final double[] depthToAnchorDistance;
    private long arcsRead;

    /**
     * The labels of one direction.
     *
     * @param anchorDistances for each node, the distance in weight units to its anchor, or from it
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Side(
            Hierarchy hierarchy,
            Direction direction,
            int[] positionToAddress,
            LabelTable table,
            double[] anchorDistances) {}

    private Labeling(Side side, Subtrees subtrees, Work work) {
        this.side = side;
        this.subtrees = subtrees;
        this.work = work;
        tree = side.hierarchy.tree();
        shortcuts = side.hierarchy.shortcuts();
        weights = side.hierarchy.weights(side.direction);
        writer = side.table.newWriter(tree.height());
        depthToPosition = new int[tree.height()];
        depthToAnchorDistance = new double[tree.height()];
    }

    /** Labels the top of the tree on this thread, and the subtrees below it in parallel. */
    static void fill(Side side, Subtrees subtrees, Work work) {
        int nodeCount = side.positionToAddress.length;
        work.phase("computing labels", nodeCount);
        int grain = Math.max(1 << 12, nodeCount / SUBTREES_PER_THREAD / work.concurrency());
        IntArrayList roots = new IntArrayList();
        Labeling top = new Labeling(side, subtrees, work);
        for (int position = 0; position < nodeCount; ) {
            if (subtrees.end(position) - position > grain) {
                position = top.fillFrom(position);
            } else {
                roots.add(position);
                position = subtrees.end(position);
            }
        }
        Parallel.forEachWithScratch(work, roots.size(), () -> {
            Labeling labeling = new Labeling(side, subtrees, work);
            return i -> labeling.fillSubtree(roots.getInt(i));
        });
    }

    private void fillSubtree(int root) {
        tree.listAncestors(root, depthToPosition);
        for (int position = root; position < subtrees.end(root); ) {
            position = fillFrom(position);
        }
        work.advance(subtrees.end(root) - root);
    }

    /** Fills one label or one twig, and returns the position after it. */
    private int fillFrom(int position) {
        if (isInTwig(position)) {
            measureTwig(position);
            return subtrees.end(position);
        }
        depthToPosition[tree.depth(position)] = position;
        compute(position, 0, tree.depth(position) + 1);
        writer.finish(side.positionToAddress[position]);
        return position + 1;
    }

    private boolean isInTwig(int position) {
        return tree.depth(position) > 0
                && side.positionToAddress[position] == side.positionToAddress[tree.parent(position)];
    }

    private void compute(int position, int from, int to) {
        writer.begin(tree.depth(position), from, to);
        for (int arc = tree.firstArc(position), end = tree.endArc(position); arc < end; arc++) {
            work.tick(arcsRead++);
            if (weights.cost(arc) < Double.POSITIVE_INFINITY) {
                int headDepth = shortcuts.headDepth(arc);
                writer.through(weights.cost(arc), side.positionToAddress[depthToPosition[headDepth]], headDepth);
            }
        }
    }

    private void measureTwig(int root) {
        depthToAnchorDistance[tree.depth(root) - 1] = 0;
        for (int position = root; position < subtrees.end(root); position++) {
            double best = Double.POSITIVE_INFINITY;
            for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                best = Math.min(best, weights.cost(arc) + depthToAnchorDistance[shortcuts.headDepth(arc)]);
            }
            depthToAnchorDistance[tree.depth(position)] = best;
            side.anchorDistances[subtrees.node(position)] = best;
        }
    }

    /** Visits each node at most once, so it never takes much longer than {@link #fill} on one thread. */
    static void repair(Side side, Subtrees subtrees, ShortcutRepair.Moved moved, Work work) {
        new Labeling(side, subtrees, work).new Repair(moved).run();
    }

    /** A preorder walk below the moved shortcuts, which skips each subtree that no changed label borders on. */
    private final class Repair {
        private final int[] tails;
        private final int[] headDepths;

        /** The range of entries that has changed in the label of the ancestor at each depth; 0 if none has. */
        private final long[] depthToChange = new long[tree.height()];

        private int nextTail;

        Repair(ShortcutRepair.Moved moved) {
            tails = moved.tails();
            headDepths = moved.headDepths();
        }

        void run() {
            while (nextTail < tails.length) {
                int root = tails[nextTail];
                while (isInTwig(root) && isInTwig(tree.parent(root))) {
                    root = tree.parent(root);
                }
                tree.listAncestors(root, depthToPosition);
                Arrays.fill(depthToChange, 0, tree.depth(root), 0);
                for (int position = root, end = subtrees.end(root); position < end; ) {
                    position = isInTwig(position) ? passTwig(position) : passLabel(position);
                }
            }
        }

        private boolean hasMovedBefore(int end) {
            return nextTail < tails.length && tails[nextTail] < end;
        }

        private int passTwig(int root) {
            if (hasMovedBefore(subtrees.end(root))) {
                measureTwig(root);
            }
            while (hasMovedBefore(subtrees.end(root))) {
                nextTail++;
            }
            return subtrees.end(root);
        }

        private int passLabel(int position) {
            boolean hasMoved = hasMovedBefore(position + 1);
            int from = hasMoved ? 0 : Integer.MAX_VALUE;
            int to = hasMoved ? headDepths[nextTail++] + 1 : 0;
            for (int arc = tree.firstArc(position), end = tree.endArc(position); arc < end; arc++) {
                long change = depthToChange[shortcuts.headDepth(arc)];
                if (change != 0) {
                    from = Math.min(from, IntPairs.major(change));
                    to = Math.max(to, IntPairs.minor(change));
                }
            }
            int depth = tree.depth(position);
            depthToPosition[depth] = position;
            depthToChange[depth] = 0;
            if (from < to) {
                compute(position, from, to);
                depthToChange[depth] = writer.difference(side.positionToAddress[position]);
                writer.finish(side.positionToAddress[position]);
            }
            return from < to || hasMovedBefore(subtrees.end(position)) ? position + 1 : subtrees.end(position);
        }
    }
}
