package org.milepost.internal.route.nearest;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.search.NearestChoice;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * For each hub, the candidates that have it in their label, nearest first (Abraham, Delling, Fiat, Goldberg and Werneck,
 * 2012). A query merges the lists of the source's hubs. Each candidate first comes up at its true distance, so the merge
 * stops after the k-th and those that tie with it.
 *
 * <p>It takes as much space as the candidates' labels. With L hubs a label, a query takes O(kL log L) time at worst, and
 * usually little more than reading the source's label. Immutable.
 */
final class HubBuckets {
    private static final int BYTES_PER_ENTRY = 12;

    /** Its start, and two slots of the map at their emptiest. */
    private static final int BYTES_PER_BUCKET = 28;

    private static final String PURPOSE = "the index of the candidates";

    private final Distances oracle;
    private final Hubs hubs;

    private final Int2IntOpenHashMap hubToBucket = new Int2IntOpenHashMap();
    private final int[] starts;
    private final int[] entryToNode;
    private final double[] entryToUnits;

    /** For queries in one direction, or in both if the weights are symmetric. The candidates must be distinct. */
    HubBuckets(Distances oracle, Hubs hubs, int[] candidates, Direction direction, Work work) {
        this.oracle = oracle;
        this.hubs = hubs;

        hubToBucket.defaultReturnValue(-1);
        starts = bucketEnds(candidates, direction, work);
        entryToNode = new int[starts[starts.length - 1]];
        entryToUnits = new double[entryToNode.length];
        for (int node : candidates) {
            work.checkpoint();
            Hubs.Label label = hubs.labels().of(node, direction.opposite());
            for (int i = 0; i < label.hubs().length; i++) {
                if (label.units()[i] < Double.POSITIVE_INFINITY) {
                    int entry = --starts[hubToBucket.get(label.hubs()[i])];
                    entryToNode[entry] = node;
                    entryToUnits[entry] = label.units()[i];
                }
            }
        }
        for (int bucket = 0; bucket + 1 < starts.length; bucket++) {
            work.checkpoint();
            it.unimi.dsi.fastutil.Arrays.quickSort(
                    starts[bucket],
                    starts[bucket + 1],
                    (a, b) -> Double.compare(entryToUnits[a], entryToUnits[b]),
                    this::swap);
        }
    }

    /** Numbers the buckets and reserves their memory. The total follows the ends. */
    private int[] bucketEnds(int[] candidates, Direction direction, Work work) {
        IntArrayList sizes = new IntArrayList();
        long entries = 0;
        for (int node : candidates) {
            work.checkpoint();
            Hubs.Label label = hubs.labels().of(node, direction.opposite());
            long before = bytes(sizes.size(), entries);
            long most = bytes(label.hubs().length, label.hubs().length);
            work.reserve(most, PURPOSE);
            for (int i = 0; i < label.hubs().length; i++) {
                if (label.units()[i] < Double.POSITIVE_INFINITY) {
                    int bucket = hubToBucket.putIfAbsent(label.hubs()[i], sizes.size());
                    if (bucket < 0) {
                        sizes.add(1);
                    } else {
                        sizes.set(bucket, sizes.getInt(bucket) + 1);
                    }
                    entries++;
                }
            }
            work.release(before + most - bytes(sizes.size(), entries));
            if (entries > Growth.MAX_ARRAY_LENGTH) {
                throw new TooLargeException("The candidates have too many hubs to index.", "Use fewer candidates.");
            }
        }
        sizes.add(0);
        int[] ends = sizes.toIntArray();
        for (int bucket = 1; bucket < ends.length; bucket++) {
            ends[bucket] += ends[bucket - 1];
        }
        return ends;
    }

    private void swap(int a, int b) {
        IntArrays.swap(entryToNode, a, b);
        DoubleArrays.swap(entryToUnits, a, b);
    }

    private static long bytes(long buckets, long entries) {
        return BYTES_PER_BUCKET * buckets + BYTES_PER_ENTRY * entries;
    }

    long sizeInBytes() {
        return bytes(hubToBucket.size(), entryToNode.length);
    }

    /** As {@link Distances#nearest}. */
    List<Neighbor> nearest(int source, int k, Direction direction, Work work) {
        List<Neighbor> found = merge(hubs.labels().of(source, direction), k, work);
        if (!hubs.profile().fitsInt()) {
            // The oracle adds the same fractions in another order, and its rounding decides the ties.
            return oracle.nearest(
                    source, found.stream().mapToInt(Neighbor::node).toArray(), k, direction, work);
        }
        found.sort(Neighbor.nearestFirst(oracle.graph()));
        return found.subList(0, Math.min(k, found.size()));
    }

    /** The first {@code k} candidates, and all that may tie with the last of them. */
    private List<Neighbor> merge(Hubs.Label label, int k, Work work) {
        double[] toHub = label.units();
        int[] next = new int[toHub.length];
        int[] end = new int[toHub.length];
        NodeHeap lists = new NodeHeap(toHub.length);
        // The later hubs tend to be the nearer, and a heap takes ascending keys fastest.
        for (int list = toHub.length - 1; list >= 0; list--) {
            int bucket = hubToBucket.get(label.hubs()[list]);
            if (bucket >= 0 && toHub[list] < Double.POSITIVE_INFINITY) {
                next[list] = starts[bucket];
                end[list] = starts[bucket + 1];
                lists.offer(list, toHub[list] + entryToUnits[next[list]]);
            }
        }
        List<Neighbor> found = new ArrayList<>();
        IntSet seen = new IntOpenHashSet();
        double limit = k == 0 ? -1 : Double.MAX_VALUE;
        for (long step = 0; !lists.isEmpty() && lists.minKey() <= limit; step++) {
            work.tick(step);
            double units = lists.minKey();
            int list = lists.poll();
            int node = entryToNode[next[list]++];
            if (seen.add(node)) {
                found.add(new Neighbor(node, units / hubs.profile().scale()));
                limit = found.size() == k ? units * NearestChoice.ROUNDING_ALLOWANCE : limit;
            }
            if (next[list] < end[list]) {
                lists.offer(list, toHub[list] + entryToUnits[next[list]]);
            }
        }
        return found;
    }
}
