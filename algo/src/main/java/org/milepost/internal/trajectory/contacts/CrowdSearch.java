package org.milepost.internal.trajectory.contacts;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * Searches one window of a crowd, with bounding volume hierarchies over time (after Hubbard, 1995). A {@link BoxGrid}
 * finds the pairs that come near at all. A pair that stays well within the distance, or well beyond it, then costs one
 * test; any other takes a {@link PairDescent} to the times at which it is close to the distance.
 */
final class CrowdSearch {
    private static final int PAIRS_PER_TASK = 1 << 9;
    private static final int PAIRS_PER_BATCH = 1 << 16;

    /** The contacts of a window in no order, and how many of them began after its start. */
    record Found(List<ContactList> parts, long begun) {}

    private final Search search;
    private final Windows.Window window;
    private final BoxTrees trees;
    private final PairDescent settled;
    /** The pairs that their roots leave undecided, which are worth sharing among threads. */
    private final long[] batch;

    private final List<ContactList> parts = new ArrayList<>();
    private final AtomicLong contactsOfBatches = new AtomicLong();
    private int batchSize;

    private CrowdSearch(Search search, Windows.Window window, int batchCapacity) {
        this.search = search;
        this.window = window;
        trees = new BoxTrees(search, window);
        settled = new PairDescent(search, window, trees);
        batch = new long[batchCapacity];
    }

    static Found run(Search search, Windows.Window window) {
        long lives = window.lives().length;
        int batchCapacity = (int) Math.min(PAIRS_PER_BATCH, lives * lives / 2 + 1);
        long scratch = BoxTrees.bytesFor(window) + BoxGrid.BYTES_PER_BOX * lives + 8L * batchCapacity;
        return search.work()
                .withScratch(scratch, "the spatial index", () -> new CrowdSearch(search, window, batchCapacity).run());
    }

    private Found run() {
        Work work = search.work();
        BoxGrid grid = new BoxGrid();
        trees.addRootsTo(grid);
        grid.forEachNearPair(search.boxReach(), Long.MAX_VALUE, this::visit, work);
        searchBatch();
        parts.add(settled.finish());
        long begun = 0;
        for (ContactList part : parts) {
            for (int i = 0; i < part.size(); i++) {
                begun += part.start(i) > window.times()[0] ? 1 : 0;
            }
        }
        work.advance(window.slabs());
        return new Found(parts, begun);
    }

    private void visit(int a, int b) {
        if (trees.judge(a, b, BoxTrees.ROOT) != BoxTrees.Verdict.UNDECIDED) {
            settled.search(a, b);
            search.admit(settled.contactCount());
            return;
        }
        batch[batchSize++] = IntPairs.of(a, b);
        if (batchSize == batch.length) {
            searchBatch();
        }
    }

    private void searchBatch() {
        ContactList[] found = new ContactList[(batchSize + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK];
        search.forEach(found.length, task -> {
            PairDescent descent = new PairDescent(search, window, trees);
            for (int i = task * PAIRS_PER_TASK; i < Math.min(batchSize, (task + 1) * PAIRS_PER_TASK); i++) {
                descent.search(IntPairs.major(batch[i]), IntPairs.minor(batch[i]));
                search.admit(descent.contactCount());
            }
            found[task] = descent.finish();
            search.admit(contactsOfBatches.addAndGet(found[task].size()));
        });
        parts.addAll(List.of(found));
        batchSize = 0;
    }
}
