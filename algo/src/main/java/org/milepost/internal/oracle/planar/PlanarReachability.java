package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.portable.ConnectionList;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Reachability labels for planar graphs (Thorup, 2001).
 *
 * <p>The graph is split recursively along directed separator paths, and a <em>slot</em> is a place on one of them. For
 * each separator path around it, a node stores the first slot that it reaches and the last slot that reaches it. One
 * node reaches another exactly if, on some path, the first's slot is not after the second's.
 *
 * <p>On a planar graph a label has O(log n) slots, and the build takes O(n log n) time and space. A query merges two
 * labels in O(log n) time. That stands in for Thorup's frames, which would make it constant. Each crossing of a
 * separator adds paths, so do not use it on a graph that is far from planar, where labels grow to O(n). Immutable.
 */
public final class PlanarReachability {
    private final int[][] reached;
    private final int[][] reachedFrom;
    private final int[] slotToPath;
    private final int[] pathToFirstSlot;

    private PlanarReachability(int[][] reached, int[][] reachedFrom, SeparatorPaths paths) {
        this.reached = reached;
        this.reachedFrom = reachedFrom;
        slotToPath = paths.slotToPath();
        pathToFirstSlot = paths.pathToFirstSlot.toIntArray();
    }

    /** All weights must be zero, as in a condensation. {@code checkSize} is told the bytes so far, and may throw. */
    public static PlanarReachability build(Graph graph, Skeleton embedding, LongConsumer checkSize, Work work) {
        work.reserve(PathDissection.resultBytes(graph, 2), "the separator paths");
        SeparatorPaths paths = PathDissection.of(graph, embedding, Double.POSITIVE_INFINITY, 2, work);
        IntRows reached = new IntRows(graph.nodeCount(), work);
        IntRows reachedFrom = new IntRows(graph.nodeCount(), work);
        ScratchPool<boolean[]> marks = new ScratchPool<>(32L * graph.nodeCount(), () -> new boolean[graph.nodeCount()]);
        paths.forEach(
                marks,
                (seen, path) -> List.of(
                        sweep(graph, Direction.INCOMING, paths, path, seen, work),
                        sweep(graph, Direction.OUTGOING, paths, path, seen, work)),
                found -> {
                    store(found.get(0), reached);
                    store(found.get(1), reachedFrom);
                    checkSize.accept(Integer.BYTES * (reached.total() + reachedFrom.total()));
                },
                work);
        return new PlanarReachability(reached.finish(), reachedFrom.finish(), paths);
    }

    /** Pairs of node and slot. The searches share their marks and start with the best slot, so the sweep is linear. */
    private static IntArrayList sweep(
            Graph graph, Direction direction, SeparatorPaths paths, int path, boolean[] seen, Work work) {
        Adjacency arcs = graph.adjacency(direction);
        IntPredicate piece = paths.piece(path);
        IntArrayList found = new IntArrayList();
        int length = paths.endSlot(path) - paths.firstSlot(path);
        for (int step = 0, head = 0; step < length; step++) {
            int slot = paths.firstSlot(path) + (direction == Direction.INCOMING ? step : length - 1 - step);
            visit(paths.slotToNode.getInt(slot), slot, seen, found);
            for (; head < found.size(); head += 2) {
                work.tick(head / 2);
                for (int arc = arcs.begin(found.getInt(head)), end = arcs.end(found.getInt(head)); arc < end; arc++) {
                    if (!seen[arcs.neighbor(arc)] && piece.test(arcs.neighbor(arc))) {
                        visit(arcs.neighbor(arc), slot, seen, found);
                    }
                }
            }
        }
        for (int i = 0; i < found.size(); i += 2) {
            seen[found.getInt(i)] = false;
        }
        return found;
    }

    private static void visit(int node, int slot, boolean[] seen, IntArrayList found) {
        if (!seen[node]) {
            seen[node] = true;
            found.add(node);
            found.add(slot);
        }
    }

    private static void store(IntArrayList found, IntRows rows) {
        for (int i = 0; i < found.size(); i += 2) {
            rows.add(found.getInt(i), found.getInt(i + 1));
        }
    }

    public boolean reaches(int source, int target) {
        int[] out = reached[source];
        int next = 0;
        for (int slot : reachedFrom[target]) {
            int before = next;
            while (next < out.length && out[next] <= slot) {
                next++;
            }
            if (next > before && slotToPath[out[next - 1]] == slotToPath[slot]) {
                return true;
            }
        }
        return false;
    }

    public int pathCount() {
        return pathToFirstSlot.length - 1;
    }

    /** One direction of a node's label, in which every connection has the length zero. */
    public ConnectionList connections(int node, Direction direction) {
        ConnectionList list = new ConnectionList();
        for (int slot : (direction == Direction.OUTGOING ? reached : reachedFrom)[node]) {
            list.add(slotToPath[slot], slot - pathToFirstSlot[slotToPath[slot]], 0, 0);
        }
        return list;
    }

    public long sizeInBytes() {
        return IntRows.sizeInBytes(reached) + IntRows.sizeInBytes(reachedFrom) + Bytes.of(slotToPath, pathToFirstSlot);
    }
}
