package org.milepost.internal.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Lowest common ancestors in a forest, in constant time and linear space, by range minima over a preorder (Bender and
 * Farach-Colton, 2000).
 *
 * <p>Take the nodes after one node, up to and including another. The earliest of their parents is the common ancestor, and
 * the last node with that parent is its child on the way to the second. The positions are cut into blocks of 64, with a
 * sparse table over them. The blocks at the two ends are scanned only if their minima could matter, so two distant nodes of
 * a bushy tree cost one cache miss each. Immutable.
 */
public final class CommonAncestors {
    private static final int BLOCK_BITS = 6;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private static final int POSITION = 0;

    /** The last field, since a record may lack it. */
    private static final int DEPTH = 1;

    private final int fields;

    private final int[] records;
    private final int[] positionToNode;

    /** The parent's position, or -1. */
    private final int[] positionToParent;

    /** Row r holds the earliest parent in each run of 2^r blocks. */
    private final int[] runMinima;

    /** And the last position in the run that has that parent. */
    private final int[] runChildren;

    private final int blockCount;

    /** A root's parent is negative. */
    public CommonAncestors(int[] parent, Work work) {
        this(parent, node -> 1, work);
    }

    /** Smaller, for a caller that never asks for a {@link #depth}. */
    public static CommonAncestors withoutDepths(int[] parent, Work work) {
        return new CommonAncestors(parent, null, work);
    }

    /** With depths that sum {@code step}, each node's distance from its parent. They come with no further cache miss. */
    public static CommonAncestors weighted(int[] parent, IntUnaryOperator step, Work work) {
        return new CommonAncestors(parent, step, work);
    }

    private CommonAncestors(int[] parent, @Nullable IntUnaryOperator step, Work work) {
        fields = step == null ? DEPTH : DEPTH + 1;
        int nodeCount = parent.length;
        if (nodeCount > Growth.MAX_ARRAY_LENGTH / fields) {
            throw new TooLargeException(
                    "There is room for at most " + Growth.MAX_ARRAY_LENGTH / fields + " nodes in a tree, not "
                            + nodeCount + ".",
                    "Work on less data.");
        }
        work.reserve(
                step != null ? predictBytes(nodeCount) : predictBytesWithoutDepths(nodeCount), "the common ancestors");
        records = new int[fields * nodeCount];
        positionToNode = new int[nodeCount];
        positionToParent = new int[nodeCount];
        blockCount = blockCount(nodeCount);
        runMinima = new int[rowCount(blockCount) * blockCount];
        runChildren = new int[runMinima.length];
        work.reserve(8L * nodeCount, "the children of each node");
        numberInPreorder(parent, step, work);
        work.release(8L * nodeCount);
        fillMinima(work);
    }

    public static long predictBytes(int nodeCount) {
        return predictBytesWithoutDepths(nodeCount) + 4L * nodeCount;
    }

    public static long predictBytesWithoutDepths(int nodeCount) {
        return 4L * (DEPTH + 2) * nodeCount + 8L * rowCount(blockCount(nodeCount)) * blockCount(nodeCount);
    }

    private static int blockCount(int nodeCount) {
        return (int) ((nodeCount + BLOCK - 1L) / BLOCK);
    }

