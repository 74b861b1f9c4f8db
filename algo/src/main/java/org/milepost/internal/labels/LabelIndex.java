package org.milepost.internal.labels;

import org.milepost.internal.hierarchy.EliminationTree;

/**
 * Finds a node's label, and the number of ancestors that two nodes share, with one cache miss a node.
 *
 * <p>In preorder, the shared ancestors of two positions number the least depth after the first, up to and including the
 * second. That range minimum is split into the ends of two blocks, which are stored beside each label's address, and
 * the whole blocks between, whose sparse table is small enough to stay in cache.
 */
final class LabelIndex {
    private static final int BLOCK_BITS = 7;
    private static final int BLOCK_SIZE = 1 << BLOCK_BITS;
    private static final int NO_DEPTH = Character.MAX_VALUE;

    private static final int ANCHOR = 0;
    private static final int ADDRESS = 1;
    /** The least depth from the start of the anchor's block up to the anchor. */
    private static final int DEPTH_BEFORE = 2;
    /** The least depth after the anchor, to the end of its block. */
    private static final int DEPTH_AFTER = 3;

    private static final int FIELDS = 4;

    private final EliminationTree tree;
    private final int[] records;
    private final int blockCount;
    /** Row r holds the least depth in each run of 2^r blocks. */
    private final char[] runMinima;

    LabelIndex(EliminationTree tree, LabelLayout layout) {
        this.tree = tree;
        int nodeCount = tree.nodeCount();
        blockCount = blockCount(nodeCount);
        runMinima = new char[rowCount(nodeCount) * blockCount];
        char[] before = new char[nodeCount];
        char[] after = new char[nodeCount];
        for (int block = 0; block < blockCount; block++) {
            int from = block << BLOCK_BITS;
            int to = Math.min(nodeCount, from + BLOCK_SIZE);
            for (int position = from, least = NO_DEPTH; position < to; position++) {
                least = Math.min(least, tree.depth(position));
                before[position] = (char) least;
                runMinima[block] = (char) least;
            }
            for (int position = to - 1, least = NO_DEPTH; position >= from; position--) {
                after[position] = (char) least;
                least = Math.min(least, tree.depth(position));
            }
        }
        for (int row = 1; row < rowCount(nodeCount); row++) {
            for (int block = 0; block + (1 << row) <= blockCount; block++) {
                int left = (row - 1) * blockCount + block;
                runMinima[left + blockCount] = (char) Math.min(runMinima[left], runMinima[left + (1 << (row - 1))]);
            }
        }
        records = new int[Math.multiplyExact(FIELDS, nodeCount)];
        for (int node = 0; node < nodeCount; node++) {
            int anchor = layout.positionToAnchor[tree.position(node)];
            records[FIELDS * node + ANCHOR] = anchor;
            records[FIELDS * node + ADDRESS] = layout.positionToAddress[anchor];
            records[FIELDS * node + DEPTH_BEFORE] = before[anchor];
            records[FIELDS * node + DEPTH_AFTER] = after[anchor];
        }
    }

    static long predictBytes(int nodeCount) {
        return 4L * FIELDS * nodeCount + 2L * rowCount(nodeCount) * blockCount(nodeCount);
    }

    private static int blockCount(int nodeCount) {
        return (nodeCount + BLOCK_SIZE - 1) >> BLOCK_BITS;
    }

    private static int rowCount(int nodeCount) {
        return 32 - Integer.numberOfLeadingZeros(blockCount(nodeCount));
    }

    /** The position whose label the node uses. */
    int anchor(int node) {
        return records[FIELDS * node + ANCHOR];
    }

    int address(int node) {
        return records[FIELDS * node + ADDRESS];
    }

    /** The number of common ancestors of two nodes' anchors, which must differ. Zero across components. */
    int sharedPrefix(int first, int second) {
        // Branch-free, since a random pair would mispredict half the time and only after both cache misses.
        int swap = (first ^ second) & ((anchor(second) - anchor(first)) >> 31);
        int left = FIELDS * (first ^ swap);
        int right = FIELDS * (second ^ swap);
        int fromBlock = (records[left + ANCHOR] >> BLOCK_BITS) + 1;
        int toBlock = records[right + ANCHOR] >> BLOCK_BITS;
        if (fromBlock > toBlock) {
            return leastDepth(records[left + ANCHOR] + 1, records[right + ANCHOR]);
        }
        int least = Math.min(records[left + DEPTH_AFTER], records[right + DEPTH_BEFORE]);
        if (fromBlock == toBlock) {
            return least;
        }
        int row = 31 - Integer.numberOfLeadingZeros(toBlock - fromBlock);
        int base = row * blockCount;
        return Math.min(least, Math.min(runMinima[base + fromBlock], runMinima[base + toBlock - (1 << row)]));
    }

    private int leastDepth(int first, int last) {
        int least = NO_DEPTH;
        for (int position = first; position <= last; position++) {
            least = Math.min(least, tree.depth(position));
        }
        return least;
    }
}
