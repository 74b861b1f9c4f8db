package org.milepost.internal.disk.planar;

import org.milepost.internal.disk.store.BlockStore;

/**
 * The minima of many ranges of one sequence, in O(sort(N)) transfers for N values and ranges. The sequence is cut into
 * chunks that fit memory. The two ends of a range are answered within their chunks, and its middle is a range of the
 * chunks' minima.
 */
final class RangeMinima {
    private RangeMinima() {}

    /**
     * Returns id and minimum, sorted.
     *
     * @param values one column
     * @param ranges a distinct id, the first index and the last
     */
    static Table of(Table values, Table ranges, Tables tables) {
        return tables.keep(() -> tables.sort(2, out -> answer(values, ranges, out, tables))
                .map(2, (row, out) -> {
                    if (row.isFirstOfKey()) {
                        out.add(row.get(0), row.get(1));
                    }
                }));
    }

    /** Adds up to three candidates for each range. */
    private static void answer(Table values, Table ranges, Table.Output candidates, Tables tables) {
        BlockStore store = tables.store;
        int blocks = Math.min(store.spareBlocks() / 2, values.size() / store.blockLongs + 1);
        int chunk = Math.min(blocks * store.blockLongs, 1 << 29);
        Table ends = ranges.sort(4, (range, out) -> {
            int from = range.get(1);
            int to = range.get(2);
            if (from / chunk == to / chunk) {
                out.add(from / chunk, from % chunk, to % chunk, range.get(0));
            } else {
                out.add(from / chunk, from % chunk, chunk - 1, range.get(0));
                out.add(to / chunk, 0, to % chunk, range.get(0));
            }
        });
        store.charge(blocks);
        Table minima = tables.write(1, out -> answerEnds(values, ends, chunk, candidates, out));
        store.charge(-blocks);
        Table middles = ranges.map(3, (range, out) -> {
            if (range.get(2) / chunk - range.get(1) / chunk > 1) {
                out.add(range.get(0), range.get(1) / chunk + 1, range.get(2) / chunk - 1);
            }
        });
        if (middles.size() > 0) {
            answer(minima, middles, candidates, tables);
        }
    }

    private static void answerEnds(Table values, Table ends, int chunk, Table.Output candidates, Table.Output minima) {
        int[] tree = new int[2 * chunk];
        try (Table.Row value = values.open();
                Table.Row end = ends.open()) {
            for (int number = 0; (long) number * chunk < values.size(); number++) {
                for (int leaf = chunk; leaf < 2 * chunk; leaf++) {
                    tree[leaf] = value.next() ? value.get(0) : Integer.MAX_VALUE;
                }
                for (int at = chunk - 1; at > 0; at--) {
                    tree[at] = Math.min(tree[2 * at], tree[2 * at + 1]);
                }
                minima.add(tree[1]);
                while (end.nextWith(number)) {
                    candidates.add(end.get(3), least(tree, chunk + end.get(1), chunk + end.get(2)));
                }
            }
        }
    }

    private static int least(int[] tree, int firstLeaf, int lastLeaf) {
        int least = Integer.MAX_VALUE;
        for (int from = firstLeaf, to = lastLeaf; from <= to; from = (from + 1) / 2, to = (to - 1) / 2) {
            least = Math.min(least, Math.min(tree[from], tree[to]));
        }
        return least;
    }
}
