package org.milepost.internal.disk.regions;

import java.util.Iterator;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;

/** Lists the distances from one source after another: a scan of the regions for each, and a sort by target. */
final class AllPairs {
    private static final long SORT_BYTES_PER_NODE = 32;

    private final SourceSearch search;
    private final BlockStore store;
    private Runnable dropRow = () -> {};

    AllPairs(Layout layout, Work work) {
        search = new SourceSearch(layout, work);
        store = layout.budget().store(SORT_BYTES_PER_NODE * layout.shape().nodes(), work);
    }

    /** Ends the row before. */
    Iterator<RegionIndex.Pair> row(int source) {
        dropRow.run();
        Run.Writer found = new Run.Writer(store, 2).add(source).add(Records.key(0));
        search.start(source, Direction.OUTGOING);
        search.forEachReached((node, slot, distance) -> {
            if (node != source) {
                found.add(node).add(Records.key(distance));
            }
        });
        Run sorted = ExternalSort.sort(found.finish(), store);
        Run.Reader reader = sorted.read(store);
        dropRow = () -> {
            reader.close();
            sorted.delete(store);
        };
        return reader.map(row -> new RegionIndex.Pair(source, row.low(0), Records.weight(row.get(1))));
    }
}
