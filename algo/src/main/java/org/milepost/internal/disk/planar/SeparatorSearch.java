package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Preorder.DEPTH;
import static org.milepost.internal.disk.planar.Preorder.NODE;
import static org.milepost.internal.disk.planar.Preorder.ORDER;
import static org.milepost.internal.disk.planar.Preorder.SIZE;

/**
 * A depth-first tree by cycle separators (Arge, Meyer, Toma and Zeh, 2001).
 *
 * <p>The trees of a graph's blocks, each from its top, make a tree of the graph. A block that fits memory is searched
 * there. In a larger one, walk from the top to a separator and around it. Each component of the rest hangs from its
 * deepest neighbour on that path, and has at most two thirds of the nodes. So there are O(log(n/M)) rounds, each a
 * constant number of sorts, list rankings and spanning forests.
 */
final class SeparatorSearch {
    /** Above the entries of several components, so that one tree spans them all. */
    private static final int VIRTUAL_ROOT = Integer.MAX_VALUE;

    private static final int NONE = -1;

    private final Tables tables;
    private final Table.Output treeEdges;

    private SeparatorSearch(Table.Output treeEdges, Tables tables) {
        this.tables = tables;
        this.treeEdges = treeEdges;
    }

    /** Adds the edges of the tree, and returns how deeply the separators were nested. */
    static int search(Table drawing, int source, Table.Output treeEdges, Tables tables) {
        return new SeparatorSearch(treeEdges, tables)
                .searchBlocks(tables.keep(() -> Blocks.of(drawing, spanningTree(drawing, source, tables), tables)));
    }

    private static Table spanningTree(Table drawing, int root, Tables tables) {
        return tables.keep(() -> Preorder.of(Forests.spanning(Forests.edges(drawing), tables), root, tables));
    }

    private int searchBlocks(Table blocks) {
        Table large = SmallBlocks.search(blocks, treeEdges, tables);
        int rounds = 0;
        for (int i = 0; i < large.size(); i++) {
            int from;
            int arcCount;
            int top;
            // No cursor may stay open across the recursion, or each round would hold a block of the budget.
            try (Table.Row block = large.open().startAt(i)) {
                block.next();
                from = block.get(0);
                arcCount = block.get(1);
                top = block.get(2);
            }
            Table rest = tables.keep(() -> separate(extract(blocks, from, arcCount), top));
            rounds = Math.max(rounds, 1 + searchBlocks(rest));
            tables.delete(rest);
        }
        tables.delete(large);
        return rounds;
    }

    private Table extract(Table blocks, int from, int arcCount) {
        return tables.sort(3, out -> {
            try (Table.Row arc = blocks.open().startAt(from)) {
                while (out.size() < arcCount && arc.next()) {
                    out.add(arc.get(Blocks.TAIL), arc.get(Blocks.ARC), arc.get(Blocks.HEAD));
                }
            }
        });
    }

    /** Adds the path and the edges that hang from it to the tree, and returns the blocks of the rest. */
    private Table separate(Table block, int top) {
        Table path = tables.keep(() -> path(block, top));
        int[] previous = {NONE};
        Table depths = path.sort(2, (step, out) -> {
            if (step.index() > 0) {
                treeEdges.add(previous[0], step.get(1));
            }
            previous[0] = step.get(1);
            out.add(step.get(1), step.get(0));
        });
        // Tail, arc, head and the head's depth, for the tails off the path.
        Table arcs = tables.keep(() -> block.sortWith(depths, 3, (arc, onPath, out) -> {
                    if (!onPath.find(arc.get(0))) {
                        out.add(arc.get(2), arc.get(0), arc.get(1));
                    }
                })
                .sortWith(
                        depths,
                        4,
                        (arc, onPath, out) ->
                                out.add(arc.get(1), arc.get(2), arc.get(0), onPath.lookUp(arc.get(0), 1, NONE))));
        Table rest = arcs.map(3, (arc, out) -> {
            if (arc.get(3) == NONE) {
                out.add(arc.get(0), arc.get(1), arc.get(2));
            }
        });
        return Blocks.of(rest, tables.keep(() -> Preorder.of(hang(arcs, rest), VIRTUAL_ROOT, tables)), tables);
    }

    /** Depth and node, from the top to the separator and around it. */
    private Table path(Table block, int top) {
        Table cycle = CycleSeparator.places(Faces.of(block, tables), tables).map(2, (place, out) -> {
            if (place.get(CycleSeparator.POSITION) != NONE) {
                out.add(place.get(0), place.get(CycleSeparator.POSITION));
            }
        });
        Table tree = spanningTree(block, top, tables);
        // The cycle's first node in preorder has no other above it.
        Table met = tree.sort(3, (row, out) -> out.add(row.get(NODE), row.get(ORDER), row.get(DEPTH)))
                .join(cycle, 3, (node, place, out) -> out.add(node.get(1), node.get(2), place.get(1)));
        int order = met.first(row -> true, 0, NONE);
        int depth = met.first(row -> true, 1, NONE);
        int position = met.first(row -> true, 2, NONE);
        return tables.sort(2, out -> {
            tree.forEach(row -> {
                if (row.get(ORDER) < order && order < row.get(ORDER) + row.get(SIZE)) {
                    out.add(row.get(DEPTH), row.get(NODE));
                }
            });
            cycle.forEach(place -> out.add(depth + Math.floorMod(place.get(1) - position, cycle.size()), place.get(0)));
        });
    }

    /** Hangs each component of the rest from the path. Returns a spanning forest, joined above the entries. */
    private Table hang(Table arcs, Table rest) {
        Forests.Forest forest = Forests.of(Forests.edges(rest), tables);
        Table attachments = arcs.sortWith(forest.labels(), 4, (arc, label, out) -> {
            if (arc.get(3) != NONE) {
                out.add(label.lookUp(arc.get(0), 1, arc.get(0)), -arc.get(3), arc.get(2), arc.get(0));
            }
        });
        return tables.write(2, out -> {
            forest.edges().forEach(edge -> out.add(edge.get(0), edge.get(1)));
            attachments.forEach(deepest -> {
                if (deepest.isFirstOfKey()) {
                    treeEdges.add(deepest.get(2), deepest.get(3));
                    out.add(VIRTUAL_ROOT, deepest.get(3));
                }
            });
        });
    }
}
