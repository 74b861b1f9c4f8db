package org.milepost.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** Seeded graphs of small treewidth, with weights from 1 to 100. */
public final class NarrowGraphs {
    private final SplittableRandom random = new SplittableRandom(1);
    private final GraphBuilder builder = new GraphBuilder(Work.unlimited());
    private final boolean symmetric;

    private NarrowGraphs(boolean symmetric) {
        this.symmetric = symmetric;
    }

    /** Without symmetry each direction has a weight of its own, and one link in fifty is one-way. */
    private void link(int a, int b) {
        builder.addEdge(a, b, 1 + random.nextInt(100), symmetric);
        if (!symmetric && random.nextInt(50) > 0) {
            builder.addEdge(b, a, 1 + random.nextInt(100), false);
        }
    }

    /** Each node but the first is joined to the one that {@code parent} gives for it. */
    public static Graph tree(int nodes, boolean symmetric, IntUnaryOperator parent) {
        NarrowGraphs tree = new NarrowGraphs(symmetric);
        IntStream.range(1, nodes).forEach(node -> tree.link(node, parent.applyAsInt(node)));
        return tree.builder.build(nodes);
    }

    /** Each triangle shares one corner with an earlier one: with the last if {@code chained}, and otherwise with any. */
    public static Graph triangles(int count, boolean chained, boolean symmetric) {
        NarrowGraphs cactus = new NarrowGraphs(symmetric);
        for (int i = 0; i < count; i++) {
            int corner = chained ? 2 * i : cactus.random.nextInt(2 * i + 1);
            cactus.link(corner, 2 * i + 1);
            cactus.link(2 * i + 1, 2 * i + 2);
            cactus.link(2 * i + 2, corner);
        }
        return cactus.builder.build(2 * count + 1);
    }

    /** A clique of k + 1 nodes, and each further node joined to a random clique of k. */
    public static Graph kTree(int nodes, int k, boolean symmetric) {
        NarrowGraphs tree = new NarrowGraphs(symmetric);
        List<int[]> cliques = new ArrayList<>();
        cliques.add(IntStream.rangeClosed(0, k).toArray());
        for (int node = 1; node <= k; node++) {
            for (int earlier = 0; earlier < node; earlier++) {
                tree.link(node, earlier);
            }
        }
        for (int node = k + 1; node < nodes; node++) {
            int[] clique = cliques.get(tree.random.nextInt(cliques.size())).clone();
            clique[tree.random.nextInt(k + 1)] = node;
            for (int member : clique) {
                if (member != node) {
                    tree.link(node, member);
                }
            }
            cliques.add(clique);
        }
        return tree.builder.build(nodes);
    }
}
