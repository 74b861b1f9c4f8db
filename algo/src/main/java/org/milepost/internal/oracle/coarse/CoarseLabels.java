package org.milepost.internal.oracle.coarse;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Distances within a factor of 3: the approximate separating hierarchical graph of Buchholz (2000).
 *
 * <p>A <em>region</em> is a part of the nested dissection, together with the separator that splits it. For each region
 * around it, a node stores its nearest separator node and the distance to that. Each separator has a table of the
 * distances among its nodes. A shortest path meets the separator of some region that holds all of it. The ends' two
 * nearest nodes there are together no farther than the distance, and so at most twice it apart.
 *
 * <p>As Buchholz remarks, a node may keep its k nearest separator nodes instead, and a query try all k² combinations.
 * Ties go by index, so a larger k only adds combinations. With whole separators the answers are exact.
 *
 * <p>If regions nest d deep, a query takes O(dk²) time, and the space is O(ndk) plus the square of each separator's size.
 * The tables take a search of the region from each separator node, O(hm log n) time for a tree of height h, so this
 * saves memory and not time to build. Do not use it where distances depend on the direction: it could then miss a path
 * altogether. Immutable.
 */
public final class CoarseLabels {
    private static final int BYTES_PER_ENTRY = Character.BYTES + Double.BYTES;

    private final EliminationTree tree;
    private final Regions regions;
    private final int nearestCount;
    private final long[] regionToFirstEntry;
    /** A node's entries for one region are adjacent, nearest first. */
    private final char[] entryToNearest;

    private final double[] entryToDistance;
    private final double[] tables;

    public CoarseLabels(Graph graph, EliminationTree tree, Regions regions, int nearestCount, Work work) {
        long entries = entryCount(regions, nearestCount);
        long cells = regions.regionToTable[regions.count()];
        if (Math.max(entries, cells) > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "It needs " + Math.max(entries, cells) + " entries, and the limit is " + Growth.MAX_ARRAY_LENGTH
                            + ".",
                    "Use method: 'hierarchy'.");
        }
        work.reserve(predictBytes(regions, nearestCount) + 8L * graph.nodeCount(), "the coarse labels");
        this.tree = tree;
        this.regions = regions;
        this.nearestCount = nearestCount;
        regionToFirstEntry = new long[regions.count() + 1];
        for (int region = 0; region < regions.count(); region++) {
            regionToFirstEntry[region + 1] = regionToFirstEntry[region] + entryCount(regions, region, nearestCount);
        }
        entryToNearest = new char[(int) entries];
        entryToDistance = new double[(int) entries];
        Arrays.fill(entryToDistance, Double.POSITIVE_INFINITY);
        tables = new double[(int) cells];
        int[] positionToNode = IntArrays.reverse(tree.order());
        ScratchPool<Dijkstra> searches = Dijkstra.pool(graph);
        work.phase("searching the regions", entries);
        Parallel.forEach(
                work,
                regions.count(),
                region -> searches.with(work, search -> {
                    fill(region, positionToNode, search, work);
                    work.advance(entryCount(regions, region, nearestCount));
                    return region;
                }));
    }

    /** The size of the labels, without the tree. */
    static long predictBytes(Regions regions, int nearestCount) {
        long furtherEntries = entryCount(regions, nearestCount) - entryCount(regions, 1);
        return regions.predictBytes() + BYTES_PER_ENTRY * furtherEntries + Long.BYTES * (regions.count() + 1L);
    }

    private static long entryCount(Regions regions, int nearestCount) {
        return IntStream.range(0, regions.count())
                .mapToLong(region -> entryCount(regions, region, nearestCount))
                .sum();
    }

    private static long entryCount(Regions regions, int region, int nearestCount) {
        long size = (long) regions.regionToEnd[region] - regions.regionToStart[region];
        return size * Math.min(nearestCount, regions.separatorSize(region));
    }

    int entryCount() {
        return entryToDistance.length;
    }

    private void fill(int region, int[] positionToNode, Dijkstra search, Work work) {
        IntPredicate inside = node -> regions.contains(region, tree.position(node));
        int start = regions.regionToStart[region];
        int kept = kept(region);
        for (int from = 0; from < regions.separatorSize(region); from++) {
            search.start(positionToNode[start + from], Direction.OUTGOING);
            search.runWithin(inside, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, work);
            for (int to = 0; to < from; to++) {
                tables[cell(region, from, to)] = search.distance(positionToNode[start + to]);
                tables[cell(region, to, from)] = tables[cell(region, from, to)];
            }
            for (int position = start; position < regions.regionToEnd[region]; position++) {
                work.tick(position);
                int first = firstEntry(region, position, kept);
                keepIfNear(first, first + Math.min(from, kept - 1), from, search.distance(positionToNode[position]));
            }
        }
    }

    /** Inserts into the sorted entries from {@code first} to {@code last}, behind those that are as near. */
    private void keepIfNear(int first, int last, int separatorIndex, double distance) {
        if (distance >= entryToDistance[last]) {
            return;
        }
        int entry = last;
        for (; entry > first && entryToDistance[entry - 1] > distance; entry--) {
            entryToDistance[entry] = entryToDistance[entry - 1];
            entryToNearest[entry] = entryToNearest[entry - 1];
        }
        entryToDistance[entry] = distance;
        entryToNearest[entry] = (char) separatorIndex;
    }

    private int kept(int region) {
        return Math.min(nearestCount, regions.separatorSize(region));
    }

    private int firstEntry(int region, int position, int kept) {
        return (int) regionToFirstEntry[region] + (position - regions.regionToStart[region]) * kept;
    }

    private int cell(int region, int from, int to) {
        return (int) regions.regionToTable[region] + from * regions.separatorSize(region) + to;
    }

    /** Infinite if there is no path. */
    public double distance(int source, int target) {
        return distance(source, target, cell -> {});
    }

    /** Tells {@code onRead} each cell of the tables that it reads. */
    double distance(int source, int target, IntConsumer onRead) {
        int from = tree.position(source);
        int to = tree.position(target);
        double best = Double.POSITIVE_INFINITY;
        for (int region = regions.positionToRegion[from];
                region != Regions.NONE;
                region = regions.regionToParent[region]) {
            if (regions.contains(region, to)) {
                int kept = kept(region);
                int firstOn = firstEntry(region, from, kept);
                int firstOff = firstEntry(region, to, kept);
                for (int on = firstOn; on < firstOn + kept; on++) {
                    int row = cell(region, entryToNearest[on], 0);
                    for (int off = firstOff; off < firstOff + kept; off++) {
                        int cell = row + entryToNearest[off];
                        onRead.accept(cell);
                        best = Math.min(best, entryToDistance[on] + tables[cell] + entryToDistance[off]);
                    }
                }
            }
        }
        return best;
    }

    public long sizeInBytes() {
        return predictBytes(regions, nearestCount) + tree.sizeInBytes();
    }
}
