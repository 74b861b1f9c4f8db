package org.milepost.internal.graph.planarity;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** The first phase of the left-right test: a depth-first forest, and how low each oriented arc returns. */
final class DfsOrientation {
    static final int NONE = -1;

    final Skeleton graph;
    final int[] twin;
    final int[] height;
    final int[] parentArc;
    /** The least height that an arc, or the subtree behind it, has a back arc to. */
    final int[] lowest;
    /** Twice {@link #lowest}, plus one if it returns to a second height too; {@link #NONE} against the orientation. */
    final int[] nesting;

    private final int[] secondLowest;

    DfsOrientation(Skeleton graph, Work work) {
        this.graph = graph;
        twin = graph.twins();
        height = new int[graph.nodeCount()];
        parentArc = new int[graph.nodeCount()];
        lowest = new int[graph.arcCount()];
        secondLowest = new int[graph.arcCount()];
        nesting = new int[graph.arcCount()];
        Arrays.fill(height, NONE);
        Arrays.fill(parentArc, NONE);
        Arrays.fill(nesting, NONE);
        for (int root = 0; root < graph.nodeCount(); root++) {
            if (height[root] == NONE) {
                search(root, work);
            }
        }
    }

    int tail(int arc) {
        return graph.neighbor(twin[arc]);
    }

    boolean isTreeArc(int arc) {
        return parentArc[graph.neighbor(arc)] == arc;
    }

    private void search(int root, Work work) {
        height[root] = 0;
        int node = root;
        for (int arc = graph.begin(root); arc < graph.end(node) || node != root; arc++) {
            work.tick(arc);
            if (arc == graph.end(node)) {
                arc = parentArc[node];
                node = tail(arc);
                finish(node, arc);
                continue;
            }
            int neighbor = graph.neighbor(arc);
            lowest[arc] = height[node];
            secondLowest[arc] = height[node];
            if (height[neighbor] == NONE) {
                parentArc[neighbor] = arc;
                height[neighbor] = height[node] + 1;
                node = neighbor;
                arc = graph.begin(node) - 1;
            } else if (height[neighbor] < height[node] - 1) {
                lowest[arc] = height[neighbor];
                finish(node, arc);
            }
        }
    }

    private void finish(int node, int arc) {
        nesting[arc] = 2 * lowest[arc] + (secondLowest[arc] < height[node] ? 1 : 0);
        int above = parentArc[node];
        if (above == NONE) {
            return;
        }
        if (lowest[arc] < lowest[above]) {
            secondLowest[above] = Math.min(lowest[above], secondLowest[arc]);
            lowest[above] = lowest[arc];
        } else {
            secondLowest[above] =
                    Math.min(secondLowest[above], lowest[arc] > lowest[above] ? lowest[arc] : secondLowest[arc]);
        }
    }

    /** Each node's oriented arcs by a key below {@code keyCount}. */
    SortedArcs sortedBy(int keyCount, IntUnaryOperator arcToKey) {
        int[] oriented = IntStream.range(0, nesting.length)
                .filter(arc -> nesting[arc] != NONE)
                .toArray();
        int[] arcs = Buckets.sort(Buckets.sort(oriented, keyCount, arcToKey), graph.nodeCount(), this::tail);
        return new SortedArcs(Buckets.starts(graph.nodeCount(), arcs.length, i -> tail(arcs[i])), arcs);
    }

    @SuppressWarnings("ArrayRecordComponent")
    record SortedArcs(int[] first, int[] arcs) {}

    interface Visitor {
        /** Returns false to end the walk. */
        boolean visit(int node, int arc, boolean isFirstOfNode);
    }

    /** Walks the forest again in another order. {@code after} sees a tree arc once its subtree is done. */
    boolean walk(SortedArcs order, Visitor before, Visitor after, Work work) {
        int[] next = order.first.clone();
        for (int root = 0; root < graph.nodeCount(); root++) {
            int node = height[root] == 0 ? root : NONE;
            while (node != NONE) {
                int arc;
                if (next[node] < order.first[node + 1]) {
                    work.tick(next[node]);
                    arc = order.arcs[next[node]++];
                    before.visit(node, arc, next[node] == order.first[node] + 1);
                    if (isTreeArc(arc)) {
                        node = graph.neighbor(arc);
                        continue;
                    }
                } else {
                    arc = parentArc[node];
                    node = arc == NONE ? NONE : tail(arc);
                }
                if (node != NONE && !after.visit(node, arc, next[node] == order.first[node] + 1)) {
                    return false;
                }
            }
        }
        return true;
    }
}
