package org.milepost.internal.analysis.treewidth;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.graph.separator.SmallWorld;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * A lower bound on the treewidth, and a tree decomposition whose width is an upper bound.
 *
 * <p>The lower bound is minor-min-width (Gogate and Dechter, 2004): contract a node of least degree into a neighbour,
 * again and again, and note the greatest such degree. The decomposition is the narrowest of three elimination orders:
 * minimum degree, maximum cardinality search (Tarjan and Yannakakis, 1984) and nested dissection (George, 1973). Later
 * orders are tried only while the bounds differ.
 *
 * <p>For a minimum-degree order of width w, all but the dissection takes O(m log n + nw(w + log n)) time and O(m + nw)
 * space. These are heuristics: the bounds meet on chordal graphs, but may be far apart on others, so neither is the
 * treewidth.
 */
public record Treewidth(int lowerBound, Decomposition decomposition) {
    public static Treewidth of(Skeleton graph, Work work) {
        work.phase("bounding the treewidth", 0);
        int lowerBound = lowerBoundOf(graph, work);
        int[] byDegree = apart(work, own -> new ShrinkingGraph(graph, own).eliminationOrder());
        Decomposition best = new Decomposition(graph, byDegree, Integer.MAX_VALUE, work);
        if (best.width() > lowerBound) {
            // This order is of use only if it is perfect, and then it meets the lower bound.
            best = narrower(best, new Decomposition(graph, maximumCardinalityOrder(graph, work), lowerBound, work));
        }
        int[] dissected = best.width() > lowerBound ? dissectionOrder(graph, best.width(), work) : null;
        if (dissected != null) {
            best = narrower(best, new Decomposition(graph, dissected, best.width(), work));
        }
        return new Treewidth(lowerBound, best);
    }

    public static int lowerBoundOf(Skeleton graph, Work work) {
        return apart(work, own -> new ShrinkingGraph(graph, own).lowerBound());
    }

    /** The narrowest decomposition, and one without fill if the graph is chordal. */
    public static Decomposition completion(Skeleton graph, Work work) {
        Treewidth bounds = of(graph, work);
        Decomposition best = bounds.decomposition;
        if (best.fillEdges() == 0 || best.width() > bounds.lowerBound) {
            return best;
        }
        // Minimum degree can reach the least width of a chordal graph and still add edges.
        Decomposition searched = new Decomposition(graph, maximumCardinalityOrder(graph, work), best.width(), work);
        return searched.fillEdges() == 0 ? searched : best;
    }

    /** Runs a step whose memory is free again once it returns. */
    private static <T> T apart(Work work, Function<Work, T> step) {
        try (Work own = work.child(() -> {})) {
            return step.apply(own);
        }
    }

    static Decomposition narrower(Decomposition first, Decomposition second) {
        return second.width() < first.width() ? second : first;
    }

    /** Null if the graph has no separators that would help. */
    private static int @Nullable [] dissectionOrder(Skeleton graph, int maxSeparator, Work work) {
        try {
            return SmallWorld.holds(graph, work) ? null : NestedDissection.order(graph, maxSeparator, work);
        } catch (TooLargeException e) {
            return null;
        }
    }

    /** Tarjan and Yannakakis's search, whose order adds no edge to a chordal graph. */
    private static int[] maximumCardinalityOrder(Skeleton graph, Work work) {
        int count = graph.nodeCount();
        work.reserve((9L + NodeHeap.BYTES_PER_NODE) * count, "the treewidth");
        NodeHeap heap = new NodeHeap(count);
        IntStream.range(0, count).forEach(node -> heap.offer(node, 0));
        int[] placedNeighbors = new int[count];
        boolean[] placed = new boolean[count];
        int[] order = new int[count];
        for (int rank = count - 1; rank >= 0; rank--) {
            work.tick(rank);
            int node = heap.poll();
            order[rank] = node;
            placed[node] = true;
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                int neighbor = graph.neighbor(arc);
                if (!placed[neighbor]) {
                    placedNeighbors[neighbor]++;
                    heap.offer(neighbor, -placedNeighbors[neighbor]);
                }
            }
        }
        return order;
    }
}
