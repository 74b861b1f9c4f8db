package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;

/**
 * Dijkstra's search over the boundary nodes, whose arcs are the rows of the cliques. Tentative distances are on disk by
 * portal, so settling a node reads its rows and a few blocks for each of their boundary sets: O(n/√R) transfers on a
 * planar graph, and the queue's. It goes only as far as it is asked to.
 */
final class CliqueSearch implements Overlay {
    static final int NONE = -1;

    /** A portal's cells: its distance, and the portal and region through which it was reached. */
    private static final int CELLS = 2;

    private static final long QUEUE_BYTES_PER_PORTAL = 128;

    /** Tells whether a path of some length to a portal is worth following. */
    interface Filter {
        boolean admits(int portal, double distance);
    }

    private final IndexReader index;
    private final Filter filter;
    private final Pages labels;
    private final ExternalQueue queue;
    private final Boundary boundary;
    private final double[] row;
    private Direction direction = Direction.OUTGOING;
    private double radius;
    private long steps;

    CliqueSearch(IndexReader index, Filter filter) {
        this.index = index;
        this.filter = filter;
        labels = index.scratch();
        queue = new ExternalQueue(
                index.layout.budget().store(QUEUE_BYTES_PER_PORTAL * index.shape.portals(), index.work));
        boundary = index.newBoundary();
        row = index.newRow();
    }

    @Override
    public void start(Boundary exits, double[] distances, Direction towards) {
        while (queue.poll()) {
            index.work.tick(steps++);
        }
        labels.clear();
        direction = towards;
        radius = 0;
        for (int i = 0; i < exits.size(); i++) {
            reach(exits.portal(i), distances[i], NONE, Layout.NO_REGION);
        }
    }

    @Override
    public void fill(Boundary entries, double[] into) {
        for (int i = 0; i < entries.size(); i++) {
            into[i] = settle(entries.portal(i));
        }
    }

    double settle(int portal) {
        while (radius < distance(portal) && queue.poll()) {
            index.work.tick(steps++);
            radius = Records.weight(queue.key);
            int next = (int) queue.value;
            if (radius == distance(next)) {
                int cameThrough = regionBefore(next);
                // A clique holds shortest paths, so a second step in the same one gains nothing.
                index.forEachRegionOf(next, region -> {
                    if (region != cameThrough) {
                        relax(next, region);
                    }
                });
            }
        }
        return distance(portal);
    }

    /** {@link #NONE} if the path comes straight from the source. */
    int portalBefore(int portal) {
        return IntPairs.major(labels.get((long) CELLS * portal + 1));
    }

    int regionBefore(int portal) {
        return IntPairs.minor(labels.get((long) CELLS * portal + 1));
    }

    private double distance(int portal) {
        return labels.distance((long) CELLS * portal);
    }

    private void relax(int portal, int region) {
        Layout.Header header = index.header(region);
        boundary.read(index.file, header);
        index.readCliqueRow(header, direction, boundary.indexOf(portal), row);
        for (int i = 0; i < boundary.size(); i++) {
            reach(boundary.portal(i), radius + row[i], portal, region);
        }
    }

    private void reach(int portal, double distance, int from, int region) {
        if (distance < distance(portal) && filter.admits(portal, distance)) {
            labels.setDistance((long) CELLS * portal, distance);
            labels.set((long) CELLS * portal + 1, IntPairs.of(from, region));
            queue.add(Records.key(distance), portal);
        }
    }
}
