package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/**
 * Lowest common ancestors in a forest, in constant time and linear space (Bender and Farach-Colton, 2000).
 *
 * <p>In preorder, the last shallowest node after one node, up to and including another, is the child of their common
 * ancestor on the way to the second. A range of up to 32 positions is answered from a bit mask of its suffix minima, and
 * a longer one from two masks and a sparse table over blocks of 32. Immutable.
 */
public final class CommonAncestors {
    private static final int BLOCK = Integer.SIZE;

    private final int[] parent;
    private final int[] nodeToPosition;
    private final int[] positionToNode;
    private final int[] positionToDepth;

    /** Bit i tells that the node i positions earlier is shallower than all that follow it, up to this one. */
    private final int[] suffixMinima;

    /** Row r holds the last shallowest position in each run of 2^r blocks. */
    private final int[] runMinima;

    private final int blockCount;

    /** Keeps the array, in which a root's parent is negative. */
    public CommonAncestors(int[] parent, Work work) {
        int nodeCount = parent.length;
        work.reserve(predictBytes(nodeCount), "the common ancestors");
        this.parent = parent;
        nodeToPosition = new int[nodeCount];
        positionToNode = new int[nodeCount];
        positionToDepth = new int[nodeCount];
        suffixMinima = new int[nodeCount];
        blockCount = nodeCount / BLOCK;
        runMinima = new int[rowCount(blockCount) * blockCount];
        work.reserve(8L * nodeCount, "the children of each node");
        numberInPreorder(work);
        work.release(8L * nodeCount);
        fillMinima(work);
    }

    /** With the parents. */
    public static long predictBytes(int nodeCount) {
        return 20L * nodeCount + 4L * rowCount(nodeCount / BLOCK) * (nodeCount / BLOCK);
    }

    private static int rowCount(int blockCount) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(blockCount);
    }

    private void numberInPreorder(Work work) {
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
            nodeToPosition[node] = position;
            positionToNode[position] = node;
            positionToDepth[position] = parent[node] < 0 ? 0 : depth(parent[node]) + 1;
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
        int mask = 0;
        for (int position = 0; position < parent.length; position++) {
            work.tick(position);
            mask <<= 1;
            while (mask != 0
                    && positionToDepth[position - Integer.numberOfTrailingZeros(mask)] >= positionToDepth[position]) {
                mask &= mask - 1;
            }
            mask |= 1;
            suffixMinima[position] = mask;
        }
        for (int block = 0; block < blockCount; block++) {
            runMinima[block] = lastShallowestUpTo(block * BLOCK + BLOCK - 1, BLOCK);
        }
        for (int row = 1; row < rowCount(blockCount); row++) {
            work.checkpoint();
            for (int block = 0; block + (1 << row) <= blockCount; block++) {
                int left = (row - 1) * blockCount + block;
                runMinima[left + blockCount] = shallower(runMinima[left], runMinima[left + (1 << (row - 1))]);
            }
        }
    }

    public long sizeInBytes() {
        return predictBytes(parent.length);
    }

    /** Negative for a root. */
    public int parent(int node) {
        return parent[node];
    }

    public int depth(int node) {
        return positionToDepth[nodeToPosition[node]];
    }

    /** Is -1 for nodes of different trees. */
    public int lowest(int a, int b) {
        if (a == b) {
            return a;
        }
        int first = Math.min(nodeToPosition[a], nodeToPosition[b]);
        int second = Math.max(nodeToPosition[a], nodeToPosition[b]);
        return Math.max(-1, parent[positionToNode[lastShallowest(first + 1, second)]]);
    }

    /** The child of a proper ancestor that lies on the way down to the descendant. */
    public int childTowards(int ancestor, int descendant) {
        return positionToNode[lastShallowest(nodeToPosition[ancestor] + 1, nodeToPosition[descendant])];
    }

    /** Both ends are included. */
    private int lastShallowest(int from, int to) {
        if (to - from < BLOCK) {
            return lastShallowestUpTo(to, to - from + 1);
        }
        int best = shallower(lastShallowestUpTo(from + BLOCK - 1, BLOCK), lastShallowestUpTo(to, BLOCK));
        int firstBlock = from / BLOCK + 1;
        int endBlock = to / BLOCK;
        if (firstBlock >= endBlock) {
            return best;
        }
        int row = rowCount(endBlock - firstBlock) - 1;
        return shallower(
                best,
                shallower(
                        runMinima[row * blockCount + firstBlock], runMinima[row * blockCount + endBlock - (1 << row)]));
    }

    private int lastShallowestUpTo(int to, int length) {
        int inRange = suffixMinima[to] & (-1 >>> (BLOCK - length));
        return to - (BLOCK - 1 - Integer.numberOfLeadingZeros(inRange));
    }

    /** The later one if they tie. */
    private int shallower(int a, int b) {
        int difference = positionToDepth[a] - positionToDepth[b];
        return difference == 0 ? Math.max(a, b) : difference < 0 ? a : b;
    }
}
