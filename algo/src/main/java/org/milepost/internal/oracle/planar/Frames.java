package org.milepost.internal.oracle.planar;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.graph.CommonAncestors;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Reachability on a planar graph in constant time, by frames (Thorup, 2001).
 *
 * <p>The graph is split recursively along root paths, and each piece is fenced off from the rest of its window by a
 * <em>frame</em> of at most six more. Nodes store how they connect to those paths through the whole window. So a query
 * needs only the call that parted its two nodes, and not that call's ancestors as in {@link PlanarReachability}: one
 * common ancestor, and one comparison for each of at most 18 directed paths.
 *
 * <p>It takes O(n log n) space. The build takes O(n log n) time besides finding centroids, on one thread. Immutable.
 */
final class Frames {
    private final int[] layer;
    private final int[][] rows;
    private final int[] rowToCall;
    private final int[] callToFirstPath;
    private final char[] pathOffsets;
    private final CommonAncestors calls;

    private Frames(FrameDissection dissection, Work work) {
        layer = dissection.layering.layer;
        rows = dissection.connections.rows.finish();
        rowToCall = dissection.rowToCall;
        callToFirstPath = dissection.callToFirstPath.toIntArray();
        pathOffsets = dissection.pathOffsets.toCharArray();
        calls = new CommonAncestors(dissection.callToParent.toIntArray(), work);
    }

    /** For a condensation and an embedding of all its edges. {@code checkSize} is told the bytes so far, and may throw. */
    static Frames build(Graph graph, Skeleton embedding, LongConsumer checkSize, Work work) {
        long[] keyBytes = {0};
        FrameDissection.Listener limit = (window, path, nodes) -> {
            keyBytes[0] += 2L * Integer.BYTES * nodes.length;
            checkSize.accept(keyBytes[0]);
        };
        return new Frames(FrameDissection.of(graph, embedding, limit, work), work);
    }

    boolean reaches(int source, int target) {
        return compare(source, target) > 0;
    }

    /** The number of directed paths compared, negated if none of them leads from the source to the target. */
    int compare(int source, int target) {
        if (Math.abs(layer[source] - layer[target]) > 1) {
            return 0;
        }
        // Edges between layers all lead from an odd one to an even one. So a path keeps to the layers of its ends,
        // and one window that has both is enough.
        int window = Math.max(0, Math.max(layer[source], layer[target]) - 1);
        int from = FrameConnections.row(source, window);
        int to = FrameConnections.row(target, window);
        // Nodes of different components have no common call, and one may lack the window altogether.
        int call = Math.min(rowToCall[from], rowToCall[to]) < 0 ? -1 : calls.lowest(rowToCall[from], rowToCall[to]);
        if (call < 0) {
            return 0;
        }
        int[] out = rows[from];
        int[] in = rows[to];
        int first = callToFirstPath[call];
        int next = first;
        while (next < callToFirstPath[call + 1]) {
            int offset = pathOffsets[next++];
            if (out[offset + FrameConnections.TO_PATH] + in[offset + FrameConnections.FROM_PATH] <= 0) {
                return next - first;
            }
        }
        return first - next;
    }

    /** The most calls from a window's first to a node's last. */
    int depth() {
        return IntStream.range(0, callToFirstPath.length - 1)
                .map(call -> calls.depth(call) + 1)
                .max()
                .orElse(0);
    }

    /** The most directed paths that a query may compare. */
    int maxComparisons() {
        return IntStream.range(0, callToFirstPath.length - 1)
                .map(call -> callToFirstPath[call + 1] - callToFirstPath[call])
                .max()
                .orElse(0);
    }

    /** The pairs of a node and a directed path that have keys. */
    long entryCount() {
        return Arrays.stream(rows).mapToLong(row -> row.length / 2).sum();
    }

    long sizeInBytes() {
        return IntRows.sizeInBytes(rows)
                + Bytes.of(layer, rowToCall, callToFirstPath, pathOffsets)
                + calls.sizeInBytes();
    }
}
