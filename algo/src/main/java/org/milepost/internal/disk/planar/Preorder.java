package org.milepost.internal.disk.planar;

import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.lists.EulerTours;
import org.milepost.internal.disk.store.Run;

/** A rooted tree as a table in preorder, read off its Euler tour in O(sort(n)) transfers. */
final class Preorder {
    /** From 0 at the root. */
    static final int ORDER = 0;

    static final int NODE = 1;
    /** -1 at the root. */
    static final int PARENT = 2;
    /** Of the subtree, the node included. */
    static final int SIZE = 3;

    static final int DEPTH = 4;

    private Preorder() {}

    /** The tree of the root, in a forest that is given as pairs of nodes. */
    static Table of(Table forest, int root, Tables tables) {
        return tables.keep(() -> {
            Table steps = stepsByEdge(forest, root, tables);
            Table descents = tables.sort(4, out -> {
                try (Table.Row step = steps.open()) {
                    while (step.next()) {
                        int down = step.get(2);
                        int child = step.get(3);
                        step.next();
                        out.add(down, child, step.get(3), (step.get(2) - down + 1) / 2);
                    }
                }
            });
            return tables.write(5, out -> {
                out.add(0, root, -1, descents.size() + 1, 0);
                descents.forEach(step -> {
                    int order = step.index() + 1;
                    int ascents = step.get(0) - step.index();
                    out.add(order, step.get(1), step.get(2), step.get(3), order - ascents);
                });
            });
        });
    }

    /** Lower end, higher end, position and head. */
    private static Table stepsByEdge(Table forest, int root, Tables tables) {
        Run tours = EulerTours.rooted(Forests.toRun(forest, tables), node -> node == root, tables.store);
        return tables.sort(4, out -> {
            try (Cursor step = new Cursor(tours, tables.store)) {
                for (; step.more(); step.advance()) {
                    int tail = step.reader.high(EulerTours.ARC);
                    int head = step.reader.low(EulerTours.ARC);
                    if (step.get(EulerTours.TOUR) == root) {
                        out.add(Math.min(tail, head), Math.max(tail, head), (int) step.get(EulerTours.POSITION), head);
                    }
                }
            }
        });
    }

    /** A node's order, and its parent's order and size. The root counts as its own parent. */
    static Table parents(Table tree, Tables tables) {
        return tables.keep(() -> tree.sort(
                        2, (row, out) -> out.add(row.get(row.get(ORDER) == 0 ? NODE : PARENT), row.get(ORDER)))
                .join(
                        tree.sort(3, (row, out) -> out.add(row.get(NODE), row.get(ORDER), row.get(SIZE))),
                        3,
                        (child, parent, out) -> out.add(child.get(1), parent.get(1), parent.get(2))));
    }
}
