package org.milepost.internal.oracle.bags;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * Buchholz's B2S (2000), which turns a tree decomposition into a balanced tree of separators. The centroid bag is the top
 * separator, and each subtree that it leaves is treated likewise. With b bags it takes O(b log b) steps, and has at most
 * log2 b + 1 levels.
 *
 * <p>A node's <em>home</em> is the highest separator that holds it. Its label lists the members of that one and of all
 * above it, top first, so a separator has the same offset in every label. Immutable.
 */
final class Centroids {
    private static final int BYTES_PER_BAG = 9;
    private static final int SCRATCH_BYTES_PER_BAG = 20;

    final BagTree bags;

    /** By bag, the next separator above it. */
    final int[] parent;

    /** By bag, where its members start in a label. */
    final int[] offset;

    final int[] rankToHome;

    /** One at the top, and zero until the bag has been a centroid. */
    private final byte[] level;

    private int height;
    private long entries;

    private Centroids(BagTree bags) {
        this.bags = bags;
        parent = new int[bags.bagCount()];
        offset = new int[bags.bagCount()];
        level = new byte[bags.bagCount()];
        rankToHome = new int[bags.nodeCount()];
        Arrays.fill(rankToHome, BagTree.NO_BAG);
    }

    static Centroids of(BagTree bags, Work work) {
        work.reserve((long) BYTES_PER_BAG * bags.bagCount() + 4L * bags.nodeCount(), "the separators");
        return work.withScratch((long) SCRATCH_BYTES_PER_BAG * bags.bagCount(), "the separators", () -> {
            Centroids centroids = new Centroids(bags);
            centroids.split(work);
            return centroids;
        });
    }

    private void split(Work work) {
        int count = bags.bagCount();
        work.phase("choosing separators", count);
        int[] reached = new int[count];
        int[] previous = new int[count];
        int[] weight = new int[count];
        // A bag of each part that is still to be split, and the separator above that part.
        LongArrayList parts = LongArrayList.of(IntPairs.of(BagTree.NO_BAG, count - 1));
        for (int done = 0; !parts.isEmpty(); done++) {
            work.step(done);
            long part = parts.popLong();
            int size = bags.walk(IntPairs.minor(part), bag -> level[bag] == 0, reached, previous, work);
            int centroid = centroid(reached, size, previous, weight);
            place(centroid, IntPairs.major(part));
            for (int i = 0; i < size; i++) {
                if (previous[reached[i]] == centroid || previous[centroid] == reached[i]) {
                    parts.add(IntPairs.of(centroid, reached[i]));
                }
            }
        }
    }

    /** The farthest bag that has more than half of the part at or beyond it. */
    private static int centroid(int[] reached, int size, int[] previous, int[] weight) {
        for (int i = 0; i < size; i++) {
            weight[reached[i]] = 1;
        }
        int i = size - 1;
        for (; weight[reached[i]] <= size / 2; i--) {
            weight[previous[reached[i]]] += weight[reached[i]];
        }
        return reached[i];
    }

    private void place(int bag, int above) {
        parent[bag] = above;
        level[bag] = (byte) (above == BagTree.NO_BAG ? 1 : level[above] + 1);
        offset[bag] = above == BagTree.NO_BAG ? 0 : labelLength(above);
        height = Math.max(height, level[bag]);
        for (int i = 0; i < bags.size(bag); i++) {
            if (rankToHome[bags.member(bag, i)] == BagTree.NO_BAG) {
                rankToHome[bags.member(bag, i)] = bag;
                entries += labelLength(bag);
            }
        }
    }

    int labelLength(int home) {
        return offset[home] + bags.size(home);
    }

    int level(int bag) {
        return level[bag];
    }

    int height() {
        return height;
    }

    /** Of all labels in one direction. */
    long entries() {
        return entries;
    }
}
