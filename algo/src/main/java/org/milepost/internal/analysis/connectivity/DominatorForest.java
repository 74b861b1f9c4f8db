package org.milepost.internal.analysis.connectivity;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/** A dominator tree for each strong component, in one direction. */
final class DominatorForest {
    static final int BYTES_PER_NODE = 12;

    final int[] parent;
    final int[] depth;
    final int[] preorder;
    final Adjacency arcs;
    private final StrongComponents components;

    interface ArcVisitor {
        /** {@code path} holds the tail's ancestors and the tail, by depth. The head's parent is always among them. */
        void visit(int tail, int head, int edge, int[] path);
    }

    interface Contraction {
        /** The node that stands for an arc's tail, or {@link Dominators#NONE} to leave the arc out. */
        int tailOf(int tail, int head, int edge, int[] path);
    }

    DominatorForest(Graph graph, Direction direction, StrongComponents components, Work work) {
        int nodeCount = graph.nodeCount();
        work.phase("finding dominators", 0);
        work.reserve((long) BYTES_PER_NODE * nodeCount, "the dominator trees");
        this.components = components;
        arcs = graph.adjacency(direction);
        long scratch = (long) Dominators.SCRATCH_BYTES_PER_NODE * nodeCount;
        work.reserve(scratch, "finding dominators");
        parent = Dominators.of(graph, direction, components, work);
        depth = new int[nodeCount];
        preorder = new int[nodeCount];
        walk(work);
        work.release(scratch);
    }

    private void walk(Work work) {
        Buckets children = Buckets.of(parent.length, parent.length, node -> parent[node]);
        IntArrayList open =
                IntArrayList.toList(IntStream.range(0, parent.length).filter(this::isRoot));
        for (int count = 0; !open.isEmpty(); count++) {
            work.tick(count);
            int node = open.popInt();
            preorder[count] = node;
            for (int i = children.begin(node); i < children.end(node); i++) {
                depth[children.item(i)] = depth[node] + 1;
                open.add(children.item(i));
            }
        }
    }

    int nodeCount() {
        return parent.length;
    }

    boolean isRoot(int node) {
        return parent[node] == Dominators.NONE;
    }

    /** Visits the arcs that stay inside a strong component, their tails in preorder. */
    void forEachArc(Work work, ArcVisitor visitor) {
        int[] path = new int[nodeCount()];
        for (int i = 0; i < preorder.length; i++) {
            work.tick(i);
            int tail = preorder[i];
            path[depth[tail]] = tail;
            for (int arc = arcs.begin(tail), end = arcs.end(tail); arc < end; arc++) {
                if (components.together(tail, arcs.neighbor(arc))) {
                    visitor.visit(tail, arcs.neighbor(arc), arcs.edge(arc), path);
                }
            }
        }
    }

    /** The arcs of {@link #forEachArc}, each from the node that the contraction names. */
    Adjacency auxiliaryGraph(Work work, Contraction contraction) {
        IntArrayList tails = new IntArrayList();
        IntArrayList heads = new IntArrayList();
        forEachArc(work, (tail, head, edge, path) -> {
            int from = contraction.tailOf(tail, head, edge, path);
            if (from != Dominators.NONE) {
                tails.add(from);
                heads.add(head);
            }
        });
        return Adjacency.of(nodeCount(), tails.toIntArray(), heads.toIntArray(), work);
    }

    /** Enough for an auxiliary graph with at most one arc for each of the graph's, and the arrays that go with it. */
    long auxiliaryBytes() {
        return 40L * nodeCount() + 32L * arcs.arcCount();
    }
}
