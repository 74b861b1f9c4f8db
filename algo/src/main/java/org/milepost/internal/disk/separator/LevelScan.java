package org.milepost.internal.disk.separator;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;

/** Steps through the levels of a slab, and tells what a cut just before each would cost. */
final class LevelScan implements AutoCloseable {
    private final Run.Reader edge;
    private boolean more;
    private int level;

    /** The positions of the level's first edge, and after its last. */
    long start;

    long end;
    /** The levels that came before. */
    int depth = -1;
    /** The nodes of the level before that have an edge to this one. None after a gap, as between components. */
    int weight;
    /** The edges that are not flat. */
    long risingEdges;

    LevelScan(Slab slab, long from, BlockStore store) {
        edge = slab.edges().read(store).seek(Math.max(0, from - 1));
        level = from > 0 && edge.next() ? Slab.level(edge) : -1;
        more = edge.next();
        end = from;
    }

    boolean next() {
        if (!more) {
            return false;
        }
        start = end;
        depth++;
        weight = 0;
        risingEdges = 0;
        int last = -1;
        boolean followsGap = Slab.level(edge) > level + 1;
        for (level = Slab.level(edge); more && Slab.level(edge) == level; more = edge.next()) {
            end++;
            risingEdges += Slab.isFlat(edge) ? 0 : 1;
            if (!followsGap && !Slab.isFlat(edge) && edge.high(Slab.ENDS) != last) {
                last = edge.high(Slab.ENDS);
                weight++;
            }
        }
        return true;
    }

    @Override
    public void close() {
        edge.close();
    }
}
