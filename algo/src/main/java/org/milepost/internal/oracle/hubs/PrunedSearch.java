package org.milepost.internal.oracle.hubs;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/** One hub's search, which labels only the nodes whose distance the earlier hubs do not give. Serves one thread. */
final class PrunedSearch {
    static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + 32;

    /** The nodes that get the hub, and their distances in weight units. */
    @SuppressWarnings("ArrayRecordComponent")
    record Labelled(int[] nodes, double[] distances) {}

    private final Dijkstra search;
    private final int[] nodeToRank;
    private final int width;
    /** The hub's own label spread out by rank, so that checking a node costs one pass over that node's label. */
    private final double[] rankToDistance;

    /** Which of those are set, a bit each, which stays in the cache where the distances would not. */
    private final long[] isOwnHub;

    private int lastOwnHub;

    PrunedSearch(Graph inUnits, int[] nodeToRank, int width) {
        search = new Dijkstra(inUnits);
        this.nodeToRank = nodeToRank;
        this.width = width;
        rankToDistance = new double[nodeToRank.length];
        isOwnHub = new long[nodeToRank.length / Long.SIZE + 1];
    }

    /** Searching {@code OUTGOING}, {@code own} holds the distances to hubs and {@code theirs} those from hubs. */
    Labelled run(int hub, Direction direction, IntRows own, IntRows theirs, Work work) {
        int[] label = own.row(hub);
        lastOwnHub = -1;
        for (int at = 0; at < own.length(hub); at += 1 + width) {
            lastOwnHub = label[at];
            rankToDistance[lastOwnHub] = HubTable.decode(label, at + 1, width);
            isOwnHub[lastOwnHub >>> 6] |= 1L << lastOwnHub;
        }
        IntArrayList nodes = new IntArrayList();
        DoubleArrayList distances = new DoubleArrayList();
        search.start(hub, direction);
        while (search.hasNext()) {
            int node = search.poll(work);
            double distance = search.distance(node);
            // A way that avoids the earlier hubs may be too long for an int, but then it is not the shortest.
            if (nodeToRank[node] >= nodeToRank[hub]
                    && (width != 1 || distance < WeightProfile.INT_INFINITY)
                    && !isKnown(theirs.row(node), theirs.length(node), distance)) {
                nodes.add(node);
                distances.add(distance);
                search.expand(node);
            }
        }
        for (int at = 0; at < own.length(hub); at += 1 + width) {
            isOwnHub[label[at] >>> 6] = 0;
        }
        return new Labelled(nodes.toIntArray(), distances.toDoubleArray());
    }

    private boolean isKnown(int[] label, int length, double distance) {
        for (int at = 0; at < length && label[at] <= lastOwnHub; at += 1 + width) {
            if ((isOwnHub[label[at] >>> 6] & 1L << label[at]) != 0
                    && rankToDistance[label[at]] + HubTable.decode(label, at + 1, width) <= distance) {
                return true;
            }
        }
        return false;
    }
}
