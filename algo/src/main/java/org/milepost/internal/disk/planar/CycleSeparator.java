package org.milepost.internal.disk.planar;

import static org.milepost.internal.disk.planar.Faces.ACROSS;
import static org.milepost.internal.disk.planar.Faces.FACE;
import static org.milepost.internal.disk.planar.Faces.HEAD;
import static org.milepost.internal.disk.planar.Faces.TAIL;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * A simple cycle of a biconnected planar graph with at most two thirds of the nodes on either side (Arge, Meyer, Toma and
 * Zeh, 2001). It is the border of the faces that {@link DualCut} chooses. Nothing bounds its length.
 *
 * <p>After the {@link Embedding}, a constant number of sorts, list rankings and spanning forests.
 */
public final class CycleSeparator {
    static final int SIDE = 1;
    static final int POSITION = 2;

    /** A table holds a side as its index here. The cycle must sort first. */
    private static final List<Side> SIDES = List.of(Side.CYCLE, Side.INSIDE, Side.OUTSIDE);

    private static final int NONE = -1;
    private static final long BUDGET_FOR_HEAP_GRAPHS = 8 << 20;
    private static final String PLANAR_PART =
            "Project a planar part of it. With positions, milepost.crossings lists the relationships that cross.";
    private static final String ONE_BLOCK = " A cycle separator needs a graph that no single node's loss splits."
            + " Project one of the blocks that milepost.critical.blocks yields.";

    private CycleSeparator() {}

    /** Where a node lies. No edge joins the inside to the outside. */
    public enum Side {
        CYCLE,
        INSIDE,
        OUTSIDE
    }

    /** {@code position} counts along the cycle from 0, and is -1 off it. */
    public record Place(int node, Side side, int position) {}

    /** The cycle in its order, then the inside and the outside. {@code name} describes a node in an error. */
    public static Stream<Place> of(DiskGraph graph, IntFunction<String> name, BlockStore store) {
        Tables tables = new Tables(store);
        return of(Embedding.of(graph, PLANAR_PART, tables), graph.nodeCount(), name, tables);
    }

    /** The same rows for a graph on the heap, by way of a scratch file. */
    public static Stream<Place> of(Graph graph, IntFunction<String> name, Work work) {
        Tables tables = new Tables(new BlockStore(BlockStore.Geometry.forBudget(BUDGET_FOR_HEAP_GRAPHS), work));
        return of(Embedding.of(graph, PLANAR_PART, tables), graph.nodeCount(), name, tables);
    }

    private static Stream<Place> of(Table drawing, int nodeCount, IntFunction<String> name, Tables tables) {
        if (nodeCount == 0) {
            return Stream.empty();
        }
        if (nodeCount < 3) {
            throw new MilepostException(
                    "A cycle needs 3 nodes, and the graph has " + nodeCount + ". Project a larger graph.");
        }
        tables.store.work.phase("separating", 0);
        tables.run(() -> requireConnected(drawing, nodeCount, name, tables));
        Table faces = Faces.of(drawing, tables);
        tables.run(() -> requireNoCutNode(faces, name));
        return places(faces, tables)
                .sort(3, (row, out) -> out.add(row.get(SIDE), row.get(POSITION), row.get(0)))
                .stream()
                .map(row -> new Place(row.get(2), SIDES.get(row.get(0)), row.get(1)));
    }

    private static void requireConnected(Table drawing, int nodeCount, IntFunction<String> name, Tables tables) {
        try (Table.Row label =
                Forests.components(Forests.edges(drawing), tables).open()) {
            int component = label.lookUp(0, 1, 0);
            for (int node = 1; node < nodeCount; node++) {
                if (label.lookUp(node, 1, node) != component) {
                    throw new MilepostException("The graph is not connected: no path joins " + name.apply(0) + " to "
                            + name.apply(node) + "." + ONE_BLOCK);
                }
            }
        }
    }

    /** A cut node is one that some face passes twice. */
    private static void requireNoCutNode(Table faces, IntFunction<String> name) {
        int[] lastFace = {NONE};
        faces.sort(2, (arc, out) -> out.add(arc.get(TAIL), arc.get(FACE))).forEach(corner -> {
            if (!corner.isFirstOfKey() && corner.get(1) == lastFace[0]) {
                throw new MilepostException("The graph is not biconnected: it falls apart without "
                        + name.apply(corner.get(0)) + "." + ONE_BLOCK);
            }
            lastFace[0] = corner.get(1);
        });
    }

    /** Node, side and position, sorted. */
    static Table places(Table faces, Tables tables) {
        return tables.keep(() -> {
            Table inside = new DualCut(faces, tables).inside();
            // An arc is on the cycle if only its own face is inside. Such an arc sorts first at its tail.
            Table arcs = faces.sort(
                            4, (arc, out) -> out.add(arc.get(FACE), arc.get(ACROSS), arc.get(TAIL), arc.get(HEAD)))
                    .sortWith(
                            inside,
                            4,
                            (arc, face, out) ->
                                    out.add(arc.get(1), face.find(arc.get(0)) ? 1 : 0, arc.get(2), arc.get(3)))
                    .sortWith(inside, 3, (arc, across, out) -> {
                        Side side = arc.get(1) == 0 ? Side.OUTSIDE : across.find(arc.get(0)) ? Side.INSIDE : Side.CYCLE;
                        out.add(arc.get(2), SIDES.indexOf(side), arc.get(3));
                    });
            Table cycle = arcs.map(2, (arc, out) -> {
                if (SIDES.get(arc.get(SIDE)) == Side.CYCLE) {
                    out.add(arc.get(0), arc.get(2));
                }
            });
            return arcs.sortWith(Cycles.rank(cycle, tables), 3, (arc, rank, out) -> {
                if (arc.isFirstOfKey()) {
                    out.add(arc.get(0), arc.get(SIDE), rank.lookUp(arc.get(0), 2, NONE));
                }
            });
        });
    }
}
