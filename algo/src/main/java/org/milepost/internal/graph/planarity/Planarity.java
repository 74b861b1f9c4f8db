package org.milepost.internal.graph.planarity;

import static org.milepost.internal.graph.planarity.DfsOrientation.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Tests planarity and finds an embedding, by the left-right criterion of de Fraysseix, Ossona de Mendez and Rosenstiehl
 * (2006), as Brandes (2009) presents it.
 *
 * <p>A depth-first search splits the edges into a tree and back edges. The graph is planar exactly if each back edge
 * can be put on the left or the right of the tree so that no two on one side cross. Those sides then give each node's
 * neighbours their cyclic order. An <em>embedding</em> is a skeleton that lists them in that order.
 *
 * <p>It takes linear time and space, and no recursion. It gives neither coordinates nor a Kuratowski subgraph. For a
 * graph that may have a few crossings, use {@link PlanarSubgraph}.
 */
public final class Planarity {
    private static final int BYTES_PER_ARC = 96;
    private static final int BYTES_PER_NODE = 48;

    private Planarity() {}

    public static boolean isPlanar(Skeleton graph, Work work) {
        return isSparseEnough(graph)
                && withScratch(graph, work, () -> new LeftRightTest(new DfsOrientation(graph, work)).passes(work));
    }

    /** The graph with each node's neighbours in the order of a drawing without crossings, or null if there is none. */
    public static @Nullable Skeleton embed(Skeleton graph, Work work) {
        if (!isSparseEnough(graph)) {
            return null;
        }
        return withScratch(graph, work, () -> {
                    DfsOrientation dfs = new DfsOrientation(graph, work);
                    LeftRightTest sides = new LeftRightTest(dfs);
                    return sides.passes(work) ? Optional.of(arrange(dfs, sides, work)) : Optional.<Skeleton>empty();
                })
                .orElse(null);
    }

    /** Euler's bound. */
    private static boolean isSparseEnough(Skeleton graph) {
        return graph.nodeCount() < 3 || graph.arcCount() / 2 <= 3L * graph.nodeCount() - 6;
    }

    private static <T> T withScratch(Skeleton graph, Work work, Supplier<T> body) {
        long bytes = (long) BYTES_PER_ARC * graph.arcCount() + (long) BYTES_PER_NODE * graph.nodeCount();
        return work.withScratch(bytes, "the planarity test", body);
    }

    /** Outgoing arcs run from the outermost on the left to the outermost on the right; back arcs land beside the tree. */
    private static Skeleton arrange(DfsOrientation dfs, LeftRightTest sides, Work work) {
        Skeleton graph = dfs.graph;
        int middle = 2 * graph.nodeCount();
        IntArrayList scratch = new IntArrayList();
        DfsOrientation.SortedArcs order = dfs.sortedBy(
                2 * middle, arc -> sides.isLeft(arc, scratch) ? middle - dfs.nesting[arc] : middle + dfs.nesting[arc]);
        Rings rings = new Rings(graph.arcCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            int previous = dfs.parentArc[node] == NONE ? NONE : dfs.twin[dfs.parentArc[node]];
            for (int i = order.first()[node]; i < order.first()[node + 1]; i++) {
                if (previous != NONE) {
                    rings.insertAfter(previous, order.arcs()[i]);
                }
                previous = order.arcs()[i];
            }
        }
        int[] leftOfTree = new int[graph.nodeCount()];
        int[] treeArc = new int[graph.nodeCount()];
        DfsOrientation.Visitor land = (node, arc, isFirst) -> {
            int head = graph.neighbor(arc);
            if (dfs.isTreeArc(arc)) {
                leftOfTree[node] = arc;
                treeArc[node] = arc;
            } else if (sides.isLeft(arc, scratch)) {
                rings.insertAfter(rings.previous[leftOfTree[head]], dfs.twin[arc]);
                leftOfTree[head] = dfs.twin[arc];
            } else {
                rings.insertAfter(treeArc[head], dfs.twin[arc]);
            }
            return true;
        };
        dfs.walk(order, land, (node, arc, isFirst) -> true, work);
        Skeleton.Builder embedded = new Skeleton.Builder(graph.nodeCount(), graph.arcCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int i = 0, arc = graph.begin(node); i < graph.degree(node); i++, arc = rings.next[arc]) {
                embedded.addNeighbor(graph.neighbor(arc));
            }
            embedded.nextNode();
        }
        return embedded.build();
    }

    /** Circular lists of arcs, each arc at first alone. */
    private static final class Rings {
        final int[] next;
        final int[] previous;

        Rings(int arcCount) {
            next = IntStream.range(0, arcCount).toArray();
            previous = next.clone();
        }

        void insertAfter(int anchor, int arc) {
            next[arc] = next[anchor];
            previous[arc] = anchor;
            previous[next[anchor]] = arc;
            next[anchor] = arc;
        }
    }
}
