package org.milepost.internal.disk.regions;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * Finds the nodes within a distance by searching region after region, and a region again if one of its boundary nodes
 * has come nearer. It reads only regions that hold an answer.
 *
 * <p>It leaves the cliques aside. Adding the weights one by one decides a node at the very limit as a plain search does,
 * and labels that only ever fall keep the edges a tree, even around cycles of no weight. Each visit settles a boundary
 * node for good; on meshes and roads a region is visited a few times.
 */
final class Flood {
    /** A label is a distance and an edge. The portals' come first, then the slots'. */
    private static final int CELLS = 2;

    private static final long SORT_BYTES_PER_NODE = 32;

    private final IndexReader index;
    private final OpenRegion region;
    private final RegionQueue queue;
    private final Pages labels;
    private final Direction direction;
    private final double limit;
    /** For each region the nodes within the limit, or infinity before its first visit. */
    private final Pages counts;

    Flood(Layout layout, Direction direction, double limit, Work work) {
        this.direction = direction;
        this.limit = Math.min(limit, Double.MAX_VALUE);
        index = new IndexReader(
                layout, Math.min(IndexReader.FEW_PAGES, layout.budget().pages()), work);
        region = new OpenRegion(index);
        queue = new RegionQueue(index);
        labels = index.scratch();
        counts = index.scratch();
    }

    Stream<RegionIndex.Reached> from(int source) {
        int home = index.home(source);
        if (home == Layout.NO_REGION) {
            return Stream.of(new RegionIndex.Reached(source, 0, LocalSearch.NONE));
        }
        resume(home);
        region.search.seed(region.lists.local(source), 0, LocalSearch.NONE);
        spread(home);
        for (int number = queue.poll(); number != Layout.NO_REGION; number = queue.poll()) {
            resume(number);
            spread(number);
        }
        return sorted();
    }

    private void resume(int number) {
        region.open(number, direction);
        if (wasVisited(number)) {
            for (int local = 0; local < region.lists.nodeCount(); local++) {
                long at = slotLabel(local);
                region.search.restore(local, labels.distance(at), (int) labels.get(at + 1));
            }
        }
        for (int i = 0; i < region.boundary.size(); i++) {
            long at = (long) CELLS * region.boundary.portal(i);
            region.search.seed(region.boundary.local(i), labels.distance(at), (int) labels.get(at + 1));
        }
    }

    private void spread(int number) {
        region.search.settleWithin(limit);
        int count = 0;
        for (int local = 0; local < region.lists.nodeCount(); local++) {
            if (region.search.distance(local) <= limit) {
                improve(slotLabel(local), local);
                count++;
            }
        }
        counts.setDistance(number, count);
        for (int i = 0; i < region.boundary.size(); i++) {
            int local = region.boundary.local(i);
            int portal = region.boundary.portal(i);
            if (region.search.distance(local) <= limit && improve((long) CELLS * portal, local)) {
                queue.offerAround(portal, number, region.search.distance(local));
            }
        }
    }

    private boolean improve(long label, int local) {
        boolean nearer = region.search.distance(local) < labels.distance(label);
        if (nearer) {
            labels.setDistance(label, region.search.distance(local));
            labels.set(label + 1, region.search.edge(local));
        }
        return nearer;
    }

    private Stream<RegionIndex.Reached> sorted() {
        long total =
                visited().mapToLong(number -> (long) counts.distance(number)).sum();
        BlockStore store = index.layout.budget().store(SORT_BYTES_PER_NODE * total, index.work);
        Run.Writer found = new Run.Writer(store, 2);
        visited().forEach(number -> {
            region.open(number, direction);
            for (int local = 0; local < region.lists.nodeCount(); local++) {
                long at = slotLabel(local);
                if (region.isAtHome(local) && labels.distance(at) <= limit) {
                    found.add(Records.key(labels.distance(at)))
                            .add(IntPairs.of(region.lists.node(local), (int) labels.get(at + 1)));
                }
            }
        });
        return Streams.of(ExternalSort.sort(found.finish(), store)
                .read(store)
                .map(row -> new RegionIndex.Reached(row.high(1), Records.weight(row.get(0)), row.low(1))));
    }

    private IntStream visited() {
        return IntStream.range(0, index.shape.regions()).filter(this::wasVisited);
    }

    private boolean wasVisited(int number) {
        return counts.distance(number) < Double.POSITIVE_INFINITY;
    }

    private long slotLabel(int local) {
        return CELLS * (index.shape.portals() + region.slot(local));
    }
}
