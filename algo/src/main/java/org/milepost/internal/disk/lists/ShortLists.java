package org.milepost.internal.disk.lists;

import static org.milepost.internal.disk.lists.ListRanking.ID;
import static org.milepost.internal.disk.lists.ListRanking.NONE;
import static org.milepost.internal.disk.lists.ListRanking.SUCCESSOR;
import static org.milepost.internal.disk.lists.ListRanking.WEIGHT;

import java.util.Arrays;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;

/** Ranks lists that fit in the spare memory, by following their pointers. */
final class ShortLists {
    private static final int ARRAYS = 4;
    private static final int READER_AND_WRITER = 2;

    /** In place of the list of an element that has not been ranked. */
    private static final long FIRST = -1;

    private static final long FOLLOWER = -2;

    private final BlockStore store;
    private final int count;
    private final long[] ids;
    private final long[] successors;
    private final long[] weightsThenRanks;
    private final long[] lists;

    private ShortLists(Run links, BlockStore store) {
        this.store = store;
        count = (int) links.size();
        int blocks = (int) blocksOfAnArray(links, store);
        ids = store.borrow(blocks);
        successors = store.borrow(blocks);
        weightsThenRanks = store.borrow(blocks);
        lists = store.borrow(blocks);
        try (Cursor link = new Cursor(links, store)) {
            for (int at = 0; link.more(); link.advance(), at++) {
                ids[at] = link.get(ID);
                successors[at] = link.get(SUCCESSOR);
                weightsThenRanks[at] = link.get(WEIGHT);
                lists[at] = FIRST;
            }
        }
    }

    static boolean fit(Run links, BlockStore store) {
        return links.size() == 0 || ARRAYS * blocksOfAnArray(links, store) + READER_AND_WRITER <= store.spareBlocks();
    }

    private static long blocksOfAnArray(Run links, BlockStore store) {
        return (links.size() + store.blockLongs - 1) / store.blockLongs;
    }

    /** As {@link ListRanking#rank}, for sorted links. */
    static Run rank(Run links, BlockStore store) {
        ShortLists lists = new ShortLists(links, store);
        lists.turnSuccessorsIntoIndices();
        lists.walkFromEach(FIRST);
        // Only cycles are left.
        lists.walkFromEach(FOLLOWER);
        return lists.finish();
    }

    private void turnSuccessorsIntoIndices() {
        for (int at = 0; at < count; at++) {
            store.work.tick(at);
            if (successors[at] != NONE) {
                int index = Arrays.binarySearch(ids, 0, count, successors[at]);
                if (index < 0 || lists[index] == FOLLOWER) {
                    throw new IllegalArgumentException("The successor " + successors[at] + " is missing or shared");
                }
                successors[at] = index;
                lists[index] = FOLLOWER;
            }
        }
    }

    private void walkFromEach(long mark) {
        long steps = 0;
        for (int first = 0; first < count; first++) {
            if (lists[first] != mark) {
                continue;
            }
            long rank = 0;
            for (int at = first; at != NONE && lists[at] < 0; at = (int) successors[at]) {
                store.work.tick(steps++);
                long weight = weightsThenRanks[at];
                weightsThenRanks[at] = rank;
                lists[at] = ids[first];
                rank += weight;
            }
        }
    }

    private Run finish() {
        Run.Writer ranks = new Run.Writer(store, ListRanking.WIDTH);
        for (int at = 0; at < count; at++) {
            ranks.add(ids[at]).add(lists[at]).add(weightsThenRanks[at]);
        }
        store.giveBack(ids);
        store.giveBack(successors);
        store.giveBack(weightsThenRanks);
        store.giveBack(lists);
        return ranks.finish();
    }
}