    private static int rowCount(int blockCount) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(blockCount);
    }

    private void numberInPreorder(int[] parent, @Nullable IntUnaryOperator step, Work work) {
        int[] firstChild = new int[parent.length];
        int[] nextSibling = new int[parent.length];
        Arrays.fill(firstChild, -1);
        int node = -1;
        for (int child = parent.length - 1; child >= 0; child--) {
            if (parent[child] < 0) {
                nextSibling[child] = node;
                node = child;
            } else {
                nextSibling[child] = firstChild[parent[child]];
                firstChild[parent[child]] = child;
            }
        }
        for (int position = 0; node >= 0; position++) {
            work.tick(position);
            records[fields * node + POSITION] = position;
            if (step != null && parent[node] >= 0) {
                records[fields * node + DEPTH] = depth(parent[node]) + step.applyAsInt(node);
            }
            positionToNode[position] = node;
            positionToParent[position] = parent[node] < 0 ? -1 : position(parent[node]);
            if (firstChild[node] >= 0) {
                node = firstChild[node];
            } else {
                while (nextSibling[node] < 0 && parent[node] >= 0) {
                    node = parent[node];
                }
                node = nextSibling[node];
            }
        }
    }

    private void fillMinima(Work work) {
        for (int block = 0; block < blockCount; block++) {
            work.tick(block);
            int last = Math.min(block * BLOCK + BLOCK, positionToNode.length) - 1;
            runMinima[block] = earliestParent(block * BLOCK, last);
            runChildren[block] = lastChild(runMinima[block], last);
        }
        for (int row = 1; row < rowCount(blockCount); row++) {
            work.checkpoint();
            for (int block = 0; block + (1 << row) <= blockCount; block++) {
                int left = (row - 1) * blockCount + block;
                int run = better(left, left + (1 << (row - 1)));
                runMinima[left + blockCount] = runMinima[run];
                runChildren[left + blockCount] = runChildren[run];
            }
        }
    }

    /** The run with the earlier parent, or the right one if they tie. */
    private int better(int left, int right) {
        return runMinima[left] < runMinima[right] ? left : right;
    }

    public long sizeInBytes() {
        return predictBytesWithoutDepths(positionToNode.length) + 4L * (fields - DEPTH) * positionToNode.length;
    }

    private int position(int node) {
        return records[fields * node + POSITION];
    }

    private int nodeAt(int position) {
        return position < 0 ? -1 : positionToNode[position];
    }

    /** Is -1 for a root. */
    public int parent(int node) {
        return nodeAt(positionToParent[position(node)]);
    }

    public int depth(int node) {
        return records[fields * node + DEPTH];
    }

    /** Is -1 for nodes of different trees. */
    public int lowest(int a, int b) {
        if (a == b) {
            return a;
        }
        int from = Math.min(position(a), position(b));
        int to = Math.max(position(a), position(b));
        int fromBlock = from >> BLOCK_BITS;
        int toBlock = to >> BLOCK_BITS;
        if (toBlock - fromBlock < 2) {
            return nodeAt(earliestParent(from + 1, to));
        }
        int row = rowBetween(fromBlock, toBlock);
        int earliest = Math.min(
                runMinima[row * blockCount + fromBlock + 1], runMinima[row * blockCount + toBlock - (1 << row)]);
        if (runMinima[fromBlock] < earliest) {
            earliest = Math.min(earliest, earliestParent(from + 1, from | (BLOCK - 1)));
        }
        if (runMinima[toBlock] < earliest) {
            earliest = Math.min(earliest, earliestParent(toBlock * BLOCK, to));
        }
        return nodeAt(earliest);
    }

    /** The child of a proper ancestor that lies on the way down to the descendant. */
    public int childTowards(int ancestor, int descendant) {
        int from = position(ancestor);
        int to = position(descendant);
        int fromBlock = from >> BLOCK_BITS;
        int toBlock = to >> BLOCK_BITS;
        if (toBlock - fromBlock < 2 || (runMinima[toBlock] <= from && earliestParent(toBlock * BLOCK, to) == from)) {
            return positionToNode[lastChild(from, to)];
        }
        int row = rowBetween(fromBlock, toBlock);
        int run = better(row * blockCount + fromBlock + 1, row * blockCount + toBlock - (1 << row));
        return positionToNode[runMinima[run] == from ? runChildren[run] : lastChild(from, from | (BLOCK - 1))];
    }

    /** The row of which two runs cover the blocks between these. */
    private static int rowBetween(int fromBlock, int toBlock) {
        return rowCount(toBlock - fromBlock - 1) - 1;
    }

    /** Both ends are included. */
    private int earliestParent(int from, int to) {
        int earliest = Integer.MAX_VALUE;
        for (int position = from; position <= to; position++) {
            earliest = Math.min(earliest, positionToParent[position]);
        }
        return earliest;
    }

    /** The last child up to a position, for a caller that knows one to be within two blocks of it. */
    private int lastChild(int parent, int upTo) {
        int position = upTo;
        while (positionToParent[position] != parent) {
            position--;
        }
        return position;
    }
}
