package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Preorder.NODE;
import static org.milepost.internal.disk.planar.Preorder.ORDER;
import static org.milepost.internal.disk.planar.Preorder.SIZE;

/**
 * The biconnected components of a graph, by Tarjan and Vishkin's reduction to connected ones (1985), which needs any
 * spanning tree and no depth-first search.
 *
 * <p>Let a node stand for the edge to its parent. Two nodes share a block if an edge joins them and neither is above the
 * other, and a node shares its parent's if an edge leaves its subtree for outside the parent's. The blocks are the
 * components of those links, and any other edge belongs with its later end in preorder.
 */
final class Blocks {
    static final int BLOCK = 0;
    /** Of the tail, in preorder. So a block's first row leaves its <em>top</em>, the node nearest to the root. */
    static final int TAIL_ORDER = 1;

    static final int HEAD_ORDER = 2;
    static final int ARC = 3;
    static final int TAIL = 4;
    static final int HEAD = 5;

    private Blocks() {}

    /** The arcs among the tree's nodes, sorted. The tree's root may be a node that the drawing lacks. */
    static Table of(Table drawing, Table tree, Tables tables) {
        return tables.keep(() -> {
            Table arcs = tables.keep(() -> inPreorder(drawing, tree));
            Table labels = tables.keep(() -> Forests.components(links(arcs, tree, tables), tables));
            Table byLaterEnd = arcs.sort(
                    6,
                    (arc, out) -> out.add(
                            Math.max(arc.get(0), arc.get(1)),
                            arc.get(0),
                            arc.get(1),
                            arc.get(3),
                            arc.get(4),
                            arc.get(5)));
            return byLaterEnd.sortWith(
                    labels,
                    6,
                    (arc, label, out) -> out.add(
                            label.lookUp(arc.get(0), 1, arc.get(0)),
                            arc.get(1),
                            arc.get(2),
                            arc.get(3),
                            arc.get(4),
                            arc.get(5)));
        });
    }

    /** The orders of tail and head, the size of the tail's subtree, and then arc, tail and head. */
    private static Table inPreorder(Table drawing, Table tree) {
        Table nodes = tree.sort(3, (row, out) -> out.add(row.get(NODE), row.get(ORDER), row.get(SIZE)));
        return drawing.join(
                        nodes,
                        5,
                        (arc, tail, out) -> out.add(arc.get(2), tail.get(1), tail.get(2), arc.get(1), arc.get(0)))
                .join(
                        nodes,
                        6,
                        (arc, head, out) ->
                                out.add(arc.get(1), head.get(1), arc.get(2), arc.get(3), arc.get(4), arc.get(0)));
    }

    private static Table links(Table arcs, Table tree, Tables tables) {
        Table subtrees =
                tree.map(3, (row, out) -> out.add(row.get(ORDER), row.get(ORDER), row.get(ORDER) + row.get(SIZE) - 1));
        Table lowest = reach(arcs, subtrees, 1, tables);
        Table highest = reach(arcs, subtrees, -1, tables);
        Table parents = Preorder.parents(tree, tables);
        return tables.write(2, out -> {
            arcs.forEach(arc -> {
                if (arc.get(0) + arc.get(2) <= arc.get(1)) {
                    out.add(arc.get(0), arc.get(1));
                }
            });
            try (Table.Row low = lowest.open();
                    Table.Row high = highest.open()) {
                parents.forEach(child -> {
                    int node = child.get(0);
                    int parent = child.get(1);
                    if (low.lookUp(node, 1, node) < parent || -high.lookUp(node, 1, -node) >= parent + child.get(2)) {
                        out.add(node, parent);
                    }
                });
            }
        });
    }

    /** For each subtree, the least of {@code sign} times the order of its nodes and their neighbours. */
    private static Table reach(Table arcs, Table subtrees, int sign, Tables tables) {
        return tables.keep(() -> {
            Table nearest = tables.write(1, out -> {
                try (Table.Row arc = arcs.open()) {
                    for (int node = 0; node < subtrees.size(); node++) {
                        int least = sign * node;
                        while (arc.nextWith(node)) {
                            least = Math.min(least, sign * arc.get(1));
                        }
                        out.add(least);
                    }
                }
            });
            return RangeMinima.of(nearest, subtrees, tables);
        });
    }
}
