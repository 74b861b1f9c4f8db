package org.milepost.internal.oracle.bags;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.analysis.treewidth.Decomposition;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Work;

/**
 * The bags of a {@link Decomposition}, for walking in both directions. Bag r holds rank r and its later neighbours in the
 * chordal completion. The last bag is the root, and holds all ranks from its own on. Immutable.
 */
final class BagTree {
    static final int NO_BAG = -1;

    private static final int BYTES_PER_NODE = 20;

    private final int[] nodeToRank;
    private final int root;
    private final int[] firstMember;
    private final int[] members;
    private final int[] parent;
    private final Buckets children;
    private final int width;
    private final long fillEdges;

    BagTree(Decomposition decomposition, Work work) {
        int[] order = decomposition.order();
        root = decomposition.rootRank();
        width = decomposition.width();
        fillEdges = decomposition.fillEdges();
        long memberCount = order.length
                + IntStream.range(0, root)
                        .mapToLong(bag -> decomposition.laterRanks(bag).length)
                        .sum();
        work.reserve((long) BYTES_PER_NODE * order.length + Integer.BYTES * memberCount, "the bags");
        nodeToRank = new int[order.length];
        IntStream.range(0, order.length).forEach(rank -> nodeToRank[order[rank]] = rank);
        firstMember = new int[root + 2];
        members = new int[Math.toIntExact(memberCount)];
        parent = new int[root + 1];
        for (int bag = 0; bag < root; bag++) {
            work.tick(bag);
            int[] later = decomposition.laterRanks(bag);
            int first = firstMember[bag];
            firstMember[bag + 1] = first + 1 + later.length;
            members[first] = bag;
            System.arraycopy(later, 0, members, first + 1, later.length);
            Arrays.sort(members, first + 1, firstMember[bag + 1]);
            parent[bag] = later.length == 0 ? root : Math.min(root, members[first + 1]);
        }
        for (int rank = root; rank < order.length; rank++) {
            members[firstMember[root] + rank - root] = rank;
        }
        firstMember[root + 1] = members.length;
        parent[root] = NO_BAG;
        children = Buckets.of(root + 1, root + 1, bag -> parent[bag]);
    }

    int nodeCount() {
        return nodeToRank.length;
    }

    int rank(int node) {
        return nodeToRank[node];
    }

    int bagCount() {
        return root + 1;
    }

    int size(int bag) {
        return firstMember[bag + 1] - firstMember[bag];
    }

    /** The members are in ascending order. */
    int member(int bag, int index) {
        return members[firstMember[bag] + index];
    }

    boolean holds(int bag, int rank) {
        return Arrays.binarySearch(members, firstMember[bag], firstMember[bag + 1], rank) >= 0;
    }

    /** The number of a rank's later neighbours. */
    int laterCount(int rank) {
        return rank < root ? size(rank) - 1 : nodeCount() - rank - 1;
    }

    /** They are in ascending order. */
    int later(int rank, int index) {
        return rank < root ? member(rank, index + 1) : rank + index + 1;
    }

    /** The index of one of a rank's later neighbours. */
    int laterIndex(int rank, int neighbor) {
        if (rank >= root) {
            return neighbor - rank - 1;
        }
        int first = firstMember[rank] + 1;
        return Arrays.binarySearch(members, first, firstMember[rank + 1], neighbor) - first;
    }

    /**
     * Lists the bags that can be reached from {@code start} through open ones, nearest first, and returns their number.
     *
     * @param previous receives, by bag, the one that it was reached from
     */
    int walk(int start, IntPredicate open, int[] reached, int[] previous, Work work) {
        int count = 0;
        reached[count++] = start;
        previous[start] = NO_BAG;
        for (int i = 0; i < count; i++) {
            work.tick(i);
            int bag = reached[i];
            for (int at = children.begin(bag); at <= children.end(bag); at++) {
                int next = at < children.end(bag) ? children.item(at) : parent[bag];
                if (next != NO_BAG && next != previous[bag] && open.test(next)) {
                    previous[next] = bag;
                    reached[count++] = next;
                }
            }
        }
        return count;
    }

    int width() {
        return width;
    }

    long fillEdges() {
        return fillEdges;
    }
}
