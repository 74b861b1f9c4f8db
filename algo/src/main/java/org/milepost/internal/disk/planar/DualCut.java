package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Faces.ACROSS;
import static org.milepost.internal.disk.planar.Faces.ARC;
import static org.milepost.internal.disk.planar.Faces.FACE;
import static org.milepost.internal.disk.planar.Faces.POSITION;
import static org.milepost.internal.disk.planar.Faces.TAIL;
import static org.milepost.internal.disk.planar.Preorder.DEPTH;
import static org.milepost.internal.disk.planar.Preorder.NODE;
import static org.milepost.internal.disk.planar.Preorder.ORDER;
import static org.milepost.internal.disk.planar.Preorder.PARENT;
import static org.milepost.internal.disk.planar.Preorder.SIZE;

/**
 * Chooses the faces inside a cycle separator. They and the other faces are each connected in the dual graph, so their
 * common border is a simple cycle. They touch at least a third of the nodes, and enclose at most two thirds.
 *
 * <p>One long face may do. Otherwise take a spanning tree of the dual, and a lowest face whose subtree touches a third of
 * the nodes. If that subtree touches more than two thirds, take the face and only some of its children's subtrees.
 */
final class DualCut {
    /** The three cases. */
    enum Kind {
        FACE,
        SUBTREE,
        SOME_CHILDREN
    }

    private static final int NONE = -1;
    private static final int OUTSIDE = Integer.MAX_VALUE;

    private final Table faces;
    private final int nodeCount;
    private final int third;
    private final Tables tables;
    private Kind kind = Kind.FACE;

    /** For the faces of a biconnected drawing. */
    DualCut(Table faces, Tables tables) {
        this.faces = faces;
        this.tables = tables;
        nodeCount = faces.count(Table.Row::isFirstOfKey);
        third = (nodeCount + 2) / 3;
    }

    /** The case that {@link #inside} met. */
    Kind kind() {
        return kind;
    }

    /** One column, sorted. */
    Table inside() {
        return tables.keep(() -> {
            int longFace = faces.first(arc -> arc.get(POSITION) >= third - 1, FACE, NONE);
            return longFace != NONE ? tables.write(1, out -> out.add(longFace)) : fromDualTree();
        });
    }

    private Table fromDualTree() {
        Table edges = faces.sort(2, (arc, out) -> {
            if (arc.get(FACE) < arc.get(ACROSS)) {
                out.add(arc.get(FACE), arc.get(ACROSS));
            }
        });
        Table tree = Preorder.of(Forests.spanning(edges, tables), faces.first(arc -> true, FACE, NONE), tables);
        Table touched = tables.keep(() -> nodesTouched(edges, tree));
        // No heavy face comes after the last in preorder, so none is below it.
        int[] heavy = new int[2];
        touched.forEach(subtree -> {
            if (subtree.get(1) >= third) {
                heavy[0] = subtree.get(0);
                heavy[1] = subtree.get(1);
            }
        });
        int top = heavy[0];
        int end = top + tree.first(row -> row.get(ORDER) == top, SIZE, 0);
        kind = 3L * heavy[1] <= 2L * nodeCount ? Kind.SUBTREE : Kind.SOME_CHILDREN;
        if (kind == Kind.SOME_CHILDREN) {
            return someChildren(tree, top, end);
        }
        return tree.sort(1, (row, out) -> {
            if (row.get(ORDER) >= top && row.get(ORDER) < end) {
                out.add(row.get(NODE));
            }
        });
    }

