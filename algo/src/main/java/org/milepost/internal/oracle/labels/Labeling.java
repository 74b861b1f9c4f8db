package org.milepost.internal.oracle.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.hierarchy.ShortcutWeights;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * Fills the labels of one direction top-down: a node's label is the least of its shortcuts' costs plus the labels at
 * their heads. That takes one pass over a label for each shortcut that no shorter one makes needless. After a change it
 * recomputes only the entries that could differ, as in DHL (Farhan, Koehler and Wang, 2025): recomputing, rather than
 * adjusting, serves increases and decreases alike. An instance serves one thread.
 */
final class Labeling {
    private static final int SUBTREES_PER_THREAD = 16;

    private final LabelSide side;
    private final LabelIndex index;
    private final EliminationTree tree;
    private final Shortcuts shortcuts;
    private final ShortcutWeights weights;
    private final Subtrees subtrees;
    private final LabelTable.Writer writer;
    private final Work work;

    /** Where each ancestor's full entries are: in the table, or for those in the current cell in {@link #cell}. */
    private final int[] depthToAddress;

    private final double[] depthToAnchorDistance;
    private @Nullable IntLabelTable cell;
    private long arcsRead;

    private Labeling(LabelSide side, LabelIndex index, Subtrees subtrees, Work work) {
        this.side = side;
        this.index = index;
        this.subtrees = subtrees;
        this.work = work;
        tree = side.hierarchy.tree();
        shortcuts = side.hierarchy.shortcuts();
        weights = side.hierarchy.weights(side.direction);
        writer = side.table.newWriter(tree.height());
        depthToAddress = new int[tree.height()];
        depthToAnchorDistance = new double[tree.height()];
    }

    /** Labels the top of the tree on this thread, and the subtrees below it in parallel. */
    static void fill(LabelSide side, LabelIndex index, Subtrees subtrees, Work work) {
        int nodeCount = side.hierarchy.tree().nodeCount();
        work.phase("computing labels", nodeCount);
        int grain = Math.max(1 << 12, nodeCount / SUBTREES_PER_THREAD / work.concurrency());
        IntArrayList roots = new IntArrayList();
        Labeling top = new Labeling(side, index, subtrees, work);
        for (int position = 0; position < nodeCount; ) {
            if (subtrees.end(position) - position > grain) {
                position = top.fillFrom(position);
            } else {
                roots.add(position);
                position = subtrees.end(position);
            }
        }
        Parallel.forEachWithScratch(work, roots.size(), () -> {
            Labeling labeling = new Labeling(side, index, subtrees, work);
            return i -> labeling.fillSubtree(roots.getInt(i));
        });
    }

    private void fillSubtree(int root) {
        findAncestors(root);
        for (int position = root; position < subtrees.end(root); ) {
            position = fillFrom(position);
        }
        work.advance(subtrees.end(root) - root);
    }

    private void findAncestors(int position) {
        tree.listAncestors(position, depthToAddress);
        for (int depth = 0; depth < tree.depth(position); depth++) {
            depthToAddress[depth] = index.row(depthToAddress[depth]);
        }
    }

    /** Fills one wide label, one twig or one cell, and returns the position after it. */
    private int fillFrom(int position) {
        if (!index.isWide(position)) {
            fillBelowTheTop(position, 0, tree.height(), true);
            return subtrees.end(position);
        }
        depthToAddress[tree.depth(position)] = index.row(position);
        compute(position, 0, tree.depth(position) + 1, side.table, 0);
        writer.finish(side.table, index.row(position));
        return position + 1;
    }

    /** Fills some depths of a narrow cell's labels, and perhaps the twigs. A bare cell has neither. */
    private void fillBelowTheTop(int root, int from, int to, boolean withTwigs) {
        NarrowLabels narrow = side.narrow;
        if (isInTwig(root)) {
            measureTwig(root, withTwigs);
        } else if (narrow != null) {
            IntLabelTable full = cell();
            Pages addresses = new Pages();
            List<NarrowLabels.Member> members = new ArrayList<>();
            for (int position = root; position < subtrees.end(root); ) {
                if (isInTwig(position)) {
                    measureTwig(position, withTwigs);
                    position = subtrees.end(position);
                    continue;
                }
                int length = tree.depth(position) + 1;
                int address = addresses.add(length);
                depthToAddress[length - 1] = address;
                if (from < Math.min(to, length)) {
                    compute(position, from, Math.min(to, length), full, tree.depth(root));
                    writer.finish(full, address);
                }
                members.add(new NarrowLabels.Member(address, index.address(subtrees.node(position++)), length));
            }
            narrow.store(index.row(root), members, full, from, to);
        }
    }

