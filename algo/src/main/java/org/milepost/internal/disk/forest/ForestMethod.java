package org.milepost.internal.disk.forest;

import java.util.stream.Stream;
import org.milepost.internal.analysis.traversal.Traversals.WeightedEdge;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.Streams;

/** The ways to the minimum spanning forest of a graph on disk. All give the same rows. */
public enum ForestMethod {
    SEMI_EXTERNAL("semiExternal"),
    BORUVKA("boruvka"),
    PRIM("prim");

    private final String spelling;

    ForestMethod(String spelling) {
        this.spelling = spelling;
    }

    /** Lightest first, and in the order of the edges where weights tie. */
    public Stream<WeightedEdge> edges(DiskGraph graph, BlockStore store) {
        Run forest =
                switch (this) {
                    case SEMI_EXTERNAL -> Superphases.forest(graph, store);
                    case BORUVKA -> Boruvka.forest(graph, store);
                    case PRIM -> Prim.forest(graph, store);
                };
        return Streams.of(forest.read(store).map(edge -> new WeightedEdge(edge.low(1), Records.weight(edge.get(0)))));
    }

    @Override
    public String toString() {
        return spelling;
    }
}
