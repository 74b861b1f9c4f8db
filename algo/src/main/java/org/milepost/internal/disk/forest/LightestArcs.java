package org.milepost.internal.disk.forest;

import static org.milepost.internal.disk.forest.Arcs.ENDS;
import static org.milepost.internal.disk.forest.Arcs.ID;
import static org.milepost.internal.disk.forest.Arcs.WEIGHT;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Each node's few lightest arcs, in one scan. Its next lightest is its <em>threshold</em>, and stays as an arc to
 * {@link #BEYOND}. Contraction keeps the lightest of parallel arcs, and so gives a group the least threshold of its
 * members.
 */
final class LightestArcs {
    /** The head of a threshold. */
    static final int BEYOND = -1;

    /** A kept arc is its weight, its id and its ends. */
    private static final int WIDTH = 3;

    private final int perNode;
    /** Lightest first, with room for the threshold and a newcomer. */
    private final long[] kept;

    private int count;

    private LightestArcs(int perNode, BlockStore store) {
        this.perNode = perNode;
        kept = store.borrow((perNode + 2) * WIDTH / store.blockLongs + 1);
    }

    /** The result is sorted by tail, and each tail's arcs by weight. */
    static Arcs of(Arcs all, int perNode, BlockStore store) {
        LightestArcs lightest = new LightestArcs(perNode, store);
        Run.Writer extracted = new Run.Writer(store, Arcs.WIDTH);
        try (Run.Reader arc = all.run().read(store)) {
            for (int tail = -1; arc.next(); tail = arc.high(ENDS)) {
                if (arc.high(ENDS) != tail) {
                    lightest.moveTo(extracted);
                }
                lightest.offer(arc);
            }
        }
        lightest.moveTo(extracted);
        store.giveBack(lightest.kept);
        return new Arcs(extracted.finish(), all.tails());
    }

    private void offer(Run.Reader arc) {
        kept[WIDTH * count] = arc.get(WEIGHT);
        kept[WIDTH * count + 1] = arc.get(ID);
        kept[WIDTH * count + 2] = arc.get(ENDS);
        for (int at = count; at > 0 && ExternalSort.compare(kept, at, at - 1, WIDTH) < 0; at--) {
            ExternalSort.swap(kept, at, at - 1, WIDTH);
        }
        count = Math.min(count + 1, perNode + 1);
    }

    private void moveTo(Run.Writer extracted) {
        for (int rank = 0; rank < count; rank++) {
            long ends = kept[WIDTH * rank + 2];
            extracted
                    .add(rank < perNode ? ends : IntPairs.of(IntPairs.major(ends), BEYOND))
                    .add(kept[WIDTH * rank])
                    .add(kept[WIDTH * rank + 1]);
        }
        count = 0;
    }
}
