package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Which nodes get which sort of label, and where each lies. It is made before any label, so their size is known exactly.
 *
 * <p>The top of the tree has <em>wide</em> labels: a row of full entries. The subtrees that hang from it are {@link Twigs}
 * or <em>cells</em>. In a <em>narrow</em> cell the nodes share one row, and each has 16-bit offsets from it. In a
 * <em>bare</em> cell they have nothing, and a query climbs to the wide labels round it.
 */
final class LabelLayout {
    static final int SCRATCH_BYTES_PER_NODE = 28 + Subtrees.BYTES_PER_NODE;

    /** A bare cell of more than this share of the nodes saves little, and makes queries no faster than the hierarchy's. */
    private static final int MAX_BARE_DIVISOR = 32;

    final EliminationTree tree;
    final int[] positionToAnchor;

    /** The row of a wide label or of a narrow cell. */
    final int[] positionToRow;

    /**
     * Where a query finds each label, rising with the position: its offsets if any cell is narrow, and otherwise its row. A
     * bare node has the complement of the last address before it.
     */
    final int[] positionToAddress;

    final BitSet wide = new BitSet();
    final Pages rows = new Pages();
    final Pages offsets = new Pages();

    /** The most nodes in a bare cell; 0 if there are none. */
    final int bareNodes;

    private final WeightProfile profile;

    /** {@code narrows} tells the roots of narrow cells. */
    private LabelLayout(
            EliminationTree tree, WeightProfile profile, int[] anchors, int bareNodes, IntPredicate narrows) {
        this.tree = tree;
        this.profile = profile;
        this.bareNodes = bareNodes;
        positionToAnchor = anchors.clone();
        positionToRow = new int[tree.nodeCount()];
        positionToAddress = new int[tree.nodeCount()];
        int[] sizes = tree.subtreeSizes();
        for (int position = 0, end; position < sizes.length; position = end) {
            end = position + sizes[position];
            if (anchors[position] != position) {
                continue;
            }
            if (sizes[position] <= bareNodes) {
                IntStream.range(position, end).forEach(member -> positionToAnchor[member] = member);
            } else if (narrows.test(position)) {
                int height = IntStream.range(position, end)
                                .filter(member -> anchors[member] == member)
                                .map(tree::depth)
                                .max()
                                .orElseThrow()
                        + 1;
                Arrays.fill(positionToRow, position, end, rows.add(height));
            } else {
                wide.set(position);
                end = position + 1;
            }
        }
        if (rows.entryCount() > 0) {
            offsets.add(tree.height());
        }
        wide.stream().forEach(position -> positionToRow[position] = rows.add(tree.depth(position) + 1));
        assignAddresses(hasNarrowCells());
    }

    private void assignAddresses(boolean narrow) {
        for (int position = 0, last = 0; position < positionToAddress.length; position++) {
            if (positionToAnchor[position] != position) {
                positionToAddress[position] = positionToAddress[positionToAnchor[position]];
            } else if (narrow) {
                positionToAddress[position] =
                        offsets.add(NarrowLabels.HEADER + (wide.get(position) ? 0 : tree.depth(position) + 1));
            } else {
                last = wide.get(position) ? positionToRow[position] : last;
                positionToAddress[position] = wide.get(position) ? last : ~last;
            }
        }
    }

    static LabelLayout wide(EliminationTree tree, WeightProfile profile) {
        return truncated(tree, profile, 0);
    }

    /** Narrow wherever the graph's weights promise that the offsets will fit. The profile must fit ints. */
    static LabelLayout narrow(Graph graph, EliminationTree tree, WeightProfile profile, Work work) {
        int[] anchors = Twigs.anchors(tree);
        return new LabelLayout(tree, profile, anchors, 0, new NarrowCells(graph, tree, anchors, profile, work));
    }

    static LabelLayout truncated(EliminationTree tree, WeightProfile profile, int bareNodes) {
        return new LabelLayout(tree, profile, Twigs.anchors(tree), bareNodes, position -> false);
    }

    /**
     * The fastest layout: wide or else narrow if that takes at most {@code fullLimit} bytes, and otherwise truncated as little
     * as {@code truncatedLimit} allows. If none fits, the smallest that is of any use.
     */
    static LabelLayout fitting(
            Graph graph, EliminationTree tree, WeightProfile profile, long fullLimit, long truncatedLimit, Work work) {
        long[] entries = entriesByBareNodes(tree);
        boolean fitsWide = bytes(tree, profile, entries[0], 0) <= fullLimit;
        boolean mayFitNarrow = profile.fitsInt() && bytes(tree, profile, 0, 2 * entries[0]) <= fullLimit;
        LabelLayout full = (!fitsWide && mayFitNarrow) ? narrow(graph, tree, profile, work) : wide(tree, profile);
        if (full.sizeInBytes() <= fullLimit
                && Math.max(full.rows.entryCount(), full.offsets.entryCount()) <= Pages.MAX_ENTRIES) {
            return full;
        }
        int bareNodes = 0;
        while (bareNodes + 1 < entries.length
                && (entries[bareNodes] > Pages.MAX_ENTRIES
                        || bytes(tree, profile, entries[bareNodes], 0) > truncatedLimit)) {
            bareNodes++;
        }
        if (entries[bareNodes] > Pages.MAX_ENTRIES) {
            throw new TooLargeException(
                    "The labels have " + entries[bareNodes] + " entries, and at most " + Pages.MAX_ENTRIES
                            + " can be addressed.",
                    "Use method: 'hierarchy'.");
        }
        return truncated(tree, profile, bareNodes);
    }

    /** For each size of bare cells that is worth having, the entries that remain. */
    private static long[] entriesByBareNodes(EliminationTree tree) {
        int[] anchors = Twigs.anchors(tree);
        int[] sizes = tree.subtreeSizes();
        long[] entries = new long[tree.nodeCount() / MAX_BARE_DIVISOR + 1];
        for (int position = 0; position < sizes.length; position++) {
            if (anchors[position] == position) {
                entries[Math.min(sizes[position], entries.length) - 1] += Pages.padded(tree.depth(position) + 1);
            }
        }
        for (int size = entries.length - 2; size >= 0; size--) {
            entries[size] += entries[size + 1];
        }
        return entries;
    }

    boolean hasNarrowCells() {
        return offsets.entryCount() > 0;
    }

    /** Of the labels, without the hierarchy beneath them. */
    long sizeInBytes() {
        return bytes(tree, profile, rows.entryCount(), Character.BYTES * offsets.entryCount());
    }

    private static long bytes(EliminationTree tree, WeightProfile profile, long rowEntries, long offsetBytes) {
        long nodeCount = tree.nodeCount();
        long perDirection =
                rowEntries * (profile.fitsInt() ? 4 : 8) + offsetBytes + LabelSide.BYTES_PER_NODE * nodeCount;
        return profile.directions() * perDirection + LabelIndex.predictBytes(tree.nodeCount());
    }
}
