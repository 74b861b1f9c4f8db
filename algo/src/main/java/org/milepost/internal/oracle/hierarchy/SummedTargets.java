package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Distances from one source at a time to fixed targets, each with a sum along its path, by the buckets of Knopp,
 * Sanders, Schultes, Schulz and Wagner (2007). Every source and target makes one upward search that carries sums, and a
 * pair takes its best common ancestor. With the targets in preorder, those below an ancestor are a range, so a bucket is a
 * plain run of numbers. For a tree of height h, a target takes O(h) space and a pair O(h) time.
 *
 * <p>Ties go to the deepest ancestor and to the first shortcut that reached it. A walk that met itself would have a
 * short cut through lower nodes, which would have won, so the paths are simple unless rounding breaks a tie. No repair may
 * run meanwhile. An instance serves one thread.
 */
final class SummedTargets {
    private static final int BYTES_PER_ENTRY = 16;
    private static final int BYTES_PER_BUCKET = 48;
    private static final int BYTES_PER_TARGET = 24;
    private static final int BYTES_PER_DEPTH = 28;

    private final Hierarchy hierarchy;
    private final EliminationTree tree;
    private final ShortcutSums shortcutSums;
    private final Work work;

    /** Each target's position and its cell in a row, as {@link IntPairs}, sorted. */
    private final long[] sorted;

    private final Int2ObjectOpenHashMap<Bucket> positionToBucket = new Int2ObjectOpenHashMap<>();
    private final double[] entryToDistance;
    private final double[] entryToSum;
    private final int[] depthToPosition;
    private final double[] depthToDistance;
    private final double[] depthToSum;

    /** The shortcut that reached each depth, and the depth that it came from, as {@link IntPairs}. */
    private final long[] depthToParent;

    /** The sorted targets from {@code from} up to {@code to} lie below one ancestor. Target i has entry {@code offset + i}. */
    private static final class Bucket {
        int from;
        int to;
        int offset;
    }

    SummedTargets(Hierarchy hierarchy, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        this.hierarchy = hierarchy;
        this.work = work;
        tree = hierarchy.tree();
        long entries = Arrays.stream(targets)
                .mapToLong(target -> tree.depth(tree.position(target)) + 1L)
                .sum();
        if (entries > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException("The targets have " + entries + " ancestors in all.", "Ask for fewer targets.");
        }
        work.reserve(
                BYTES_PER_ENTRY * entries
                        + (long) BYTES_PER_TARGET * targets.length
                        + (long) BYTES_PER_DEPTH * tree.height(),
                "the targets of the query");
        shortcutSums = new ShortcutSums(hierarchy, edgeValue, work);
        entryToDistance = new double[(int) entries];
        entryToSum = new double[(int) entries];
        depthToPosition = new int[tree.height()];
        depthToDistance = new double[tree.height()];
        depthToSum = new double[tree.height()];
        depthToParent = new long[tree.height()];
        sorted = new long[targets.length];
        Arrays.setAll(sorted, cell -> IntPairs.of(tree.position(targets[cell]), cell));
        Arrays.sort(sorted);
        layOutBuckets();
        for (int i = 0; i < sorted.length; i++) {
            work.checkpoint();
            for (int depth = climb(IntPairs.major(sorted[i]), Direction.INCOMING); depth >= 0; depth--) {
                int entry = positionToBucket.get(depthToPosition[depth]).offset + i;
                entryToDistance[entry] = depthToDistance[depth];
                entryToSum[entry] = depthToSum[depth];
            }
        }
    }

    private void layOutBuckets() {
        Growth growth = new Growth(work, BYTES_PER_BUCKET / 2, "the targets of the query");
        for (int i = 0; i < sorted.length; i++) {
            work.tick(i);
            for (int at = IntPairs.major(sorted[i]); at != EliminationTree.NO_PARENT; at = tree.parent(at)) {
                Bucket bucket = positionToBucket.get(at);
                if (bucket == null) {
                    growth.ensure(positionToBucket.size() + 1L);
                    bucket = new Bucket();
                    bucket.from = i;
                    positionToBucket.put(at, bucket);
                }
                bucket.to = i + 1;
            }
        }
        int used = 0;
        for (Bucket bucket : positionToBucket.values()) {
            bucket.offset = used - bucket.from;
            used += bucket.to - bucket.from;
        }
    }

    /** An {@link UpwardSearch} that also sums. Returns the depth of the position. */
    private int climb(int position, Direction direction) {
        char[] arcToHeadDepth = hierarchy.shortcuts().headDepths();
        double[] arcToCost = hierarchy.weights(direction).arcToCost;
        double[] distance = depthToDistance;
        int startDepth = tree.depth(position);
        tree.listAncestors(position, depthToPosition);
        Arrays.fill(distance, 0, startDepth, Double.POSITIVE_INFINITY);
        distance[startDepth] = 0;
        depthToSum[startDepth] = 0;
        for (int depth = startDepth; depth >= 0; depth--) {
            double base = distance[depth];
            if (base == Double.POSITIVE_INFINITY) {
                continue;
            }
            if (depth < startDepth) {
                long parent = depthToParent[depth];
                depthToSum[depth] =
                        depthToSum[IntPairs.minor(parent)] + shortcutSums.of(IntPairs.major(parent), direction);
            }
            for (int arc = tree.firstArc(depthToPosition[depth]), end = tree.endArc(depthToPosition[depth]);
                    arc < end;
                    arc++) {
                int head = arcToHeadDepth[arc];
                if (base + arcToCost[arc] < distance[head]) {
                    distance[head] = base + arcToCost[arc];
                    depthToParent[head] = IntPairs.of(arc, depth);
                }
            }
        }
        return startDepth;
    }

    SummedRow row(int source) {
        SummedRow best = SummedRow.unreachable(sorted.length);
        for (int depth = climb(tree.position(source), Direction.OUTGOING); depth >= 0; depth--) {
            Bucket bucket = positionToBucket.get(depthToPosition[depth]);
            if (bucket != null) {
                scan(bucket, depthToDistance[depth], depthToSum[depth], best.distances(), best.sums());
            }
        }
        SummedRow row = new SummedRow(new double[sorted.length], new double[sorted.length]);
        double scale = hierarchy.profile().scale();
        for (int i = 0; i < sorted.length; i++) {
            row.distances()[IntPairs.minor(sorted[i])] = best.distances()[i] / scale;
            row.sums()[IntPairs.minor(sorted[i])] = best.sums()[i];
        }
        return row;
    }

    private void scan(Bucket bucket, double toHub, double sumToHub, double[] distances, double[] sums) {
        for (int i = bucket.from, end = bucket.to, offset = bucket.offset; i < end; i++) {
            double length = toHub + entryToDistance[offset + i];
            if (length < distances[i]) {
                distances[i] = length;
                sums[i] = sumToHub + entryToSum[offset + i];
            }
        }
    }
}
