package org.milepost.internal.disk.planar;

/**
 * The faces of a drawing, in O(sort(m)) transfers. After an arc comes the one that follows its opposite around its head,
 * and the faces are the cycles of that rule.
 *
 * <p>The result is the drawing with three more columns. A face has the number of one of its arcs.
 */
final class Faces {
    static final int TAIL = 0;
    static final int ARC = 1;
    static final int HEAD = 2;
    static final int FACE = 3;
    /** The arc's place on its face, from 0. */
    static final int POSITION = 4;
    /** The face of the opposite arc. */
    static final int ACROSS = 5;

    private Faces() {}

    static Table of(Table drawing, Tables tables) {
        return tables.keep(() -> {
            Table arcs = tables.keep(() -> successors(drawing, tables));
            Table places = Cycles.rank(arcs, tables);
            Table byOpposite = arcs.join(
                    places,
                    6,
                    (arc, place, out) ->
                            out.add(arc.get(2), arc.get(3), arc.get(0), arc.get(4), place.get(1), place.get(2)));
            return byOpposite.join(
                    places,
                    6,
                    (arc, opposite, out) ->
                            out.add(arc.get(1), arc.get(2), arc.get(3), arc.get(4), arc.get(5), opposite.get(1)));
        });
    }

    /** Arc, successor, opposite, tail and head. */
    private static Table successors(Table drawing, Tables tables) {
        // Lower end, higher end, arc, and the next arc around its tail. The arc from the lower end sorts first.
        Table byEdge = tables.sort(4, out -> {
            try (Table.Row row = drawing.open()) {
                while (row.next()) {
                    int tail = row.get(TAIL);
                    int first = row.get(ARC);
                    for (boolean more = true; more; ) {
                        int arc = row.get(ARC);
                        int head = row.get(HEAD);
                        more = row.nextWith(tail);
                        out.add(Math.min(tail, head), Math.max(tail, head), arc, more ? row.get(ARC) : first);
                    }
                }
            }
        });
        return tables.sort(5, out -> {
            try (Table.Row row = byEdge.open()) {
                while (row.next()) {
                    int up = row.get(2);
                    int afterUp = row.get(3);
                    row.next();
                    out.add(up, row.get(3), row.get(2), row.get(0), row.get(1));
                    out.add(row.get(2), afterUp, up, row.get(1), row.get(0));
                }
            }
        });
    }
}
