package org.milepost.internal.oracle.order;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The elimination tree of a node order (Liu, 1990), and the number of shortcuts that the order implies. Every edge
 * joins a node to one of its ancestors, so a node's ancestors separate its subtree from the rest of the graph.
 *
 * <p>A node's <em>position</em> is its number in a preorder walk: ancestors come first and each subtree is a range. A
 * shortcut, or arc, leads from its <em>tail</em> up to its <em>head</em>, which is an ancestor.
 *
 * <p>Finding the tree takes O(m log n) time, and counting takes one step for each shortcut. The space is O(n), so the
 * size of a hierarchy or of its labels is known before either is allocated.
 */
public final class EliminationTree {
    public static final int NO_PARENT = -1;

    /** Depths are stored in 16 bits. A deeper tree would mean billions of shortcuts or label entries. */
    public static final int MAX_HEIGHT = Character.MAX_VALUE;

    private static final int BYTES_PER_NODE = 14;
    private static final int SCRATCH_BYTES_PER_NODE = 24;

    private final int[] nodeToPosition;
    private final int[] parent;
    private final char[] depth;
    private final int[] firstArc;
    private int height;

    private EliminationTree(int nodeCount) {
        nodeToPosition = new int[nodeCount];
        parent = new int[nodeCount];
        depth = new char[nodeCount];
        firstArc = new int[nodeCount + 1];
    }

    /** {@code order} lists every node once, the first to be eliminated first. */
    public static EliminationTree of(Skeleton skeleton, int[] order, Work work) {
        work.reserve((long) BYTES_PER_NODE * order.length, "the elimination tree");
        return work.withScratch((long) SCRATCH_BYTES_PER_NODE * order.length, "the elimination tree", () -> {
            EliminationTree tree = new EliminationTree(order.length);
            tree.layOut(order, parentRanks(skeleton, order, work), work);
            tree.countArcs(skeleton, work);
            return tree;
        });
    }

    /** Liu's algorithm, with path compression. */
    private static int[] parentRanks(Skeleton skeleton, int[] order, Work work) {
        int[] nodeToRank = inverse(order);
        int[] parentRank = new int[order.length];
        int[] jump = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            work.tick(rank);
            parentRank[rank] = NO_PARENT;
            jump[rank] = NO_PARENT;
            for (int arc = skeleton.begin(order[rank]); arc < skeleton.end(order[rank]); arc++) {
                int lower = nodeToRank[skeleton.neighbor(arc)];
                while (lower != NO_PARENT && lower < rank) {
                    int next = jump[lower];
                    jump[lower] = rank;
                    if (next == NO_PARENT) {
                        parentRank[lower] = rank;
                    }
                    lower = next;
                }
            }
        }
        return parentRank;
    }

    private void layOut(int[] order, int[] parentRank, Work work) {
        int[] subtreeSize = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            subtreeSize[rank]++;
            if (parentRank[rank] != NO_PARENT) {
                subtreeSize[parentRank[rank]] += subtreeSize[rank];
            }
        }
        int[] nextChildPosition = new int[order.length];
        int nextRootPosition = 0;
        for (int rank = order.length - 1; rank >= 0; rank--) {
            work.tick(rank);
            int above = parentRank[rank];
            int position = above == NO_PARENT ? nextRootPosition : nextChildPosition[above];
            if (above == NO_PARENT) {
                nextRootPosition += subtreeSize[rank];
                parent[position] = NO_PARENT;
            } else {
                nextChildPosition[above] += subtreeSize[rank];
                parent[position] = nodeToPosition[order[above]];
                depth[position] = (char) (depth[parent[position]] + 1);
            }
            nodeToPosition[order[rank]] = position;
            nextChildPosition[rank] = position + 1;
            height = Math.max(height, depth[position] + 1);
            if (height > MAX_HEIGHT) {
                throw noSmallSeparators("its elimination tree is more than " + MAX_HEIGHT + " nodes deep");
            }
        }
    }

    private void countArcs(Skeleton skeleton, Work work) {
        work.phase("counting shortcuts", nodeCount());
        forEachArc(skeleton, work, (tail, head) -> {
            firstArc[tail]++;
            if (++firstArc[nodeCount()] > Growth.MAX_ARRAY_LENGTH) {
                throw noSmallSeparators("it needs more than " + Growth.MAX_ARRAY_LENGTH + " shortcuts");
            }
        });
        for (int position = nodeCount() - 1; position >= 0; position--) {
            firstArc[position] = firstArc[position + 1] - firstArc[position];
        }
    }

    private static TooLargeException noSmallSeparators(String symptom) {
        return new TooLargeException(
                "The graph has no small separators: " + symptom + ".", "Choose a method that does not rely on them.");
    }

    /**
     * Visits every shortcut, by ascending head, without storing any. The tails of a head's shortcuts are the tree paths
     * that lead up to it from its neighbours.
     */
    void forEachArc(Skeleton skeleton, Work work, GraphView.ArcVisitor visitor) {
        int[] positionToNode = inverse(nodeToPosition);
        int[] lastHead = new int[nodeCount()];
        Arrays.fill(lastHead, -1);
        long visited = 0;
        for (int head = 0; head < nodeCount(); head++) {
            work.step(head);
            int node = positionToNode[head];
            for (int arc = skeleton.begin(node); arc < skeleton.end(node); arc++) {
                int tail = nodeToPosition[skeleton.neighbor(arc)];
                for (; tail > head && lastHead[tail] != head; tail = parent[tail]) {
                    work.tick(visited++);
                    lastHead[tail] = head;
                    visitor.visit(tail, head);
                }
            }
        }
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** An elimination order that yields this tree again. */
    public int[] order() {
        return IntArrays.reverse(inverse(nodeToPosition));
    }

    /** The number of nodes at and below each position. */
    public int[] subtreeSizes() {
        int[] sizes = new int[nodeCount()];
        for (int position = nodeCount() - 1; position >= 0; position--) {
            sizes[position]++;
            if (parent[position] != NO_PARENT) {
                sizes[parent[position]] += sizes[position];
            }
        }
        return sizes;
    }

    /** Writes the position and each of its ancestors into {@code depthToPosition}. */
    public void listAncestors(int position, int[] depthToPosition) {
        for (int at = position, level = depth[position]; level >= 0; level--) {
            depthToPosition[level] = at;
            // Inside a separator the parent is the position before, and a predicted branch beats a dependent load.
            at = parent[at] == at - 1 ? at - 1 : parent[at];
        }
    }

    public int nodeCount() {
        return parent.length;
    }

    public int position(int node) {
        return nodeToPosition[node];
    }

    public int parent(int position) {
        return parent[position];
    }

    /** Zero at a root. */
    public int depth(int position) {
        return depth[position];
    }

    /** The number of nodes on the longest path from a root. */
    public int height() {
        return height;
    }

    public double meanDepth() {
        return IntStream.range(0, nodeCount()).map(this::depth).average().orElse(0);
    }

    /** The first shortcut from this position up to an ancestor. They are sorted root first, so the parent's is last. */
    public int firstArc(int position) {
        return firstArc[position];
    }

    /** One past the position's last shortcut. */
    public int endArc(int position) {
        return firstArc[position + 1];
    }

    public int arcCount() {
        return firstArc[nodeCount()];
    }

    public long sizeInBytes() {
        return Bytes.of(nodeToPosition, parent, depth, firstArc);
    }
}
