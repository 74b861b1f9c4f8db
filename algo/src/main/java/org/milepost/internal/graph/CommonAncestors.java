package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Lowest common ancestors in a forest, in constant time and linear space, by range minima over a preorder (Bender and
 * Farach-Colton, 2000).
 *
 * <p>Take the nodes after one node, up to and including another. The earliest of their parents is the common ancestor, and
 * the last node with that parent is its child on the way to the second. The positions are cut into blocks of 64, with a
 * sparse table over them. Each node's record has the minima on both sides of it in its block, so two distant nodes cost a
 * cache miss each. Nearer ones cost a scan of at most one block. Immutable.
 */
public final class CommonAncestors {
    private static final int BLOCK_BITS = 6;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private static final int POSITION = 0;
    

    /** The earliest parent from the start of the block up to the node. */
    private static final int EARLIEST_UP_TO = 1;

    /** The earliest parent after the node, to the end of the block. */
    private static final int EARLIEST_AFTER = 2;

    private static final int FIELDS = 3;

    private final int[] records;
    private final int[] positionToNode;

    /** The parent's position, or -1. */
    private final int[] positionToParent;

    /** Row r holds the least {@link #key} in each run of 2^r blocks. */
    private final long[] runMinima;

    private final int blockCount;

    /** Empty if they were not asked for. */
    private final int[] depths;

    /** A root's parent is negative. */
    public CommonAncestors(int[] parent, Work work) {
        this(parent, true, work);
    }

    /** Smaller, for a caller that never asks for a {@link #depth}. */
    public static CommonAncestors withoutDepths(int[] parent, Work work) {
        return new CommonAncestors(parent, false, work);
    }

    private CommonAncestors(int[] parent, boolean withDepths, Work work) {
        int nodeCount = parent.length;
        if (nodeCount > Growth.MAX_ARRAY_LENGTH / FIELDS) {
            throw new TooLargeException(
                    "There is room for at most " + Growth.MAX_ARRAY_LENGTH / FIELDS + " nodes in a tree, not " + nodeCount + ".",
                    "Work on less data.");
        }
        work.reserve(withDepths ? predictBytes(nodeCount) : predictBytesWithoutDepths(nodeCount), "the common ancestors");
        depths = new int[withDepths ? nodeCount : 0];
        records = new int[FIELDS * nodeCount];
        positionToNode = new int[nodeCount];
        positionToParent = new int[nodeCount];
        blockCount = nodeCount / BLOCK;
        runMinima = new long[rowCount(blockCount) * blockCount];
        work.reserve(8L * nodeCount, "the children of each node");
        numberInPreorder(parent, work);
        work.release(8L * nodeCount);
        fillMinima(work);
    }

    public static long predictBytes(int nodeCount) {
        return predictBytesWithoutDepths(nodeCount) + 4L * nodeCount;
    }

    public static long predictBytesWithoutDepths(int nodeCount) {
        return 4L * (FIELDS + 2) * nodeCount + 8L * rowCount(nodeCount / BLOCK) * (nodeCount / BLOCK);
    }

    private static int rowCount(int blockCount) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(blockCount);
    }

    private void numberInPreorder(int[] parent, Work work) {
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
            records[FIELDS * node + POSITION] = position;
            if (depths.length > 0 && parent[node] >= 0) {
                depths[node] = depths[parent[node]] + 1;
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
        for (int start = 0; start < positionToNode.length; start += BLOCK) {
            work.tick(start + BLOCK - 1L);
            int last = Math.min(start + BLOCK, positionToNode.length) - 1;
            int upTo = Integer.MAX_VALUE;
            int after = Integer.MAX_VALUE;
            for (int i = 0; i <= last - start; i++) {
                upTo = Math.min(upTo, positionToParent[start + i]);
                records[FIELDS * positionToNode[start + i] + EARLIEST_UP_TO] = upTo;
                records[FIELDS * positionToNode[last - i] + EARLIEST_AFTER] = after;
                after = Math.min(after, positionToParent[last - i]);
            }
        }
        for (int block = 0; block < blockCount; block++) {
            runMinima[block] = scan(block * BLOCK, block * BLOCK + BLOCK - 1);
        }
        for (int row = 1; row < rowCount(blockCount); row++) {
            work.checkpoint();
            for (int block = 0; block + (1 << row) <= blockCount; block++) {
                int left = (row - 1) * blockCount + block;
                runMinima[left + blockCount] = Math.min(runMinima[left], runMinima[left + (1 << (row - 1))]);
            }
        }
    }

    public long sizeInBytes() {
        return predictBytesWithoutDepths(positionToNode.length) + 4L * depths.length;
    }

    private int position(int node) {
        return records[FIELDS * node + POSITION];
    }

    private int nodeAt(int position) {
        return position < 0 ? -1 : positionToNode[position];
    }

    /** Is -1 for a root. */
    public int parent(int node) {
        return nodeAt(positionToParent[position(node)]);
    }

    public int depth(int node) {
        return depths[node];
    }

    /** Is -1 for nodes of different trees. */
    public int lowest(int a, int b) {
        if (a == b) {
            return a;
        }
        // A swap without a branch, which would be guessed wrongly half the time, and only after both cache misses.
        int swap = (a ^ b) & ((position(b) - position(a)) >> 31);
        int first = a ^ swap;
        int second = b ^ swap;
        int from = position(first);
        int to = position(second);
        if ((from >> BLOCK_BITS) == (to >> BLOCK_BITS)) {
            return nodeAt(IntPairs.major(scan(from + 1, to)));
        }
        int atEnds = Math.min(records[FIELDS * first + EARLIEST_AFTER], records[FIELDS * second + EARLIEST_UP_TO]);
        int earliest = Math.min(atEnds, IntPairs.major(inBlocksBetween(from, to)));
        return earliest == from ? first : nodeAt(earliest);
    }

    /** The child of a proper ancestor that lies on the way down to the descendant. */
    public int childTowards(int ancestor, int descendant) {
        int from = position(ancestor);
        int last = position(descendant);
        if ((from >> BLOCK_BITS) != (last >> BLOCK_BITS) && records[FIELDS * descendant + EARLIEST_UP_TO] != from) {
            long between = inBlocksBetween(from, last);
            last = IntPairs.major(between) == from ? ~IntPairs.minor(between) : (from | (BLOCK - 1));
        }
        while (positionToParent[last] != from) {
            last--;
        }
        return positionToNode[last];
    }

    /** Orders positions by their parents', and siblings last first. */
    private long key(int position) {
        return IntPairs.of(positionToParent[position], ~position);
    }

    /** The least key, with both ends included. */
    private long scan(int from, int to) {
        long least = Long.MAX_VALUE;
        for (int position = from; position <= to; position++) {
            least = Math.min(least, key(position));
        }
        return least;
    }

    /** The least key in the blocks after one position's and before another's. */
    private long inBlocksBetween(int from, int to) {
        int firstBlock = (from >> BLOCK_BITS) + 1;
        int endBlock = to >> BLOCK_BITS;
        if (firstBlock >= endBlock) {
            return Long.MAX_VALUE;
        }
        int row = rowCount(endBlock - firstBlock) - 1;
        return Math.min(runMinima[row * blockCount + firstBlock], runMinima[row * blockCount + endBlock - (1 << row)]);
    }
}
