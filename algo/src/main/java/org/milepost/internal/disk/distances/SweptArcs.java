package org.milepost.internal.disk.distances;

import java.util.function.IntToLongFunction;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** The arcs that a search follows, in the form of {@link DiskGraph#arcs}: a graph's own, or each turned round. */
record SweptArcs(DiskGraph graph, Run run, IntToLongFunction firstArc) {
    static SweptArcs of(DiskGraph graph) {
        return new SweptArcs(graph, graph.arcs, graph::firstArc);
    }

    /** O(sort(m)) transfers, and 8 bytes a node until {@code work} ends. */
    static SweptArcs reverseOf(DiskGraph graph, Work work) {
        work.reserve(8L * graph.nodeCount(), "the incoming relationships of a graph on disk");
        long[] firstArc = new long[graph.nodeCount() + 1];
        try (Work job = work.child(() -> {})) {
            BlockStore store = graph.open(job);
            Run.Writer turned = new Run.Writer(store, graph.arcs.width);
            try (Run.Reader arcs = graph.arcs.read(store)) {
                while (arcs.next()) {
                    int head = arcs.low(DiskGraph.TAIL_AND_HEAD);
                    firstArc[head + 1]++;
                    turned.add(IntPairs.of(head, arcs.high(DiskGraph.TAIL_AND_HEAD)))
                            .add(arcs.get(DiskGraph.WEIGHT))
                            .add(arcs.get(DiskGraph.EDGE));
                }
            }
            Run sorted = ExternalSort.sortToDisk(turned.finish(), store);
            store.file().holdUntilEndOf(work);
            for (int node = 0; node < graph.nodeCount(); node++) {
                firstArc[node + 1] += firstArc[node];
            }
            return new SweptArcs(graph, sorted, node -> firstArc[node]);
        }
    }
}
