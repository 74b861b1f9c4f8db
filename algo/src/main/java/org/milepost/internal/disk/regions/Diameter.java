package org.milepost.internal.disk.regions;

import java.util.Comparator;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;

/**
 * The weighted diameter, by bounding eccentricities (Takes and Kosters, 2011). If u and v reach each other, nothing is
 * farther from u than d(u, v) and the eccentricity of v together. So a search from v and one towards it may rule u out.
 * The sources are in turn the most promising node and the most central one.
 *
 * <p>Roads need few searches. At worst each node needs its own, with O(n/B) transfers and O(n) cells of disk.
 */
final class Diameter {
    /** A bound rules a node out only by more than rounding could explain. */
    private static final double SLACK = 1 + 1e-9;

    /** The cells of a slot. A node that is no candidate has the upper bound {@link #CLOSED}. */
    private static final int NODE = 0;

    private static final int UPPER = 1;
    private static final int LOWER = 2;
    private static final int LATEST_SOURCE = 3;
    private static final int FROM_LATEST_SOURCE = 4;
    private static final int CELLS = 5;

    private static final double CLOSED = -1;
    private static final long NO_SLOT = -1;

    private static final Comparator<RegionIndex.Pair> WIDEST_FIRST = Comparator.comparingDouble(
                    (RegionIndex.Pair pair) -> -pair.distance())
            .thenComparingInt(RegionIndex.Pair::source)
            .thenComparingInt(RegionIndex.Pair::target);

    private final SourceSearch search;
    private final Pages slots;
    private RegionIndex.Pair widest = new RegionIndex.Pair(0, 0, 0);
    private double eccentricity;

    Diameter(Layout layout, Work work) {
        search = new SourceSearch(layout, work);
        slots = search.index.scratch();
    }

    RegionIndex.Pair find() {
        OpenRegion region = search.region;
        for (int number = 0; number < search.index.shape.regions(); number++) {
            region.open(number, Direction.OUTGOING);
            for (int local = 0; local < region.lists.nodeCount(); local++) {
                long at = CELLS * region.slot(local);
                slots.set(at + NODE, region.lists.node(local));
                slots.setDistance(at + UPPER, region.isAtHome(local) ? Double.POSITIVE_INFINITY : CLOSED);
                slots.setDistance(at + LOWER, 0);
            }
        }
        boolean central = false;
        for (long slot = choose(central); slot != NO_SLOT; slot = choose(central)) {
            slots.setDistance(CELLS * slot + UPPER, CLOSED);
            int source = (int) slots.get(CELLS * slot + NODE);
            measure(source);
            tighten(source);
            central = !central;
        }
        return widest;
    }

    private long choose(boolean central) {
        long chosen = NO_SLOT;
        double best = Double.NEGATIVE_INFINITY;
        for (long slot = 0; slot < search.index.shape.slots(); slot++) {
            search.index.work.tick(slot);
            double upper = slots.distance(CELLS * slot + UPPER);
            double merit = central ? -slots.distance(CELLS * slot + LOWER) : upper;
            if (upper * SLACK >= widest.distance() && merit > best) {
                best = merit;
                chosen = slot;
            }
        }
        return chosen;
    }

    private void measure(int source) {
        eccentricity = 0;
        search.start(source, Direction.OUTGOING);
        search.forEachReached((node, slot, distance) -> {
            slots.set(CELLS * slot + LATEST_SOURCE, source);
            slots.setDistance(CELLS * slot + FROM_LATEST_SOURCE, distance);
            eccentricity = Math.max(eccentricity, distance);
            if (distance >= widest.distance()) {
                RegionIndex.Pair pair = new RegionIndex.Pair(source, node, distance);
                widest = WIDEST_FIRST.compare(pair, widest) < 0 ? pair : widest;
            }
        });
    }

    private void tighten(int source) {
        search.start(source, Direction.INCOMING);
        search.forEachReached((node, slot, distance) -> {
            long at = CELLS * slot;
            if (slots.get(at + LATEST_SOURCE) == source) {
                double lower = Math.max(distance, eccentricity - slots.distance(at + FROM_LATEST_SOURCE));
                slots.setDistance(at + LOWER, Math.max(slots.distance(at + LOWER), lower));
                slots.setDistance(at + UPPER, Math.min(slots.distance(at + UPPER), distance + eccentricity));
            }
        });
    }
}
