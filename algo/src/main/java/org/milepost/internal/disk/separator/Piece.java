package org.milepost.internal.disk.separator;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.Work;

/**
 * A slab in memory.
 *
 * @param entrances the nodes of its earlier half that no edge leads up to
 */
record Piece(Subgraph graph, BitSet entrances) {
    /** From the reader's next edges. */
    static Piece read(Run.Reader edge, int edgeCount) {
        int[] ends = new int[2 * edgeCount];
        BitSet isFlat = new BitSet(edgeCount);
        for (int i = 0; i < edgeCount && edge.next(); i++) {
            ends[2 * i] = edge.high(Slab.ENDS);
            ends[2 * i + 1] = edge.low(Slab.ENDS);
            isFlat.set(i, Slab.isFlat(edge));
        }
        Subgraph graph = new Subgraph(Subgraph.renumber(ends), ends);
        BitSet entrances = new BitSet(graph.nodes().length);
        Arrays.stream(ends, 0, edgeCount).forEach(entrances::set);
        for (int i = isFlat.nextClearBit(0); i < edgeCount; i = isFlat.nextClearBit(i + 1)) {
            entrances.clear(ends[2 * i + 1]);
        }
        return new Piece(graph, entrances);
    }

    /** Each edge's part by {@link CycleCut}, or null if that does not apply or needs more memory than the job has. */
    int @Nullable [] partsByCycles(int regionSize, Work work) {
        long bytes = (long) CycleCut.BYTES_PER_NODE * (graph.nodes().length + 1)
                + (long) CycleCut.BYTES_PER_EDGE * (graph.edgeCount() + entrances.cardinality());
        boolean applies = graph.nodes().length > regionSize && bytes <= work.availableBytes();
        return applies ? CycleCut.parts(graph, entrances, regionSize, work) : null;
    }
}
