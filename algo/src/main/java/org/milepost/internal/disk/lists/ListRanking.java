package org.milepost.internal.disk.lists;

import java.util.ArrayDeque;
import java.util.Deque;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;

/**
 * Finds each element's place in its linked list (Chiang, Goodrich, Grove, Tamassia, Vengroff and Vitter, 1995).
 *
 * <p>A round splices out the elements that {@link ColeVishkin} chooses, and adds their weights to their predecessors.
 * What finally fits in memory is ranked there, and the rounds are undone in reverse: an element's rank is its
 * predecessor's rank plus the weight that this had before. Each round is a few sorts and removes a fixed share, so n
 * elements take O(sort(n)) transfers in the worst case, where following the pointers takes n.
 */
public final class ListRanking {
    /** The fields of a link. Ids are distinct and not negative, and no two links have the same successor. */
    public static final int ID = 0;

    public static final int SUCCESSOR = 1;
    public static final int WEIGHT = 2;

    /** The fields of a result, after the id: the id of the list's first element, and the sum of the weights before. */
    public static final int LIST = 1;

    public static final int RANK = 2;

    /** Of links and of results. */
    public static final int WIDTH = 3;

    /** The successor of a list's last element. */
    public static final long NONE = -1;

    /** In place of the successor of an element that is all that is left of its list. */
    private static final long ALONE = -2;

    private ListRanking() {}

    /**
     * Ranks any number of lists, whose links come in any order and are deleted. A list may be a cycle, which then
     * starts at an element that depends on the links and the budget. The result is sorted by id.
     */
    public static Run rank(Run links, BlockStore store) {
        Deque<Run> rounds = new ArrayDeque<>();
        Run rest = ExternalSort.sort(links, store);
        while (!ShortLists.fit(rest, store)) {
            Run.Writer removed = new Run.Writer(store, WIDTH);
            rest = contract(rest, removed, store);
            rounds.push(removed.finishOnDisk());
        }
        Run ranks = ShortLists.rank(rest, store);
        while (!rounds.isEmpty()) {
            ranks = reinsert(ranks, rounds.pop(), store);
        }
        return ranks;
    }

    /**
     * Writes to {@code removed} the links that lead to the elements spliced out. Lists that have shrunk to one element
     * go there too, or many short lists would never fit in memory.
     */
    private static Run contract(Run links, Run.Writer removed, BlockStore store) {
        Run chosen = ColeVishkin.independentSet(links, store);
        Run.Writer staying = new Run.Writer(store, WIDTH);
        Run.Writer bypasses = new Run.Writer(store, WIDTH);
        try (Cursor link = new Cursor(links, store);
                Cursor leaving = new Cursor(chosen, store)) {
            for (; link.more(); link.advance()) {
                long id = link.get(ID);
                if (!leaving.isAt(id)) {
                    staying.copy(link.reader);
                    continue;
                }
                if (leaving.get(1) == id) {
                    staying.add(id).add(ALONE).add(0);
                } else {
                    bypasses.add(leaving.get(1)).add(link.get(SUCCESSOR)).add(link.get(WEIGHT));
                }
                leaving.advance();
            }
        }
        Run stayed = staying.finish();
        Run sorted = ExternalSort.sort(bypasses.finish(), store);
        Run.Writer shorter = new Run.Writer(store, WIDTH);
        try (Cursor link = new Cursor(stayed, store);
                Cursor bypass = new Cursor(sorted, store)) {
            for (; link.more(); link.advance()) {
                long id = link.get(ID);
                if (bypass.isAt(id)) {
                    removed.copy(link.reader);
                    shorter.add(id).add(bypass.get(SUCCESSOR)).add(link.get(WEIGHT) + bypass.get(WEIGHT));
                    bypass.advance();
                } else if (link.get(SUCCESSOR) == ALONE) {
                    removed.copy(link.reader);
                } else {
                    shorter.copy(link.reader);
                }
            }
        }
        return shorter.finish();
    }

    private static Run reinsert(Run ranks, Run removed, BlockStore store) {
        Run.Writer returning = new Run.Writer(store, WIDTH);
        try (Cursor link = new Cursor(removed, store);
                Run.Reader ranked = ranks.read(store)) {
            for (; link.more(); link.advance()) {
                long id = link.get(ID);
                if (link.get(SUCCESSOR) == ALONE) {
                    returning.add(id).add(id).add(0);
                } else {
                    skipTo(id, ranked);
                    returning.add(link.get(SUCCESSOR)).add(ranked.get(LIST)).add(ranked.get(RANK) + link.get(WEIGHT));
                }
            }
        }
        return merge(ranks, ExternalSort.sort(returning.finish(), store), store);
    }

    private static void skipTo(long id, Run.Reader reader) {
        while (reader.next()) {
            if (reader.get(ID) == id) {
                return;
            }
        }
        throw new IllegalStateException("The element " + id + " has no rank");
    }

    private static Run merge(Run first, Run second, BlockStore store) {
        Run.Writer merged = new Run.Writer(store, WIDTH);
        try (Cursor one = new Cursor(first, store);
                Cursor other = new Cursor(second, store)) {
            while (one.more() || other.more()) {
                Cursor least = !other.more() || (one.more() && one.get(ID) < other.get(ID)) ? one : other;
                merged.copy(least.reader);
                least.advance();
            }
        }
        return merged.finish();
    }
}
