package org.milepost.internal.disk.separator;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Some edges of the skeleton, in the order of a breadth-first search. An edge has the level of its later end. It is
 * <em>flat</em> if both ends are on that level, and otherwise names its earlier end first. A level's edges are sorted.
 *
 * <p>A slab is thus cut by parting its edges, and a node is on the boundary only if it has edges on both sides.
 */
record Slab(Run edges, Origin origin) {
    /** The level, and 1 if the edge is flat. */
    static final int LEVEL = 0;

    static final int ENDS = 1;
    static final int WIDTH = 2;

    enum Origin {
        /** A search of these very edges, so that another would find no better levels. */
        SEARCH,
        /** A cut that left only a share of the edges. */
        SMALL,
        /** A cut that found no light level here, which bounds the depth. */
        SHALLOW
    }

    long size() {
        return edges.size();
    }

    static int level(Run.Reader edge) {
        return edge.high(LEVEL);
    }

    static boolean isFlat(Run.Reader edge) {
        return edge.low(LEVEL) == 1;
    }

    /** The ends of the edges, sorted, each in the high half of a record. */
    Run nodes(BlockStore store) {
        Run.Writer ends = new Run.Writer(store, 1);
        try (Run.Reader edge = edges.read(store)) {
            while (edge.next()) {
                ends.add(IntPairs.of(edge.high(ENDS), 0)).add(IntPairs.of(edge.low(ENDS), 0));
            }
        }
        return Lists.distinct(ends.finish(), store);
    }
}
