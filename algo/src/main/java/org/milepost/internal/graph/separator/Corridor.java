package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * The nodes around a cut of {@link Clusters}, in which the cut is sought again node by node. Its two rims are the
 * seeds, so whatever parts them also parts the graph. Takes linear time to find.
 */
final class Corridor {
    /** For each node of the graph. {@link #cut} reserves what it needs itself. */
    static final int BYTES_PER_NODE = 24;

    /** The share of each side that the corridor takes in. */
    private static final double SHARE = 0.2;

    private static final int OUTSIDE = -1;

    private final Skeleton graph;
    private final Clusters clusters;
    private final Work work;

    /** -1 or 1, and 0 in the cut. */
    private final byte[] clusterToSide;

    private final int[] nodeToIndex;
    private final IntArrayList nodes = new IntArrayList();
    /** By index, the hops from the cut, with the sign of the side. */
    private final IntArrayList offsets = new IntArrayList();

    /** By side plus one, the nodes that are not in the corridor. */
    private final int[] outside = new int[3];

    Corridor(Skeleton graph, Clusters clusters, int[] coarseCut, Work work) {
        this.graph = graph;
        this.clusters = clusters;
        this.work = work;
        clusterToSide = sides(clusters.coarse, coarseCut, work);
        nodeToIndex = new int[graph.nodeCount()];
        Arrays.fill(nodeToIndex, OUTSIDE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            outside[side(node) + 1]++;
            if (side(node) == 0) {
                add(node, 0);
            }
        }
        widen();
    }

    /** Gives each component that the cut leaves to the side that is smaller so far. */
    private static byte[] sides(Skeleton coarse, int[] cut, Work work) {
        byte[] sides = new byte[coarse.nodeCount()];
        BreadthFirst search = new BreadthFirst(coarse);
        for (int cluster : cut) {
            search.visit(cluster, 0, work);
        }
        int excess = 0;
        for (int root = 0; root < sides.length; root++) {
            byte side = excess > 0 ? (byte) -1 : 1;
            int before = search.count();
            search.visit(root, Integer.MAX_VALUE, work);
            for (int i = before; i < search.count(); i++) {
                sides[search.order()[i]] = side;
                excess += side;
            }
        }
        return sides;
    }

    private int side(int node) {
        return clusterToSide[clusters.nodeToCluster[node]];
    }

    private void add(int node, int offset) {
        nodeToIndex[node] = nodes.size();
        nodes.add(node);
        offsets.add(offset);
        outside[side(node) + 1]--;
    }

    private void widen() {
        int[] leftOut =
                Arrays.stream(outside).map(size -> (int) ((1 - SHARE) * size)).toArray();
        for (int head = 0; head < nodes.size(); head++) {
            work.tick(head);
            int node = nodes.getInt(head);
            for (int arc = graph.begin(node), end = graph.end(node); arc < end; arc++) {
                int neighbor = graph.neighbor(arc);
                if (nodeToIndex[neighbor] == OUTSIDE) {
                    int side = side(neighbor);
                    if (outside[side + 1] > leftOut[side + 1]) {
                        add(neighbor, offsets.getInt(head) + side);
                    }
                }
            }
        }
    }

    /** Offers the cuts between the two rims. */
    void cut(BestCut best, int attempt) {
        long bytesPerNode = FlowCutter.BYTES_PER_NODE + 2L * Landmark.BYTES_PER_NODE;
        work.withScratch(graph.sizeInBytes() + bytesPerNode * nodes.size(), "refining a separator", () -> {
            cutBetweenRims(best, attempt);
            return best;
        });
    }

    private void cutBetweenRims(BestCut best, int attempt) {
        IntArrayList lowRim = new IntArrayList();
        IntArrayList highRim = new IntArrayList();
        Skeleton inside = graph.induced(nodes.elements(), 0, nodes.size(), nodeToIndex);
        for (int index = 0; index < nodes.size(); index++) {
            work.tick(index);
            int node = nodes.getInt(index);
            if (inside.degree(index) < graph.degree(node)) {
                for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                    if (nodeToIndex[graph.neighbor(arc)] == OUTSIDE) {
                        (side(graph.neighbor(arc)) < 0 ? lowRim : highRim).add(index);
                    }
                }
            }
        }
        new FlowCutter(inside, best, work).cutBetween(landmark(-1, lowRim), landmark(1, highRim), attempt);
        best.translate(attempt, nodes.elements());
    }

    /** As if it lay far out on that side. */
    private Landmark landmark(int side, IntArrayList rim) {
        int[] hops = new int[nodes.size()];
        Arrays.setAll(hops, index -> hops.length - side * offsets.getInt(index));
        return new Landmark(hops, rim.toIntArray(), outside[side + 1]);
    }
}