    /**
     * Order and the nodes that the subtree touches. By Euler's formula those are 1 + Σ(face length − 1) − inner edges. An
     * edge is inner from the common ancestor of its two faces upwards.
     */
    private Table nodesTouched(Table edges, Table tree) {
        Table orders = tree.sort(2, (row, out) -> out.add(row.get(NODE), row.get(ORDER)));
        Table sides = edges.join(orders, 2, (edge, face, out) -> out.add(edge.get(1), face.get(1)))
                .join(
                        orders,
                        2,
                        (edge, face, out) ->
                                out.add(Math.min(edge.get(1), face.get(1)), Math.max(edge.get(1), face.get(1))));
        // The common ancestor of a < b is the earliest parent of any node after a, up to b.
        Table ancestors = RangeMinima.of(
                Preorder.parents(tree, tables).map(1, (row, out) -> out.add(row.get(1))),
                sides.map(3, (edge, out) -> out.add(edge.index(), edge.get(0) + 1, edge.get(1))),
                tables);
        Table terms = tables.sort(2, out -> {
            sides.forEach(edge -> {
                out.add(edge.get(0), 1);
                out.add(edge.get(1), 1);
            });
            ancestors.forEach(edge -> out.add(edge.get(1), -1));
        });
        Table sumsBefore = tables.write(2, out -> {
            try (Table.Row term = terms.open()) {
                for (int order = 0, sum = 0; order <= tree.size(); order++, sum--) {
                    out.add(order, sum);
                    while (term.nextWith(order)) {
                        sum += term.get(1);
                    }
                }
            }
        });
        return tree.join(
                        sumsBefore,
                        3,
                        (row, before, out) -> out.add(row.get(ORDER) + row.get(SIZE), row.get(ORDER), before.get(1)))
                .join(sumsBefore, 2, (row, after, out) -> out.add(row.get(1), 1 + after.get(1) - row.get(2)));
    }

    /** Adds children's subtrees to the face until a third of the nodes is touched. Each touches less than a third. */
    private Table someChildren(Table tree, int top, int end) {
        int face = tree.first(row -> row.get(ORDER) == top, NODE, NONE);
        int parent = tree.first(row -> row.get(ORDER) == top, PARENT, NONE);
        int childDepth = tree.first(row -> row.get(ORDER) == top, DEPTH, 0) + 1;
        int[] child = {NONE};
        Table children = tree.sort(2, (row, out) -> {
            if (row.get(ORDER) > top && row.get(ORDER) < end) {
                child[0] = row.get(DEPTH) == childDepth ? row.get(NODE) : child[0];
                out.add(row.get(NODE), child[0]);
            }
        });
        Table turns = children.sort(2, (row, out) -> out.add(row.get(1), row.get(0)))
                .join(lastMeetings(face, parent, children), 2, (row, last, out) -> out.add(row.get(1), -last.get(1)));
        Table firstTouches = faces.sort(2, (arc, out) -> out.add(arc.get(FACE), arc.get(TAIL)))
                .sortWith(
                        turns,
                        2,
                        (corner, turn, out) -> out.add(
                                corner.get(1), corner.get(0) == face ? NONE : turn.lookUp(corner.get(0), 1, OUTSIDE)))
                .sort(1, (row, out) -> {
                    if (row.isFirstOfKey()) {
                        out.add(row.get(1));
                    }
                });
        int lastTurn = firstTouches.first(row -> row.index() == third - 1, 0, OUTSIDE);
        return tables.sort(1, out -> {
            out.add(face);
            turns.forEach(row -> {
                if (row.get(1) <= lastTurn) {
                    out.add(row.get(0));
                }
            });
        });
    }

    /**
     * Child and minus the time of each meeting, on a walk just outside the face that ends in its parent. After its last
     * meeting with a child the walk goes on to a later one or outside, so the children that are left stay connected.
     */
    private Table lastMeetings(int face, int parent, Table children) {
        int last = faces.first(arc -> arc.get(FACE) == face && arc.get(ACROSS) == parent, POSITION, NONE);
        Table corners = faces.map(3, (arc, out) -> {
            if (arc.get(FACE) == face) {
                int position = arc.get(POSITION);
                out.add(arc.get(TAIL), position > last ? position - nodeCount : position, arc.get(ARC));
            }
        });
        // Around a corner the walk meets the arcs backwards, from the one before the face's own.
        return faces.join(corners, 4, (arc, corner, out) -> {
                    int lap = arc.get(ARC) < corner.get(2) ? 0 : 1;
                    out.add(corner.get(1), lap, -arc.get(ARC), arc.get(FACE));
                })
                .sort(2, (meeting, out) -> out.add(meeting.get(3), meeting.index()))
                .join(children, 2, (meeting, child, out) -> out.add(child.get(1), -meeting.get(1)));
    }
}
