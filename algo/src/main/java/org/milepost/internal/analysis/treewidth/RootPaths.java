package org.milepost.internal.analysis.treewidth;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.DualTree;
import org.milepost.internal.work.Work;

/**
 * The tree decomposition of a planar graph by Eppstein (1999). Each triangle of the {@link DualTree} of a breadth-first
 * forest has a bag: the paths from its three corners to the root. So no bag has more than three nodes of one depth.
 *
 * <p>Bags are numbered in preorder, and only each node's first is kept. That takes linear time and space.
 */
final class RootPaths {
    private static final int NONE = -1;

    private final int[] depth;
    private final int[] byDepth;
    private final int[] topBag;
    private final int bagCount;

    RootPaths(Skeleton embedding, Work work) {
        int count = embedding.nodeCount();
        depth = new int[count];
        byDepth = new int[count];
        topBag = new int[count];
        bagCount = embedding.arcCount() + count;
        int[] parent = search(embedding, work);
        work.withScratch((long) DualTree.BYTES_PER_ARC * embedding.arcCount(), "the triangles of the faces", () -> {
            DualTree triangles = new DualTree(embedding, parent, work);
            Arrays.setAll(topBag, triangles::home);
            for (int triangle = 0; triangle < embedding.arcCount(); triangle++) {
                work.tick(triangle);
                for (int corner : triangles.corners(triangle)) {
                    topBag[corner] = Math.min(topBag[corner], triangle);
                }
            }
            return topBag;
        });
        deepestFirst()
                .filter(node -> parent[node] != NONE)
                .forEachOrdered(node -> topBag[parent[node]] = Math.min(topBag[parent[node]], topBag[node]));
    }

    /** Returns each node's parent. */
    private int[] search(Skeleton graph, Work work) {
        int[] parent = new int[depth.length];
        Arrays.fill(depth, NONE);
        int reached = 0;
        for (int root = 0, next = 0; root < depth.length; root++) {
            if (depth[root] == NONE) {
                depth[root] = 0;
                parent[root] = NONE;
                byDepth[reached++] = root;
            }
            for (; next < reached; next++) {
                work.tick(next);
                int node = byDepth[next];
                for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                    int neighbor = graph.neighbor(arc);
                    if (depth[neighbor] == NONE) {
                        depth[neighbor] = depth[node] + 1;
                        parent[neighbor] = node;
                        byDepth[reached++] = neighbor;
                    }
                }
            }
        }
        return parent;
    }

    int depth(int node) {
        return depth[node];
    }

    /** Within each component. */
    IntStream deepestFirst() {
        return IntStream.range(0, byDepth.length).map(i -> byDepth[byDepth.length - 1 - i]);
    }

    /** The first bag that holds the node. All others that do are below it. */
    int topBag(int node) {
        return topBag[node];
    }

    /** More than any bag's number. */
    int bagCount() {
        return bagCount;
    }
}
