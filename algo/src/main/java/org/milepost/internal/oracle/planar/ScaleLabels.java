package org.milepost.internal.oracle.planar;

import java.util.List;
import java.util.function.LongConsumer;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.portable.ConnectionList;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * The connections of every node to the separator paths of one scale of distance. A row holds pairs of slot and packed
 * length.
 */
final class ScaleLabels {
    private final boolean symmetric;
    private final int[][] toPaths;
    private final int[][] fromPaths;
    private final int[] slotToPath;
    private final double[] slotToOffset;

    ScaleLabels(Graph graph, Skeleton embedding, CoverRule rule, LongConsumer checkSize, Work work) {
        symmetric = rule.symmetric();
        int windowSize = symmetric ? 1 : 3;
        work.reserve(PathDissection.resultBytes(graph, windowSize), "the separator paths");
        SeparatorPaths paths = PathDissection.of(graph, embedding, rule.scale(), windowSize, work);
        List<Direction> directions =
                symmetric ? List.of(Direction.OUTGOING) : List.of(Direction.OUTGOING, Direction.INCOMING);
        List<IntRows> rows = directions.stream()
                .map(direction -> new IntRows(graph.nodeCount(), work))
                .toList();
        paths.forEach(
                new ScratchPool<>(
                        (long) CoveringSets.BYTES_PER_NODE * graph.nodeCount(),
                        () -> new CoveringSets(graph, paths, rule, work)),
                (sets, path) -> directions.stream()
                        .map(direction -> sets.connect(path, direction))
                        .toList(),
                found -> {
                    for (int i = 0; i < found.size(); i++) {
                        store(found.get(i), rows.get(i));
                    }
                    checkSize.accept(Integer.BYTES
                            * (rows.get(0).total()
                                    + (symmetric ? 0 : rows.get(1).total())));
                },
                work);
        fromPaths = rows.get(0).finish();
        toPaths = symmetric ? fromPaths : rows.get(1).finish();
        slotToPath = paths.slotToPath();
        slotToOffset = paths.slotToOffset.toDoubleArray();
        work.release(PathDissection.resultBytes(graph, windowSize) - Bytes.of(slotToPath, slotToOffset));
    }

    private static void store(int[] triples, IntRows rows) {
        for (int i = 0; i < triples.length; i += 3) {
            rows.add(triples[i], triples[i + 1]);
            rows.add(triples[i], triples[i + 2]);
        }
    }

    /** The length of the best walk from the source to a separator path, along it, and on to the target. */
    double distance(int source, int target) {
        double forwards = along(toPaths[source], fromPaths[target]);
        return symmetric ? Math.min(forwards, along(toPaths[target], fromPaths[source])) : forwards;
    }

    /** Merges by slot, carrying the best way onto the current path. */
    private double along(int[] on, int[] off) {
        double best = Double.POSITIVE_INFINITY;
        int boarded = -1;
        double length = 0;
        for (int i = 0, j = 0; j < off.length; j += 2) {
            for (; i < on.length && on[i] <= off[j]; i += 2) {
                if (CoveringSets.unpack(on[i + 1]) < length + ride(boarded, on[i])) {
                    boarded = on[i];
                    length = CoveringSets.unpack(on[i + 1]);
                }
            }
            best = Math.min(best, length + ride(boarded, off[j]) + CoveringSets.unpack(off[j + 1]));
            if (i == on.length && (boarded < 0 || slotToPath[off[j]] > slotToPath[boarded])) {
                break;
            }
        }
        return best;
    }

    private double ride(int from, int to) {
        return from >= 0 && slotToPath[from] == slotToPath[to]
                ? slotToOffset[to] - slotToOffset[from]
                : Double.POSITIVE_INFINITY;
    }

    ConnectionList connections(int node, Direction direction) {
        int[] row = (direction == Direction.OUTGOING ? toPaths : fromPaths)[node];
        ConnectionList list = new ConnectionList();
        for (int i = 0; i < row.length; i += 2) {
            list.add(slotToPath[row[i]], row[i], slotToOffset[row[i]], CoveringSets.unpack(row[i + 1]));
        }
        return list;
    }

    long sizeInBytes() {
        return IntRows.sizeInBytes(fromPaths)
                + (symmetric ? 0 : IntRows.sizeInBytes(toPaths))
                + Bytes.of(slotToPath, slotToOffset);
    }
}
