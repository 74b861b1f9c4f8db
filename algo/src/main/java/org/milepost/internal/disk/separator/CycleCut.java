package org.milepost.internal.disk.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.DualTree;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.work.Work;

/**
 * Cuts a shallow planar slab across its levels. All that lay before the slab shrinks to one root, from which a tree of
 * height H spans it. The triangles of an embedding, joined across the other edges, form the {@link DualTree}. Each of
 * its edges crosses an edge that closes a tree cycle of at most 2H nodes, and that cycle parts the triangles as the
 * dual edge does. So cutting the dual tree into pieces of H² or more triangles costs O(n/H) nodes. Takes linear time.
 */
final class CycleCut {
    /** Mostly the planarity test's. */
    static final int BYTES_PER_NODE = 96;

    static final int BYTES_PER_EDGE = 240;

    private static final int NONE = -1;

    /** A mesh has a triangle for each arc, so this makes its pieces about square. */
    private static final int TRIANGLES_PER_NODE = 4;

    /** Keeps the parts fewer than the edges. */
    private static final int MIN_NODES = 4;

    private final Skeleton graph;
    private final BreadthFirst search;
    private final int[] parent;
    private final BitSet isOnCycle = new BitSet();
    private final Work work;

    private CycleCut(Skeleton rooted, Work work) {
        graph = rooted;
        this.work = work;
        search = new BreadthFirst(graph);
        parent = new int[graph.nodeCount()];
        for (int node = parent.length - 1; node >= 0; node--) {
            search.visit(node, Integer.MAX_VALUE, work);
            parent[node] = NONE;
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                parent[node] =
                        search.hops(graph.neighbor(arc)) < search.hops(node) ? graph.neighbor(arc) : parent[node];
            }
        }
    }

    /**
     * Each edge's part, a number below that of the edges. Null if the slab is not planar, or too deep to have two parts.
     *
     * @param entrances the nodes next to what lay before the slab
     */
    static int @Nullable [] parts(Subgraph slab, BitSet entrances, int regionSize, Work work) {
        int root = slab.nodes().length;
        IntArrayList ends = new IntArrayList(slab.ends().length + 2 * entrances.cardinality());
        ends.addElements(0, slab.ends());
        entrances.stream().forEach(node -> ends.addAll(IntArrayList.of(root, node)));
        return new CycleCut(Skeleton.ofEdges(root + 1, ends), work).cut(slab, regionSize);
    }

    private int @Nullable [] cut(Subgraph slab, int regionSize) {
        long height = Arrays.stream(search.hops()).max().orElseThrow();
        long triangles = TRIANGLES_PER_NODE * Math.max(height * height, Math.max(MIN_NODES, regionSize / 2));
        Skeleton embedding = graph.arcCount() < 2 * triangles ? null : Planarity.embed(graph, work);
        if (embedding == null) {
            return null;
        }
        DualTree dual = new DualTree(embedding, parent, work);
        int[] triangleToPiece = cutDualTree(dual, triangles);
        int[] nodeToPiece = new int[slab.nodes().length];
        Arrays.setAll(nodeToPiece, node -> triangleToPiece[dual.home(node)]);
        int[] parts = new int[slab.edgeCount()];
        for (int edge = 0; edge < parts.length; edge++) {
            // All triangles at a node that is on no cycle are in one piece.
            int end = slab.ends()[2 * edge];
            parts[edge] = nodeToPiece[isOnCycle.get(end) ? slab.ends()[2 * edge + 1] : end];
        }
        return parts;
    }

    /** Cuts off each lowest subtree that has enough triangles. None has more than thrice as many. */
    private int[] cutDualTree(DualTree dual, long triangles) {
        int[] below = new int[graph.arcCount()];
        for (int triangle = below.length - 1; triangle >= 0; triangle--) {
            work.tick(triangle);
            int above = dual.neighbor(triangle, NONE);
            if (++below[triangle] < triangles && above != NONE) {
                below[above] += below[triangle];
            } else if (above != NONE) {
                int[] crossed = dual.sharedCorners(triangle, NONE);
                markCycle(crossed[0], crossed[1]);
            }
        }
        int[] pieces = new int[below.length];
        for (int triangle = 0, count = 0; triangle < pieces.length; triangle++) {
            int above = dual.neighbor(triangle, NONE);
            pieces[triangle] = below[triangle] < triangles && above != NONE ? pieces[above] : count++;
        }
        return pieces;
    }

    private void markCycle(int first, int second) {
        int[] at = {first, second};
        while (at[0] != at[1]) {
            int deeper = search.hops(at[0]) >= search.hops(at[1]) ? 0 : 1;
            isOnCycle.set(at[deeper]);
            at[deeper] = parent[at[deeper]];
        }
        isOnCycle.set(at[0]);
    }
}
