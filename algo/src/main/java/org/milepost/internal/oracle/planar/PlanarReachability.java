package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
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
 * labels in O(log n) time. {@link Frames} makes that constant, but only without crossings. Each crossing of a
 * separator adds paths, so do not use it on a graph that is far from planar, where labels grow to O(n). Immutable.
 */
public final class PlanarReachability {
    static final long NO_MEETING = -1;

    /** A sweep lists a node, its slot and the edge that found it. */
    private static final int FIELDS = 3;

    private final int[][] reached;
    private final int[][] reachedFrom;
    private final int[] slotToPath;
    private final int[] pathToFirstSlot;
    private final @Nullable StoredPaths storedPaths;

    private PlanarReachability(Side out, Side in, SeparatorPaths paths) {
        reached = out.slots.finish();
        reachedFrom = in.slots.finish();
        slotToPath = paths.slotToPath();
        pathToFirstSlot = paths.pathToFirstSlot.toIntArray();
        storedPaths = out.edges == null || in.edges == null
                ? null
                : new StoredPaths(
                        new StoredPaths.Parents(reached, out.edges.finish()),
                        new StoredPaths.Parents(reachedFrom, in.edges.finish()),
                        paths);
    }

    /** One direction of the labels while they grow. */
    private static final class Side {
        final IntRows slots;
        final @Nullable IntRows edges;

        Side(int nodeCount, boolean storePaths, Work work) {
            slots = new IntRows(nodeCount, work);
            edges = storePaths ? new IntRows(nodeCount, work) : null;
        }

        void store(IntArrayList found) {
            for (int i = 0; i < found.size(); i += FIELDS) {
                slots.add(found.getInt(i), found.getInt(i + 1));
                if (edges != null) {
                    edges.add(found.getInt(i), found.getInt(i + 2));
                }
            }
        }

        long bytes() {
            return Integer.BYTES * (slots.total() + (edges == null ? 0 : edges.total()));
        }
    }

    /** The graph must be a condensation. {@code checkSize} is told the bytes so far, and may throw. */
    public static PlanarReachability build(
            Graph graph, Skeleton embedding, boolean storePaths, LongConsumer checkSize, Work work) {
        work.reserve(PathDissection.resultBytes(graph, 2), "the separator paths");
        SeparatorPaths paths = PathDissection.of(graph, embedding, Double.POSITIVE_INFINITY, 2, work);
        Side out = new Side(graph.nodeCount(), storePaths, work);
        Side in = new Side(graph.nodeCount(), storePaths, work);
        ScratchPool<boolean[]> marks = new ScratchPool<>(48L * graph.nodeCount(), () -> new boolean[graph.nodeCount()]);
        paths.forEach(
                marks,
                (seen, path) -> List.of(
                        sweep(graph, Direction.INCOMING, paths, path, seen, work),
                        sweep(graph, Direction.OUTGOING, paths, path, seen, work)),
                found -> {
                    out.store(found.get(0));
                    in.store(found.get(1));
                    checkSize.accept(out.bytes() + in.bytes());
                },
                work);
        return new PlanarReachability(out, in, paths);
    }

    /** The searches share their marks and start with the best slot, so the sweep is linear. */
    private static IntArrayList sweep(
            Graph graph, Direction direction, SeparatorPaths paths, int path, boolean[] seen, Work work) {
        Adjacency arcs = graph.adjacency(direction);
        IntPredicate piece = paths.piece(path);
        IntArrayList found = new IntArrayList();
        int length = paths.endSlot(path) - paths.firstSlot(path);
        for (int step = 0, head = 0; step < length; step++) {
            int slot = paths.firstSlot(path) + (direction == Direction.INCOMING ? step : length - 1 - step);
            visit(paths.slotToNode.getInt(slot), slot, StoredPaths.ARRIVED, seen, found);
            for (; head < found.size(); head += FIELDS) {
                work.tick(head / FIELDS);
                for (int arc = arcs.begin(found.getInt(head)), end = arcs.end(found.getInt(head)); arc < end; arc++) {
                    if (!seen[arcs.neighbor(arc)] && piece.test(arcs.neighbor(arc))) {
                        visit(arcs.neighbor(arc), slot, arcs.edge(arc), seen, found);
                    }
                }
            }
        }
        for (int i = 0; i < found.size(); i += FIELDS) {
            seen[found.getInt(i)] = false;
        }
        return found;
    }

    private static void visit(int node, int slot, int edge, boolean[] seen, IntArrayList found) {
        if (!seen[node]) {
            seen[node] = true;
            found.add(node);
            found.add(slot);
            found.add(edge);
        }
    }

    /** The slots at which a path between the nodes enters and leaves one separator path, or {@link #NO_MEETING}. */
    long meeting(int source, int target) {
        int[] out = reached[source];
        int next = 0;
        for (int slot : reachedFrom[target]) {
            int before = next;
            while (next < out.length && out[next] <= slot) {
                next++;
            }
            if (next > before && slotToPath[out[next - 1]] == slotToPath[slot]) {
                return ((long) out[next - 1] << Integer.SIZE) | slot;
            }
        }
        return NO_MEETING;
    }

    static int entrySlot(long meeting) {
        return (int) (meeting >>> Integer.SIZE);
    }

    static int exitSlot(long meeting) {
        return (int) meeting;
    }

    /** Null unless they were asked for. */
    @Nullable
    StoredPaths storedPaths() {
        return storedPaths;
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
        return IntRows.sizeInBytes(reached)
                + IntRows.sizeInBytes(reachedFrom)
                + Bytes.of(slotToPath, pathToFirstSlot)
                + (storedPaths == null ? 0 : storedPaths.sizeInBytes());
    }
}
