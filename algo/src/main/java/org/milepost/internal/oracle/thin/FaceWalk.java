package org.milepost.internal.oracle.thin;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Lists boundaries in the order in which a walk around the region's faces passes them. Shortest paths between
 * interleaved nodes of one face must cross, and that makes a table's blocks monotone. Any other order costs time, never
 * exactness. An instance serves one thread.
 */
final class FaceWalk {
    private final ThinRegions regions;
    private final Skeleton skeleton;
    private final Skeleton embedding;
    private final int[] twins;
    private final int[] arcToLastRegion;
    private final int[] nodeToLastRegion;
    private final IntArrayList boundary = new IntArrayList();

    /** The embedding may lack some edges of the skeleton. */
    FaceWalk(ThinRegions regions, Skeleton skeleton, Skeleton embedding) {
        this.regions = regions;
        this.skeleton = skeleton;
        this.embedding = embedding;
        twins = embedding.twins();
        arcToLastRegion = new int[embedding.arcCount()];
        nodeToLastRegion = new int[embedding.nodeCount()];
        Arrays.fill(arcToLastRegion, ThinRegions.NONE);
        Arrays.fill(nodeToLastRegion, ThinRegions.NONE);
    }

    /** The most that an instance allocates. */
    static long bytesFor(Skeleton embedding) {
        return 24L * embedding.arcCount() + 16L * embedding.nodeCount();
    }

    /** To be called once for a region. The next call overwrites the result. */
    IntList boundary(int region, Work work) {
        boundary.clear();
        regions.forEachNode(region, work, node -> {
            for (int arc = embedding.begin(node); arc < embedding.end(node); arc++) {
                if (!regions.contains(region, embedding.neighbor(arc))) {
                    walkFace(region, node, arc);
                }
            }
        });
        // Nodes that only crossing edges lead to are on no face.
        regions.forEachNode(region, work, node -> {
            for (int arc = skeleton.begin(node); arc < skeleton.end(node); arc++) {
                if (!regions.contains(region, skeleton.neighbor(arc))) {
                    list(region, skeleton.neighbor(arc));
                }
            }
        });
        return boundary;
    }

    /** Follows the edges that stay in the region, and steps over those that leave it. */
    private void walkFace(int region, int firstNode, int firstArc) {
        int node = firstNode;
        int arc = firstArc;
        while (arcToLastRegion[arc] != region) {
            arcToLastRegion[arc] = region;
            int neighbor = embedding.neighbor(arc);
            if (regions.contains(region, neighbor)) {
                node = neighbor;
                arc = twins[arc];
            } else {
                list(region, neighbor);
            }
            arc = arc + 1 == embedding.end(node) ? embedding.begin(node) : arc + 1;
        }
    }

    private void list(int region, int node) {
        if (nodeToLastRegion[node] != region) {
            nodeToLastRegion[node] = region;
            boundary.add(node);
        }
    }
}
