package org.milepost.internal.oracle.coarse;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.Bytes;

/**
 * An elimination tree read as a tree of separators. A separator is a chain of nodes with one child each, and its region
 * is the subtree of its top. Both are ranges of positions.
 */
public final class Regions {
    public static final int NONE = -1;

    final int[] positionToRegion;
    /** One more than there are regions: the next region's start is where a separator ends. */
    final int[] regionToStart;

    final int[] regionToEnd;
    final int[] regionToParent;
    /** Where each region's entries start, among those for its nodes and in the tables. */
    final long[] regionToFirstEntry;

    final long[] regionToTable;

    public Regions(EliminationTree tree) {
        int[] sizes = tree.subtreeSizes();
        IntPredicate isTop = position -> tree.parent(position) == EliminationTree.NO_PARENT
                || sizes[tree.parent(position)] > sizes[position] + 1;
        regionToStart = IntStream.concat(IntStream.range(0, sizes.length).filter(isTop), IntStream.of(sizes.length))
                .toArray();
        int count = regionToStart.length - 1;
        positionToRegion = new int[sizes.length];
        regionToEnd = new int[count];
        regionToParent = new int[count];
        regionToFirstEntry = new long[count + 1];
        regionToTable = new long[count + 1];
        for (int region = 0; region < count; region++) {
            int start = regionToStart[region];
            Arrays.fill(positionToRegion, start, regionToStart[region + 1], region);
            regionToEnd[region] = start + sizes[start];
            regionToParent[region] =
                    tree.parent(start) == EliminationTree.NO_PARENT ? NONE : positionToRegion[tree.parent(start)];
            regionToFirstEntry[region + 1] = regionToFirstEntry[region] + sizes[start];
            regionToTable[region + 1] = regionToTable[region] + (long) separatorSize(region) * separatorSize(region);
        }
    }

    public int count() {
        return regionToEnd.length;
    }

    /** The position of the region's top. Regions are numbered in the order of their tops. */
    public int top(int region) {
        return regionToStart[region];
    }

    /** The number of nodes in the region, those of the regions inside it included. */
    public int nodeCount(int region) {
        return regionToEnd[region] - regionToStart[region];
    }

    /** {@link #NONE} at a root. */
    public int parent(int region) {
        return regionToParent[region];
    }

    /** The region whose separator holds the position. */
    public int home(int position) {
        return positionToRegion[position];
    }

    int separatorSize(int region) {
        return regionToStart[region + 1] - regionToStart[region];
    }

    boolean contains(int region, int position) {
        return position >= regionToStart[region] && position < regionToEnd[region];
    }

    /** The size of {@link CoarseLabels} on these regions. */
    public long predictBytes() {
        return 10 * regionToFirstEntry[count()]
                + 8 * regionToTable[count()]
                + Bytes.of(
                        positionToRegion,
                        regionToStart,
                        regionToEnd,
                        regionToParent,
                        regionToFirstEntry,
                        regionToTable);
    }
}
