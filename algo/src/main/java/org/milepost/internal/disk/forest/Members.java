package org.milepost.internal.disk.forest;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/** Follows nodes through a series of contractions, at one sort each. */
final class Members {
    private final BlockStore store;
    /** Sorted pairs of a group and a member. */
    private Run byGroup;

    /** Each node that is a tail of these sorted records starts as a group of its own. */
    Members(Run sorted, BlockStore store) {
        this.store = store;
        Run.Writer alone = new Run.Writer(store, 1);
        try (Run.Reader reader = sorted.read(store)) {
            for (int last = -1; reader.next(); last = reader.high(0)) {
                if (reader.high(0) != last) {
                    alone.add(IntPairs.of(reader.high(0), reader.high(0)));
                }
            }
        }
        byGroup = alone.finish();
    }

    /** {@code merged} holds sorted pairs of a present group and the one that takes it in. */
    void follow(Run merged) {
        Run.Writer moved = new Run.Writer(store, 1);
        try (Run.Reader member = byGroup.read(store);
                Join join = new Join(merged, store)) {
            while (member.next()) {
                moved.add(IntPairs.of(Arcs.groupOf(member.high(0), join), member.low(0)));
            }
        }
        byGroup.delete(store);
        byGroup = ExternalSort.sort(moved.finish(), store);
    }

    /** Sorted pairs of a node and the least member of its group. */
    Run finish() {
        Run.Writer byNode = new Run.Writer(store, 1);
        try (Run.Reader member = byGroup.read(store)) {
            for (int group = -1, least = -1; member.next(); group = member.high(0)) {
                least = member.high(0) == group ? least : member.low(0);
                byNode.add(IntPairs.of(member.low(0), least));
            }
        }
        byGroup.delete(store);
        return ExternalSort.sort(byNode.finish(), store);
    }
}
