package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Faces.ARC;
import static org.milepost.internal.disk.planar.Faces.FACE;
import static org.milepost.internal.disk.planar.Faces.HEAD;
import static org.milepost.internal.disk.planar.Faces.POSITION;
import static org.milepost.internal.disk.planar.Faces.TAIL;

/**
 * A depth-first tree from one breadth-first search (Arge, Meyer, Toma and Zeh, 2001).
 *
 * <p>Peel the drawing from a face of the source, as {@link Peeling} does. The outline of each component of a layer is
 * made of cycles and single edges, and the component lies within one cycle of the layer before. Hang it from its deepest
 * neighbour there, walk around its outline from that entry, and keep the edge that first reaches each node. That opens
 * each cycle beside its entry, so a cycle's nodes are on one path of the tree, and its deepest is the one reached last.
 *
 * <p>The outlines do not depend on the entries, so all are found at once, and a layer then costs two sorts of its own
 * size. Beside the breadth-first search that is O(sort(n)) transfers.
 */
final class LayerSearch {
    private static final int NONE = -1;

    private LayerSearch() {}

    /** Adds the edges of the tree. */
    static void search(Table drawing, int source, Table.Output treeEdges, Peeling peeling, Tables tables) {
        if (drawing.first(arc -> arc.get(TAIL) == source, ARC, NONE) == NONE) {
            return;
        }
        Table arcs = peeling.layers(drawing, source);
        Table steps = tables.keep(() -> outlines(arcs, tables));
        Table attachments = tables.keep(() -> attachments(arcs, steps, source));
        try (Table.Row step = steps.open();
                Table.Row attachment = attachments.open()) {
            Table times = tables.write(2, out -> out.add(NONE, 0));
            for (int layer = 0; times.size() > 0; layer++) {
                tables.store.work.checkpoint();
                int current = layer;
                Table before = times;
                times = tables.keep(
                        () -> walk(current, step, entries(current, attachment, before, tables), treeEdges, tables));
                tables.delete(before);
            }
        }
    }

    /** Layer, outline, position, a node, and the one before it. A node alone in its component is its own outline. */
    private static Table outlines(Table arcs, Tables tables) {
        Table withinLayers = arcs.map(3, (arc, out) -> {
            if (arc.get(Peeling.TAIL_LAYER) == arc.get(Peeling.HEAD_LAYER)) {
                out.add(arc.get(TAIL), arc.get(ARC), arc.get(HEAD));
            }
        });
        Table faces = Faces.of(withinLayers, tables);
        return tables.sort(5, out -> {
            try (Table.Row inLayer = faces.open()) {
                arcs.forEach(arc -> {
                    int tail = arc.get(TAIL);
                    int layer = arc.get(Peeling.TAIL_LAYER);
                    if (arc.isFirstOfKey() && !inLayer.find(tail)) {
                        out.add(layer, -1 - tail, 0, tail, NONE);
                    }
                    if (layer == arc.get(Peeling.HEAD_LAYER)
                            && inLayer.next()
                            && layer == arc.get(Peeling.FACE_LAYER)) {
                        out.add(layer, inLayer.get(FACE), inLayer.get(POSITION), arc.get(HEAD), tail);
                    }
                });
            }
        });
    }

    /** For each edge to the layer before: layer, the end there, and an outline and position of the end here. */
    private static Table attachments(Table arcs, Table steps, int source) {
        Table places = steps.sort(3, (step, out) -> out.add(step.get(3), step.get(1), step.get(2)));
        return arcs.join(places, 4, (arc, place, out) -> {
            if (arc.get(Peeling.HEAD_LAYER) < arc.get(Peeling.TAIL_LAYER)) {
                out.add(arc.get(Peeling.TAIL_LAYER), arc.get(HEAD), place.get(1), place.get(2));
            } else if (arc.get(TAIL) == source && arc.isFirstOfKey()) {
                out.add(0, NONE, place.get(1), place.get(2));
            }
        });
    }

    /** Outline, minus the time of a neighbour, that neighbour, and the position that it joins. The deepest is first. */
    private static Table entries(int layer, Table.Row attachment, Table times, Tables tables) {
        return tables.sort(4, out -> {
            try (Table.Row time = times.open()) {
                while (attachment.nextWith(layer)) {
                    int neighbor = attachment.get(1);
                    out.add(attachment.get(2), -time.lookUp(neighbor, 1, 0), neighbor, attachment.get(3));
                }
            }
        });
    }

    /** Adds the layer to the tree, and returns its nodes and when their walks first reach them. */
    private static Table walk(int layer, Table.Row step, Table entries, Table.Output treeEdges, Tables tables) {
        Table arrivals = tables.sort(3, out -> {
            try (Table.Row entry = entries.open()) {
                while (step.nextWith(layer)) {
                    int since = step.get(2) - entry.lookUp(step.get(1), 3, 0);
                    out.add(
                            step.get(3),
                            since < 0 ? since + Integer.MAX_VALUE : since,
                            since == 0 ? entry.get(2) : step.get(4));
                }
            }
        });
        return arrivals.map(2, (arrival, out) -> {
            if (arrival.isFirstOfKey()) {
                out.add(arrival.get(0), arrival.get(1));
                if (arrival.get(2) != NONE) {
                    treeEdges.add(arrival.get(2), arrival.get(0));
                }
            }
        });
    }
}
