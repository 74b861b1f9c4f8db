package org.milepost.internal.graph.planarity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Embeds most of a graph that is planar but for some bridges and tunnels, without coordinates. A part that fails the
 * test is halved, each half is made planar, and the edges between the halves are added back as far as they fit. A
 * crossing is thereby resolved in a small part, where tests are cheap.
 *
 * <p>Whole tests, on a budget, stand in for an incremental planarity test: O((n + m) log n) time and linear space. This
 * is a heuristic. The subgraph need not be maximal, and of a graph far from planar it may keep little.
 */
public final class PlanarSubgraph {
    /** Tests on so many times the graph's edges. After that, batches of edges that do not fit are left out whole. */
    private static final int EFFORT = 150;

    private static final int MIN_EFFORT = 1 << 22;
    private static final int BYTES_PER_ARC = 40;

    private final Work work;
    private long effortLeft;

    private PlanarSubgraph(Skeleton graph, Work work) {
        this.work = work;
        effortLeft = Math.max(MIN_EFFORT, (long) EFFORT * graph.arcCount());
    }

    /** An embedding of the whole graph if it is planar, and otherwise of all its nodes and many of its edges. */
    public static Skeleton embed(Skeleton graph, Work work) {
        work.phase("embedding in the plane", 0);
        Skeleton embedded = Planarity.embed(graph, work);
        if (embedded != null) {
            return embedded;
        }
        return work.withScratch((long) BYTES_PER_ARC * graph.arcCount(), "finding a planar subgraph", () -> {
            IntArrayList edges = new PlanarSubgraph(graph, work).planarEdges(graph);
            return Objects.requireNonNull(Planarity.embed(Skeleton.ofEdges(graph.nodeCount(), edges), work));
        });
    }

    /** Pairs of nodes. */
    private IntArrayList planarEdges(Skeleton graph) {
        if (test(graph)) {
            return edgesWhere(graph, (a, b) -> true);
        }
        int[] order = breadthFirst(graph, breadthFirst(graph, 0)[graph.nodeCount() - 1]);
        int[] nodeToIndex = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            nodeToIndex[order[i]] = i;
        }
        int[] bounds = {0, order.length / 2, order.length};
        IntArrayList kept = new IntArrayList();
        for (int half = 0; half < 2; half++) {
            int from = bounds[half];
            planarEdges(graph.induced(order, from, bounds[half + 1], nodeToIndex))
                    .forEach(node -> kept.add(order[from + node]));
        }
        IntArrayList between = edgesWhere(graph, (a, b) -> nodeToIndex[a] < bounds[1] != nodeToIndex[b] < bounds[1]);
        addWhatFits(graph.nodeCount(), kept, between, 0, between.size() / 2);
        return kept;
    }

    private void addWhatFits(int nodeCount, IntArrayList kept, IntArrayList candidates, int from, int to) {
        int before = kept.size();
        kept.addAll(candidates.subList(2 * from, 2 * to));
        if (test(Skeleton.ofEdges(nodeCount, kept))) {
            return;
        }
        kept.size(before);
        if (to - from > 1 && effortLeft > 0) {
            int middle = (from + to) >>> 1;
            addWhatFits(nodeCount, kept, candidates, from, middle);
            addWhatFits(nodeCount, kept, candidates, middle, to);
        }
    }

    private boolean test(Skeleton graph) {
        work.checkpoint();
        effortLeft -= graph.arcCount() + (long) graph.nodeCount();
        return Planarity.isPlanar(graph, work);
    }

    private interface EdgeFilter {
        boolean keeps(int a, int b);
    }

    private static IntArrayList edgesWhere(Skeleton graph, EdgeFilter filter) {
        IntArrayList edges = new IntArrayList();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                if (node < graph.neighbor(arc) && filter.keeps(node, graph.neighbor(arc))) {
                    edges.add(node);
                    edges.add(graph.neighbor(arc));
                }
            }
        }
        return edges;
    }

    /** All nodes, component by component, starting at {@code origin}. */
    private int[] breadthFirst(Skeleton graph, int origin) {
        BreadthFirst search = new BreadthFirst(graph);
        search.visit(origin, Integer.MAX_VALUE, work);
        for (int node = 0; node < graph.nodeCount(); node++) {
            search.visit(node, Integer.MAX_VALUE, work);
        }
        return search.order();
    }
}
