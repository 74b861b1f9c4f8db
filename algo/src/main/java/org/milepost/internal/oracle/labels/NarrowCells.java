package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Work;

/**
 * Tells the subtrees that should be narrow cells. Two nodes' distances to a hub differ by no more than the way between them,
 * so a subtree suits if it is small and a search from its root stays within the range of an offset. One-way streets or later
 * weights can prove that wrong, which makes some queries slower and none inexact. Serves one thread.
 */
final class NarrowCells implements IntPredicate {
    /** Larger cells need fewer wide labels above them, but each repair recomputes a cell whole. */
    static final int MAX_NODES = 256;

    /** Fewer labels do not repay their shared row. */
    private static final int MIN_LABELS = 4;

    /** Keeps a cell's labels, while they are computed, within one page. */
    private static final int MAX_DEPTH = 16_000;

    private static final double MAX_RADIUS = 0.9 * Character.MAX_VALUE;

    private final Graph graph;
    private final EliminationTree tree;
    private final int[] anchors;
    private final WeightProfile profile;
    private final Work work;
    private final Subtrees subtrees;
    private final int[] queue = new int[MAX_NODES];
    private final double[] reach = new double[MAX_NODES];

    NarrowCells(Graph graph, EliminationTree tree, int[] anchors, WeightProfile profile, Work work) {
        this.graph = graph;
        this.tree = tree;
        this.anchors = anchors;
        this.profile = profile;
        this.work = work;
        subtrees = new Subtrees(tree);
    }

    @Override
    public boolean test(int root) {
        work.tick(root);
        int size = subtrees.end(root) - root;
        if (size > MAX_NODES || size < MIN_LABELS || tree.height() > MAX_DEPTH) {
            return false;
        }
        Arrays.fill(reach, 0, size, -1);
        reach[0] = 0;
        queue[0] = root;
        int count = 1;
        for (int head = 0; head < count; head++) {
            if (reach[queue[head] - root] > MAX_RADIUS && anchors[queue[head]] == queue[head]) {
                return false;
            }
            count = expand(queue[head], root, graph.outgoing(), count);
            count = expand(queue[head], root, graph.incoming(), count);
        }
        return IntStream.range(root, root + size)
                        .filter(member -> anchors[member] == member)
                        .count()
                >= MIN_LABELS;
    }

    /** Breadth-first, which overrates the radius a little and needs no heap. Returns the queue's new length. */
    private int expand(int position, int root, Adjacency arcs, int queued) {
        int count = queued;
        int node = subtrees.node(position);
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            int next = tree.position(arcs.neighbor(arc));
            if (subtrees.holds(root, next)) {
                double length = reach[position - root] + profile.unitsAtLeast(graph.weight(arcs.edge(arc)));
                if (reach[next - root] < 0) {
                    queue[count++] = next;
                    reach[next - root] = length;
                } else {
                    reach[next - root] = Math.min(reach[next - root], length);
                }
            }
        }
        return count;
    }
}