    private IntLabelTable cell() {
        if (cell == null) {
            Pages largest = new Pages();
            largest.add(NarrowCells.MAX_NODES * Pages.padded(tree.height()));
            cell = new IntLabelTable(largest, work);
        }
        return cell;
    }

    private boolean isInTwig(int position) {
        return index.anchor(subtrees.node(position)) != position;
    }

    /** The ancestors from {@code nearDepth} on have their entries in {@code near}. Near heads go first, and cover most far ones. */
    private void compute(int position, int from, int to, LabelTable near, int nearDepth) {
        writer.begin(tree.depth(position), from, to);
        for (int arc = tree.endArc(position) - 1, first = tree.firstArc(position); arc >= first; arc--) {
            work.tick(arcsRead++);
            int headDepth = shortcuts.headDepth(arc);
            double cost = weights.cost(arc);
            if (cost < Double.POSITIVE_INFINITY && !writer.covers(headDepth, cost)) {
                writer.through(cost, headDepth >= nearDepth ? near : side.table, depthToAddress[headDepth], headDepth);
            }
        }
    }

    private void measureTwig(int root, boolean needed) {
        depthToAnchorDistance[tree.depth(root) - 1] = 0;
        for (int position = root; needed && position < subtrees.end(root); position++) {
            double best = Double.POSITIVE_INFINITY;
            for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                best = Math.min(best, weights.cost(arc) + depthToAnchorDistance[shortcuts.headDepth(arc)]);
            }
            depthToAnchorDistance[tree.depth(position)] = best;
            side.anchorDistances[subtrees.node(position)] = best;
        }
    }

    /** Visits each node at most once, so it never takes much longer than {@link #fill} on one thread. */
    static void repair(LabelSide side, LabelIndex index, Subtrees subtrees, ShortcutRepair.Moved moved, Work work) {
        new Labeling(side, index, subtrees, work).new Repair(moved).run();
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
                while (tree.depth(root) > 0 && !index.isWide(tree.parent(root))) {
                    root = tree.parent(root);
                }
                findAncestors(root);
                Arrays.fill(depthToChange, 0, tree.depth(root), 0);
                for (int position = root, end = subtrees.end(root); position < end; ) {
                    position = pass(position);
                }
            }
        }

        private boolean hasMovedBefore(int end) {
            return nextTail < tails.length && tails[nextTail] < end;
        }

        /** Repairs one wide label, one twig or one cell, and returns the next position to look at. */
        private int pass(int position) {
            boolean wide = index.isWide(position);
            int end = wide ? position + 1 : subtrees.end(position);
            boolean hasMoved = hasMovedBefore(end);
            int from = hasMoved ? 0 : Integer.MAX_VALUE;
            int to = 0;
            while (hasMovedBefore(end)) {
                to = Math.max(to, headDepths[nextTail++] + 1);
            }
            // A subtree's root has a shortcut to every node that the subtree borders on.
            for (int arc = tree.firstArc(position), last = tree.endArc(position); arc < last; arc++) {
                long change = depthToChange[shortcuts.headDepth(arc)];
                if (change != 0) {
                    from = Math.min(from, IntPairs.major(change));
                    to = Math.max(to, IntPairs.minor(change));
                }
            }
            int depth = tree.depth(position);
            depthToAddress[depth] = index.row(position);
            depthToChange[depth] = 0;
            if (from < to && wide) {
                compute(position, from, to, side.table, 0);
                depthToChange[depth] = writer.difference(index.row(position));
                writer.finish(side.table, index.row(position));
            } else if (from < to) {
                fillBelowTheTop(position, from, to, hasMoved);
            }
            return (from < to || hasMovedBefore(subtrees.end(position))) ? end : subtrees.end(position);
        }
    }
}
