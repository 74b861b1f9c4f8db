package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.milepost.internal.work.Work;

/** Finds the overlapping pairs among boxes in space, with a hashed grid sized to the boxes. Serves one thread. */
final class BoxGrid {
    /** For a box in the most cells that it may cover, with the spare capacity of the lists. */
    static final int BYTES_PER_BOX = 700;

    interface PairVisitor {
        void visit(int earlier, int later);
    }

    private static final int AXES = 3;
    private static final int STRIDE = 2 * AXES;
    private static final int MAX_CELLS_PER_BOX = 27;
    private static final int SIZE_SAMPLES = 16;
    private static final int NONE = -1;

    /** For each box its three lower bounds, then its three upper bounds. */
    private double[] bounds = new double[0];

    private int[] cells = new int[0];
    private int[] bucketToEntry = new int[0];
    private int[] entryToBox = new int[0];
    private int[] entryToNext = new int[0];
    private final double[] sampledSizes = new double[SIZE_SAMPLES];
    private final IntArrayList oversized = new IntArrayList();
    private int count;
    private int entries;
    private long pairs;

    void clear() {
        count = 0;
    }

    /** Starts the next box, as a point. */
    void add(double[] point) {
        bounds = DoubleArrays.grow(bounds, STRIDE * ++count);
        for (int axis = 0; axis < AXES; axis++) {
            bounds[STRIDE * (count - 1) + axis] = point[axis];
            bounds[STRIDE * (count - 1) + AXES + axis] = point[axis];
        }
    }

    /** Adds the box that starts at {@code at}, laid out as in {@link Boxes}. */
    void add(double[] boxes, int at) {
        bounds = DoubleArrays.grow(bounds, STRIDE * ++count);
        System.arraycopy(boxes, at, bounds, STRIDE * (count - 1), STRIDE);
    }

    /** Grows the last box to hold a point. */
    void include(double[] point) {
        for (int axis = 0, at = STRIDE * (count - 1); axis < AXES; axis++, at++) {
            bounds[at] = Math.min(bounds[at], point[axis]);
            bounds[at + AXES] = Math.max(bounds[at + AXES], point[axis]);
        }
    }

    /**
     * Visits, once, every pair of boxes that are at most {@code reach} apart along each axis.
     *
     * @return false if there are more than {@code maxPairs}; it then stops within one pair a box of that number
     */
    boolean forEachNearPair(double reach, long maxPairs, PairVisitor visitor, Work work) {
        if (count < 2) {
            return true;
        }
        pairs = 0;
        double perCell = 1 / cellSize(reach);
        int buckets = Integer.highestOneBit(count) << 3;
        bucketToEntry = IntArrays.grow(bucketToEntry, buckets);
        Arrays.fill(bucketToEntry, 0, buckets, NONE);
        cells = IntArrays.grow(cells, STRIDE * count);
        entries = 0;
        oversized.clear();
        for (int box = 0; box < count && pairs <= maxPairs; box++) {
            work.tick(box);
            double covered = 1;
            for (int at = STRIDE * box; at < STRIDE * box + AXES; at++) {
                bounds[at + AXES] += reach;
                cells[at] = cell(bounds[at], perCell);
                cells[at + AXES] = cell(bounds[at + AXES], perCell);
                covered *= 1.0 + cells[at + AXES] - cells[at];
            }
            if (covered > MAX_CELLS_PER_BOX) {
                oversized.add(box);
            } else {
                insert(box, buckets - 1, visitor);
            }
        }
        for (int i = 0; i < oversized.size() && pairs <= maxPairs; i++) {
            work.checkpoint();
            visitOversized(i, visitor);
        }
        return pairs <= maxPairs;
    }

    /** Twice the size of nearly the largest sampled box, so that one wild jump does not coarsen the grid. */
    private double cellSize(double reach) {
        for (int i = 0; i < SIZE_SAMPLES; i++) {
            int at = STRIDE * (int) ((long) i * count / SIZE_SAMPLES);
            sampledSizes[i] = Math.max(
                    bounds[at + AXES] - bounds[at],
                    Math.max(bounds[at + AXES + 1] - bounds[at + 1], bounds[at + AXES + 2] - bounds[at + 2]));
        }
        Arrays.sort(sampledSizes);
        return Math.max(Double.MIN_NORMAL, 2 * (sampledSizes[SIZE_SAMPLES - 3] + reach));
    }

    /** Clamped, which merges far cells but keeps their order. */
    private static int cell(double coordinate, double perCell) {
        return Math.max(-(1 << 30), Math.min(1 << 30, (int) Math.floor(coordinate * perCell)));
    }

    private void insert(int box, int mask, PairVisitor visitor) {
        entryToBox = IntArrays.grow(entryToBox, entries + MAX_CELLS_PER_BOX);
        entryToNext = IntArrays.grow(entryToNext, entries + MAX_CELLS_PER_BOX);
        int at = STRIDE * box;
        for (int x = cells[at]; x <= cells[at + AXES]; x++) {
            for (int y = cells[at + 1]; y <= cells[at + AXES + 1]; y++) {
                for (int z = cells[at + 2]; z <= cells[at + AXES + 2]; z++) {
                    int bucket = HashCommon.mix((x * 40_507 + y) * 40_507 + z) & mask;
                    for (int entry = bucketToEntry[bucket]; entry != NONE; entry = entryToNext[entry]) {
                        int other = entryToBox[entry];
                        if (overlap(other, box) && other != box && isFirstSharedCell(other, box, x, y, z)) {
                            pairs++;
                            visitor.visit(other, box);
                        }
                    }
                    // Two cells of a box may share a bucket, and listing it twice would report its pairs twice.
                    if (bucketToEntry[bucket] == NONE || entryToBox[bucketToEntry[bucket]] != box) {
                        entryToBox[entries] = box;
                        entryToNext[entries] = bucketToEntry[bucket];
                        bucketToEntry[bucket] = entries++;
                    }
                }
            }
        }
    }

    private boolean isFirstSharedCell(int first, int second, int x, int y, int z) {
        int a = STRIDE * first;
        int b = STRIDE * second;
        return Math.max(cells[a], cells[b]) == x
                && Math.max(cells[a + 1], cells[b + 1]) == y
                && Math.max(cells[a + 2], cells[b + 2]) == z;
    }

    /** Tests one oversized box against all others, except the oversized ones that have had their turn. */
    private void visitOversized(int index, PairVisitor visitor) {
        int box = oversized.getInt(index);
        for (int other = 0, done = 0; other < count; other++) {
            if (done <= index && other == oversized.getInt(done)) {
                done++;
            } else if (overlap(box, other)) {
                pairs++;
                visitor.visit(Math.min(box, other), Math.max(box, other));
            }
        }
    }

    private boolean overlap(int first, int second) {
        int a = STRIDE * first;
        int b = STRIDE * second;
        for (int axis = 0; axis < AXES; axis++) {
            if (bounds[a + axis] > bounds[b + AXES + axis] || bounds[b + axis] > bounds[a + AXES + axis]) {
                return false;
            }
        }
        return true;
    }
}
