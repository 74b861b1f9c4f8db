package org.milepost.internal.oracle.order;

import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * The weightless shortcuts of an elimination tree, the input's own edges among them. A shortcut leads from its tail up
 * to an ancestor, so the head's depth names it. That halves the array and lets queries index their state by depth, in a
 * few kilobytes that stay in the first-level cache.
 */
public final class Shortcuts {
    public static final int BYTES_PER_ARC = 2;

    private final char[] arcToHeadDepth;
    private final EliminationTree tree;

    private Shortcuts(EliminationTree tree) {
        this.tree = tree;
        arcToHeadDepth = new char[tree.arcCount()];
    }

    public static Shortcuts of(EliminationTree tree, Skeleton skeleton, Work work) {
        work.reserve((long) BYTES_PER_ARC * tree.arcCount(), "the shortcuts");
        work.phase("listing shortcuts", tree.nodeCount());
        return work.withScratch(12L * tree.nodeCount(), "listing the shortcuts", () -> {
            Shortcuts shortcuts = new Shortcuts(tree);
            int[] listed = new int[tree.nodeCount()];
            tree.forEachArc(skeleton, work, (tail, head) -> {
                shortcuts.arcToHeadDepth[tree.firstArc(tail) + listed[tail]++] = (char) tree.depth(head);
            });
            return shortcuts;
        });
    }

    public EliminationTree tree() {
        return tree;
    }

    public long sizeInBytes() {
        return tree.sizeInBytes() + (long) BYTES_PER_ARC * tree.arcCount();
    }

    public int headDepth(int arc) {
        return arcToHeadDepth[arc];
    }

    /** All head depths, by shortcut, for inner loops. Do not change it. */
    public char[] headDepths() {
        return arcToHeadDepth;
    }

    /** The shortcut from a position to its ancestor at a depth, or a negative number. */
    public int arcTo(int tail, int headDepth) {
        return Arrays.binarySearch(arcToHeadDepth, tree.firstArc(tail), tree.endArc(tail), (char) headDepth);
    }
}
