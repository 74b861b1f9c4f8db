package org.milepost.internal.oracle.thin;

import java.util.Arrays;
import org.milepost.internal.graph.Direction;

/**
 * Pushes distances through one region's table: each boundary node, as a column, gets the least sum of a row's distance
 * and its entry. In a monotone block the best row only moves backwards as the column advances, so the middle column
 * divides the rows between the two halves. With a rows and b columns that takes at most a(log2 b + 1) + b reads, where
 * a scan takes ab. An instance serves one thread.
 */
final class TablePush {
    private final ThinRegions regions;
    private final BoundaryTables tables;
    /** Of the rows that take part, ascending. Leaving out rows keeps a block monotone. */
    private final int[] rowToIndex;

    private final double[] rowToDistance;
    private final double[] columnToDistance;
    private int region;
    private boolean forwards;
    private int rowStride;
    private int columnStride;
    private int rowCount;
    private long reads;

    TablePush(ThinRegions regions, BoundaryTables tables) {
        this.regions = regions;
        this.tables = tables;
        rowToIndex = new int[regions.largestBoundary()];
        rowToDistance = new double[rowToIndex.length];
        columnToDistance = new double[rowToIndex.length];
    }

    /** Starts with no rows. Distances towards a node use the transposed table, which has the same monotone blocks. */
    void start(int region, Direction direction) {
        int size = regions.boundarySize(region);
        this.region = region;
        forwards = direction == Direction.OUTGOING;
        rowStride = forwards ? size : 1;
        columnStride = forwards ? 1 : size;
        rowCount = 0;
        Arrays.fill(columnToDistance, 0, size, Double.POSITIVE_INFINITY);
    }

    /** Rows must come in the boundary's order, with finite distances. */
    void addRow(int index, double distance) {
        rowToIndex[rowCount] = index;
        rowToDistance[rowCount++] = distance;
    }

    /** Pushes the rows through every block. */
    void run() {
        pushWithin(0, rowCount, 0, regions.boundarySize(region));
    }

    private void pushWithin(int firstRow, int endRow, int from, int to) {
        if (firstRow == endRow || to - from < 2) {
            return;
        }
        int middle = BoundaryTables.middle(from, to);
        int split = firstRow;
        while (split < endRow && rowToIndex[split] < middle) {
            split++;
        }
        pushBlock(firstRow, split, middle, to, tables.isMonotone(region, middle, forwards));
        pushBlock(split, endRow, from, middle, tables.isMonotone(region, middle, !forwards));
        pushWithin(firstRow, split, from, middle);
        pushWithin(split, endRow, middle, to);
    }

    /** The rows are counted among those that were added. */
    void pushBlock(int firstRow, int endRow, int firstColumn, int endColumn, boolean monotone) {
        if (firstRow == endRow || firstColumn == endColumn) {
            return;
        }
        if (monotone && endRow - firstRow > 1) {
            int column = (firstColumn + endColumn) >>> 1;
            int best = solve(column, firstRow, endRow);
            pushBlock(best, endRow, firstColumn, column, true);
            pushBlock(firstRow, best + 1, column + 1, endColumn, true);
        } else {
            for (int column = firstColumn; column < endColumn; column++) {
                solve(column, firstRow, endRow);
            }
        }
    }

    /** Lowers the column's distance, and returns its best row. Every read of a table happens here. */
    private int solve(int column, int firstRow, int endRow) {
        int top = tables.firstEntry(region) + column * columnStride;
        int best = firstRow;
        double bestEntry = Double.POSITIVE_INFINITY;
        for (int row = firstRow; row < endRow; row++) {
            double entry = tables.entry(top + rowToIndex[row] * rowStride);
            if (Sums.isLess(rowToDistance[row], entry, rowToDistance[best], bestEntry)) {
                best = row;
                bestEntry = entry;
            }
        }
        reads += endRow - firstRow;
        columnToDistance[column] = Math.min(columnToDistance[column], rowToDistance[best] + bestEntry);
        return best;
    }

    /** What arrived at this index of the boundary; infinite if nothing did. */
    double distance(int column) {
        return columnToDistance[column];
    }

    /** The entries that this instance has ever read. */
    long reads() {
        return reads;
    }
}
