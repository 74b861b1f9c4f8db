package org.milepost.internal.disk.planar;

import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.lists.ListRanking;
import org.milepost.internal.disk.store.Run;

/** Ranks the cycles of a permutation, each from its least element, so that no answer depends on the budget. */
final class Cycles {
    private Cycles() {}

    /** From element and successor to element, the least of its cycle, and the steps from that. Sorted. */
    static Table rank(Table successors, Tables tables) {
        return tables.keep(() -> {
            Run.Writer links = new Run.Writer(tables.store, ListRanking.WIDTH);
            successors.forEach(row -> links.add(row.get(0)).add(row.get(1)).add(1));
            Run ranks = ListRanking.rank(links.finish(), tables.store);
            Table byCycle = tables.sort(3, out -> {
                try (Cursor rank = new Cursor(ranks, tables.store)) {
                    for (; rank.more(); rank.advance()) {
                        out.add((int) rank.get(ListRanking.LIST), (int) rank.get(ListRanking.ID), (int)
                                rank.get(ListRanking.RANK));
                    }
                }
            });
            return tables.sort(3, out -> rotate(byCycle, out));
        });
    }

    private static void rotate(Table byCycle, Table.Output out) {
        try (Table.Row ahead = byCycle.open();
                Table.Row row = byCycle.open()) {
            while (ahead.next()) {
                int cycle = ahead.get(0);
                int least = ahead.get(1);
                int start = ahead.get(2);
                int length = 1;
                while (ahead.nextWith(cycle)) {
                    length++;
                }
                while (row.nextWith(cycle)) {
                    out.add(row.get(1), least, Math.floorMod(row.get(2) - start, length));
                }
            }
        }
    }
}
