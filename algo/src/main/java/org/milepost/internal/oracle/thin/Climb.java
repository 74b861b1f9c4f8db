package org.milepost.internal.oracle.thin;

import java.util.Arrays;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.work.Work;

/**
 * Computes one node's label: for each region around it, the distances inside that region to its separator, or from it.
 *
 * <p>It climbs from the node's own region to the root. In each region, a round follows the separator's own edges and
 * then crosses every child by its table, until nothing improves. The region's boundary receives distances but passes
 * none on; they are where the regions above start from. An instance serves one thread.
 */
final class Climb {
    private static final int NO_NODE = -1;
    private static final long NEVER = Long.MIN_VALUE;

    private final Graph graph;
    private final ThinRegions regions;
    private final BoundaryTables tables;
    private final Direction direction;
    private final TablePush push;
    private final double[] slotToDistance;
    /** The step at which each distance last fell. A round has a step for the edges and one for each child. */
    private final long[] slotToChange;
    /** The separator's slots whose edges have not been followed since their distance fell. */
    private final NodeHeap open;

    private int origin = NO_NODE;
    private long step;
    private int mostRounds;

    Climb(Graph graph, ThinRegions regions, BoundaryTables tables, Direction direction) {
        this.graph = graph;
        this.regions = regions;
        this.tables = tables;
        this.direction = direction;
        push = new TablePush(regions, tables);
        slotToDistance = new double[regions.slotCount()];
        slotToChange = new long[slotToDistance.length];
        open = new NodeHeap(slotToDistance.length);
    }

    static long bytesFor(ThinRegions regions) {
        return (16L + NodeHeap.BYTES_PER_NODE) * regions.slotCount() + 20L * regions.largestBoundary();
    }

    /** The label by slot, which the next call overwrites. Paths and matrices ask for one node many times in a row. */
    double[] label(int node, Work work) {
        if (node != origin) {
            Arrays.fill(slotToDistance, 0, regions.endSlot(regions.home(node)), Double.POSITIVE_INFINITY);
            slotToDistance[regions.slot(node)] = 0;
            for (int region = regions.home(node); region != ThinRegions.NONE; region = regions.parent(region)) {
                settle(region, work);
            }
            origin = node;
        }
        return slotToDistance;
    }

    private void settle(int region, Work work) {
        for (int slot = regions.firstSlot(region); slot < regions.endSlot(region); slot++) {
            slotToChange[slot] = NEVER;
            if (slotToDistance[slot] < Double.POSITIVE_INFINITY) {
                markChanged(slot);
            }
        }
        Buckets children = regions.crossableChildren;
        int stepsPerRound = 1 + children.end(region) - children.begin(region);
        for (int round = 1; !open.isEmpty(); round++) {
            mostRounds = Math.max(mostRounds, round);
            work.tick(step++);
            followEdges(region, work);
            for (int i = children.begin(region); i < children.end(region); i++) {
                work.tick(step++);
                cross(region, children.item(i), step - stepsPerRound);
            }
        }
    }

    private void followEdges(int region, Work work) {
        Adjacency arcs = graph.adjacency(direction);
        for (long polled = 0; !open.isEmpty(); polled++) {
            work.tick(polled);
            int slot = open.poll();
            int node = regions.node(region, slot);
            for (int arc = arcs.begin(node), end = arcs.end(node); arc < end; arc++) {
                int neighbor = arcs.neighbor(arc);
                // A neighbour in a later region is inside a child, whose table stands for it.
                if (regions.home(neighbor) <= region) {
                    lower(region, regions.slot(neighbor), slotToDistance[slot] + graph.weight(arcs.edge(arc)));
                }
            }
        }
    }

    /** What the child's last crossing lowered counts as changed, since a path may leave a child and enter it again. */
    private void cross(int region, int child, long lastCrossing) {
        int size = regions.boundarySize(child);
        push.start(child, direction);
        for (int i = 0; i < size; i++) {
            int slot = tables.slot(child, i);
            if (slot >= regions.firstSlot(region) && slotToChange[slot] >= lastCrossing) {
                push.addRow(i, slotToDistance[slot]);
            }
        }
        push.run();
        for (int i = 0; i < size; i++) {
            lower(region, tables.slot(child, i), push.distance(i));
        }
    }

    private void lower(int region, int slot, double distance) {
        if (distance < slotToDistance[slot]) {
            slotToDistance[slot] = distance;
            if (slot >= regions.firstSlot(region)) {
                markChanged(slot);
            }
        }
    }

    private void markChanged(int slot) {
        slotToChange[slot] = step;
        open.offer(slot, slotToDistance[slot]);
    }

    /** The table entries that this instance has ever read. */
    long reads() {
        return push.reads();
    }

    /** The most rounds that a region has taken. */
    int mostRounds() {
        return mostRounds;
    }
}
