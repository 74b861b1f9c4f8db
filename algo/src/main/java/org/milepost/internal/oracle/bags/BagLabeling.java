package org.milepost.internal.oracle.bags;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.DistanceArray;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Fills the labels of one direction, without a search. From each separator it walks outwards through the bags below it. A
 * node that is new in a bag can reach the separator only through the nodes that this bag shares with the one before, and
 * their distances are known by then. For width w it takes O(nw² log n) time.
 */
final class BagLabeling {
    private static final int BYTES_PER_BAG = 8;
    private static final int BYTES_PER_BORROWED_ROW = 48;

    private final Centroids centroids;
    private final BagTree bags;
    private final BagDistances inBags;
    private final Direction direction;
    private final long[] rankToLabel;
    private final DistanceArray labels;
    private final Work work;

    /** The rows of nodes whose homes are above the separator, so that their labels have no place for it. */
    private final Int2ObjectOpenHashMap<double[]> borrowed = new Int2ObjectOpenHashMap<>();

    private final Growth growth;
    private final double[] row;
    private int separator;
    private int size;
    private long rowsMade;

    /** Its scratch space stays reserved until the job ends. */
    BagLabeling(
            Centroids centroids,
            BagDistances inBags,
            Direction direction,
            long[] rankToLabel,
            DistanceArray labels,
            Work work) {
        this.centroids = centroids;
        this.inBags = inBags;
        this.direction = direction;
        this.rankToLabel = rankToLabel;
        this.labels = labels;
        this.work = work;
        bags = centroids.bags;
        work.reserve((long) BYTES_PER_BAG * bags.bagCount() + Double.BYTES * (bags.width() + 1L), "filling the labels");
        growth = new Growth(work, 1, "filling the labels");
        row = new double[bags.width() + 1];
    }

    void run() {
        work.phase("filling the labels", bags.bagCount());
        int[] reached = new int[bags.bagCount()];
        int[] previous = new int[bags.bagCount()];
        for (separator = 0; separator < bags.bagCount(); separator++) {
            work.step(separator);
            size = bags.size(separator);
            int level = centroids.level(separator);
            measureMembers();
            int count = bags.walk(separator, bag -> centroids.level(bag) > level, reached, previous, work);
            for (int i = 1; i < count; i++) {
                enter(reached[i], previous[reached[i]]);
            }
            borrowed.clear();
        }
    }

    private void measureMembers() {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                row[j] = inBags.between(bags.member(separator, i), bags.member(separator, j), direction);
            }
            store(bags.member(separator, i));
        }
    }

    /** A child comes before its parent, and shares with it all members but its own rank. */
    private void enter(int bag, int from) {
        if (bag < from) {
            measure(bag, bag);
            return;
        }
        for (int i = 0; i < bags.size(bag); i++) {
            if (!bags.holds(from, bags.member(bag, i))) {
                measure(bags.member(bag, i), from);
            }
        }
    }

    private void measure(int rank, int child) {
        Arrays.fill(row, 0, size, Double.POSITIVE_INFINITY);
        for (int i = 0; i < bags.laterCount(child); i++) {
            int shared = bags.later(child, i);
            double step = inBags.between(rank, shared, direction);
            double[] onward = hasPlace(shared) ? null : borrowed.get(shared);
            long first = rankToLabel[shared] + centroids.offset[separator];
            for (int j = 0; j < size; j++) {
                row[j] = Math.min(row[j], step + (onward == null ? labels.get(first + j) : onward[j]));
            }
        }
        store(rank);
    }

    private boolean hasPlace(int rank) {
        return centroids.level(centroids.rankToHome[rank]) >= centroids.level(separator);
    }

    private void store(int rank) {
        work.tick(rowsMade++);
        if (hasPlace(rank)) {
            for (int j = 0; j < size; j++) {
                labels.set(rankToLabel[rank] + centroids.offset[separator] + j, row[j]);
            }
        } else {
            growth.ensure((borrowed.size() + 1L) * (BYTES_PER_BORROWED_ROW + (long) Double.BYTES * size));
            borrowed.put(rank, Arrays.copyOf(row, size));
        }
    }
}
