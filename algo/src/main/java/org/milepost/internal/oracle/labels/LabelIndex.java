package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.internal.oracle.order.EliminationTree;

/**
 * Finds a node's label, and the number of ancestors that two nodes share. For distant nodes it reads four bytes of each,
 * from an array small enough to stay in cache, so that the labels are the only misses of a query.
 *
 * <p>In preorder, the shared ancestors of two positions number the least depth after the first, up to and including the
 * second. Labels lie in preorder too, so that range is a run of blocks of addresses, whose minima are in a sparse table.
 * Only when the blocks at its two ends could matter are the positions themselves looked up.
 */
final class LabelIndex {
    private static final int NODES_PER_BLOCK = 256;
    private static final int NO_DEPTH = Character.MAX_VALUE;

    private final EliminationTree tree;
    private final int[] nodeToAddress;
    private final int[] positionToRow;
    private final BitSet wide;
    private final int[] nodeToAnchor;
    private final int blockBits;
    private final int blockCount;
    /** Row r holds the least depth in each run of 2^r blocks. */
    private final char[] runMinima;
    /** The least depth from the start of each position's block up to it. */
    private final char[] depthBefore;
    /** The least depth after each position, to the end of its block. */
    private final char[] depthAfter;

    LabelIndex(EliminationTree tree, LabelLayout layout) {
        this.tree = tree;
        int nodeCount = tree.nodeCount();
        nodeToAnchor = IntStream.range(0, nodeCount)
                .map(node -> layout.positionToAnchor[tree.position(node)])
                .toArray();
        positionToRow = layout.positionToRow;
        wide = layout.wide;
        nodeToAddress = IntStream.range(0, nodeCount)
                .map(node -> layout.positionToAddress[tree.position(node)])
                .toArray();
        blockCount = blockCount(nodeCount);
        blockBits = 32
                - Integer.numberOfLeadingZeros(Arrays.stream(nodeToAddress)
                                .map(LabelIndex::place)
                                .max()
                                .orElse(0)
                        / blockCount);
        runMinima = new char[rowCount(nodeCount) * blockCount];
        depthBefore = new char[nodeCount];
        depthAfter = new char[nodeCount];
        sweep(layout, nodeCount - 1, -1);
        sweep(layout, 0, 1);
        for (int row = 1; row < rowCount(nodeCount); row++) {
            for (int block = 0; block + (1 << row) <= blockCount; block++) {
                int left = (row - 1) * blockCount + block;
                runMinima[left + blockCount] = (char) Math.min(runMinima[left], runMinima[left + (1 << (row - 1))]);
            }
        }
    }

    /** Twigs are left out. They hang below a labelled node and never part two others. */
    private void sweep(LabelLayout layout, int start, int step) {
        Arrays.fill(runMinima, 0, blockCount, (char) NO_DEPTH);
        for (int position = start; position >= 0 && position < tree.nodeCount(); position += step) {
            if (layout.positionToAnchor[position] == position) {
                int block = place(layout.positionToAddress[position]) >> blockBits;
                char before = runMinima[block];
                runMinima[block] = (char) Math.min(before, tree.depth(position));
                (step > 0 ? depthBefore : depthAfter)[position] = step > 0 ? runMinima[block] : before;
            }
        }
    }

    static long predictBytes(int nodeCount) {
        return 16L * nodeCount + nodeCount / Byte.SIZE + 2L * rowCount(nodeCount) * blockCount(nodeCount);
    }

    private static int blockCount(int nodeCount) {
        return 2 * (nodeCount / NODES_PER_BLOCK + 1);
    }

    private static int rowCount(int nodeCount) {
        return 32 - Integer.numberOfLeadingZeros(blockCount(nodeCount));
    }

    /** The position whose label the node uses. */
    int anchor(int node) {
        return nodeToAnchor[node];
    }

    /** Negative for a node of a bare cell. */
    int address(int node) {
        return nodeToAddress[node];
    }

    private static int place(int address) {
        return address < 0 ? ~address : address;
    }

    int row(int position) {
        return positionToRow[position];
    }

    boolean isWide(int position) {
        return wide.get(position);
    }

    /** The number of common ancestors of any two nodes that differ. Zero across components. */
    int sharedPrefix(int first, int second) {
        if (anchor(first) != anchor(second)) {
            return sharedPrefix(first, place(address(first)), second, place(address(second)));
        }
        int from = Math.min(tree.position(first), tree.position(second));
        int to = Math.max(tree.position(first), tree.position(second));
        return to - from < Twigs.MAX_NODES ? leastDepthAfter(from, to) : tree.depth(anchor(first)) + 1;
    }

    private int leastDepthAfter(int from, int to) {
        int least = NO_DEPTH;
        for (int position = from + 1; position <= to; position++) {
            least = Math.min(least, tree.depth(position));
        }
        return least;
    }

    /** The same for two nodes whose anchors differ, given their labels' addresses. */
    int sharedPrefix(int first, int firstAddress, int second, int secondAddress) {
        int fromBlock = Math.min(firstAddress, secondAddress) >> blockBits;
        int toBlock = Math.max(firstAddress, secondAddress) >> blockBits;
        int between = toBlock - fromBlock > 1 ? leastDepth(fromBlock + 1, toBlock) : NO_DEPTH;
        if (between <= Math.min(runMinima[fromBlock], runMinima[toBlock])) {
            return between;
        }
        int from = Math.min(anchor(first), anchor(second));
        int to = Math.max(anchor(first), anchor(second));
        if (fromBlock < toBlock) {
            return Math.min(between, Math.min(depthAfter[from], depthBefore[to]));
        }
        return leastDepthAfter(from, to);
    }

    private int leastDepth(int fromBlock, int endBlock) {
        int row = 31 - Integer.numberOfLeadingZeros(endBlock - fromBlock);
        return Math.min(runMinima[row * blockCount + fromBlock], runMinima[row * blockCount + endBlock - (1 << row)]);
    }
}
