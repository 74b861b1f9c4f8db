package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * For each component, a tree whose nodes say "these lives have been together since this rank". A merge adds a root. A
 * split ends the nodes whose lives it parts, which are the maximal groups, and rebuilds only those nodes for each side.
 * Old nodes are never changed, so they can serve as the {@link MemberSets} of what was reported.
 */
final class MergeTrees {
    static final int NONE = -1;

    /** Its columns here, and those of the finished {@link MemberSets}. */
    private static final int BYTES_PER_NODE = 32;

    interface GroupSink {
        void group(int node, int sinceRank);
    }

    private final Growth growth;
    private final IntArrayList halves = new IntArrayList();
    private final IntArrayList sizes = new IntArrayList();
    private final IntArrayList since = new IntArrayList();
    private final IntArrayList parent = new IntArrayList();
    private final ByteArrayList disturbed = new ByteArrayList();

    /** Pairs of label and node: what the finished subtrees of a split leave in each component. */
    private final IntArrayList parts = new IntArrayList();

    private final IntArrayList partStarts = new IntArrayList();
    private final IntArrayList pending = new IntArrayList();
    private final int[] labelToPart;

    MergeTrees(int[] lifeToBirth, Work work) {
        growth = new Growth(work, BYTES_PER_NODE, "the groups");
        labelToPart = new int[lifeToBirth.length];
        for (int birth : lifeToBirth) {
            add(NONE, NONE, 1, birth);
        }
    }

    private int add(int left, int right, int size, int sinceRank) {
        growth.ensure(2L * sizes.size() + 2 > Growth.MAX_ARRAY_LENGTH ? Long.MAX_VALUE : sizes.size() + 1L);
        halves.add(left);
        halves.add(right);
        sizes.add(size);
        since.add(sinceRank);
        parent.add(NONE);
        disturbed.add((byte) 0);
        return sizes.size() - 1;
    }

    int join(int left, int right, int sinceRank) {
        int node = add(left, right, sizes.getInt(left) + sizes.getInt(right), sinceRank);
        parent.set(left, node);
        parent.set(right, node);
        return node;
    }

    private boolean isDisturbed(int node) {
        return disturbed.getByte(node) != 0;
    }

    /** Notes that a life has died or changed its label, for the {@link #split} that must follow. */
    void disturb(int life) {
        for (int node = life; node != NONE && !isDisturbed(node); node = parent.getInt(node)) {
            disturbed.set(node, (byte) 1);
        }
    }

    /**
     * Reports the groups that end, and returns pairs of label and root for the components that remain.
     *
     * @param label the label of the lives that were not disturbed
     * @param lifeToLabel {@link #NONE} for a life that has died
     */
    int[] split(int root, int label, IntUnaryOperator lifeToLabel, GroupSink sink) {
        parts.clear();
        partStarts.clear();
        pending.add(root);
        while (!pending.isEmpty()) {
            int node = pending.popInt();
            if (node < 0) {
                combine(~node, sink);
            } else if (isDisturbed(node) && sizes.getInt(node) > 1) {
                pending.add(~node);
                pending.add(halves.getInt(2 * node + 1));
                pending.add(halves.getInt(2 * node));
            } else {
                partStarts.add(parts.size());
                int own = isDisturbed(node) ? lifeToLabel.applyAsInt(node) : label;
                if (own == NONE) {
                    report(node, sink);
                } else {
                    parts.add(own);
                    parts.add(node);
                }
            }
            disturbed.set(node < 0 ? ~node : node, (byte) 0);
        }
        for (int i = 1; i < parts.size(); i += 2) {
            parent.set(parts.getInt(i), NONE);
        }
        return parts.toIntArray();
    }

    /** Merges the parts of a node's two halves, which are the last two runs in {@link #parts}. */
    private void combine(int node, GroupSink sink) {
        int middle = partStarts.popInt();
        int start = partStarts.topInt();
        if (parts.size() == start + 4
                && parts.getInt(start) == parts.getInt(start + 2)
                && parts.getInt(start + 1) == halves.getInt(2 * node)
                && parts.getInt(start + 3) == halves.getInt(2 * node + 1)) {
            parts.set(start + 1, node);
            parts.size(start + 2);
            return;
        }
        report(node, sink);
        for (int i = start; i < middle; i += 2) {
            labelToPart[parts.getInt(i)] = i;
        }
        int end = middle;
        for (int i = middle; i < parts.size(); i += 2) {
            int label = parts.getInt(i);
            int match = labelToPart[label];
            if (match >= start && match < middle && parts.getInt(match) == label) {
                parts.set(match + 1, join(parts.getInt(match + 1), parts.getInt(i + 1), since.getInt(node)));
            } else {
                parts.set(end++, label);
                parts.set(end++, parts.getInt(i + 1));
            }
        }
        parts.size(end);
    }

    /** A node that formed at the same time as its parent is dominated by it. */
    private void report(int node, GroupSink sink) {
        if (parent.getInt(node) == NONE || since.getInt(node) < since.getInt(parent.getInt(node))) {
            sink.group(node, since.getInt(node));
        }
    }

    MemberSets finish() {
        return new MemberSets(halves.toIntArray(), sizes.toIntArray());
    }
}
